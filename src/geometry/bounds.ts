import { type Element, endsOf } from './element.ts';
import { solidTypeOf } from './element-types.ts';
import { transformPoint, type Vector } from './frame.ts';

export interface Bounds {
  min: Vector;
  max: Vector;
}

/** Of no points, bounds whose `min` is above their `max`. */
export function boundsOfPoints(points: Iterable<Vector>): Bounds {
  const min: Vector = [Infinity, Infinity, Infinity];
  const max: Vector = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }
  return { min, max };
}

/** The exact bounds in the design's coordinates, curved and partial solids included. */
export function boundsOfElement(element: Element): Bounds {
  const { type, frame } = element;
  const pieces = solidTypeOf(type)?.inside(element);
  if (!pieces?.length) return boundsOfPoints(endsOf(element));
  const directions = [0, 4, 8].flatMap((row) =>
    [1, -1].map((sign): Vector => [sign * frame[row], sign * frame[row + 1], sign * frame[row + 2]]),
  );
  return boundsOfPoints(pieces.flatMap((piece) => directions.map((way) => transformPoint(frame, piece.support(way)))));
}

export function boundsOfAll(elements: readonly Element[]): Bounds {
  return boundsOfPoints(elements.map(boundsOfElement).flatMap(({ min, max }) => [min, max]));
}
