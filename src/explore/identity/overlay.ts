/** Decides whether some allowed motion lays one figure on another. */
import { FRAME_LENGTH, type Frame, identity, transformPoint, type Vector } from '../../geometry/frame.ts';
import { cross, dot, norm, scaled, subtract, unit } from '../../geometry/vector.ts';
import { type Allowance, type Figure, holds, offsetOf } from './figure.ts';
import type { Kind } from './kinds.ts';

export interface Motions {
  shifts: boolean;
  turns: boolean;
  mirrors: boolean;
  /** Whether z stays up. */
  planar: boolean;
}

/** A direction that a figure itself marks out: to a member's centre, or along one of a member's axes. */
interface Reference {
  kind: Kind;
  axis: number | null;
  vector: Vector;
  /** By how much its direction may be off within tolerance. */
  uncertainty: number;
}

const UP: Vector = [0, 0, 1];

const across = (vector: Vector, first: Vector | null): Vector =>
  first ? subtract(vector, scaled(first, dot(vector, first))) : vector;

function axisOf({ frames }: Figure, index: number, turn: Frame, axis: number): Vector {
  const along = (at: number): number =>
    frames[at] * turn[axis] + frames[at + 1] * turn[4 + axis] + frames[at + 2] * turn[8 + axis];
  return [along(index * FRAME_LENGTH), along(index * FRAME_LENGTH + 4), along(index * FRAME_LENGTH + 8)];
}

/** The reference that best fixes a direction across `first`; null if the figure is round about `first`. */
function bestReference(figure: Figure, first: Vector | null, length: number): Reference | null {
  let best: Reference | null = null;
  let radius = 0;
  for (const [index, kind] of figure.kinds.entries()) {
    const vector = offsetOf(figure, index);
    const uncertainty = length / norm(across(vector, first));
    radius = Math.max(radius, norm(vector));
    if (uncertainty < (best?.uncertainty ?? 0.5)) best = { kind, axis: null, vector, uncertainty };
  }
  // Centres have far fewer counterparts to try than axes, so they serve whenever they are spread well enough.
  if (best && best.uncertainty < Math.min(1e-3, (10 * length) / radius)) return best;
  const unturned = identity();
  for (const [index, kind] of figure.kinds.entries()) {
    for (const axis of kind.axes) {
      const vector = axisOf(figure, index, unturned, axis);
      const uncertainty = kind.slack / norm(across(vector, first));
      if (uncertainty < (best?.uncertainty ?? 0.5)) best = { kind, axis, vector, uncertainty };
    }
  }
  return best;
}

/** The vectors of `other` that the reference could be laid on. */
function counterparts({ kind, axis, vector }: Reference, other: Figure, length: number): Vector[] {
  const found: Vector[] = [];
  for (let index = 0; index < other.kinds.length; index++) {
    if (other.kinds[index] !== kind) continue;
    if (axis === null) {
      const offset = offsetOf(other, index);
      if (Math.abs(norm(offset) - norm(vector)) <= 2 * length) found.push(offset);
    } else {
      const ways = kind.symmetries.map((turn) => axisOf(other, index, turn, axis));
      found.push(...ways.filter((way, k) => ways.findIndex((earlier) => dot(earlier, way) > 1 - 1e-12) === k));
    }
  }
  return found;
}

function basis(first: Vector, second: Vector | null, hand: number): Vector[] {
  const side = unit(across(second ?? (Math.abs(first[0]) < 0.6 ? [1, 0, 0] : [0, 1, 0]), first));
  return [first, side, scaled(cross(first, side), hand)];
}

function turnBetween(from: Vector[], to: Vector[]): Frame {
  const turn = new Float64Array(FRAME_LENGTH);
  for (let row = 0; row < 3; row++)
    for (let column = 0; column < 3; column++)
      for (let k = 0; k < 3; k++) turn[4 * row + column] += to[k][row] * from[k][column];
  return turn;
}

const moved = new Float64Array(FRAME_LENGTH);

function fits(figure: Figure, other: Figure, motion: Frame, allowance: Allowance): boolean {
  const { kinds, frames } = figure;
  for (let index = 0; index < kinds.length; index++) {
    const at = index * FRAME_LENGTH;
    for (let row = 0; row < FRAME_LENGTH; row += 4) {
      for (let k = 0; k < 4; k++) {
        moved[row + k] =
          motion[row] * frames[at + k] + motion[row + 1] * frames[at + 4 + k] + motion[row + 2] * frames[at + 8 + k];
      }
      moved[row + 3] += motion[row + 3];
    }
    if (!holds(other, kinds[index], moved, allowance)) return false;
  }
  return true;
}

/** Any motion between equal figures takes centroid to centroid, which leaves only the turn to find. */
function fitsTurned(figure: Figure, other: Figure, turn: Frame, allowance: Allowance): boolean {
  const turned = transformPoint(turn, figure.centroid);
  for (let axis = 0; axis < 3; axis++) turn[4 * axis + 3] = other.centroid[axis] - turned[axis];
  return fits(figure, other, turn, allowance);
}

export function overlays(figure: Figure, other: Figure, motions: Motions, length: number): boolean {
  if (figure.kinds.length !== other.kinds.length) return false;
  if (!motions.shifts) return fits(figure, other, identity(), { length, slack: 0 });
  const reference = motions.turns && !motions.planar ? bestReference(figure, null, length) : null;
  if (!motions.turns || !(reference || motions.planar))
    return fitsTurned(figure, other, identity(), { length, slack: 0 });

  // Two references fix the turn. They bring their own error, so the allowance is wider.
  const first = reference ? unit(reference.vector) : UP;
  const second = bestReference(figure, first, length);
  const allowance = { length: 2 * length, slack: (reference?.uncertainty ?? 0) + (second?.uncertainty ?? 0) };
  const from = basis(first, second?.vector ?? null, 1);
  const seconds = second ? counterparts(second, other, length) : [null];
  const rise = second ? dot(unit(second.vector), first) : 0;
  return (reference ? counterparts(reference, other, length).map(unit) : [UP]).some((onFirst) =>
    seconds.some(
      (onSecond) =>
        (!onSecond ||
          (Math.abs(dot(unit(onSecond), onFirst) - rise) <= 4 * allowance.slack &&
            norm(across(onSecond, onFirst)) > 0)) &&
        (motions.mirrors ? [1, -1] : [1]).some((hand) =>
          fitsTurned(figure, other, turnBetween(from, basis(onFirst, onSecond, hand)), allowance),
        ),
    ),
  );
}
