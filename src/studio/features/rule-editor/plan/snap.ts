import type { Vector } from '../../../../geometry/frame.ts';
import { tidy } from '../../../../geometry/tolerance.ts';
import { distance, lerp } from '../../../../geometry/vector.ts';
import {
  along,
  carrierCrossing,
  distanceToStroke,
  meeting,
  nearestOn,
  strokeBetween,
} from '../../../../lines/stroke.ts';
import { gridStep } from './camera.ts';
import { type End, endsOfStroke, type Plan, type PlanStroke, placeOf, strokesAround } from './plan.ts';

/** How near the pointer must come to catch something, in pixels. */
export const SNAP_PIXELS = 7;
const MOST_NEAR = 40;

/** A point of the plan, and what it was caught on. */
export interface SnapPoint {
  at: Vector;
  kind?: 'corner' | 'crossing' | 'midpoint' | 'on line' | 'in line' | 'grid';
  corner?: End;
  /** `share` is how far along the line the point is, from 0 to 1. */
  edge?: { stroke: PlanStroke; share: number };
}

interface SnapOptions {
  pixel: number;
  /** The corners placed so far, to close on and to line up with. */
  placed?: readonly SnapPoint[];
  /** What is being moved, and so cannot be caught. */
  ignores?(stroke: PlanStroke): boolean;
}

function nearest(points: SnapPoint[], pointer: Vector, reach: number): SnapPoint | undefined {
  const near = points.filter(({ at }) => distance(at, pointer) <= reach);
  return near.sort((a, b) => Math.round(((distance(a.at, pointer) - distance(b.at, pointer)) / reach) * 100))[0];
}

/** In order of preference: a corner, a crossing, a midpoint, a line, level or plumb with a placed corner, the grid. */
export function snap(plan: Plan, pointer: Vector, { pixel, placed = [], ignores }: SnapOptions): SnapPoint {
  const reach = SNAP_PIXELS * pixel;
  const step = gridStep(pixel);
  const strokes = strokesAround(plan, pointer, reach)
    .filter((stroke) => !ignores?.(stroke) && distanceToStroke(stroke, pointer) <= reach)
    .slice(0, MOST_NEAR);
  const lines = strokes.filter(({ type }) => type === 'line');
  const aligned = [0, 1].map(
    (axis) => placed.findLast(({ at }) => Math.abs(at[axis] - pointer[axis]) <= reach)?.at[axis],
  );
  const [x, y] = aligned.map((value, axis) => value ?? tidy(Math.round(pointer[axis] / step) * step));
  const loose: SnapPoint = { at: [x, y, 0], kind: aligned.some((value) => value !== undefined) ? 'in line' : 'grid' };

  /** Where the line crosses the nearest grid line that runs across it. */
  function onLine(stroke: PlanStroke): SnapPoint {
    const steep = Math.abs(stroke.direction[1]) > Math.abs(stroke.direction[0]);
    const across = strokeBetween(loose.at, steep ? [x + step, y, 0] : [x, y + step, 0], stroke);
    const at = nearestOn(stroke, carrierCrossing(stroke, across) ?? pointer);
    return { at, kind: 'on line', edge: { stroke, share: along(stroke, at) / stroke.length } };
  }

  const corners = strokes
    .flatMap(endsOfStroke)
    .map((corner): SnapPoint => ({ at: placeOf(corner), kind: 'corner', corner }));
  const crossings = lines.flatMap((a, k) => lines.slice(0, k).map((b) => meeting(a, b, plan.tolerance)));
  const midpoints = lines.map(
    (stroke): SnapPoint => ({
      at: lerp(stroke.start, stroke.end, 0.5),
      kind: 'midpoint',
      edge: { stroke, share: 0.5 },
    }),
  );
  return (
    nearest([...placed.map((snapped): SnapPoint => ({ ...snapped, kind: 'corner' })), ...corners], pointer, reach) ??
    nearest(
      crossings.flatMap((at): SnapPoint[] => (at ? [{ at, kind: 'crossing' }] : [])),
      pointer,
      reach,
    ) ??
    nearest(midpoints, pointer, reach) ??
    nearest(lines.filter(({ length }) => length > 0).map(onLine), pointer, Infinity) ??
    loose
  );
}

/** The side's own mark under the pointer: a point before a line, and then the nearest. */
export function strokeUnder(plan: Plan, pointer: Vector, pixel: number): PlanStroke | undefined {
  const gap = (stroke: PlanStroke): number => distanceToStroke(stroke, pointer);
  return strokesAround(plan, pointer, SNAP_PIXELS * pixel)
    .filter((stroke) => stroke.side === plan.side && gap(stroke) <= SNAP_PIXELS * pixel)
    .sort((a, b) => Number(a.type === 'line') - Number(b.type === 'line') || gap(a) - gap(b))[0];
}
