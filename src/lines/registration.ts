/** Chooses the few strokes of a rigid left side whose hosts fix its transformation. */

import type { Vector } from '../geometry/frame.ts';
import { distance, norm, subtract } from '../geometry/vector.ts';
import { across, UP } from './basis.ts';
import type { Freedom } from './search.ts';
import {
  along,
  carrierCrossing,
  gapBetween,
  isLine,
  isPoint,
  PARALLEL_SINE,
  pointAlong,
  type Stroke,
  sineBetween,
  strokeBetween,
} from './stroke.ts';
import { extentOf } from './weld.ts';

/** A stroke of the left side, or an end of one that is laid on each node of its host in turn. */
export interface Anchor {
  stroke: Stroke;
  /** For an end, the place among the anchors of its line. */
  endOf?: number;
}

/** An anchor's direction, or the way from the origin to its carrier. */
export interface Pointer {
  anchor: number;
  offset: boolean;
}

/** How to build a basis, on the anchors or on their hosts. */
export interface Registration {
  anchors: Anchor[];
  /** A point, or two lines whose carriers cross; none while the left side can slide. */
  origin: number[];
  pointers: Pointer[];
  /** The anchor whose distance from the origin gives the scale. */
  ruler: number | null;
  /** From 0 to 1: an error in a host moves the far side of the shape by about the error divided by this. */
  firmness: number;
}

const FIRM_ENOUGH = 0.05;

export function originOn(origin: readonly number[], strokes: readonly Stroke[]): Vector | null {
  if (origin.length < 2) return origin.length ? strokes[origin[0]].start : null;
  return carrierCrossing(strokes[origin[0]], strokes[origin[1]]);
}

export const offsetTo = (stroke: Stroke, origin: Vector): Vector =>
  subtract(pointAlong(stroke, along(stroke, origin)), origin);

/** The first of the best, where differences that rounding could make do not count. */
function best<T>(options: readonly T[], score: (option: T) => number): T | undefined {
  let [winner, highest]: [T | undefined, number] = [undefined, 0];
  for (const option of options) {
    const value = score(option);
    if (value > highest * 1.001) [winner, highest] = [option, value];
  }
  return winner;
}

function register(anchors: Anchor[], extent: number, { planar, scale, tolerance }: Freedom): Registration {
  const strokes = anchors.map(({ stroke }) => stroke);
  const places = [...strokes.keys()];
  const least = Math.max(tolerance, PARALLEL_SINE * extent);
  const beyondNoise = (length: number): number => (length > least ? length : 0);
  const sine = ([a, b]: number[]): number => sineBetween(strokes[a], strokes[b]);

  const point = strokes.findIndex(isPoint);
  const pairs = places.flatMap((b) => places.slice(0, b).map((a) => [a, b]));
  const origin =
    point >= 0
      ? [point]
      : (best(
          pairs.filter((pair) => sine(pair) > 2 * PARALLEL_SINE),
          sine,
        ) ?? []);
  const at = originOn(origin, strokes);
  let firmness = origin.length === 2 ? sine(origin) : 1;

  const options = places.flatMap((anchor) => {
    const { start, end } = strokes[anchor];
    const direction = { anchor, offset: false, vector: subtract(end, start) };
    return at ? [direction, { anchor, offset: true, vector: offsetTo(strokes[anchor], at) }] : [direction];
  });
  const pointers: Pointer[] = [];
  let axis: Vector | null = planar ? UP : null;
  while (pointers.length < (planar ? 1 : 2)) {
    const width = ({ vector }: { vector: Vector }): number => beyondNoise(norm(axis ? across(vector, axis) : vector));
    const chosen = best(options, width);
    if (!chosen) break;
    pointers.push(chosen);
    firmness = Math.min(firmness, width(chosen) / extent);
    axis ??= strokeBetween([0, 0, 0], chosen.vector, strokes[0]).direction;
  }

  const reach = (anchor: number): number => (at ? beyondNoise(norm(offsetTo(strokes[anchor], at))) : 0);
  const ruler = scale ? (best(places, reach) ?? null) : null;
  if (ruler !== null) firmness = Math.min(firmness, reach(ruler) / extent);
  return { anchors, origin, pointers, ruler, firmness };
}

const progress = ({ origin, pointers, ruler }: Registration): number =>
  Math.sign(origin.length) + pointers.length + (ruler === null ? 0 : 1);

/**
 * One registration if the left side fixes its transformation. If it can slide or grow, one for each end,
 * or pair of ends, that can hold it still.
 */
export function registrationsOf(shape: readonly Stroke[], freedom: Freedom): Registration[] {
  const extent = extentOf(shape);

  function complete(current: Registration): Registration[] {
    const { anchors } = current;
    const gap = (stroke: Stroke): number => Math.min(...anchors.map((anchor) => gapBetween(anchor.stroke, stroke)));
    const improves = (next: Registration): boolean => progress(next) > progress(current);
    const steps = shape.map((stroke) => register([...anchors, { stroke }], extent, freedom)).filter(improves);
    // A stroke that touches an anchor has the fewest hosts to try.
    const step = best(steps, ({ anchors: { [anchors.length]: added }, firmness }) => {
      if (firmness < FIRM_ENOUGH) return firmness;
      return firmness + (gap(added.stroke) <= freedom.tolerance ? 4 : 2 - gap(added.stroke) / extent);
    });
    if (step) return complete(step);
    if (current.origin.length && (!freedom.scale || current.ruler !== null || extent === 0)) return [current];

    const ends = shape.flatMap((line) => (isLine(line) ? [line.start, line.end] : []).map((end) => ({ line, end })));
    const held = ends.flatMap(({ line, end }) => {
      const known = anchors.findIndex(({ stroke }) => stroke === line);
      const stroke = strokeBetween(end, end, { ...line, type: 'point' });
      const more = known < 0 ? [{ stroke: line }, { stroke, endOf: anchors.length }] : [{ stroke, endOf: known }];
      const next = register([...anchors, ...more], extent, freedom);
      // Of two ends, either order would find the same placements.
      const earlier = anchors.find((anchor) => anchor.endOf !== undefined)?.stroke.start;
      const repeats =
        earlier && ends.findIndex((one) => one.end === end) < ends.findIndex((one) => one.end === earlier);
      return improves(next) && !repeats ? [next] : [];
    });
    return held.flatMap(complete);
  }

  // Labelled points are rare, so they are the best start.
  const seed = shape.find(isPoint) ?? best(shape, ({ start, end }) => distance(start, end));
  return seed ? complete(register([{ stroke: seed }], extent, freedom)) : [];
}
