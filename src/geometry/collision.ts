/** Whether solids enter or contain each other, judged on their true forms. Touching is not entering. */

import type { Shape } from './element.ts';
import { ELEMENT_TYPES, solidTypeOf } from './element-types.ts';
import { type Frame, invert, multiply, originOf, transformPoint, type Vector } from './frame.ts';
import { holdsOrigin } from './gjk.ts';
import type { Piece } from './pieces.ts';
import type { Tolerance } from './tolerance.ts';
import { add, norm, scaled, subtract } from './vector.ts';

type Placed = Pick<Shape, 'type' | 'sizes' | 'layout'> & { readonly frame: Frame };

const NUDGES: Vector[] = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
];

/** Convex hulls that merely touch come apart under a small nudge along some axis; those that overlap do not. */
function hullsOverlap(a: Piece, b: Piece, f: Frame, tolerance: number): boolean {
  const difference = (direction: Vector): Vector => {
    const [x, y, z] = direction;
    const backwards: Vector = [
      -(f[0] * x + f[4] * y + f[8] * z),
      -(f[1] * x + f[5] * y + f[9] * z),
      -(f[2] * x + f[6] * y + f[10] * z),
    ];
    return subtract(a.support(direction), transformPoint(f, b.support(backwards)));
  };
  return NUDGES.every((axis) => {
    const nudge = scaled(axis, 2 * tolerance);
    return holdsOrigin((direction) => add(difference(direction), nudge), tolerance / 16);
  });
}

/** `frame` is that of `b` in the coordinates of `a`. */
function piecesOverlap(a: Piece, b: Piece, frame: Frame, tolerance: number): boolean {
  if (!hullsOverlap(a, b, frame, tolerance)) return false;
  if (a.slack + b.slack <= tolerance) return true;
  return a.slack > b.slack
    ? a.halves().some((half) => piecesOverlap(half, b, frame, tolerance))
    : b.halves().some((half) => piecesOverlap(a, half, frame, tolerance));
}

function anyOverlap(some: Piece[], others: Piece[], frame: Frame, tolerance: Tolerance): boolean {
  // Halving has to end, also for a grammar that asks for no tolerance at all.
  const length = Math.max(tolerance.length, 1e-7);
  return some.some((a) => others.some((b) => piecesOverlap(a, b, frame, length)));
}

/** By separating axes: exact, and far quicker than the general way for the commonest pair. */
function boxesOverlap(a: readonly number[], b: readonly number[], f: Frame, tolerance: number): boolean {
  const [cx, cy, cz] = transformPoint(f, b, 0.5);
  const parts = (x: number, y: number, z: number): boolean => {
    const length = Math.sqrt(x * x + y * y + z * z);
    if (length < 1e-9) return false;
    let reach = a[0] * Math.abs(x) + a[1] * Math.abs(y) + a[2] * Math.abs(z);
    for (let k = 0; k < 3; k++) reach += b[k] * Math.abs(f[k] * x + f[4 + k] * y + f[8 + k] * z);
    const apart = Math.abs((cx - a[0] / 2) * x + (cy - a[1] / 2) * y + (cz - a[2] / 2) * z);
    return reach / 2 - apart <= tolerance * length + 1e-12;
  };
  if (parts(1, 0, 0) || parts(0, 1, 0) || parts(0, 0, 1)) return false;
  for (let k = 0; k < 3; k++) {
    const [x, y, z] = [f[k], f[4 + k], f[8 + k]];
    if (parts(x, y, z) || parts(0, -z, y) || parts(z, 0, -x) || parts(-y, x, 0)) return false;
  }
  return true;
}

const insideOf = (solid: Placed): Piece[] => solidTypeOf(solid.type)?.inside(solid) ?? [];

export function enters(a: Placed, b: Placed, tolerance: Tolerance): boolean {
  const frame = multiply(invert(a.frame), b.frame);
  const [first, second] = [solidTypeOf(a.type), solidTypeOf(b.type)];
  if (first?.fillsBounds && second?.fillsBounds)
    return boxesOverlap(first.bounds(a).max, second.bounds(b).max, frame, tolerance.length);
  return anyOverlap(insideOf(a), insideOf(b), frame, tolerance);
}

function reachOf(solid: Placed): number {
  const { min, max } = ELEMENT_TYPES[solid.type].bounds(solid);
  return norm(min) + norm(max);
}

/** Whether `solid` lies inside `container`: it enters none of the space around it. */
export function liesWithin(solid: Placed, container: Placed, tolerance: Tolerance): boolean {
  const type = solidTypeOf(container.type);
  if (!type) return false;
  const frame = multiply(invert(container.frame), solid.frame);
  const { min, max } = ELEMENT_TYPES[solid.type].bounds(solid);
  const holdsCorner = (k: number): boolean | undefined => {
    const corner = [(k & 1 ? max : min)[0], (k & 2 ? max : min)[1], (k & 4 ? max : min)[2]];
    return type.surelyHolds?.(container, transformPoint(frame, corner), tolerance.length);
  };
  if ([0, 1, 2, 3, 4, 5, 6, 7].every(holdsCorner)) return true;
  const reach = 2 * (norm(originOf(frame)) + reachOf(solid) + reachOf(container));
  return !anyOverlap(type.outside(container, reach), insideOf(solid), frame, tolerance);
}
