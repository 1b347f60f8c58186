import type { Vector } from '../../geometry/frame.ts';
import { tidy } from '../../geometry/tolerance.ts';
import { distance, lerp } from '../../geometry/vector.ts';
import { along, carrierCrossing, distanceToStroke, meeting, nearestOn, strokeBetween } from '../../lines/stroke.ts';
import { gridStep } from './camera.ts';
import { type End, endsOfMark, type Mark, marksAround, type Plan, placeOf } from './plan.ts';

/** How near the pointer must come to catch something, in pixels. */
export const CATCH = 7;
const MOST_NEAR = 40;

/** A point of the plan, and what it was caught on. */
export interface Spot {
  at: Vector;
  kind?: 'corner' | 'crossing' | 'midpoint' | 'on line' | 'in line' | 'grid';
  corner?: End;
  /** `share` is how far along the line the point is, from 0 to 1. */
  edge?: { mark: Mark; share: number };
}

interface SnapOptions {
  pixel: number;
  /** The corners placed so far, to close on and to line up with. */
  placed?: readonly Spot[];
  /** What is being moved, and so cannot be caught. */
  ignores?(mark: Mark): boolean;
}

function nearest(spots: Spot[], pointer: Vector, reach: number): Spot | undefined {
  const near = spots.filter(({ at }) => distance(at, pointer) <= reach);
  return near.sort((a, b) => Math.round(((distance(a.at, pointer) - distance(b.at, pointer)) / reach) * 100))[0];
}

/** In order of preference: a corner, a crossing, a midpoint, a line, level or plumb with a placed corner, the grid. */
export function snap(plan: Plan, pointer: Vector, { pixel, placed = [], ignores }: SnapOptions): Spot {
  const reach = CATCH * pixel;
  const step = gridStep(pixel);
  const marks = marksAround(plan, pointer, reach)
    .filter((mark) => !ignores?.(mark) && distanceToStroke(mark, pointer) <= reach)
    .slice(0, MOST_NEAR);
  const lines = marks.filter(({ type }) => type === 'line');
  const aligned = [0, 1].map(
    (axis) => placed.findLast(({ at }) => Math.abs(at[axis] - pointer[axis]) <= reach)?.at[axis],
  );
  const [x, y] = aligned.map((value, axis) => value ?? tidy(Math.round(pointer[axis] / step) * step));
  const loose: Spot = { at: [x, y, 0], kind: aligned.some((value) => value !== undefined) ? 'in line' : 'grid' };

  /** Where the line crosses the nearest grid line that runs across it. */
  function onLine(mark: Mark): Spot {
    const steep = Math.abs(mark.direction[1]) > Math.abs(mark.direction[0]);
    const across = strokeBetween(loose.at, steep ? [x + step, y, 0] : [x, y + step, 0], mark);
    const at = nearestOn(mark, carrierCrossing(mark, across) ?? pointer);
    return { at, kind: 'on line', edge: { mark, share: along(mark, at) / mark.length } };
  }

  const corners = marks.flatMap(endsOfMark).map((corner): Spot => ({ at: placeOf(corner), kind: 'corner', corner }));
  const crossings = lines.flatMap((a, k) => lines.slice(0, k).map((b) => meeting(a, b, plan.tolerance)));
  const midpoints = lines.map(
    (mark): Spot => ({ at: lerp(mark.start, mark.end, 0.5), kind: 'midpoint', edge: { mark, share: 0.5 } }),
  );
  return (
    nearest([...placed.map((spot): Spot => ({ ...spot, kind: 'corner' })), ...corners], pointer, reach) ??
    nearest(
      crossings.flatMap((at): Spot[] => (at ? [{ at, kind: 'crossing' }] : [])),
      pointer,
      reach,
    ) ??
    nearest(midpoints, pointer, reach) ??
    nearest(lines.filter(({ length }) => length > 0).map(onLine), pointer, Infinity) ??
    loose
  );
}

/** The side's own mark under the pointer: a point before a line, and then the nearest. */
export function markUnder(plan: Plan, pointer: Vector, pixel: number): Mark | undefined {
  const gap = (mark: Mark): number => distanceToStroke(mark, pointer);
  return marksAround(plan, pointer, CATCH * pixel)
    .filter((mark) => mark.side === plan.side && gap(mark) <= CATCH * pixel)
    .sort((a, b) => Number(a.type === 'line') - Number(b.type === 'line') || gap(a) - gap(b))[0];
}
