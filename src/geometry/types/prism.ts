import type { SolidType } from '../element-type.ts';
import { atan2Degrees, type Frame, frameOf, invert, multiply, transformPoint } from '../frame.ts';
import { extrudedMesh } from '../mesh.ts';
import { aroundExtrusion, extrudedPiece } from '../pieces.ts';
import { convexParts, type Polygon, withoutRepeats } from '../polygon.ts';
import { readingsOf } from './readings.ts';
import { upsideDown } from './round.ts';
import { cornersOf, length, lengthFault, profileFault } from './sizes.ts';

/** At the first corner, with x along the first edge. */
const edgeFrame = ([[x, y], next]: Polygon, mirrored: boolean): Frame =>
  frameOf({ x, y, yaw: atan2Degrees(next[1] - y, next[0] - x), mirrored });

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
  descriptions(sizes, tolerance, pattern) {
    const wanted = cornersOf(pattern);
    return readingsOf(cornersOf(sizes), wanted, tolerance).flatMap(({ corners, mirrored }) => {
      const frame = multiply(edgeFrame(corners, mirrored), invert(edgeFrame(wanted, false)));
      const back = invert(frame);
      const laid = [sizes[0], ...corners.flatMap(([x, y]) => transformPoint(back, [x, y, 0]).slice(0, 2))];
      return [
        { sizes: laid, frame },
        { sizes: laid, frame: multiply(frame, upsideDown(sizes[0])) },
      ];
    });
  },
  openTurn: () => 'none',
  inside: (sizes) => convexParts(withoutRepeats(cornersOf(sizes))).map((part) => extrudedPiece(part, 0, sizes[0])),
  outside: (sizes, reach) => aroundExtrusion(cornersOf(sizes), sizes[0], reach),
};
