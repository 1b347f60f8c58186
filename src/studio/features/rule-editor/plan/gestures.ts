/** What a drag does in the plan: move a corner or the selection, or pull a box around lines and points. */

import { isPoint } from '../../../../geometry/element.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import { distance, subtract } from '../../../../geometry/vector.ts';
import { select } from '../../../model/commands/editing.ts';
import { beginTransaction } from '../../../model/commands/elements.ts';
import { currentWorkspace } from '../../../model/workspace/studio.ts';
import type { Gesture } from '../../../widgets/editor-2d/Editor2D.tsx';
import { endsOfStroke } from '../../../widgets/editor-2d/snap.ts';
import { cornerAt, moveEnds } from './edits.ts';
import type { End, Plan, PlanStroke } from './plan.ts';
import { SNAP_PIXELS, type SnapPoint, snapInPlan, strokeUnder } from './snap.ts';

export interface Feedback {
  setCorner(at: Vector | null): void;
  setSnapped(snapped: SnapPoint | null): void;
  setBox(corners: [Vector, Vector] | null): void;
}

function selectedIn({ side }: Plan): number[] {
  const { selection } = currentWorkspace().editor.getState();
  return selection?.side === side ? selection.indexes : [];
}

function move(plan: Plan, ends: End[], from: Vector, pixel: number, onMoved: (snapped: SnapPoint) => void): Gesture {
  let transaction: ReturnType<typeof beginTransaction> | undefined;
  const moving = new Set(ends.map(({ stroke }) => stroke));
  return {
    drag(pointer) {
      const snapped = snapInPlan(plan, pointer, { pixel, ignores: (stroke) => moving.has(stroke) });
      transaction ??= beginTransaction();
      transaction.edit((document, subject) => moveEnds(document, subject, ends, subtract(snapped.at, from)));
      onMoved(snapped);
    },
    cancel: () => transaction?.cancel(),
  };
}

function targetAt(
  plan: Plan,
  pointer: Vector,
  pixel: number,
): { stroke?: PlanStroke; snapped: SnapPoint; corner: End[] } {
  const stroke = strokeUnder(plan, pointer, pixel);
  const snapped = snapInPlan(plan, pointer, { pixel, ignores: (other) => other.side !== plan.side });
  const corner =
    stroke && snapped.corner && distance(snapped.at, pointer) <= SNAP_PIXELS * pixel ? cornerAt(plan, snapped.at) : [];
  return { stroke, snapped, corner };
}

/** The ends of what the select tool would take hold of. */
export function hoveredAt(plan: Plan, pointer: Vector, pixel: number): [Vector, Vector] | null {
  const { stroke, snapped, corner } = targetAt(plan, pointer, pixel);
  return corner.length ? [snapped.at, snapped.at] : stroke ? [stroke.start, stroke.end] : null;
}

/** What pressing with the select tool begins. */
export function grab(plan: Plan, pointer: Vector, pixel: number, additive: boolean, feedback: Feedback): Gesture {
  const { side } = plan;
  const before = selectedIn(plan);
  const { stroke, snapped, corner } = targetAt(plan, pointer, pixel);
  feedback.setCorner(null);

  if (!stroke) {
    const kept = additive ? before : [];
    const drag = (to: Vector): void => {
      const inside = (point: Vector): boolean =>
        [0, 1].every((axis) => (point[axis] - pointer[axis]) * (point[axis] - to[axis]) <= 0);
      const boxed = plan.own.filter(({ start, end }) => inside(start) && inside(end)).map(({ index }) => index);
      select(side, [...new Set([...kept, ...boxed])]);
      feedback.setBox([pointer, to]);
    };
    return { drag, click: () => select(side, kept) };
  }
  const isSelected = before.includes(stroke.index);
  if (additive) {
    return {
      click: () =>
        select(side, isSelected ? before.filter((index) => index !== stroke.index) : [...before, stroke.index]),
    };
  }
  if (corner.length && !(isSelected && before.length > 1)) {
    select(side, isPoint(stroke.type) ? [stroke.index] : []);
    feedback.setCorner(snapped.at);
    const ends = isPoint(stroke.type) ? endsOfStroke(stroke) : corner;
    return move(plan, ends, snapped.at, pixel, (to) => {
      feedback.setSnapped(to);
      feedback.setCorner(to.at);
    });
  }
  const chosen = new Set(isSelected ? before : [stroke.index]);
  select(side, [...chosen]);
  const ends = plan.own.filter(({ index, copy }) => chosen.has(index) && copy === 0).flatMap(endsOfStroke);
  return { ...move(plan, ends, snapped.at, pixel, feedback.setSnapped), click: () => select(side, [stroke.index]) };
}
