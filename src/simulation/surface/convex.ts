/** Flat convex polygons in space. */
import type { Vector } from '../../geometry/frame.ts';
import { add, cross, distance, dot, lerp, norm, scaled, subtract } from '../../geometry/vector.ts';

export type Convex = Vector[];

/** What lies where normal · x ≤ offset. It has fewer than three corners if nothing does. */
export function below(corners: Convex, normal: Vector, offset: number): Convex {
  const heights = corners.map((corner) => dot(corner, normal) - offset);
  const kept: Convex = [];
  for (let k = 0; k < corners.length; k++) {
    const next = (k + 1) % corners.length;
    if (heights[k] <= 0) kept.push(corners[k]);
    if (heights[k] * heights[next] < 0)
      kept.push(lerp(corners[k], corners[next], heights[k] / (heights[k] - heights[next])));
  }
  return kept;
}

export const fanOf = (corners: Convex): Convex[] =>
  corners.slice(2).map((last, k) => [corners[0], corners[k + 1], last]);

export const triangleArea = ([a, b, c]: Convex): number => norm(cross(subtract(b, a), subtract(c, a))) / 2;

export function areaAndCentroid(corners: Convex): { area: number; centroid: Vector } {
  let area = 0;
  let sum: Vector = [0, 0, 0];
  for (const triangle of fanOf(corners)) {
    const share = triangleArea(triangle);
    area += share;
    sum = add(sum, scaled(add(add(triangle[0], triangle[1]), triangle[2]), share / 3));
  }
  return { area, centroid: area ? scaled(sum, 1 / area) : corners[0] };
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
