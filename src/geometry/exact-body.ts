/** A solid's true surfaces as plain data, in its own frame. A CAD kernel builds the body from this. */
import { cosDegrees, type Frame, sinDegrees, type Vector } from './frame.ts';
import { distance2, type Point2, type Polygon, trueCorners } from './polygon.ts';

export type ExactEdge =
  | { kind: 'straight'; from: Point2; to: Point2 }
  | { kind: 'arc'; from: Point2; through: Point2; to: Point2 }
  | { kind: 'circle'; centre: Point2; radius: number };

export type ExactBody = (
  | { kind: 'block'; corner: Vector }
  /** The outline is in (x, y). */
  | { kind: 'extrusion'; outline: ExactEdge[]; height: number }
  /** The outline is in (radius, z). */
  | { kind: 'revolution'; outline: ExactEdge[]; sweep: number }
  | { kind: 'stretchedBall'; radii: Vector; latitudeFrom: number; latitudeTo: number; sweep: number }
) & {
  /** Where it stands in the element's frame, if it is not made along z from the origin. */
  frame?: Frame;
};

/** In millimetres: a kernel takes no shorter edge. */
export const SAME_PLACE = 1e-6;

export const edgesThrough = (corners: Polygon): ExactEdge[] =>
  corners
    .slice(1)
    .flatMap((to, k) => (distance2(corners[k], to) > SAME_PLACE ? [{ kind: 'straight', from: corners[k], to }] : []));

export function edgesAround(polygon: Polygon): ExactEdge[] {
  const corners = trueCorners(polygon, SAME_PLACE);
  return edgesThrough([...corners, corners[0]]);
}

/** About a centre on the first axis. */
export function arcEdge(centre: number, radius: number, start: number, end: number): ExactEdge & { kind: 'arc' } {
  const at = (angle: number): Point2 => [centre + radius * cosDegrees(angle), radius * sinDegrees(angle)];
  return { kind: 'arc', from: at(start), through: at((start + end) / 2), to: at(end) };
}
