import type { SizeFault, Sizes, SolidType } from '../element-type.ts';
import { nearestTurn } from '../frame.ts';
import type { EdgeNames } from '../mesh.ts';
import { farthest, farthestOnArc, type Section } from '../pieces.ts';
import type { Tolerance } from '../tolerance.ts';
import { arc, lastSize, roundBounds, roundDescriptions, turnedSolid } from './round.ts';
import { angle, faultOf, length, lengthFault, SWEEP, sweepFault } from './sizes.ts';

function tubeFault([major, minor, from, to]: Sizes, tolerance: Tolerance): SizeFault | null {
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

export const torus: SolidType = {
  sizes: [length('majorRadius', 20), length('minorRadius', 5), angle('tubeFrom', -180), angle('tubeTo', 180), SWEEP],
  fault: (sizes, tolerance) =>
    lengthFault('majorRadius', sizes[0], tolerance) ??
    lengthFault('minorRadius', sizes[1], tolerance) ??
    tubeFault(sizes, tolerance) ??
    sweepFault(sizes[4], tolerance),
  bounds: ([major, minor]) => roundBounds(major + minor, -minor, minor),
  descriptions(sizes, _, pattern) {
    const [major, minor, from, to, sweep] = sizes;
    // A tube's angles count modulo 360, and a whole tube starts anywhere: spell them as the pattern does.
    const spelt = (start: number): Sizes => {
      const first = isWholeTube(from, to) ? pattern[2] : nearestTurn(start, pattern[2]);
      return [major, minor, first, first + to - from, sweep];
    };
    return roundDescriptions(spelt(from), spelt(-to), 0);
  },
  ...turnedSolid({
    sweep: lastSize,
    faces: ([, , from, to]) => (isWholeTube(from, to) ? () => 'surface' : sliceFaces),
    profile: ([major, minor, from, to], segments, around) =>
      isWholeTube(from, to)
        ? arc(major, minor, -180, 180, segments, around).slice(1)
        : [[major, 0], ...arc(major, minor, from, to, segments, around)],
    sections([major, minor, from, to]) {
      if (to - from <= 180 || isWholeTube(from, to)) return [slice(major, minor, from, to)];
      return [slice(major, minor, from, (from + to) / 2), slice(major, minor, (from + to) / 2, to)];
    },
  }),
};
