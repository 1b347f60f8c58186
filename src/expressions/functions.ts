import { atan2Degrees, cosDegrees, RADIANS_PER_DEGREE, sinDegrees } from '../geometry/frame.ts';

export interface MathFunction {
  least: number;
  most: number;
  of(...values: number[]): number;
}

/** 0.3 / 0.1 falls short of 3 in its last bit, and must not be floored to 2. */
function snapped(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) <= 1e-12 * Math.max(1, Math.abs(whole)) ? whole : value;
}

/** Takes the sign of the divisor, so that `mod(-90, 360)` is 270. */
export function mod(value: number, divisor: number): number {
  if (divisor === 0) return value;
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) {
    return value - divisor * Math.floor(value / divisor);
  }
  const times = snapped(value / divisor);
  return Number.isInteger(times) ? 0 : value - divisor * Math.floor(times);
}

/** Halves go away from zero. */
function round(value: number, digits = 0): number {
  const shift = 10 ** digits;
  return (Math.sign(value) * Math.floor(snapped(Math.abs(value) * shift + 0.5))) / shift + 0;
}

/** A cosine worked out from lengths can pass 1 in its last bit. */
const inverse = (of: (ratio: number) => number) => (ratio: number) => snapped(of(snapped(ratio)) / RADIANS_PER_DEGREE);

const taking = (least: number, most: number, of: MathFunction['of']): MathFunction => ({ least, most, of });

export const FUNCTIONS = new Map<string, MathFunction>([
  ['min', taking(1, Infinity, Math.min)],
  ['max', taking(1, Infinity, Math.max)],
  ['abs', taking(1, 1, Math.abs)],
  ['sign', taking(1, 1, Math.sign)],
  ['sqrt', taking(1, 1, Math.sqrt)],
  ['pow', taking(2, 2, Math.pow)],
  ['floor', taking(1, 1, (value) => Math.floor(snapped(value)))],
  ['ceil', taking(1, 1, (value) => Math.ceil(snapped(value)) + 0)],
  ['round', taking(1, 2, round)],
  ['mod', taking(2, 2, mod)],
  ['exp', taking(1, 1, Math.exp)],
  [
    'log',
    taking(1, 2, (value, base) => (base === undefined ? Math.log(value) : snapped(Math.log(value) / Math.log(base)))),
  ],
  ['hypot', taking(1, Infinity, Math.hypot)],
  ['sin', taking(1, 1, sinDegrees)],
  ['cos', taking(1, 1, cosDegrees)],
  ['tan', taking(1, 1, (angle) => sinDegrees(angle) / cosDegrees(angle))],
  ['cot', taking(1, 1, (angle) => cosDegrees(angle) / sinDegrees(angle))],
  ['sec', taking(1, 1, (angle) => 1 / cosDegrees(angle))],
  ['csc', taking(1, 1, (angle) => 1 / sinDegrees(angle))],
  ['asin', taking(1, 1, inverse(Math.asin))],
  ['acos', taking(1, 1, inverse(Math.acos))],
  ['atan', taking(1, 1, inverse(Math.atan))],
  ['atan2', taking(2, 2, atan2Degrees)],
]);
