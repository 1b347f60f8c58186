/** What all solids that are turned about z have in common. Their last size, or a revolve's first, is the sweep. */
import type { Bounds } from '../bounds.ts';
import type { Description, Sizes, SolidType } from '../element-type.ts';
import { cosDegrees, type Frame, frameOf, identity, multiply, sinDegrees } from '../frame.ts';
import { type EdgeNames, revolvedMesh } from '../mesh.ts';
import { aroundRevolution, polygonSections, revolvedPiece, type Section } from '../pieces.ts';
import { type Point2, type Polygon, withoutRepeats } from '../polygon.ts';
import { isWholeTurn } from './sizes.ts';

/** Facets to a whole turn where a curved profile is a container: it is then at most 0.002% of its radius too roomy. */
const CONTAINER_SEGMENTS = 512;

interface Turned {
  sweep(sizes: Sizes): number;
  /** The outline in (radius, z). `around` asks for facets that touch a curve from outside. */
  profile(sizes: Sizes, segments: number, around: boolean): Polygon;
  faces(sizes: Sizes): EdgeNames;
  /** Only for a curved profile. */
  sections?(sizes: Sizes): Section[];
}

export function turnedSolid({
  sweep,
  profile,
  faces,
  sections,
}: Turned): Pick<SolidType, 'mesh' | 'inside' | 'outside' | 'openTurn'> {
  return {
    mesh: (sizes, segments) =>
      revolvedMesh(profile(sizes, segments, false), Math.min(360, sweep(sizes)), segments, faces(sizes)),
    inside: (sizes) =>
      (sections?.(sizes) ?? polygonSections(withoutRepeats(profile(sizes, 0, false)))).map((section) =>
        revolvedPiece(section, 0, sweep(sizes)),
      ),
    outside: (sizes, reach) =>
      aroundRevolution(withoutRepeats(profile(sizes, CONTAINER_SEGMENTS, true)), sweep(sizes), reach),
    openTurn: (sizes, tolerance) => (isWholeTurn(sweep(sizes), tolerance) ? 'z' : 'none'),
  };
}

/** For a profile that leaves the axis along the bottom and returns to it along the top. */
export const betweenCaps =
  (name: string): EdgeNames =>
  (corner, count) =>
    corner === 0 ? 'bottom' : corner === count - 2 ? 'top' : name;

export const lastSize = (sizes: Sizes): number => sizes[sizes.length - 1];

export const roundBounds = (radius: number, bottom: number, top: number): Bounds => ({
  min: [-radius, -radius, bottom],
  max: [radius, radius, top],
});

export function arc(
  centre: number,
  radius: number,
  from: number,
  to: number,
  segments: number,
  around: boolean,
): Point2[] {
  const steps = Math.max(2, Math.ceil((segments * (to - from)) / 360 - 1e-9));
  const at = (step: number, reach: number): Point2 => {
    const angle = from + ((to - from) * step) / steps;
    return [Math.max(0, centre + reach * cosDegrees(angle)), reach * sinDegrees(angle)];
  };
  if (!around) return Array.from({ length: steps + 1 }, (_, step) => at(step, radius));
  const reach = radius / cosDegrees((to - from) / steps / 2);
  return [at(0, radius), ...Array.from({ length: steps }, (_, step) => at(step + 0.5, reach)), at(steps, radius)];
}

/** The frame whose z runs the other way, from the given height. */
export const upsideDown = (height: number): Frame => Float64Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, height);

/** Each description, and its mirror image about the middle of the sweep. */
export function withMirrors(descriptions: Description[], sweep: number): Description[] {
  const mirror = frameOf({ yaw: sweep, mirrored: true });
  return descriptions.flatMap(({ sizes, frame }) => [
    { sizes, frame },
    { sizes, frame: multiply(frame, mirror) },
  ]);
}

/** For a solid that has the sizes `flipped` when seen upside down from `height`. */
export function roundDescriptions(sizes: Sizes, flipped: Sizes, height: number): Description[] {
  return withMirrors(
    [
      { sizes, frame: identity() },
      { sizes: flipped, frame: upsideDown(height) },
    ],
    lastSize(sizes),
  );
}
