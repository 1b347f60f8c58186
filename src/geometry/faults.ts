/** The checks that several types share. */
import { type Tolerance, tidy } from './tolerance.ts';

export interface SizeFault {
  key: string;
  /** Completes a sentence that starts with the key: "must be above 0, not -3". */
  message: string;
}

export const faultOf = (key: string, demand: string, value: number): SizeFault => ({
  key,
  message: `must be ${demand}, not ${tidy(value)}`,
});

export function lengthFault(key: string, value: number, tolerance: Tolerance): SizeFault | null {
  if (value > tolerance.length && value < Infinity) return null;
  return faultOf(
    key,
    value > 0 && value < Infinity ? `above the tolerance of ${tolerance.length}` : 'a length above 0',
    value,
  );
}

export function sweepFault(sweep: number, tolerance: Tolerance): SizeFault | null {
  return sweep > tolerance.angle && sweep <= 360 + tolerance.angle
    ? null
    : faultOf('sweep', 'above 0 and at most 360', sweep);
}

export const isWholeTurn = (degrees: number, tolerance: Tolerance): boolean => degrees >= 360 - tolerance.angle;
