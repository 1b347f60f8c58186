/** Integrals over the inside of a closed surface, as sums over the tetrahedra between its triangles and one point. */
import type { Bounds } from '../geometry/bounds.ts';
import type { Vector } from '../geometry/frame.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { add, lerp, scaled } from '../geometry/vector.ts';
import { faceOf } from './triangles.ts';

export type Matrix3 = [Vector, Vector, Vector];

export interface Moments {
  volume: number;
  bounds: Bounds;
  centroid: Vector;
  /** The inertia tensor about the centroid, for a density of 1. */
  inertia: Matrix3;
}

export function momentsOf(mesh: Mesh): Moments {
  const { positions, triangles } = mesh;
  const bounds = boundsOfCorners(positions);
  const apex = lerp(bounds.min, bounds.max, 0.5);
  const p = new Float64Array(positions).map((value, at) => value - apex[at % 3]);
  const first: Vector = [0, 0, 0];
  const second = new Float64Array(9);
  const normal: Vector = [0, 0, 0];
  let volume = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 3 * triangles[at];
    const b = 3 * triangles[at + 1];
    const c = 3 * triangles[at + 2];
    const base = faceOf(mesh, at / 3, normal);
    const piece = (base * (normal[0] * p[a] + normal[1] * p[a + 1] + normal[2] * p[a + 2])) / 3;
    volume += piece;
    for (let i = 0; i < 3; i++) {
      const sum = p[a + i] + p[b + i] + p[c + i];
      first[i] += (piece * sum) / 4;
      for (let j = i; j < 3; j++) {
        const products = p[a + i] * p[a + j] + p[b + i] * p[b + j] + p[c + i] * p[c + j];
        second[3 * i + j] += (piece * (products + sum * (p[a + j] + p[b + j] + p[c + j]))) / 20;
      }
    }
  }
  const centre = scaled(first, 1 / volume);
  const spread = (i: number, j: number): number =>
    second[3 * Math.min(i, j) + Math.max(i, j)] - volume * centre[i] * centre[j];
  const trace = spread(0, 0) + spread(1, 1) + spread(2, 2);
  const inertia = [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? trace : 0) - spread(i, j))) as Matrix3;
  return { volume, bounds, centroid: add(apex, centre), inertia };
}

function boundsOfCorners(positions: Mesh['positions']): Bounds {
  const min: Vector = [Infinity, Infinity, Infinity];
  const max: Vector = [-Infinity, -Infinity, -Infinity];
  for (let at = 0; at < positions.length; at++) {
    min[at % 3] = Math.min(min[at % 3], positions[at]);
    max[at % 3] = Math.max(max[at % 3], positions[at]);
  }
  return { min, max };
}
