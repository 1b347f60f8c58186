import { AXIS_SWAPS } from './axis-swaps.ts';
import { defineSolid, type OpenTurn, type Redescribed, type SolidDefinition } from './element-type.ts';
import { arcEdge, type ExactBody, edgesThrough } from './exact-body.ts';
import { faultOf, isWholeTurn, lengthFault, type SizeFault, sweepFault } from './faults.ts';
import { angle, type DataOf, length, SWEEP } from './fields.ts';
import { isMirrored, sinDegrees, type Vector } from './frame.ts';
import { farthestOnArc, stretchedPiece } from './pieces.ts';
import { arc, betweenCaps, roundDescriptions, turnedSolid } from './round.ts';
import { DEFAULT_TOLERANCE, type Tolerance } from './tolerance.ts';

export const BALL_ANGLES = { latitudeFrom: angle(-90), latitudeTo: angle(90), sweep: SWEEP };
type Angles = DataOf<typeof BALL_ANGLES>;

const fields = { radiusX: length(20), radiusY: length(12), radiusZ: length(8), ...BALL_ANGLES };
export type Ellipsoid = DataOf<typeof fields>;

export function ballAnglesFault(
  { latitudeFrom: from, latitudeTo: to, sweep }: Angles,
  tolerance: Tolerance,
): SizeFault | null {
  if (!(from >= -90 - tolerance.angle && from < 90)) return faultOf('latitudeFrom', 'from -90 to below 90', from);
  if (!(to > from + tolerance.angle && to <= 90 + tolerance.angle)) {
    return faultOf('latitudeTo', 'above latitudeFrom and at most 90', to);
  }
  return sweepFault(sweep, tolerance);
}

const unitBall = turnedSolid<Angles>({
  faces: () => betweenCaps('surface'),
  outline({ latitudeFrom: from, latitudeTo: to }, segments, around) {
    // A shallow cap would lose much of its volume to a few facets, so it gets as many as a half ball.
    const finer = 90 / (90 - Math.max(0, from, -to));
    return [[0, sinDegrees(from)], ...arc(0, 1, from, to, segments * finer, around), [0, sinDegrees(to)]];
  },
  sections: ({ latitudeFrom: from, latitudeTo: to }) => [
    {
      gap: 0,
      support: (outward, up) =>
        outward < 0 ? [0, sinDegrees(up > 0 ? to : from)] : farthestOnArc(from, to, outward, up),
    },
  ],
});

const radiiOf = ({ radiusX, radiusY, radiusZ }: Ellipsoid): Vector => [radiusX, radiusY, radiusZ];

function swapped(oval: Ellipsoid, axes: readonly number[], angles: Angles): Ellipsoid {
  const radii = radiiOf(oval);
  return { radiusX: radii[axes[0]], radiusY: radii[axes[1]], radiusZ: radii[axes[2]], ...angles };
}

// A half, a quarter and an eighth are cut by the frame's planes alone, so they can be written about any axis.
// For each axis, 1 or -1 is the side that is kept, and 0 is both.
const SWEEP_SIDES = [
  { sweep: 360, x: 0, y: 0 },
  { sweep: 180, x: 0, y: 1 },
  { sweep: 90, x: 1, y: 1 },
];
const LATITUDE_SIDES = [
  { from: -90, to: 90, z: 0 },
  { from: 0, to: 90, z: 1 },
  { from: -90, to: 0, z: -1 },
];

function sidesOf({ latitudeFrom: from, latitudeTo: to, sweep }: Angles, tolerance: Tolerance): Vector | null {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= tolerance.angle;
  const plan = SWEEP_SIDES.find((entry) => near(entry.sweep, sweep));
  const height = LATITUDE_SIDES.find((entry) => near(entry.from, from) && near(entry.to, to));
  return plan && height ? [plan.x, plan.y, height.z] : null;
}

function anglesOf([x, y, z]: number[]): Angles | null {
  const plan = SWEEP_SIDES.find((entry) => entry.x === x && entry.y === y);
  const height = LATITUDE_SIDES.find((entry) => entry.z === z);
  return plan && height ? { latitudeFrom: height.from, latitudeTo: height.to, sweep: plan.sweep } : null;
}

function openTurn(oval: Ellipsoid, tolerance: Tolerance): OpenTurn {
  const sides = sidesOf(oval, tolerance) ?? (isWholeTurn(oval.sweep, tolerance) ? [0, 0, 1] : [1, 1, 1]);
  const radii = radiiOf(oval);
  const round = (['x', 'y', 'z'] as const).filter((_, axis) => {
    const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    return !sides[a] && !sides[b] && Math.abs(radii[a] - radii[b]) <= tolerance.length;
  });
  return round.length > 1 ? 'any' : (round[0] ?? 'none');
}

