import type { Vector } from '../geometry/frame.ts';
import { along, distanceToStroke, isPoint, meeting, type Stroke } from './stroke.ts';
import type { StrokeIndex } from './stroke-index.ts';

/** A stroke's ends, and where other lines cross or touch it and labelled points lie on it, from start to end. */
export function nodesOn(stroke: Stroke, shape: StrokeIndex, tolerance: number): Vector[] {
  if (isPoint(stroke)) return [stroke.start];
  const inner: { point: Vector; reach: number }[] = [];
  for (const other of shape.around(stroke.start, stroke.end, tolerance)) {
    // An overlapping line with another label marks both of its ends.
    const ends = [other.start, other.end].filter((end) => distanceToStroke(stroke, end) <= tolerance);
    for (const point of ends.length ? ends : [meeting(stroke, other, tolerance)]) {
      if (point) inner.push({ point, reach: along(stroke, point) });
    }
  }
  const nodes = [stroke.start];
  let last = 0;
  for (const { point, reach } of inner.sort((a, b) => a.reach - b.reach)) {
    if (reach - last <= tolerance || stroke.length - reach <= tolerance) continue;
    nodes.push(point);
    last = reach;
  }
  return [...nodes, stroke.end];
}
