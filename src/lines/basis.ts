/** Axes built in the same way on a left side and on the design; what carries one set to the other is the match. */
import {
  atan2Degrees,
  cosDegrees,
  type Frame,
  RADIANS_PER_DEGREE,
  sinDegrees,
  slabFrame,
  type Vector,
} from '../geometry/frame.ts';
import { DEFAULT_TOLERANCE } from '../geometry/tolerance.ts';
import { cross, dot, norm, scaled, subtract } from '../geometry/vector.ts';
import { PARALLEL_SINE } from './stroke.ts';

export type Axes = [Vector, Vector, Vector];

export interface Basis {
  origin: Vector;
  axes: Axes;
}

export const UP: Vector = [0, 0, 1];
const EAST: Vector = [1, 0, 0];

/** The part of `vector` that is square to the unit vector `axis`. */
export function across(vector: Vector, axis: Vector): Vector {
  const share = dot(vector, axis);
  return [vector[0] - share * axis[0], vector[1] - share * axis[1], vector[2] - share * axis[2]];
}

/**
 * Right-handed axes: the first along the first vector, the second towards the second. Where vectors are lacking
 * the axes stand upright. In the plan the first is always z. Null if the vectors do not span what they should.
 */
export function axesAlong(vectors: readonly Vector[], planar: boolean): Axes | null {
  const lead = planar ? UP : (vectors[0] ?? UP);
  const length = norm(lead);
  if (!(length > 0)) return null;
  const first = scaled(lead, 1 / length);
  const side = vectors[planar ? 0 : 1] ?? (Math.hypot(first[0], first[1]) > PARALLEL_SINE ? UP : EAST);
  const square = across(side, first);
  const width = norm(square);
  if (!(width > (PARALLEL_SINE / 2) * norm(side))) return null;
  const second = scaled(square, 1 / width);
  return [first, second, cross(first, second)];
}

export function coordinatesIn({ origin, axes }: Basis, point: Vector): Vector {
  const offset = subtract(point, origin);
  return [dot(offset, axes[0]), dot(offset, axes[1]), dot(offset, axes[2])];
}

/** The frame that, after `scale`, carries one basis to the other with each axis multiplied by its sign. */
export function frameBetween(from: Basis, to: Basis, signs: Vector, scale: number): Frame {
  const frame = slabFrame();
  for (let row = 0; row < 3; row++) {
    const first = signs[0] * to.axes[0][row];
    const second = signs[1] * to.axes[1][row];
    const third = signs[2] * to.axes[2][row];
    for (let column = 0; column < 3; column++)
      frame[4 * row + column] =
        first * from.axes[0][column] + second * from.axes[1][column] + third * from.axes[2][column] + 0;
  }
  pin(frame, scale, from.origin, to.origin);
  return frame;
}

/** Sets the frame's translation so that `from` lands on `to`. */
export function pin(frame: Frame, scale: number, from: Vector, to: Vector): void {
  for (let row = 0; row < 3; row++)
    frame[4 * row + 3] =
      to[row] - scale * (frame[4 * row] * from[0] + frame[4 * row + 1] * from[1] + frame[4 * row + 2] * from[2]);
}

/**
 * Makes a turn in the plan exact if it misses a half degree by no more than rounding, and by no more than `leeway`
 * radians. An error of direction is the worst kind to hand on, since it grows with distance. True if it did.
 */
export function straighten(frame: Frame, leeway: number): boolean {
  if (frame[0] === 0 || frame[4] === 0 || frame[8] !== 0 || frame[9] !== 0) return false;
  const yaw = atan2Degrees(frame[4], frame[0]);
  const round = Math.round(2 * yaw) / 2;
  if (Math.abs(yaw - round) > Math.min(DEFAULT_TOLERANCE.angle, leeway / RADIANS_PER_DEGREE)) return false;
  const hand = Math.sign(frame[0] * frame[5] - frame[1] * frame[4]);
  frame[0] = cosDegrees(round);
  frame[4] = sinDegrees(round);
  frame[1] = -hand * frame[4] + 0;
  frame[5] = hand * frame[0] + 0;
  return true;
}
