/** Vectors that vary linearly with the place: tractions, body forces and rigid motions. */
import type { Vector } from '../../geometry/frame.ts';
import { add, cross, lerp, scaled } from '../../geometry/vector.ts';
import type { Cell } from '../cells/cell-tree.ts';
import { fanOf, triangleArea } from '../surface/convex.ts';
import type { Patch } from '../surface/regions.ts';

/** For each component: its value at the origin, and its slopes along x, y and z. */
export type LinearField = number[];

export const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function linearField(at: (point: Vector) => Vector): LinearField {
  const origin = at([0, 0, 0]);
  const steps = AXES.map(at);
  return origin.flatMap((value, c) => [value, ...steps.map((step) => step[c] - value)]);
}

export const uniform = ([x, y, z]: Vector): LinearField => [x, 0, 0, 0, y, 0, 0, 0, z, 0, 0, 0];

export const sumOf = (a: LinearField, b: LinearField): LinearField => a.map((value, k) => value + b[k]);

export function valueAt(f: LinearField, [x, y, z]: Vector): Vector {
  return [
    f[0] + f[1] * x + f[2] * y + f[3] * z,
    f[4] + f[5] * x + f[6] * y + f[7] * z,
    f[8] + f[9] * x + f[10] * y + f[11] * z,
  ];
}

/** The same field in a cell's own coordinates. */
export function inCell(field: LinearField, { centre, half }: Cell): LinearField {
  const middle = valueAt(field, centre);
  return field.map((value, k) => (k % 4 ? value * half[(k % 4) - 1] : middle[k >> 2]));
}

/** Calls back with points and weights that integrate any quadratic over the patch exactly. */
export function overPatch({ corners }: Patch, visit: (point: Vector, area: number) => void): void {
  for (const triangle of fanOf(corners)) {
    const area = triangleArea(triangle) / 3;
    for (let k = 0; k < 3; k++) visit(lerp(triangle[k], triangle[(k + 1) % 3], 0.5), area);
  }
}

export function centroidOf(patches: Patch[]): Vector {
  const area = patches.reduce((sum, patch) => sum + patch.area, 0);
  return patches.reduce((sum, patch) => add(sum, scaled(patch.centroid, patch.area / area)), [0, 0, 0]);
}

/** A shift, and a turn about a point. */
export const rigidMotion = (shift: Vector, turn: Vector, [x, y, z]: Vector): LinearField =>
  linearField((point) => add(shift, cross(turn, [point[0] - x, point[1] - y, point[2] - z])));
