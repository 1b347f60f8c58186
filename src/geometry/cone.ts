import { defineSolid } from './element-type.ts';
import { faultOf, lengthFault, type SizeFault, sweepFault } from './faults.ts';
import { type DataOf, length, SWEEP } from './fields.ts';
import { heightHandles } from './profile.ts';
import { betweenCaps, roundBounds, roundDescriptions, turnedSolid } from './round.ts';
import type { Tolerance } from './tolerance.ts';

const fields = { bottomRadius: length(10), topRadius: length(0), height: length(20), sweep: SWEEP };

function radiusFault(key: string, radius: number, other: number, tolerance: Tolerance): SizeFault | null {
  if (!(radius >= -tolerance.length && radius < Infinity)) return faultOf(key, 'a length of 0 or more', radius);
  return Math.max(radius, other) <= tolerance.length
    ? faultOf(key, 'above 0 when the other radius is 0', radius)
    : null;
}

/** Proportions that differ by less than the eye can tell count as one. */
const rounded = (ratio: number): number => Number(ratio.toPrecision(ratio < 0.1 ? 2 : 3));

export const cone = defineSolid(fields, {
  ...turnedSolid<DataOf<typeof fields>>({
    outline: ({ bottomRadius, topRadius, height }) => [
      [0, 0],
      [Math.max(0, bottomRadius), 0],
      [Math.max(0, topRadius), height],
      [0, height],
    ],
    faces: () => betweenCaps('side'),
  }),
  icon: 'M3 19a9 3 0 0 0 18 0a9 3 0 0 0-18 0L12 2l9 17',
  curvature: 1,
  fault: ({ bottomRadius, topRadius, height, sweep }, tolerance) =>
    radiusFault('bottomRadius', bottomRadius, topRadius, tolerance) ??
    radiusFault('topRadius', topRadius, bottomRadius, tolerance) ??
    lengthFault('height', height, tolerance) ??
    sweepFault(sweep, tolerance),
  bounds: ({ bottomRadius, topRadius, height }) => roundBounds(Math.max(bottomRadius, topRadius), 0, height),
  handles: ({ bottomRadius, topRadius, height }) => [
    { key: 'bottomRadius', at: [bottomRadius, 0, 0], axis: 0 },
    { key: 'topRadius', at: [Math.max(topRadius, bottomRadius / 3), 0, height], axis: 0 },
    ...heightHandles(height),
  ],
  descriptions: (cone) =>
    roundDescriptions(cone, { ...cone, bottomRadius: cone.topRadius, topRadius: cone.bottomRadius }, cone.height),
  unitForm({ bottomRadius, topRadius, height, sweep }) {
    const radius = Math.max(bottomRadius, topRadius);
    return {
      form: { bottomRadius: rounded(bottomRadius / radius), topRadius: rounded(topRadius / radius), height: 1, sweep },
      stretch: [radius, radius, height],
    };
  },
});
