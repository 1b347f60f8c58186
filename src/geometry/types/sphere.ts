import type { Sizes, SolidType } from '../element-type.ts';
import { BALL_ANGLES, ballAnglesFault, ellipsoid } from './ellipsoid.ts';
import { length, lengthFault } from './sizes.ts';

const asEllipsoid = (sizes: Sizes): Sizes => [sizes[0], sizes[0], ...sizes];

export const sphere: SolidType = {
  sizes: [length('radius', 10), ...BALL_ANGLES],
  fault: (sizes, tolerance) => lengthFault('radius', sizes[0], tolerance) ?? ballAnglesFault(sizes.slice(1), tolerance),
  bounds: (sizes) => ellipsoid.bounds(asEllipsoid(sizes)),
  mesh: (sizes, segments) => ellipsoid.mesh(asEllipsoid(sizes), segments),
  descriptions: (sizes, tolerance, pattern) =>
    ellipsoid
      .descriptions(asEllipsoid(sizes), tolerance, pattern)
      .map((each) => ({ ...each, sizes: each.sizes.slice(2) })),
  openTurn: (sizes, tolerance) => ellipsoid.openTurn(asEllipsoid(sizes), tolerance),
  inside: (sizes) => ellipsoid.inside(asEllipsoid(sizes)),
  outside: (sizes, reach) => ellipsoid.outside(asEllipsoid(sizes), reach),
};
