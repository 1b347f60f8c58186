/** What all solids that are turned about z have in common. */

import type { Bounds } from './bounds.ts';
import type { Redescribed, SolidDefinition } from './element-type.ts';
import { edgesAround } from './exact-body.ts';
import { isWholeTurn } from './faults.ts';
import { cosDegrees, type Frame, frameOf, identity, multiply, sinDegrees } from './frame.ts';
import { type EdgeNames, revolvedMesh } from './mesh.ts';
import { aroundRevolution, polygonSections, revolvedPiece, type Section } from './pieces.ts';
import { type Point2, type Polygon, withoutRepeats } from './polygon.ts';

/** Facets to a whole turn where a curved profile is a container: it is then at most 0.002% of its radius too roomy. */
const CONTAINER_SEGMENTS = 512;

interface Swept {
  readonly sweep: number;
}

interface Turned<Data> {
  /** In (radius, z). `around` asks for facets that touch a curve from outside. */
  outline(data: Data, segments: number, around: boolean): Polygon;
  faces(data: Data): EdgeNames;
  /** Only for a curved outline. Such a solid also needs an `exactBody` of its own. */
  sections?(data: Data): Section[];
}

type Shared<Data> = Pick<SolidDefinition<Data>, 'mesh' | 'exactBody' | 'inside' | 'outside' | 'openTurn'>;

export function turnedSolid<Data extends Swept>({ outline, faces, sections }: Turned<Data>): Shared<Data> {
  return {
    mesh: (data, segments) =>
      revolvedMesh(outline(data, segments, false), Math.min(360, data.sweep), segments, faces(data)),
    exactBody: (data) => ({ kind: 'revolution', outline: edgesAround(outline(data, 0, false)), sweep: data.sweep }),
    inside: (data) =>
      (sections?.(data) ?? polygonSections(withoutRepeats(outline(data, 0, false)))).map((section) =>
        revolvedPiece(section, 0, data.sweep),
      ),
    outside: (data, reach) =>
      aroundRevolution(withoutRepeats(outline(data, CONTAINER_SEGMENTS, true)), data.sweep, reach),
    openTurn: ({ sweep }, tolerance) => (isWholeTurn(sweep, tolerance) ? 'z' : 'none'),
  };
}

/** For a profile that leaves the axis along the bottom and returns to it along the top. */
export const betweenCaps =
  (name: string): EdgeNames =>
  (corner, count) =>
    corner === 0 ? 'bottom' : corner === count - 2 ? 'top' : name;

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
export function withMirrors<Data>(descriptions: Redescribed<Data>[], sweep: number): Redescribed<Data>[] {
  const mirror = frameOf({ yaw: sweep, mirrored: true });
  return descriptions.flatMap(({ data, frame }) => [
    { data, frame },
    { data, frame: multiply(frame, mirror) },
  ]);
}

/** For a solid that is `flipped` when seen upside down from `height`. */
export function roundDescriptions<Data extends Swept>(data: Data, flipped: Data, height: number): Redescribed<Data>[] {
  return withMirrors(
    [
      { data, frame: identity() },
      { data: flipped, frame: upsideDown(height) },
    ],
    data.sweep,
  );
}
