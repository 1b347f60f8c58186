import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Vector } from '../../../../geometry/frame.ts';
import { add, scaled } from '../../../../geometry/vector.ts';
import { attempt } from '../../../model/commands/elements.ts';
import { notify } from '../../../services/notices.ts';
import { Button, type Choice, NumberField, Segmented } from '../../../widgets/controls/index.ts';
import { useSubject } from '../../shared/hooks.ts';
import { type CornerFreedom, cornerAt, edgeUnder, freedomOfCorner, moveEnds, setFreedom, slideAlong } from './edits.ts';
import type { Plan, PlanStroke } from './plan.ts';

const FREEDOMS: Choice<CornerFreedom>[] = [
  { value: 'fixed', label: 'Fixed' },
  { value: 'x', label: '↔', hint: 'Free in x only' },
  { value: 'y', label: '↕', hint: 'Free in y only' },
  { value: 'free', label: 'Free', hint: 'Free in x and y; the lines that meet here follow' },
];

const shown = (value: number): number => Number(value.toFixed(6));

interface CornerFieldsProps {
  plan: Plan;
  at: Vector;
  onMoved(to: Vector): void;
}

export function CornerFields({ plan, at, onMoved }: CornerFieldsProps): ReactNode {
  const subject = useSubject();
  const corner = cornerAt(plan, at);
  if (!corner.length) return null;
  const edge = plan.side === 'rhs' ? edgeUnder(plan, at) : undefined;

  function moveTo(axis: number, value: number): void {
    const shift = [0, 0, 0].with(axis, value - at[axis]) as Vector;
    attempt((document) => moveEnds(document, subject, corner, shift));
    onMoved(add(at, shift));
  }

  function slide(along: PlanStroke): void {
    const name = attempt((document) => slideAlong(document, subject, corner, along));
    if (name) notify(`The corner is now drawn at random along ${along.id}. The rule's variable ${name} has its range.`);
  }

  return (
    <>
      {edge && (
        <Button className="plan-offer" icon={Dices} onClick={() => slide(edge)}>
          Anywhere on {edge.id}
        </Button>
      )}
      <fieldset className="viewport-bar plan-fields" aria-label="Corner">
        {['x', 'y'].map((name, axis) => (
          <NumberField
            key={name}
            className="plan-short"
            label={`Corner ${name}`}
            note={name}
            kind="length"
            value={shown(at[axis])}
            onCommit={(value) => moveTo(axis, value)}
          />
        ))}
        {plan.side !== 'design' && (
          <Segmented
            label="The corner is"
            value={freedomOfCorner(subject, corner)}
            options={FREEDOMS}
            onChange={(to) => attempt((document) => setFreedom(document, subject, plan, corner, to))}
          />
        )}
      </fieldset>
    </>
  );
}

/** A new length moves the line's end, and whatever meets it there. */
export function LineFields({ plan, line }: { plan: Plan; line: PlanStroke }): ReactNode {
  const stretch = (length: number): void =>
    attempt((document, subject) =>
      moveEnds(document, subject, cornerAt(plan, line.end), scaled(line.direction, length - line.length)),
    );
  return (
    <div className="viewport-bar plan-fields">
      <span className="muted small">Length</span>
      <NumberField
        className="plan-entry"
        label="Length of the line"
        kind="length"
        min={2 * plan.tolerance}
        value={shown(line.length)}
        onCommit={stretch}
      />
    </div>
  );
}
