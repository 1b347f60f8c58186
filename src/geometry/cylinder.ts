import { defineSolid } from './element-type.ts';
import { lengthFault, sweepFault } from './faults.ts';
import { type DataOf, length, SWEEP } from './fields.ts';
import { rectangle } from './polygon.ts';
import { heightHandles } from './profile.ts';
import { betweenCaps, roundBounds, roundDescriptions, turnedSolid } from './round.ts';

const fields = { radius: length(10), height: length(20), sweep: SWEEP };

export const cylinder = defineSolid(fields, {
  ...turnedSolid<DataOf<typeof fields>>({
    outline: ({ radius, height }) => rectangle([0, 0], [radius, height]),
    faces: () => betweenCaps('side'),
  }),
  icon: 'M3 5a9 3 0 0 0 18 0a9 3 0 0 0-18 0v14a9 3 0 0 0 18 0V5',
  curvature: 1,
  fault: ({ radius, height, sweep }, tolerance) =>
    lengthFault('radius', radius, tolerance) ??
    lengthFault('height', height, tolerance) ??
    sweepFault(sweep, tolerance),
  bounds: ({ radius, height }) => roundBounds(radius, 0, height),
  handles: ({ radius, height }) => [{ key: 'radius', at: [radius, 0, height / 2], axis: 0 }, ...heightHandles(height)],
  descriptions: (cylinder) => roundDescriptions(cylinder, cylinder, cylinder.height),
  surelyHolds: ({ radius, height, sweep }, [x, y, z], slack) =>
    sweep >= 360 && Math.hypot(x, y) <= radius + slack && z >= -slack && z <= height + slack,
  unitForm: ({ radius, height, sweep }) => ({
    form: { radius: 1, height: 1, sweep },
    stretch: [radius, radius, height],
  }),
});
