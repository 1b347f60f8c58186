/** Flat convex polygons in space. */
import type { Vector } from '../../geometry/frame.ts';
import { cross, distance, dot, lerp, scaled, subtract } from '../../geometry/vector.ts';

export type Convex = Vector[];

/** What lies where normal · x ≤ offset. It has fewer than three corners if nothing does. */
export function below(corners: Convex, normal: Vector, offset: number): Convex {
  const kept: Convex = [];
  let height = corners.length && dot(corners[0], normal) - offset;
  for (let k = 0; k < corners.length; k++) {
    const next = corners[(k + 1) % corners.length];
    const nextHeight = dot(next, normal) - offset;
    if (height <= 0) kept.push(corners[k]);
    if (height * nextHeight < 0) kept.push(lerp(corners[k], next, height / (height - nextHeight)));
    height = nextHeight;
  }
  return kept;
}

export const fanOf = (corners: Convex): Convex[] =>
  corners.slice(2).map((last, k) => [corners[0], corners[k + 1], last]);

function areaBetween(a: Vector, b: Vector, c: Vector): number {
  const ux = b[0] - a[0];
  const uy = b[1] - a[1];
  const uz = b[2] - a[2];
  const vx = c[0] - a[0];
  const vy = c[1] - a[1];
  const vz = c[2] - a[2];
  return Math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + (ux * vy - uy * vx) ** 2) / 2;
}

export const triangleArea = (corners: Convex): number => areaBetween(corners[0], corners[1], corners[2]);

export function areaAndCentroid(corners: Convex): { area: number; centroid: Vector } {
  let area = 0;
  const centroid: Vector = [0, 0, 0];
  for (let k = 2; k < corners.length; k++) {
    const share = areaBetween(corners[0], corners[k - 1], corners[k]);
    area += share;
    for (let axis = 0; axis < 3; axis++)
      centroid[axis] += (share * (corners[0][axis] + corners[k - 1][axis] + corners[k][axis])) / 3;
  }
  return { area, centroid: area ? scaled(centroid, 1 / area) : corners[0] };
}

/** The point of a segment that is nearest to `point`. */
export function nearestOnSegment(point: Vector, a: Vector, b: Vector): Vector {
  const along = subtract(b, a);
  return lerp(a, b, Math.min(1, Math.max(0, dot(subtract(point, a), along) / dot(along, along) || 0)));
}

/** The corners run anticlockwise about the normal. */
export function nearestOn(point: Vector, corners: Convex, normal: Vector): Vector {
  let nearest: Vector | null = null;
  for (let k = 0; k < corners.length; k++) {
    const [a, b] = [corners[k], corners[(k + 1) % corners.length]];
    if (dot(cross(subtract(b, a), subtract(point, a)), normal) > 0) continue;
    const found = nearestOnSegment(point, a, b);
    if (!nearest || distance(point, found) < distance(point, nearest)) nearest = found;
  }
  return nearest ?? subtract(point, scaled(normal, dot(subtract(point, corners[0]), normal)));
}
