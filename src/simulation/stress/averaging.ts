/**
 * The stress at a sharp edge has no finite value. Its mean in a small ball has, and settles quickly as a mesh is refined,
 * so that stands for it. The stress at a point is taken as it is only far enough from the edge to be free of its errors.
 */
import { cosDegrees, sinDegrees, type Vector } from '../../geometry/frame.ts';
import { add, cross, distance, dot, norm, scaled, subtract, unit } from '../../geometry/vector.ts';
import type { SharpPoint } from '../mechanics/sharp-points.ts';
import type { Model } from '../surface/model.ts';
import { normalOf } from '../surface/surface.ts';

const BALL_POINTS = 120;
/** Spread evenly through the unit ball, by steps that are powers of the plastic number. */
const BALL = Array.from({ length: BALL_POINTS }, (_, k): Vector => {
  const z = 2 * ((0.5 + k * 0.7548776662466927) % 1) - 1;
  const angle = 2 * Math.PI * ((k * 0.5698402909980532) % 1);
  const ring = Math.sqrt(1 - z * z);
  return scaled([ring * Math.cos(angle), ring * Math.sin(angle), z], Math.cbrt((k + 0.5) / BALL_POINTS));
});

/** Some of these lie outside the material. */
export const ballAt = ({ point, radius }: SharpPoint): Vector[] =>
  BALL.map((offset) => add(point, scaled(offset, radius)));

/** In radii: within this of a sharp edge the means stand for the stress. */
export const AVERAGED_WITHIN = 4;
/** Stress that rises towards an edge may be higher this far short of it than its mean there, and is singular all the same. */
export const SINGULAR_WITHIN = 10;

/**
 * Whether the means stand for the stress at a point. They do not on an inner curve that is farther from the edge than its
 * own radius (see `Notches.radii`; null if there is none about), since the true peak of a fillet must not be lost.
 */
export function isAveraged(model: Model, radii: Float64Array | null, near: SharpPoint[], point: Vector): boolean {
  let least = Infinity;
  for (const { point: at, radius } of near) {
    const square = (at[0] - point[0]) ** 2 + (at[1] - point[1]) ** 2 + (at[2] - point[2]) ** 2;
    if (square >= (AVERAGED_WITHIN * radius) ** 2) continue;
    if (!radii) return true;
    least = Math.min(least, Math.sqrt(square));
  }
  return (
    radii !== null &&
    least < Infinity &&
    !model.tree.nearest(point, model.tolerance, (triangle) => radii[triangle] < least)
  );
}

/** Points over the facets round a point of an inner curve, none elsewhere. Where facets meet, the stress has false peaks. */
export function facetsAt({ tree, surface, tolerance, segments }: Model, radii: Float64Array, point: Vector): Vector[] {
  const under = tree.nearest(point, tolerance, (triangle) => Number.isFinite(radii[triangle]));
  if (!under) return [];
  const normal = normalOf(surface, under.triangle);
  const reach = Math.min((1.5 * 2 * Math.PI * radii[under.triangle]) / segments, surface.volume / surface.area);
  const u = unit(cross(normal, Math.abs(normal[0]) < 0.8 ? [1, 0, 0] : [0, 1, 0]));
  const v = cross(normal, u);
  const isAlike = (triangle: number): boolean => dot(normalOf(surface, triangle), normal) > 0.9;
  const ring = Array.from({ length: 12 }, (_, k) =>
    add(scaled(u, reach * cosDegrees(30 * k)), scaled(v, reach * sinDegrees(30 * k))),
  );
  const found = ring.map((offset) => tree.nearest(add(point, offset), 0.2 * reach, isAlike)?.point);
  return found.filter((one) => one !== undefined);
}

/** The most that a stress is raised on its way to an edge. */
export const MOST_RISE = 0.15;

/**
 * Where the means take over the stress may still be rising, as a beam's does towards its clamp.
 * It is then carried on to the edge in a straight line, as for the hot spot of a weld.
 */
export function carriedToEdge(
  model: Model,
  sharp: SharpPoint,
  point: Vector,
  stress: number,
  stressAt: (point: Vector) => number,
): number {
  const away = subtract(point, sharp.point);
  const farther = model.tree.nearest(add(point, away), 0.3 * norm(away));
  return farther ? stress + Math.min(MOST_RISE * stress, Math.max(0, stress - stressAt(farther.point))) : stress;
}

export const nearestSharp = (near: SharpPoint[], point: Vector): SharpPoint | undefined =>
  near.toSorted((a, b) => distance(a.point, point) - distance(b.point, point))[0];
