import type { ReactNode } from 'react';
import { Button } from '../../widgets/controls/index.ts';
import { useDerivation, useDocument, useEditor } from '../shared/hooks.ts';
import { endGuide } from './guide-actions.ts';
import './guide.css';

const STEPS = [
  {
    title: 'Start with a block',
    text: (
      <>
        Add a <b>Box</b> to the initial design, in the view at the top.
      </>
    ),
  },
  {
    title: 'Say what the rule looks for',
    text: (
      <>
        Click the box in the lower view, then press <b>Rule from selection</b>. Both sides of the rule start as that
        box.
      </>
    ),
  },
  {
    title: 'Say what it adds',
    text: (
      <>
        Add a second <b>Box</b> to the right side. In the inspector, give it a <b>yaw</b> of 30 and a <b>z</b> of 10, or
        drag its handles.
      </>
    ),
  },
  {
    title: 'Apply it',
    text: (
      <>
        The lower view previews the rule in green. Press <b>Apply</b>.
      </>
    ),
  },
  {
    title: 'Let it grow',
    text: (
      <>
        Press <b>Run</b> to apply the rule ten more times.
      </>
    ),
  },
  { title: 'That is a grammar', text: <>Now move the box on the right side again: the whole design follows.</> },
];

/** Moves on by itself as the user does each step. */
export function Guide(): ReactNode {
  const guided = useEditor((state) => state.guided);
  const { project } = useDocument();
  const { applied, reports } = useDerivation((state) => state.history);
  if (!guided) return null;

  const { design = [], rules = [] } = project.document;
  const done = [
    design.length > 0,
    rules.some(({ lhs }) => lhs.length > 0),
    rules.some(({ lhs, rhs = [] }) => rhs.slice(lhs.length).some(({ x, y, z }) => x || y || z)),
    applied > 0,
    reports.some((report) => report?.applied),
    false,
  ];
  const step = done.indexOf(false);
  const last = step === STEPS.length - 1;
  return (
    <aside className="guide stack" aria-label="Guide">
      <p className="muted small">{last ? 'Your first rule' : `Your first rule · ${step + 1} of ${STEPS.length - 1}`}</p>
      <div className="stack" aria-live="polite">
        <h2>{STEPS[step].title}</h2>
        <p>{STEPS[step].text}</p>
      </div>
      <Button variant={last ? 'primary' : 'plain'} onClick={endGuide}>
        {last ? 'Done' : 'Skip the guide'}
      </Button>
    </aside>
  );
}
