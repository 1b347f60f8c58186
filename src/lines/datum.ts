/**
 * Where a schema's own frame lies, once its parts have hosts. Free values and the transformation can trade against
 * each other, so what the schema holds fixed decides; what nothing decides is taken as it is drawn.
 */

import type { Vector } from '../geometry/frame.ts';
import { distance, dot, norm, subtract, unit } from '../geometry/vector.ts';
import { across, UP } from './basis.ts';
import type { Family } from './family.ts';
import { offsetTo, originOn, type Pointer } from './registration.ts';
import type { Freedom } from './search.ts';
import { carrierCrossing, distanceToCarrier, isLine, isPoint, type Stroke } from './stroke.ts';

/** An end of a part, or a crossing of two carriers. */
export interface DatumPoint {
  part: number;
  /** Null for a crossing that is no end. */
  end: number | null;
  /** The point, or the two lines, whose hosts say where it is. Null if it is loose: free to slide on its host. */
  pin: number[] | null;
}

export interface Datum {
  spots: DatumPoint[];
  origin: DatumPoint;
  pointers: Pointer[];
  /** Two spots whose distance is fixed, and so gives the scale. */
  ruler: [DatumPoint, DatumPoint] | null;
  /** False if the frame that this gives is only a first guess. */
  exact: boolean;
}

export function spotIn(shape: readonly Stroke[], { part, end, pin }: DatumPoint): Vector | null {
  return end === null ? originOn(pin ?? [], shape) : end ? shape[part].end : shape[part].start;
}

export const pointerIn = (shape: readonly Stroke[], { anchor, offset }: Pointer, origin: Vector): Vector =>
  offset ? offsetTo(shape[anchor], origin) : subtract(shape[anchor].end, shape[anchor].start);

function spotsOf(family: Family, sought: readonly number[], tolerance: number): DatumPoint[] {
  const { drawn } = family;
  const lines = sought.filter((part) => isLine(drawn[part]));
  const points = sought.filter((part) => isPoint(drawn[part]));
  const ends = lines.flatMap((part) =>
    [0, 1].map((end): DatumPoint => {
      const passes = (other: number): boolean =>
        family.always(
          (shape) => distanceToCarrier(shape[other], end ? shape[part].end : shape[part].start) <= tolerance,
        );
      const crosses = (other: number): boolean =>
        !family.always((shape) => !carrierCrossing(shape[part], shape[other]));
      const point = points.find(passes);
      const line = lines.find((other) => passes(other) && crosses(other));
      return { part, end, pin: point !== undefined ? [point] : line !== undefined ? [part, line] : null };
    }),
  );
  const crossings = lines.flatMap((part) =>
    lines
      .filter((other) => other > part && family.keeps((shape) => carrierCrossing(shape[part], shape[other])))
      .map((other): DatumPoint => ({ part, end: null, pin: [part, other] })),
  );
  return [...ends, ...points.map((part) => ({ part, end: 0, pin: [part] })), ...crossings];
}

/** `sought` are the parts that get hosts before the frame is known. */
export function datumOf(family: Family, sought: readonly number[], { planar, scale, tolerance }: Freedom): Datum {
  const { drawn, extent } = family;
  const spots = spotsOf(family, sought, tolerance);
  const pinnedFirst = spots.toSorted((a, b) => Number(!a.pin) - Number(!b.pin));
  const fixedSpot = pinnedFirst.find((spot) => family.keeps((shape) => spotIn(shape, spot)));
  const origin = fixedSpot ?? pinnedFirst[0];
  const originIn = (shape: Stroke[]): Vector => spotIn(shape, origin) as Vector;

  const options = [false, true].flatMap((offset) => sought.map((anchor) => ({ anchor, offset })));
  const pointers: Pointer[] = [];
  let exact = fixedSpot !== undefined;
  let axis = planar ? UP : null;
  while (pointers.length < (planar ? 1 : 2)) {
    const square = (shape: Stroke[], pointer: Pointer): Vector => {
      const vector = pointerIn(shape, pointer, originIn(shape));
      return axis ? across(vector, axis) : vector;
    };
    const agreement = (shape: Stroke[], pointer: Pointer): number =>
      dot(unit(square(shape, pointer)), unit(square(drawn, pointer)));
    const usable = options.filter((pointer) => norm(square(drawn, pointer)) > Math.max(tolerance, 1e-3 * extent));
    const steady =
      usable.find((pointer) => family.always((shape) => agreement(shape, pointer) > 1 - 1e-12)) ??
      usable.find((pointer) => family.always((shape) => Math.abs(agreement(shape, pointer)) > 1 - 1e-12));
    const chosen = steady ?? usable[0];
    if (!chosen) break;
    exact &&= steady !== undefined;
    pointers.push(chosen);
    axis ??= unit(square(drawn, chosen));
  }

  const span = (shape: Stroke[], pair: DatumPoint[]): number =>
    distance(...(pair.map((spot) => spotIn(shape, spot)) as [Vector, Vector]));
  const looseness = (pair: DatumPoint[]): number => pair.filter((spot) => !spot.pin && spot !== origin).length;
  const pairs = scale ? spots.flatMap((a, k) => spots.slice(0, k).map((b): [DatumPoint, DatumPoint] => [b, a])) : [];
  const ruler = pairs
    .sort((a, b) => looseness(a) - looseness(b))
    .find((pair) => span(drawn, pair) > tolerance && family.keeps((shape) => [span(shape, pair)]));
  return { spots, origin, pointers, ruler: ruler ?? null, exact };
}
