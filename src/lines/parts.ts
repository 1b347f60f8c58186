/** The lines and points of a left side, whose coordinates are numbered values. */

import { type Frame, transformPoint, type Vector } from '../geometry/frame.ts';
import { along, isPoint, PARALLEL_SINE, pointAlong, type Stroke, strokeBetween } from './stroke.ts';

export interface Coordinate {
  /** Its place among the values. */
  slot: number;
  /** Null unless it is free. */
  range: { min: number; max: number } | null;
  /** As expressions name it. */
  name: string;
}

export type End = [Coordinate, Coordinate, Coordinate];

export interface Part extends Pick<Stroke, 'type' | 'label' | 'color' | 'id' | 'rank'> {
  /** Two for a line, one for a point. */
  ends: End[];
}

export interface LeftSide {
  parts: Part[];
  /** Every value as it is drawn. */
  drawn: Float64Array;
  /** Fills in the values that tell where the match is. */
  place(values: Float64Array, frame: Frame, scale: number): void;
  /** Works out the relations from the other values. */
  relate(values: Float64Array): void;
}

export const isFree = (end: End): boolean => end.some(({ range }) => range);

export const pointAt = ([x, y, z]: End, values: Float64Array): Vector => [
  values[x.slot],
  values[y.slot],
  values[z.slot],
];

export const strokeAt = (part: Part, values: Float64Array): Stroke =>
  strokeBetween(pointAt(part.ends[0], values), pointAt(part.ends[part.ends.length - 1], values), part);

export const carried = (stroke: Stroke, frame: Frame, scale: number): Stroke =>
  strokeBetween(transformPoint(frame, stroke.start, scale), transformPoint(frame, stroke.end, scale), stroke);

/** A point of the design in the rule's own frame and scale. */
export function inRule(point: Vector, frame: Frame, scale: number): Vector {
  const [x, y, z] = [(point[0] - frame[3]) / scale, (point[1] - frame[7]) / scale, (point[2] - frame[11]) / scale];
  return [
    frame[0] * x + frame[4] * y + frame[8] * z,
    frame[1] * x + frame[5] * y + frame[9] * z,
    frame[2] * x + frame[6] * y + frame[10] * z,
  ];
}

export const strokeInRule = (stroke: Stroke, frame: Frame, scale: number): Stroke =>
  strokeBetween(inRule(stroke.start, frame, scale), inRule(stroke.end, frame, scale), stroke);

/** Gives an end's free coordinates those of `point`. */
export function assign(end: End, point: Vector, values: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) if (end[axis].range) values[end[axis].slot] = point[axis];
}

/** Marks a free value as not known yet, and with it every relation that reads it. */
export const UNKNOWN: Vector = [Number.NaN, Number.NaN, Number.NaN];

export const excess = ({ slot, range }: Coordinate, values: Float64Array): number =>
  range ? Math.max(0, range.min - values[slot], values[slot] - range.max) : 0;

/**
 * Where on `host` an end can lie: the one point that its known coordinates leave, or else the two ends of the stretch
 * that its ranges allow, or none. All is in the rule's frame.
 */
export function stretchFor(end: End, host: Stroke, values: Float64Array, tolerance: number): Vector[] {
  if (isPoint(host)) return [host.start];
  let [from, to, steepest] = [0, host.length, PARALLEL_SINE];
  let only: number | undefined;
  end.forEach(({ slot, range }, axis) => {
    const slope = host.direction[axis];
    const reachOf = (value: number): number => (value - host.start[axis]) / slope;
    if (range && Math.abs(slope) > PARALLEL_SINE) {
      from = Math.max(from, reachOf(slope > 0 ? range.min : range.max));
      to = Math.min(to, reachOf(slope > 0 ? range.max : range.min));
    } else if (!range && Number.isFinite(values[slot]) && Math.abs(slope) > steepest) {
      [only, steepest] = [reachOf(values[slot]), Math.abs(slope)];
    }
  });
  if (only !== undefined) return [pointAlong(host, only)];
  return (to < from - tolerance ? [] : to < from + tolerance ? [from] : [from, to]).map((reach) =>
    pointAlong(host, reach),
  );
}

/** Whether `point` is between two points of `host`. */
export const isBetween = (point: Vector, [from, to]: Vector[], host: Stroke, tolerance: number): boolean =>
  along(host, point) >= along(host, from) - tolerance && along(host, point) <= along(host, to) + tolerance;
