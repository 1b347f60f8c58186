/**
 * What stands for the stress at a sharp edge, which has no finite value: the greatest of some means about each point of
 * it. Unlike the value at the edge they settle as a mesh is refined. One is taken in a ball, and sees a joint that is too
 * thin. The others are taken on each face beside the edge, and see the bending of a wall, which a ball would even out.
 */
import type { Vector } from '../../geometry/frame.ts';
import { add, scaled } from '../../geometry/vector.ts';
import type { Model } from '../surface/model.ts';
import { normalOf } from '../surface/surface.ts';
import type { SharpPoint } from './sharp-points.ts';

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

/** In radii: how far a square's middle is from the edge, and the middles of its thirds from that. */
const MIDDLE = 0.85;
const THIRDS = [-0.4, 0, 0.4];

/** Points of the surface on a square beside the edge, for each face that has room for one and is not the wall of a crack. */
export function squaresAt({ tree, surface, tolerance }: Model, { point, along, ways, radius }: SharpPoint): Vector[][] {
  const squareOn = (way: Vector): Vector[] => {
    const found = THIRDS.flatMap((out) =>
      THIRDS.flatMap(
        (aside) =>
          tree.nearest(
            add(add(point, scaled(way, (MIDDLE + out) * radius)), scaled(along, aside * radius)),
            0.15 * radius,
          ) ?? [],
      ),
    );
    const middle = found[found.length >> 1];
    const across = middle && tree.firstHit(middle.point, normalOf(surface, middle.triangle), 2 * tolerance);
    return across && across.distance < radius / 2 ? [] : found.map((one) => one.point);
  };
  return ways.map(squareOn).filter((square) => square.length >= 6);
}

/** In radii: within this of a sharp edge the means stand for the stress. */
export const AVERAGED_WITHIN = 2;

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
