/** Lines and labelled points in one form, and how two of them lie to each other. */
import { type Element, endsOf, isCurve, lineElement, pointElement } from '../geometry/element.ts';
import type { Vector } from '../geometry/frame.ts';
import { cross, distance, dot, norm, subtract } from '../geometry/vector.ts';

/** A line, or a point as a line of no length and no direction. */
export interface Stroke {
  readonly type: 'line' | 'point';
  readonly start: Vector;
  readonly end: Vector;
  readonly direction: Vector;
  readonly length: number;
  readonly label: string | null;
  readonly color: string | null;
  readonly id: string;
  /** Its place among its fellows, oldest first; in a design, its slot. */
  readonly rank: number;
}

type Marks = Pick<Stroke, 'type' | 'label' | 'color' | 'id' | 'rank'>;

export const isLine = ({ type }: Pick<Stroke, 'type'>): boolean => type === 'line';
export const isPoint = ({ type }: Pick<Stroke, 'type'>): boolean => type === 'point';

export function strokeBetween(start: Vector, end: Vector, { type, label, color, id, rank }: Marks): Stroke {
  const length = distance(start, end);
  const divisor = length || 1;
  const direction: Vector = [
    (end[0] - start[0]) / divisor,
    (end[1] - start[1]) / divisor,
    (end[2] - start[2]) / divisor,
  ];
  return { type, start, end, direction, length, label, color, id, rank };
}

export function strokeOf(element: Element, rank = 0): Stroke {
  const { label, color, id } = element;
  const type = isCurve(element.type) ? 'line' : 'point';
  return strokeBetween(...endsOf(element), { type, label, color, id, rank });
}

export const elementOf = (stroke: Stroke): Element =>
  isLine(stroke) ? lineElement(stroke.start, stroke.end, stroke) : pointElement(stroke.start, stroke);

export const byRank = (a: Stroke, b: Stroke): number => a.rank - b.rank;

/** How far along the stroke's carrier, the endless line through it, `point` lies. */
export function along({ start, direction }: Stroke, point: Vector): number {
  return (
    (point[0] - start[0]) * direction[0] + (point[1] - start[1]) * direction[1] + (point[2] - start[2]) * direction[2]
  );
}

export function pointAlong({ start, direction }: Stroke, reach: number): Vector {
  return [start[0] + reach * direction[0], start[1] + reach * direction[1], start[2] + reach * direction[2]];
}

function distanceAt({ start, direction }: Stroke, reach: number, point: Vector): number {
  const x = point[0] - start[0] - reach * direction[0];
  const y = point[1] - start[1] - reach * direction[1];
  const z = point[2] - start[2] - reach * direction[2];
  return Math.sqrt(x * x + y * y + z * z);
}

const reachOf = (stroke: Stroke, point: Vector): number => Math.min(stroke.length, Math.max(0, along(stroke, point)));

export const distanceToCarrier = (stroke: Stroke, point: Vector): number =>
  distanceAt(stroke, along(stroke, point), point);

export const distanceToStroke = (stroke: Stroke, point: Vector): number =>
  distanceAt(stroke, reachOf(stroke, point), point);

/** The point of the stroke that is nearest to `point`. */
export const nearestOn = (stroke: Stroke, point: Vector): Vector => pointAlong(stroke, reachOf(stroke, point));

export const covers = (stroke: Stroke, start: Vector, end: Vector, tolerance: number): boolean =>
  distanceToStroke(stroke, start) <= tolerance && distanceToStroke(stroke, end) <= tolerance;

/** Below this sine of their angle, rounding decides where two carriers cross, so they count as parallel. */
export const PARALLEL_SINE = 1e-4;

export const sineBetween = (a: Stroke, b: Stroke): number => norm(cross(a.direction, b.direction));

/** The point of a's carrier that is nearest to b's: their crossing, unless they are skew. Null if they are parallel. */
export function carrierCrossing(a: Stroke, b: Stroke): Vector | null {
  const normal = cross(a.direction, b.direction);
  const square = dot(normal, normal);
  if (square < PARALLEL_SINE ** 2) return null;
  return pointAlong(a, dot(cross(subtract(b.start, a.start), b.direction), normal) / square);
}

/** The least distance between two strokes. */
export function gapBetween(a: Stroke, b: Stroke): number {
  const crossing = carrierCrossing(a, b);
  return Math.min(
    distanceToStroke(a, b.start),
    distanceToStroke(a, b.end),
    distanceToStroke(b, a.start),
    distanceToStroke(b, a.end),
    crossing ? distanceToStroke(b, nearestOn(a, crossing)) : Infinity,
  );
}

/** Where two strokes meet in one point, or null. An end that is there is preferred to a computed crossing. */
export function meeting(a: Stroke, b: Stroke, tolerance: number): Vector | null {
  for (const end of [a.start, a.end]) if (distanceToStroke(b, end) <= tolerance) return end;
  for (const end of [b.start, b.end]) if (distanceToStroke(a, end) <= tolerance) return end;
  const crossing = carrierCrossing(a, b);
  if (!crossing) return null;
  return distanceToStroke(a, crossing) <= tolerance && distanceToStroke(b, crossing) <= tolerance ? crossing : null;
}

/**
 * The one stroke that two make, or null if they make none. It has the marks and the sense of the older,
 * and two of the four ends as they were, so that joining adds no error.
 */
export function joined(a: Stroke, b: Stroke, tolerance: number): Stroke | null {
  if (a.type !== b.type || a.label !== b.label) return null;
  const [older, younger] = a.rank <= b.rank ? [a, b] : [b, a];
  if (covers(older, younger.start, younger.end, tolerance)) return older;
  if (isPoint(a)) return null;
  const [longer, shorter] = a.length >= b.length ? [a, b] : [b, a];
  const [from, to] = [along(longer, shorter.start), along(longer, shorter.end)];
  if (Math.min(from, to) > longer.length + tolerance || Math.max(from, to) < -tolerance) return null;
  const first = Math.min(from, to) >= 0 ? longer.start : from < to ? shorter.start : shorter.end;
  const last = Math.max(from, to) <= longer.length ? longer.end : from < to ? shorter.end : shorter.start;
  const sameSense = dot(longer.direction, older.direction) >= 0;
  const whole = sameSense ? strokeBetween(first, last, older) : strokeBetween(last, first, older);
  return covers(whole, a.start, a.end, tolerance) && covers(whole, b.start, b.end, tolerance) ? whole : null;
}

/** The stretch of `a` that `b` also covers, as distances along `a`, or null. Two points share the stretch 0 to 0. */
export function sharedStretch(a: Stroke, b: Stroke, tolerance: number): [from: number, to: number] | null {
  if (a.type !== b.type || a.label !== b.label) return null;
  if (isPoint(a)) return distance(a.start, b.start) <= tolerance ? [0, 0] : null;
  const [start, end] = [reachOf(a, b.start), reachOf(a, b.end)];
  const [from, to] = start < end ? [start, end] : [end, start];
  if (to - from <= tolerance) return null;
  const shared = covers(b, pointAlong(a, from), pointAlong(a, to), tolerance);
  return shared && joined(a, b, tolerance) ? [from, to] : null;
}
