import { defineSolid } from './element-type.ts';
import { type SizeFault, sweepFault } from './faults.ts';
import { type DataOf, SWEEP } from './fields.ts';
import { frameOf } from './frame.ts';
import { numberedSides } from './mesh.ts';
import { type Point2, type Polygon, perimeter, trueCorners } from './polygon.ts';
import { extentOf, profileFault, profileField, readingsOf, unitProfile } from './profile.ts';
import { roundBounds, turnedSolid, upsideDown, withMirrors } from './round.ts';
import { type Tolerance, tidy } from './tolerance.ts';

const fields = {
  sweep: SWEEP,
  profile: profileField('rz', [
    [10, 0],
    [25, 0],
    [25, 5],
    [15, 5],
    [15, 20],
    [10, 20],
  ]),
};

function axisFault(profile: Polygon, tolerance: Tolerance): SizeFault | null {
  const beyond = profile.findIndex(([radius]) => radius < -tolerance.length);
  if (beyond < 0) return null;
  return {
    key: 'profile',
    message: `must not cross the axis, but corner ${beyond + 1} has a radius of ${tidy(profile[beyond][0])}`,
  };
}

export const revolve = defineSolid(fields, {
  ...turnedSolid<DataOf<typeof fields>>({
    outline: ({ profile }) => profile.map(([radius, z]) => [Math.max(0, radius), z]),
    faces: () => numberedSides,
  }),
  icon: 'M9 2h6M10 2v6a6.3 6.3 0 0 0-4 6c0 4 3 7 5 8M14 2v6a6.3 6.3 0 0 1 4 6c0 4-3 7-5 8M6 22h12M10 5H8a2 2 0 0 0 0 4M14 5h2a2 2 0 0 1 0 4',
  curvature: 1,
  profile: ({ profile }) => profile,
  fault: ({ sweep, profile }, tolerance) =>
    sweepFault(sweep, tolerance) ?? profileFault(profile, tolerance) ?? axisFault(profile, tolerance),
  bounds({ profile }) {
    const { low, high } = extentOf(profile);
    return roundBounds(high[0], low[1], high[1]);
  },
  handles: () => [],
  descriptions({ sweep, profile }, tolerance, { profile: wanted }) {
    const slid = readingsOf(profile, wanted, tolerance).map(({ corners, mirrored }) => {
      const way = mirrored ? -1 : 1;
      const z = corners[0][1] - way * wanted[0][1];
      return {
        data: { sweep, profile: corners.map(([radius, height]): Point2 => [radius, way * (height - z)]) },
        frame: mirrored ? upsideDown(z) : frameOf({ z }),
      };
    });
    return withMirrors(slid, sweep);
  },
  characteristicLength: ({ profile }) => perimeter(profile),
  simplified: ({ sweep, profile }, tolerance) => ({ sweep, profile: trueCorners(profile, tolerance.length) }),
  unitForm({ sweep, profile }) {
    const { unit, reach } = unitProfile(profile);
    return { form: { sweep, profile: unit }, stretch: [reach, reach, reach] };
  },
});
