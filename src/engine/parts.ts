import { type Element, endsOf } from '../geometry/element.ts';
import { identity, type Vector } from '../geometry/frame.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import { distance } from '../geometry/vector.ts';
import { FrameIndex } from './frame-index.ts';
import type { Placement } from './matcher.ts';

/** Gives one number to points that are equal within tolerance. */
function pointNumbers(tolerance: Tolerance): (point: Vector) => number {
  const index = new FrameIndex(tolerance);
  const points: Vector[] = [];
  const frame = identity();
  return (point) => {
    [frame[3], frame[7], frame[11]] = point;
    const { data, length } = index.near(frame, 0);
    for (let n = 0; n < length; n++) if (distance(points[data[n]], point) <= 2 * tolerance.length) return data[n];
    index.add(frame, 0, points.length);
    return points.push(point) - 1;
  };
}

/** The number of different parts of the design that placements lie on. */
export function countParts(placements: readonly Placement[], tolerance: Tolerance): number {
  const numberOf = pointNumbers(tolerance);
  const strokeKey = (element: Element): string => {
    const [start, end] = endsOf(element).map(numberOf);
    return `${Math.min(start, end)} ${Math.max(start, end)} ${element.label}`;
  };
  const partKey = ({ slots, embedded }: Placement): string =>
    (embedded ? embedded.map(strokeKey) : Array.from(slots)).sort().join('|');
  return new Set(placements.map(partKey)).size;
}
