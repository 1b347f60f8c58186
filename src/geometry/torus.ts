import { defineSolid } from './element-type.ts';
import { arcEdge, type ExactEdge, edgesThrough } from './exact-body.ts';
import { faultOf, isWholeTurn, lengthFault, type SizeFault, sweepFault } from './faults.ts';
import { angle, type DataOf, length, SWEEP } from './fields.ts';
import { nearestTurn } from './frame.ts';
import type { EdgeNames } from './mesh.ts';
import { farthest, farthestOnArc, type Section } from './pieces.ts';
import { arc, roundBounds, roundDescriptions, turnedSolid } from './round.ts';
import { DEFAULT_TOLERANCE, type Tolerance } from './tolerance.ts';

const fields = {
  majorRadius: length(20),
  minorRadius: length(5),
  tubeFrom: angle(-180),
  tubeTo: angle(180),
  sweep: SWEEP,
};
type Torus = DataOf<typeof fields>;

function tubeFault(
  { majorRadius: major, minorRadius: minor, tubeFrom: from, tubeTo: to }: Torus,
  tolerance: Tolerance,
): SizeFault | null {
  if (!Number.isFinite(from)) return faultOf('tubeFrom', 'an angle', from);
  if (!(to > from + tolerance.angle && to <= from + 360 + tolerance.angle)) {
    return faultOf('tubeTo', 'above tubeFrom, by at most 360', to);
  }
  const innermost = major + minor * farthestOnArc(from, to, -1, 0)[0];
  return innermost < -tolerance.length
    ? faultOf('minorRadius', 'small enough to keep the tube off the axis', minor)
    : null;
}

function slice(major: number, minor: number, from: number, to: number): Section {
  return {
    gap: major + minor,
    support(outward, up) {
      const [cos, sin] = farthestOnArc(from, to, outward, up);
      return farthest(
        [
          [major, 0],
          [major + minor * cos, minor * sin],
        ],
        outward,
        up,
      );
    },
  };
}

const sliceFaces: EdgeNames = (corner, count) =>
  corner === 0 ? 'tubeStart' : corner === count - 1 ? 'tubeEnd' : 'surface';

const isWholeTube = (from: number, to: number): boolean => to - from >= 360 - 1e-9;

function exactOutline({ majorRadius: major, minorRadius: minor, tubeFrom: from, tubeTo: to }: Torus): ExactEdge[] {
  if (isWholeTurn(to - from, DEFAULT_TOLERANCE)) return [{ kind: 'circle', centre: [major, 0], radius: minor }];
  const rim = arcEdge(major, minor, from, to);
  const flat = Math.abs(to - from - 180) < 1e-9;
  return [rim, ...edgesThrough(flat ? [rim.to, rim.from] : [rim.to, [major, 0], rim.from])];
}

export const torus = defineSolid(fields, {
  ...turnedSolid<Torus>({
    outline: ({ majorRadius: major, minorRadius: minor, tubeFrom: from, tubeTo: to }, segments, around) =>
      isWholeTube(from, to)
        ? arc(major, minor, -180, 180, segments, around).slice(1)
        : [[major, 0], ...arc(major, minor, from, to, segments, around)],
    faces: ({ tubeFrom, tubeTo }) => (isWholeTube(tubeFrom, tubeTo) ? () => 'surface' : sliceFaces),
    sections({ majorRadius: major, minorRadius: minor, tubeFrom: from, tubeTo: to }) {
      if (to - from <= 180 || isWholeTube(from, to)) return [slice(major, minor, from, to)];
      return [slice(major, minor, from, (from + to) / 2), slice(major, minor, (from + to) / 2, to)];
    },
  }),
  icon: 'M2 12.5a10 8.5 0 0 0 20 0a10 8.5 0 0 0-20 0M9 11a3 2 0 0 0 6 0a3 2 0 0 0-6 0',
  curvature: 2,
  fault: (torus, tolerance) =>
    lengthFault('majorRadius', torus.majorRadius, tolerance) ??
    lengthFault('minorRadius', torus.minorRadius, tolerance) ??
    tubeFault(torus, tolerance) ??
    sweepFault(torus.sweep, tolerance),
  bounds: ({ majorRadius, minorRadius }) => roundBounds(majorRadius + minorRadius, -minorRadius, minorRadius),
  exactBody: (torus) => ({ kind: 'revolution', outline: exactOutline(torus), sweep: torus.sweep }),
  handles: ({ majorRadius, minorRadius }) => [
    { key: 'majorRadius', at: [majorRadius + minorRadius, 0, 0], axis: 0 },
    { key: 'minorRadius', at: [majorRadius, 0, minorRadius], axis: 2 },
  ],
  descriptions(torus, _, pattern) {
    const { tubeFrom: from, tubeTo: to } = torus;
    // A tube's angles count modulo 360, and a whole tube starts anywhere: spell them as the pattern does.
    const spelt = (start: number): Torus => {
      const first = isWholeTube(from, to) ? pattern.tubeFrom : nearestTurn(start, pattern.tubeFrom);
      return { ...torus, tubeFrom: first, tubeTo: first + to - from };
    };
    return roundDescriptions(spelt(from), spelt(-to), 0);
  },
  unitForm: ({ majorRadius: major, minorRadius: minor, ...angles }) => ({
    form: { majorRadius: 1, minorRadius: Number((minor / major).toPrecision(4)), ...angles },
    stretch: [major, major, major],
  }),
});
