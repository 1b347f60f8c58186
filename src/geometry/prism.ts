import { defineSolid, type Redescribed } from './element-type.ts';
import { edgesAround } from './exact-body.ts';
import { lengthFault } from './faults.ts';
import { type DataOf, length } from './fields.ts';
import { atan2Degrees, type Frame, frameOf, identity, invert, multiply, transformPoint } from './frame.ts';
import { extrudedMesh } from './mesh.ts';
import { aroundExtrusion, extrudedPiece } from './pieces.ts';
import {
  anticlockwise,
  convexParts,
  distance2,
  type Point2,
  type Polygon,
  perimeter,
  rectangle,
  trueCorners,
  withoutRepeats,
} from './polygon.ts';
import { extentOf, heightHandles, profileFault, profileField, readingsOf, unitProfile } from './profile.ts';
import { upsideDown } from './round.ts';
import type { Tolerance } from './tolerance.ts';

const fields = {
  height: length(10),
  profile: profileField('xy', [
    [0, 0],
    [40, 0],
    [10, 30],
  ]),
};
type Prism = DataOf<typeof fields>;

/** At the first corner, with x along the first edge. */
const edgeFrame = ([[x, y], next]: Polygon, mirrored: boolean): Frame =>
  frameOf({ x, y, yaw: atan2Degrees(next[1] - y, next[0] - x), mirrored });

/** From the same axis, each way round and each way up. */
function laidOver({ height, profile }: Prism, wanted: Polygon, tolerance: Tolerance): Redescribed<Prism>[] {
  return readingsOf(profile, wanted, tolerance).flatMap(({ corners, mirrored }) => {
    const frame = multiply(edgeFrame(corners, mirrored), invert(edgeFrame(wanted, false)));
    const back = invert(frame);
    const laid = corners.map(([x, y]): Point2 => {
      const [u, v] = transformPoint(back, [x, y, 0]);
      return [u, v];
    });
    const data = { height, profile: laid };
    return [
      { data, frame },
      { data, frame: multiply(frame, upsideDown(height)) },
    ];
  });
}

/** The frame whose x, y and z are the y, z and x of the one before. */
const NEXT_AXES: Frame = Float64Array.of(0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0);

/** The prism on each face that can be its base: a rectangle's has three. */
function stancesOf(prism: Prism, tolerance: Tolerance): Redescribed<Prism>[] {
  const { height, profile } = prism;
  const own = { data: prism, frame: identity() };
  const corners = anticlockwise(trueCorners(profile, tolerance.length));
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
    { data: { height: x, profile: rectangle([0, 0], [y, height]) }, frame: alongX },
    { data: { height: y, profile: rectangle([0, 0], [height, x]) }, frame: multiply(alongX, NEXT_AXES) },
  ];
}

export const prism = defineSolid(fields, {
  icon: 'M12 2l10 7.3L18.2 21H5.8L2 9.3z',
  curvature: 0,
  profile: ({ profile }) => profile,
  fault: ({ height, profile }, tolerance) =>
    lengthFault('height', height, tolerance) ?? profileFault(profile, tolerance),
  bounds({ height, profile }) {
    const { low, high } = extentOf(profile);
    return { min: [...low, 0], max: [...high, height] };
  },
  mesh: ({ height, profile }) => extrudedMesh(profile, height),
  exactBody: ({ height, profile }) => ({ kind: 'extrusion', outline: edgesAround(profile), height }),
  handles({ height, profile }) {
    const { low, high } = extentOf(profile);
    return heightHandles(height, (low[0] + high[0]) / 2, (low[1] + high[1]) / 2);
  },
  descriptions: (prism, tolerance, pattern) =>
    stancesOf(prism, tolerance).flatMap((stance) =>
      laidOver(stance.data, pattern.profile, tolerance).map(({ data, frame }) => ({
        data,
        frame: multiply(stance.frame, frame),
      })),
    ),
  openTurn: () => 'none',
  inside: ({ height, profile }) => convexParts(withoutRepeats(profile)).map((part) => extrudedPiece(part, 0, height)),
  outside: ({ height, profile }, reach) => aroundExtrusion(profile, height, reach),
  // A prism on a rectangle can stand on any face, so each of its three edges must count alike.
  characteristicLength: ({ height, profile }) => perimeter(profile) + (profile.length === 4 ? 2 : 1) * height,
  simplified: ({ height, profile }, tolerance) => ({ height, profile: trueCorners(profile, tolerance.length) }),
  unitForm({ height, profile }) {
    const { unit, reach } = unitProfile(profile);
    return { form: { height: 1, profile: unit }, stretch: [reach, reach, height] };
  },
});
