/** The pins round one pin, as air that crosses them meets them. No regular pattern is needed. Lengths are in millimetres. */
import type { Vector } from '../../../geometry/frame.ts';
import { cross, distance, dot, norm, scaled, subtract } from '../../../geometry/vector.ts';
import { clamp, ramp } from './correlations/blend.ts';
import type { Lattice } from './correlations/zukauskas.ts';
import type { Pin } from './pins.ts';
import { moved } from './walk.ts';

export interface Bank extends Lattice {
  /** The speed in the narrowest gap over that in front of the bank. */
  squeeze: number;
  /** The share of the rows that lie upstream of this one's middle. */
  place: number;
}

export interface Neighbours {
  /** From the pin to each other one that crosses the plane through its middle, nearest first. */
  all: Vector[];
  /** Those with no pin between. */
  adjacent: Vector[];
}

const MOST_ADJACENT = 12;
/** In widths: a pin with none beside it draws on a lane this wide, and on no more. */
const WIDEST_LANE = 12;

export function neighboursOf(pin: Pin, pins: Pin[]): Neighbours {
  const all: Vector[] = [];
  for (const other of pins) {
    const cosine = dot(other.axis, pin.axis);
    if (other === pin || Math.abs(cosine) < 0.7) continue;
    const offset = subtract(other.centre, pin.centre);
    const along = -dot(offset, pin.axis) / cosine;
    const crossing = moved(offset, other.axis, along);
    if (Math.abs(along) < 0.49 * (other.length + pin.length) && norm(crossing) > pin.width / 2) all.push(crossing);
  }
  all.sort((a, b) => dot(a, a) - dot(b, b));
  const near = all.slice(0, MOST_ADJACENT);
  const adjacent = near.filter((one) => {
    const middle = scaled(one, 0.5);
    return near.every((other) => other === one || distance(other, middle) > 1.2 * norm(middle));
  });
  return { all, adjacent: adjacent.length ? adjacent : near.slice(0, 1) };
}

/** `flow` is a direction across the pin. */
export function bankOf({ axis, width }: Pin, { all, adjacent }: Neighbours, flow: Vector): Bank {
  const side = cross(axis, flow);
  const steps = adjacent.map((one) => ({ x: Math.abs(dot(one, flow)), y: Math.abs(dot(one, side)), far: norm(one) }));
  const along = Math.max(width / 2, ...steps.map(({ x }) => x));
  const beside = Math.max(0, ...steps.map(({ y }) => y));
  const lane = Math.max(beside, width * (1 + (WIDEST_LANE - 1) * ramp(beside / width, 1, 0)));

  // Pins count less the farther they stand to the side, which gives a lattice's own rows and pitch, and no jump as it turns.
  let [count, sum, squares] = [1, 0, 0];
  for (const one of all) {
    const weight = Math.max(0, 1 - Math.abs(dot(one, side)) / lane);
    count += weight;
    sum += weight * dot(one, flow);
    squares += weight * dot(one, flow) ** 2;
  }
  const mean = sum / count;
  const rows = Math.sqrt(1 + (12 * Math.max(0, squares / count - mean ** 2)) / along ** 2);
  // Between two pins passes all the air of the strip that they span across the flow.
  const squeezes = all
    .slice(0, MOST_ADJACENT)
    .map((one) => Math.abs(dot(one, side)) / Math.max(norm(one) - width, width / 100));
  return {
    across: (lane * rows) / count / width,
    along: along / width,
    rows,
    alignment: Math.max(0, ...steps.map(({ y, far }) => ramp(y / far, 0.4, 0))),
    squeeze: Math.max(1, ...squeezes),
    place: clamp(0.5 - mean / (rows * along), 0.5 / rows, 1 - 0.5 / rows),
  };
}
