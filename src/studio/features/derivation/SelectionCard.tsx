import { WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { elementAt } from '../../../geometry/packed.ts';
import { counted, countText } from '../../../grammar/limits.ts';
import { chooseRule } from '../../model/commands/applying.ts';
import { addRuleFromSelection } from '../../model/commands/elements.ts';
import { indexesOf } from '../../model/engine/packed-index.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { Button } from '../../widgets/controls/index.ts';
import { useDerivation, useEditor } from '../shared/hooks.ts';
import { Card } from './Card.tsx';
import { useAnswer } from './use-answer.ts';

const deselect = (): void => currentWorkspace().editor.setState({ picked: [] });

function Origin({ step }: { step: number }): ReactNode {
  const made = useAnswer('origin', step || null, (at) => async (session) => ({ at, rule: await session.ruleAt(at) }));
  if (!step) return <p className="muted">Part of the initial design.</p>;
  const rule = made?.at === step ? made.rule : null;
  return (
    <p className="muted">
      Made by{' '}
      <button type="button" className="text-link" onClick={() => rule && chooseRule(rule)}>
        {rule ?? '…'}
      </button>{' '}
      at{' '}
      <button type="button" className="text-link" onClick={() => currentWorkspace().derivation.showStep(step)}>
        step {countText(step)}
      </button>
      .
    </p>
  );
}

function RulesThatApply({ ids }: { ids: string[] }): ReactNode {
  const rules = useAnswer('rules', ids, (about, step) => (session) => session.rulesOn(step, about));
  if (!rules) return null;
  if (!rules.length) return <p className="muted">No rule applies here.</p>;
  return (
    <ul className="plain-list rule-chips" aria-label="Rules that apply here">
      {rules.map(({ rule, count, match }) => (
        <li key={rule}>
          <Button title={counted(count, 'match', 'matches')} onClick={() => chooseRule(rule, match)}>
            <span className="truncate">{rule}</span>
            <span className="badge">{count}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
}

/** The elements selected in the working shape: where they came from, and what can be done with them. */
export function SelectionCard(): ReactNode {
  const design = useDerivation((state) => state.design);
  const picked = useEditor((state) => state.picked);
  const indexes = indexesOf(design, picked);
  if (!indexes.length) return null;
  const elements = indexes.map((index) => elementAt(design, index));
  const [{ id, type, label }] = elements;
  const title =
    indexes.length > 1 ? counted(indexes.length, 'element') : `${id} · ${type}${label ? ` “${label}”` : ''}`;
  return (
    <Card label="Selection" title={title} onClose={deselect}>
      {indexes.length === 1 && <Origin step={design.steps[indexes[0]]} />}
      <RulesThatApply ids={elements.map((element) => element.id)} />
      <Button
        icon={WandSparkles}
        title="Shift-click to select more elements"
        onClick={() => {
          addRuleFromSelection(elements);
          deselect();
        }}
      >
        Rule from selection
      </Button>
    </Card>
  );
}
