import type { Description, Sizes, SolidType } from '../element-type.ts';
import { atan2Degrees, type Frame, frameOf, identity, invert, multiply, transformPoint } from '../frame.ts';
import { extrudedMesh } from '../mesh.ts';
import { aroundExtrusion, extrudedPiece } from '../pieces.ts';
import {
  anticlockwise,
  convexParts,
  distance2,
  type Point2,
  type Polygon,
  rectangle,
  trueCorners,
  withoutRepeats,
} from '../polygon.ts';
import type { Tolerance } from '../tolerance.ts';
import { readingsOf } from './readings.ts';
import { upsideDown } from './round.ts';
import { cornersOf, length, lengthFault, profileFault } from './sizes.ts';

/** At the first corner, with x along the first edge. */
const edgeFrame = ([[x, y], next]: Polygon, mirrored: boolean): Frame =>
  frameOf({ x, y, yaw: atan2Degrees(next[1] - y, next[0] - x), mirrored });

/** From the same axis, each way round and each way up. */
function laidOver(sizes: Sizes, wanted: Polygon, tolerance: Tolerance): Description[] {
  return readingsOf(cornersOf(sizes), wanted, tolerance).flatMap(({ corners, mirrored }) => {
    const frame = multiply(edgeFrame(corners, mirrored), invert(edgeFrame(wanted, false)));
    const back = invert(frame);
    const laid = [sizes[0], ...corners.flatMap(([x, y]) => transformPoint(back, [x, y, 0]).slice(0, 2))];
    return [
      { sizes: laid, frame },
      { sizes: laid, frame: multiply(frame, upsideDown(sizes[0])) },
    ];
  });
}

/** The frame whose x, y and z are the y, z and x of the one before. */
const NEXT_AXES: Frame = Float64Array.of(0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0);

/** The prism on each face that can be its base: a rectangle's has three. */
function stancesOf(sizes: Sizes, tolerance: Tolerance): Description[] {
  const own = { sizes, frame: identity() };
  const corners = anticlockwise(trueCorners(cornersOf(sizes), tolerance.length));
  if (corners.length !== 4) return [own];
  const [x, y] = [distance2(corners[0], corners[1]), distance2(corners[1], corners[2])];
  const corner = edgeFrame(corners, false);
  const fits = (at: Point2, k: number): boolean => {
    const [u, v] = transformPoint(corner, [...at, 0]);
    return distance2([u, v], corners[k]) <= tolerance.length;
  };
  if (!rectangle([0, 0], [x, y]).every(fits)) return [own];
  const alongX = multiply(corner, NEXT_AXES);
  return [
    own,
    { sizes: [x, ...rectangle([0, 0], [y, sizes[0]]).flat()], frame: alongX },
    { sizes: [y, ...rectangle([0, 0], [sizes[0], x]).flat()], frame: multiply(alongX, NEXT_AXES) },
  ];
}

export const prism: SolidType = {
  sizes: [length('height', 10)],
  profile: [
    [0, 0],
    [40, 0],
    [10, 30],
  ],
  fault: (sizes, tolerance) => lengthFault('height', sizes[0], tolerance) ?? profileFault(cornersOf(sizes), tolerance),
  bounds(sizes) {
    const [xs, ys] = [0, 1].map((axis) => cornersOf(sizes).map((corner) => corner[axis]));
    return { min: [Math.min(...xs), Math.min(...ys), 0], max: [Math.max(...xs), Math.max(...ys), sizes[0]] };
  },
  mesh: (sizes) => extrudedMesh(cornersOf(sizes), sizes[0]),
  descriptions: (sizes, tolerance, pattern) =>
    stancesOf(sizes, tolerance).flatMap((stance) =>
      laidOver(stance.sizes, cornersOf(pattern), tolerance).map(({ sizes: laid, frame }) => ({
        sizes: laid,
        frame: multiply(stance.frame, frame),
      })),
    ),
  openTurn: () => 'none',
  inside: (sizes) => convexParts(withoutRepeats(cornersOf(sizes))).map((part) => extrudedPiece(part, 0, sizes[0])),
  outside: (sizes, reach) => aroundExtrusion(cornersOf(sizes), sizes[0], reach),
};
