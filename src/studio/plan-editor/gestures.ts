/** What a drag does in the plan: pan, move a corner or the selection, or pull a box around marks. */
import type { Vector } from '../../geometry/frame.ts';
import { distance, subtract } from '../../geometry/vector.ts';
import { beginTrial } from '../rule-editor/actions.ts';
import { select, useEditor } from '../state/editor-store.ts';
import { type Lens, moveCamera } from './camera.ts';
import { cornerAt, moveEnds } from './edits.ts';
import { type End, endsOfMark, type Mark, type Plan } from './plan.ts';
import { CATCH, markUnder, type Spot, snap } from './snap.ts';

export interface Gesture {
  /** `pointer` is in the plan as it lay on the screen when the gesture began. */
  drag(pointer: Vector): void;
  /** Called if the pointer is let go without having moved. */
  click?(): void;
  cancel?(): void;
}

export interface Feedback {
  setCorner(at: Vector | null): void;
  setSpot(spot: Spot | null): void;
  setBox(corners: [Vector, Vector] | null): void;
}

export function pan({ x, y, pixel }: Lens, from: Vector): Gesture {
  return { drag: (to) => moveCamera({ x: x + from[0] - to[0], y: y + from[1] - to[1], pixel }) };
}

function selectedIn({ side }: Plan): number[] {
  const { selection } = useEditor.getState();
  return selection?.side === side ? selection.indexes : [];
}

function move(plan: Plan, ends: End[], from: Vector, pixel: number, onMoved: (spot: Spot) => void): Gesture {
  let trial: ReturnType<typeof beginTrial> | undefined;
  const moving = new Set(ends.map(({ mark }) => mark));
  return {
    drag(pointer) {
      const spot = snap(plan, pointer, { pixel, ignores: (mark) => moving.has(mark) });
      trial ??= beginTrial();
      trial.edit((document, subject) => moveEnds(document, subject, ends, subtract(spot.at, from)));
      onMoved(spot);
    },
    cancel: () => trial?.cancel(),
  };
}

function targetAt(plan: Plan, pointer: Vector, pixel: number): { mark?: Mark; spot: Spot; corner: End[] } {
  const mark = markUnder(plan, pointer, pixel);
  const spot = snap(plan, pointer, { pixel, ignores: (other) => other.side !== plan.side });
  const corner = mark && spot.corner && distance(spot.at, pointer) <= CATCH * pixel ? cornerAt(plan, spot.at) : [];
  return { mark, spot, corner };
}

/** The ends of what the select tool would take hold of. */
export function hoveredAt(plan: Plan, pointer: Vector, pixel: number): [Vector, Vector] | null {
  const { mark, spot, corner } = targetAt(plan, pointer, pixel);
  return corner.length ? [spot.at, spot.at] : mark ? [mark.start, mark.end] : null;
}

/** What pressing with the select tool begins. */
export function grab(plan: Plan, pointer: Vector, pixel: number, additive: boolean, feedback: Feedback): Gesture {
  const { side } = plan;
  const before = selectedIn(plan);
  const { mark, spot, corner } = targetAt(plan, pointer, pixel);
  feedback.setCorner(null);

  if (!mark) {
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
  const isSelected = before.includes(mark.index);
  if (additive) {
    return {
      drag() {},
      click: () => select(side, isSelected ? before.filter((index) => index !== mark.index) : [...before, mark.index]),
    };
  }
  if (corner.length && !(isSelected && before.length > 1)) {
    select(side, mark.type === 'point' ? [mark.index] : []);
    feedback.setCorner(spot.at);
    const ends = mark.type === 'point' ? endsOfMark(mark) : corner;
    return move(plan, ends, spot.at, pixel, (to) => {
      feedback.setSpot(to);
      feedback.setCorner(to.at);
    });
  }
  const chosen = new Set(isSelected ? before : [mark.index]);
  select(side, [...chosen]);
  const ends = plan.own.filter(({ index, copy }) => chosen.has(index) && copy === 0).flatMap(endsOfMark);
  return { ...move(plan, ends, spot.at, pixel, feedback.setSpot), click: () => select(side, [mark.index]) };
}
