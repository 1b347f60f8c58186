/** Pulls the pointer on to what is drawn, into line with corners, or to the grid. */

import { isCurve } from '../../../geometry/element.ts';
import type { Vector } from '../../../geometry/frame.ts';
import { tidy } from '../../../geometry/tolerance.ts';
import { distance, lerp } from '../../../geometry/vector.ts';
import { along, carrierCrossing, meeting, nearestOn, type Stroke, strokeBetween } from '../../../lines/stroke.ts';

/** One end of a stroke; a point has only end 0. */
export interface StrokeEnd<Drawn extends Stroke> {
  stroke: Drawn;
  end: 0 | 1;
}

/** A point of the plane, and what it has snapped to. */
export interface Snapped<Drawn extends Stroke> {
  at: Vector;
  kind?: 'corner' | 'crossing' | 'midpoint' | 'on line' | 'in line' | 'grid';
  corner?: StrokeEnd<Drawn>;
  /** `share` is how far along the line the point is, from 0 to 1. */
  edge?: { stroke: Drawn; share: number };
}

interface SnapTargets<Drawn extends Stroke> {
  /** How near the pointer must come, as a length in the plane. */
  reach: number;
  gridStep: number;
  /** The lines and points near the pointer. */
  strokes?: readonly Drawn[];
  /** Lines that miss each other by less than this cross. */
  tolerance?: number;
  /** Corners that are no part of a stroke yet. */
  placed?: readonly Snapped<Drawn>[];
  /** Points to come level or plumb with, the preferred one first. */
  guides?: readonly (readonly number[])[];
}

export const placeOfEnd = ({ stroke, end }: StrokeEnd<Stroke>): Vector => (end ? stroke.end : stroke.start);

export const endsOfStroke = <Drawn extends Stroke>(stroke: Drawn): StrokeEnd<Drawn>[] =>
  (isCurve(stroke.type) ? ([0, 1] as const) : ([0] as const)).map((end) => ({ stroke, end }));

/** In order of preference: a corner, a crossing, a midpoint, a line, level or plumb with a guide, the grid. */
export function snap<Drawn extends Stroke>(pointer: Vector, targets: SnapTargets<Drawn>): Snapped<Drawn> {
  type Point = Snapped<Drawn>;
  const { reach, gridStep, strokes = [], tolerance = 0, placed = [], guides = [] } = targets;
  const lines = strokes.filter(({ length }) => length > 0);
  const aligned = [0, 1].map((axis) => guides.find((at) => Math.abs(at[axis] - pointer[axis]) <= reach)?.[axis]);
  const [x, y] = aligned.map((value, axis) => value ?? tidy(Math.round(pointer[axis] / gridStep) * gridStep));
  const loose: Point = { at: [x, y, 0], kind: aligned.some((value) => value !== undefined) ? 'in line' : 'grid' };

  function nearest(points: Point[], within = reach): Point | undefined {
    const near = points.filter(({ at }) => distance(at, pointer) <= within);
    return near.sort((a, b) => Math.round(((distance(a.at, pointer) - distance(b.at, pointer)) / within) * 100))[0];
  }

  /** Where the line crosses the nearest grid line that runs across it. */
  function onLine(stroke: Drawn): Point {
    const steep = Math.abs(stroke.direction[1]) > Math.abs(stroke.direction[0]);
    const across = strokeBetween(loose.at, steep ? [x + gridStep, y, 0] : [x, y + gridStep, 0], stroke);
    const at = nearestOn(stroke, carrierCrossing(stroke, across) ?? pointer);
    return { at, kind: 'on line', edge: { stroke, share: along(stroke, at) / stroke.length } };
  }

  const corners = [...placed, ...strokes.flatMap(endsOfStroke).map((corner) => ({ at: placeOfEnd(corner), corner }))];
  const crossings = lines.flatMap((a, k) => lines.slice(0, k).map((b) => meeting(a, b, tolerance)));
  const midpointOf = (stroke: Drawn): Point => ({
    at: lerp(stroke.start, stroke.end, 0.5),
    kind: 'midpoint',
    edge: { stroke, share: 0.5 },
  });
  return (
    nearest(corners.map((corner): Point => ({ ...corner, kind: 'corner' }))) ??
    nearest(crossings.flatMap((at): Point[] => (at ? [{ at, kind: 'crossing' }] : []))) ??
    nearest(lines.map(midpointOf)) ??
    nearest(lines.map(onLine), Infinity) ??
    loose
  );
}
