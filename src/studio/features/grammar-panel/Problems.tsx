import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeProblem } from '../../../grammar/problem.ts';
import { Section } from '../../widgets/controls/index.ts';
import { useChecked } from '../shared/hooks.ts';
import { reveal } from '../shared/problems.ts';

const MOST_LISTED = 100;
const SIDE_NAMES = new Map<string | undefined, string>([
  ['lhs', 'left side'],
  ['rhs', 'right side'],
]);

export function Problems(): ReactNode {
  const { problems } = useChecked();
  if (!problems.length)
    return (
      <p className="problems problems-none row">
        <CircleCheck aria-hidden /> No problems
      </p>
    );
  return (
    <div className="problems">
      <Section title="Problems" summary={problems.length}>
        <ul className="plain-list">
          {problems.slice(0, MOST_LISTED).map((problem, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two problems may read the same
            <li key={index}>
              <button type="button" className="problem" onClick={() => reveal(problem.path ?? [])}>
                <CircleAlert aria-hidden />
                {describeProblem({ ...problem, key: SIDE_NAMES.get(problem.key) ?? problem.key })}
              </button>
            </li>
          ))}
        </ul>
        {problems.length > MOST_LISTED && <p className="muted small">and {problems.length - MOST_LISTED} more</p>}
      </Section>
    </div>
  );
}
