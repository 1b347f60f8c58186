import type { Description, OpenTurn, SizeFault, Sizes, SolidType } from '../element-type.ts';
import { isMirrored, sinDegrees, type Vector } from '../frame.ts';
import { farthestOnArc, stretchedPiece } from '../pieces.ts';
import type { Tolerance } from '../tolerance.ts';
import { AXIS_SWAPS } from './axis-swaps.ts';
import { arc, betweenCaps, lastSize, roundDescriptions, turnedSolid } from './round.ts';
import { angle, faultOf, isWholeTurn, length, lengthFault, SWEEP, sweepFault } from './sizes.ts';

export const BALL_ANGLES = [angle('latitudeFrom', -90), angle('latitudeTo', 90), SWEEP];

export function ballAnglesFault([from, to, sweep]: Sizes, tolerance: Tolerance): SizeFault | null {
  if (!(from >= -90 - tolerance.angle && from < 90)) return faultOf('latitudeFrom', 'from -90 to below 90', from);
  if (!(to > from + tolerance.angle && to <= 90 + tolerance.angle)) {
    return faultOf('latitudeTo', 'above latitudeFrom and at most 90', to);
  }
  return sweepFault(sweep, tolerance);
}

const unitBall = turnedSolid({
  sweep: lastSize,
  faces: () => betweenCaps('surface'),
  profile([, , , from, to], segments, around) {
    // A shallow cap would lose much of its volume to a few facets, so it gets as many as a half ball.
    const finer = 90 / (90 - Math.max(0, from, -to));
    return [[0, sinDegrees(from)], ...arc(0, 1, from, to, segments * finer, around), [0, sinDegrees(to)]];
  },
  sections: ([, , , from, to]) => [
    {
      gap: 0,
      support: (outward, up) =>
        outward < 0 ? [0, sinDegrees(up > 0 ? to : from)] : farthestOnArc(from, to, outward, up),
    },
  ],
});

const radiiOf = (sizes: Sizes): Vector => [sizes[0], sizes[1], sizes[2]];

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

function sidesOf([, , , from, to, sweep]: Sizes, tolerance: Tolerance): Vector | null {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= tolerance.angle;
  const plan = SWEEP_SIDES.find((entry) => near(entry.sweep, sweep));
  const height = LATITUDE_SIDES.find((entry) => near(entry.from, from) && near(entry.to, to));
  return plan && height ? [plan.x, plan.y, height.z] : null;
}

function anglesOf([x, y, z]: number[]): number[] | null {
  const plan = SWEEP_SIDES.find((entry) => entry.x === x && entry.y === y);
  const height = LATITUDE_SIDES.find((entry) => entry.z === z);
  return plan && height ? [height.from, height.to, plan.sweep] : null;
}

function openTurn(sizes: Sizes, tolerance: Tolerance): OpenTurn {
  const sides = sidesOf(sizes, tolerance) ?? (isWholeTurn(sizes[5], tolerance) ? [0, 0, 1] : [1, 1, 1]);
  const round = (['x', 'y', 'z'] as const).filter((_, axis) => {
    const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    return !sides[a] && !sides[b] && Math.abs(sizes[a] - sizes[b]) <= tolerance.length;
  });
  return round.length > 1 ? 'any' : (round[0] ?? 'none');
}

function swappedDescriptions(sizes: Sizes, sides: Vector, tolerance: Tolerance): Description[] {
  const open = openTurn(sizes, tolerance);
  const byKind = new Map<string, Description>();
  AXIS_SWAPS.forEach(({ axes, signs, frame }, index) => {
    const angles = anglesOf(axes.map((axis, k) => sides[axis] * signs[k]));
    const along = axes.indexOf('xyz'.indexOf(open));
    const kind = open === 'none' ? `${index}` : `${isMirrored(frame)} ${along} ${signs[along]}`;
    if (angles && !byKind.has(kind))
      byKind.set(kind, { sizes: [...axes.map((axis) => sizes[axis]), ...angles], frame });
  });
  return [...byKind.values()];
}

function descriptions(sizes: Sizes, tolerance: Tolerance): Description[] {
  const sides = sidesOf(sizes, tolerance);
  if (sides) return swappedDescriptions(sizes, sides, tolerance);
  const [x, y, z, from, to, sweep] = sizes;
  if (Math.abs(x - y) <= tolerance.length) return roundDescriptions(sizes, [x, y, z, -to, -from, sweep], 0);
  // An oval plan keeps its form only under swaps of x and y, and the swap must lay the swept sector on itself.
  const keepsSector = (frame: Float64Array): boolean =>
    isWholeTurn(sweep, tolerance) ||
    (frame[0] === 1 && frame[5] === 1) ||
    (frame[0] * frame[5] - frame[1] * frame[4] < 0 &&
      Math.hypot(frame[0] - sinDegrees(90 - sweep), frame[4] - sinDegrees(sweep)) < 1e-6);
  return AXIS_SWAPS.filter(({ axes, frame }) => axes[2] === 2 && keepsSector(frame)).map(({ axes, signs, frame }) => ({
    sizes: [sizes[axes[0]], sizes[axes[1]], z, ...(signs[2] > 0 ? [from, to] : [-to, -from]), sweep],
    frame,
  }));
}

export const ellipsoid: SolidType = {
  sizes: [length('radiusX', 20), length('radiusY', 12), length('radiusZ', 8), ...BALL_ANGLES],
  fault: (sizes, tolerance) =>
    lengthFault('radiusX', sizes[0], tolerance) ??
    lengthFault('radiusY', sizes[1], tolerance) ??
    lengthFault('radiusZ', sizes[2], tolerance) ??
    ballAnglesFault(sizes.slice(3), tolerance),
  bounds: ([x, y, z, from, to]) => ({ min: [-x, -y, z * sinDegrees(from)], max: [x, y, z * sinDegrees(to)] }),
  mesh(sizes, segments) {
    const ball = unitBall.mesh(sizes, segments);
    return { ...ball, positions: ball.positions.map((value, k) => value * sizes[k % 3]) };
  },
  descriptions,
  openTurn,
  inside: (sizes) => unitBall.inside(sizes).map((piece) => stretchedPiece(piece, radiiOf(sizes))),
  outside: (sizes, reach) =>
    unitBall.outside(sizes, reach / Math.min(...radiiOf(sizes))).map((piece) => stretchedPiece(piece, radiiOf(sizes))),
};
