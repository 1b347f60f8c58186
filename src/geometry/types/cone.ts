import type { SizeFault, SolidType } from '../element-type.ts';
import type { Tolerance } from '../tolerance.ts';
import { betweenCaps, lastSize, roundBounds, roundDescriptions, turnedSolid } from './round.ts';
import { faultOf, length, lengthFault, SWEEP, sweepFault } from './sizes.ts';

function radiusFault(key: string, radius: number, other: number, tolerance: Tolerance): SizeFault | null {
  if (!(radius >= -tolerance.length && radius < Infinity)) return faultOf(key, 'a length of 0 or more', radius);
  return Math.max(radius, other) <= tolerance.length
    ? faultOf(key, 'above 0 when the other radius is 0', radius)
    : null;
}

export const cone: SolidType = {
  sizes: [length('bottomRadius', 10), length('topRadius', 0), length('height', 20), SWEEP],
  fault: ([bottom, top, height, sweep], tolerance) =>
    radiusFault('bottomRadius', bottom, top, tolerance) ??
    radiusFault('topRadius', top, bottom, tolerance) ??
    lengthFault('height', height, tolerance) ??
    sweepFault(sweep, tolerance),
  bounds: ([bottom, top, height]) => roundBounds(Math.max(bottom, top), 0, height),
  descriptions: (sizes) => roundDescriptions(sizes, [sizes[1], sizes[0], sizes[2], sizes[3]], sizes[2]),
  ...turnedSolid({
    sweep: lastSize,
    faces: () => betweenCaps('side'),
    profile: ([bottom, top, height]) => [
      [0, 0],
      [Math.max(0, bottom), 0],
      [Math.max(0, top), height],
      [0, height],
    ],
  }),
};
