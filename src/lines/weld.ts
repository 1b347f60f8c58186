import { boundsOfPoints } from '../geometry/bounds.ts';
import type { Vector } from '../geometry/frame.ts';
import { distance } from '../geometry/vector.ts';
import { slackOver } from './sheet.ts';
import { byRank, carrierCrossing, distanceToStroke, isLine, nearestOn, type Stroke, strokeBetween } from './stroke.ts';
import type { StrokeIndex } from './stroke-index.ts';

/** Nearer than this, a point is on a line but for the last bits of its coordinates. */
const EXACT = 1e-11;

export function extentOf(strokes: readonly Stroke[]): number {
  const { min, max } = boundsOfPoints(strokes.flatMap(({ start, end }) => [start, end]));
  return strokes.length ? distance(min, max) : 0;
}

function weldPoint(point: Vector, shape: StrokeIndex, slack: number): Vector {
  const touched = shape.around(point, point, slack).filter((stroke) => distanceToStroke(stroke, point) <= slack);
  if (!touched.length) return point;
  touched.sort(byRank);
  const end = touched.flatMap(({ start, end }) => [start, end]).find((end) => distance(end, point) <= slack);
  if (end) return end;
  if (touched.every((stroke) => distanceToStroke(stroke, point) < EXACT)) return point;
  const crossings = touched.map((other) => carrierCrossing(touched[0], other));
  return (
    crossings.find((crossing) => crossing && distance(crossing, point) <= 2 * slack) ?? nearestOn(touched[0], point)
  );
}

/**
 * Moves each drawn end that nearly meets an end, a crossing or a line of the shape exactly onto it.
 * What a rule adds then hangs on what is there, and the small error of each step is not handed on.
 */
export function weld(
  drawn: readonly Stroke[],
  erased: readonly Stroke[],
  shape: StrokeIndex,
  tolerance: number,
): Stroke[] {
  const slack = slackOver(extentOf(erased), tolerance);
  return drawn.map((stroke) => {
    const reach = isLine(stroke) ? Math.min(slack, stroke.length / 4) : slack;
    return strokeBetween(weldPoint(stroke.start, shape, reach), weldPoint(stroke.end, shape, reach), stroke);
  });
}
