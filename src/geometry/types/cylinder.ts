import type { SolidType } from '../element-type.ts';
import { rectangle } from '../polygon.ts';
import { betweenCaps, lastSize, roundBounds, roundDescriptions, turnedSolid } from './round.ts';
import { length, lengthFault, SWEEP, sweepFault } from './sizes.ts';

export const cylinder: SolidType = {
  sizes: [length('radius', 10), length('height', 20), SWEEP],
  fault: ([radius, height, sweep], tolerance) =>
    lengthFault('radius', radius, tolerance) ??
    lengthFault('height', height, tolerance) ??
    sweepFault(sweep, tolerance),
  bounds: ([radius, height]) => roundBounds(radius, 0, height),
  descriptions: (sizes) => roundDescriptions(sizes, sizes, sizes[1]),
  surelyHolds: ([radius, height, sweep], [x, y, z], slack) =>
    sweep >= 360 && Math.hypot(x, y) <= radius + slack && z >= -slack && z <= height + slack,
  ...turnedSolid({
    sweep: lastSize,
    faces: () => betweenCaps('side'),
    profile: ([radius, height]) => rectangle([0, 0], [radius, height]),
  }),
};
