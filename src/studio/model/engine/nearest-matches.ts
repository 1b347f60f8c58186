import type { Match } from '../../../engine/results.ts';
import { type Element, endsOf } from '../../../geometry/element.ts';
import type { Vector } from '../../../geometry/frame.ts';
import { distance, dot, lerp, subtract } from '../../../geometry/vector.ts';

function distanceTo(element: Element, point: Vector): number {
  const [start, end] = endsOf(element);
  const along = subtract(end, start);
  const part = dot(subtract(point, start), along) / dot(along, along) || 0;
  return distance(point, lerp(start, end, Math.min(1, Math.max(0, part))));
}

/** A line holds many matches, each in a part of it: these are the ones that lie where it was clicked. */
export function nearestMatches(matches: readonly Match[], point: Vector): Match[] {
  const gaps = matches.map(({ embedded }) => (embedded ? Math.min(...embedded.map((e) => distanceTo(e, point))) : 0));
  const least = Math.min(...gaps);
  return matches.filter((_, place) => gaps[place] <= least * 1.01 + 1e-9);
}
