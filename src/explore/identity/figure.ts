/** A design reduced to what its identity depends on. */
import { FRAME_LENGTH, type Frame, type Vector } from '../../geometry/frame.ts';
import { type Kind, type Member, OBLIQUE } from './kinds.ts';

export interface Figure {
  kinds: Kind[];
  /** One frame for each of `kinds`, ordered by `sortKeyOf`. */
  frames: Float64Array;
  centroid: Vector;
}

/** How far along OBLIQUE the frame at `frames[at]` stands. */
const sortKeyOf = (frames: Float64Array, at = 0): number =>
  frames[at + 3] * OBLIQUE[0] + frames[at + 7] * OBLIQUE[1] + frames[at + 11] * OBLIQUE[2];

export interface Allowance {
  length: number;
  /** Added to each kind's own slack. */
  slack: number;
}

/** Whether one of the kind's symmetries turns the axes of the frame at `frames[at]` into those of `frame`. */
function liesAlike(kind: Kind, frame: Frame, frames: Float64Array, at: number, slack: number): boolean {
  search: for (const turn of kind.symmetries) {
    for (const axis of kind.axes) {
      for (let row = 0; row < FRAME_LENGTH; row += 4) {
        const k = at + row;
        const turned = frames[k] * turn[axis] + frames[k + 1] * turn[4 + axis] + frames[k + 2] * turn[8 + axis];
        if (Math.abs(turned - frame[row + axis]) > slack) continue search;
      }
    }
    return true;
  }
  return false;
}

/** Whether the figure has a member of this kind in this frame. */
export function holds({ kinds, frames }: Figure, kind: Kind, frame: Frame, allowance: Allowance): boolean {
  const { length } = allowance;
  const sortKey = sortKeyOf(frame);
  let [low, high] = [0, kinds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sortKeyOf(frames, middle * FRAME_LENGTH) < sortKey - 2 * length) low = middle + 1;
    else high = middle;
  }
  for (let index = low; index < kinds.length; index++) {
    const at = index * FRAME_LENGTH;
    if (sortKeyOf(frames, at) > sortKey + 2 * length) break;
    if (
      kinds[index] === kind &&
      Math.abs(frames[at + 3] - frame[3]) <= length &&
      Math.abs(frames[at + 7] - frame[7]) <= length &&
      Math.abs(frames[at + 11] - frame[11]) <= length &&
      liesAlike(kind, frame, frames, at, kind.slack + allowance.slack)
    )
      return true;
  }
  return false;
}

/** Members that coincide, such as one cube in two frames, count once. */
export function figureOf(members: Member[], length: number): Figure {
  const figure: Figure = { kinds: [], frames: new Float64Array(members.length * FRAME_LENGTH), centroid: [0, 0, 0] };
  const allowance = { length, slack: 0 };
  for (const { kind, frame } of members.sort((a, b) => sortKeyOf(a.frame) - sortKeyOf(b.frame))) {
    if (holds(figure, kind, frame, allowance)) continue;
    figure.frames.set(frame, figure.kinds.length * FRAME_LENGTH);
    figure.kinds.push(kind);
    for (let axis = 0; axis < 3; axis++) figure.centroid[axis] += frame[4 * axis + 3];
  }
  for (let axis = 0; axis < 3; axis++) figure.centroid[axis] /= figure.kinds.length || 1;
  return figure;
}

/** From the figure's centroid to a member's centre. */
export function offsetOf({ frames, centroid }: Figure, index: number): Vector {
  const at = index * FRAME_LENGTH;
  return [frames[at + 3] - centroid[0], frames[at + 7] - centroid[1], frames[at + 11] - centroid[2]];
}