function swappedDescriptions(oval: Ellipsoid, sides: Vector, tolerance: Tolerance): Redescribed<Ellipsoid>[] {
  const open = openTurn(oval, tolerance);
  const byKind = new Map<string, Redescribed<Ellipsoid>>();
  AXIS_SWAPS.forEach(({ axes, signs, frame }, index) => {
    const angles = anglesOf(axes.map((axis, k) => sides[axis] * signs[k]));
    const along = axes.indexOf('xyz'.indexOf(open));
    const kind = open === 'none' ? `${index}` : `${isMirrored(frame)} ${along} ${signs[along]}`;
    if (angles && !byKind.has(kind)) byKind.set(kind, { data: swapped(oval, axes, angles), frame });
  });
  return [...byKind.values()];
}

function descriptions(oval: Ellipsoid, tolerance: Tolerance): Redescribed<Ellipsoid>[] {
  const sides = sidesOf(oval, tolerance);
  if (sides) return swappedDescriptions(oval, sides, tolerance);
  const { radiusX, radiusY, latitudeFrom, latitudeTo, sweep } = oval;
  const upright = { latitudeFrom, latitudeTo, sweep };
  const flipped = { latitudeFrom: -latitudeTo, latitudeTo: -latitudeFrom, sweep };
  if (Math.abs(radiusX - radiusY) <= tolerance.length) return roundDescriptions(oval, { ...oval, ...flipped }, 0);
  // An oval plan keeps its form only under swaps of x and y, and the swap must lay the swept sector on itself.
  const keepsSector = (frame: Float64Array): boolean =>
    isWholeTurn(sweep, tolerance) ||
    (frame[0] === 1 && frame[5] === 1) ||
    (frame[0] * frame[5] - frame[1] * frame[4] < 0 &&
      Math.hypot(frame[0] - sinDegrees(90 - sweep), frame[4] - sinDegrees(sweep)) < 1e-6);
  return AXIS_SWAPS.filter(({ axes, frame }) => axes[2] === 2 && keepsSector(frame)).map(({ axes, signs, frame }) => ({
    data: swapped(oval, axes, signs[2] > 0 ? upright : flipped),
    frame,
  }));
}

function exactBody(oval: Ellipsoid): ExactBody {
  const { radiusX, radiusY, radiusZ, sweep } = oval;
  const pole = 90 - DEFAULT_TOLERANCE.angle;
  const latitudeFrom = oval.latitudeFrom < -pole ? -90 : oval.latitudeFrom;
  const latitudeTo = oval.latitudeTo > pole ? 90 : oval.latitudeTo;
  if (radiusX !== radiusY || radiusY !== radiusZ)
    return { kind: 'stretchedBall', radii: radiiOf(oval), latitudeFrom, latitudeTo, sweep };
  const rim = arcEdge(0, radiusX, latitudeFrom, latitudeTo);
  const closing = edgesThrough([rim.to, [0, rim.to[1]], [0, rim.from[1]], rim.from]);
  return { kind: 'revolution', outline: [rim, ...closing], sweep };
}

/** A sphere is made from this too. */
export const ellipsoidDefinition: SolidDefinition<Ellipsoid> = {
  icon: 'M12 2c-4.4 0-8 6.5-8 12a8 8 0 0 0 16 0c0-5.5-3.6-12-8-12',
  curvature: 2,
  fault: (oval, tolerance) =>
    lengthFault('radiusX', oval.radiusX, tolerance) ??
    lengthFault('radiusY', oval.radiusY, tolerance) ??
    lengthFault('radiusZ', oval.radiusZ, tolerance) ??
    ballAnglesFault(oval, tolerance),
  bounds: ({ radiusX: x, radiusY: y, radiusZ: z, latitudeFrom, latitudeTo }) => ({
    min: [-x, -y, z * sinDegrees(latitudeFrom)],
    max: [x, y, z * sinDegrees(latitudeTo)],
  }),
  mesh(oval, segments) {
    const [ball, radii] = [unitBall.mesh(oval, segments), radiiOf(oval)];
    return { ...ball, positions: ball.positions.map((value, k) => value * radii[k % 3]) };
  },
  exactBody,
  handles: (oval) =>
    radiiOf(oval).map((radius, axis) => ({
      key: `radius${'XYZ'[axis]}`,
      at: [0, 0, 0].with(axis, radius) as Vector,
      axis,
    })),
  descriptions,
  openTurn,
  inside: (oval) => unitBall.inside(oval).map((piece) => stretchedPiece(piece, radiiOf(oval))),
  outside: (oval, reach) =>
    unitBall.outside(oval, reach / Math.min(...radiiOf(oval))).map((piece) => stretchedPiece(piece, radiiOf(oval))),
  unitForm: (oval) => ({ form: { ...oval, radiusX: 1, radiusY: 1, radiusZ: 1 }, stretch: radiiOf(oval) }),
};

export const ellipsoid = defineSolid(fields, ellipsoidDefinition);
