/** Numbers as results and notices show them. */
import type { Vector } from '../../geometry/frame.ts';
import { rounded } from '../../solids/measure.ts';
import type { Model } from '../surface/model.ts';

export { rounded };

export const placeIn = (model: Model, point: Vector): Vector =>
  model.pointInDesign(point).map((value) => rounded(value, (10 * model.size) / model.millimetres)) as Vector;

/** An estimate deserves two digits, and is never rounded down. */
export function estimate(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return value > 0 ? Number((Math.ceil(value / step) * step).toPrecision(2)) : 0;
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** A solve whose balance is off by more than this has failed. */
export const LARGEST_IMBALANCE = 1e-3;
