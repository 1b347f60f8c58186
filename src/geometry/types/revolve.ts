import type { SizeFault, SolidType } from '../element-type.ts';
import { frameOf } from '../frame.ts';
import { numberedSides } from '../mesh.ts';
import type { Polygon } from '../polygon.ts';
import { type Tolerance, tidy } from '../tolerance.ts';
import { readingsOf } from './readings.ts';
import { roundBounds, turnedSolid, upsideDown, withMirrors } from './round.ts';
import { cornersOf, profileFault, SWEEP, sweepFault } from './sizes.ts';

function axisFault(profile: Polygon, tolerance: Tolerance): SizeFault | null {
  const beyond = profile.findIndex(([radius]) => radius < -tolerance.length);
  if (beyond < 0) return null;
  return {
    key: 'profile',
    message: `must not cross the axis, but corner ${beyond + 1} has a radius of ${tidy(profile[beyond][0])}`,
  };
}

export const revolve: SolidType = {
  sizes: [SWEEP],
  profile: [
    [10, 0],
    [25, 0],
    [25, 5],
    [15, 5],
    [15, 20],
    [10, 20],
  ],
  fault: (sizes, tolerance) =>
    sweepFault(sizes[0], tolerance) ??
    profileFault(cornersOf(sizes), tolerance) ??
    axisFault(cornersOf(sizes), tolerance),
  bounds(sizes) {
    const [radii, heights] = [0, 1].map((axis) => cornersOf(sizes).map((corner) => corner[axis]));
    return roundBounds(Math.max(...radii), Math.min(...heights), Math.max(...heights));
  },
  descriptions(sizes, tolerance, pattern) {
    const wanted = cornersOf(pattern);
    const slid = readingsOf(cornersOf(sizes), wanted, tolerance).map(({ corners, mirrored }) => {
      const way = mirrored ? -1 : 1;
      const z = corners[0][1] - way * wanted[0][1];
      return {
        sizes: [sizes[0], ...corners.flatMap(([radius, height]) => [radius, way * (height - z)])],
        frame: mirrored ? upsideDown(z) : frameOf({ z }),
      };
    });
    return withMirrors(slid, sizes[0]);
  },
  ...turnedSolid({
    sweep: (sizes) => sizes[0],
    faces: () => numberedSides,
    profile: (sizes) => cornersOf(sizes).map(([radius, z]) => [Math.max(0, radius), z]),
  }),
};
