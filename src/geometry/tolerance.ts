import { FRAME_LENGTH, type Frame, RADIANS_PER_DEGREE } from './frame.ts';

/** Values this close are equal. The angle is in degrees. */
export interface Tolerance {
  length: number;
  angle: number;
}

export const DEFAULT_TOLERANCE: Tolerance = { length: 1e-4, angle: 1e-4 };

/** Whether `a` has the axes of the frame that starts at `b[at]`. */
export function sameAxes(a: Frame, b: Float64Array, tolerance: Tolerance, at = 0): boolean {
  const slack = tolerance.angle * RADIANS_PER_DEGREE + 1e-12;
  for (let k = 0; k < FRAME_LENGTH; k++) if ((k & 3) !== 3 && !(Math.abs(a[k] - b[at + k]) <= slack)) return false;
  return true;
}

export function sameFrame(a: Frame, b: Float64Array, tolerance: Tolerance, at = 0): boolean {
  return (
    Math.abs(a[3] - b[at + 3]) <= tolerance.length &&
    Math.abs(a[7] - b[at + 7]) <= tolerance.length &&
    Math.abs(a[11] - b[at + 11]) <= tolerance.length &&
    sameAxes(a, b, tolerance, at)
  );
}

/** A number without the noise of its last bits, for files and messages: 0.30000000000000004 is 0.3. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value + 0 : Math.abs(value) < 1e-11 ? 0 : Number(value.toPrecision(14));
}
