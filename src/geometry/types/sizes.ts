/** What the types' lists of sizes and their checks have in common. */
import type { SizeFault, SizeSpec, Sizes } from '../element-type.ts';
import { isSimple, type Point2, type Polygon, withoutRepeats } from '../polygon.ts';
import { type Tolerance, tidy } from '../tolerance.ts';

export const length = (key: string, initial: number): SizeSpec => ({ key, kind: 'length', initial });
export const angle = (key: string, initial: number): SizeSpec => ({ key, kind: 'angle', initial, optional: true });
export const SWEEP = angle('sweep', 360);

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

/** The profile of a type that has one other size. */
export function cornersOf(sizes: Sizes): Polygon {
  return Array.from({ length: sizes.length >> 1 }, (_, k): Point2 => [sizes[2 * k + 1], sizes[2 * k + 2]]);
}

export function profileFault(profile: Polygon, tolerance: Tolerance): SizeFault | null {
  const fault = (message: string): SizeFault => ({ key: 'profile', message });
  const unknown = profile.findIndex((corner) => !corner.every(Number.isFinite));
  if (unknown >= 0) return fault(`must have numbers for corner ${unknown + 1}`);
  const corners = withoutRepeats(profile, tolerance.length);
  if (corners.length < 3) return fault(`must have at least 3 different corners, not ${corners.length}`);
  return isSimple(corners, tolerance.length) ? null : fault('must enclose an area without crossing or touching itself');
}
