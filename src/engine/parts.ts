import { type Element, endsOf } from '../geometry/element.ts';
import { frameOf, type Vector } from '../geometry/frame.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import { distance } from '../geometry/vector.ts';
import { FrameIndex } from './frame-index.ts';
import type { Placement } from './matcher.ts';

/** Gives one number to points that are equal within tolerance. */
function pointNumbers(tolerance: Tolerance): (point: Vector) => number {
  const index = new FrameIndex(tolerance);
  const points: Vector[] = [];
  return (point) => {
    const frame = frameOf({ x: point[0], y: point[1], z: point[2] });
    const { data, length } = index.near(frame, 0);
    const known = data.subarray(0, length).find((number) => distance(points[number], point) <= 2 * tolerance.length);
    if (known !== undefined) return known;
    index.add(frame, 0, points.length);
    return points.push(point) - 1;
  };
}

/** The number of different parts of the design that placements lie on. */
export function countParts(placements: readonly Placement[], tolerance: Tolerance): number {
  const numberOf = pointNumbers(tolerance);
  const strokeKey = (element: Element): string => `${endsOf(element).map(numberOf).sort()} ${element.label}`;
  const partKey = ({ slots, embedded }: Placement): string =>
    (embedded ? embedded.map(strokeKey) : Array.from(slots)).sort().join('|');
  return new Set(placements.map(partKey)).size;
}
