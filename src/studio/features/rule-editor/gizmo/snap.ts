/** Pulls a dragged value to the grid, to round angles, and into line with other elements. */
import type { Vector } from '../../../../geometry/frame.ts';
import type { PackedDesign } from '../../../../geometry/packed.ts';
import type { Point2 } from '../../../../geometry/polygon.ts';
import { add, distance, dot, scaled } from '../../../../geometry/vector.ts';
import type { Feature } from '../../../model/edits/snap-features.ts';
import { neat } from '../../../model/edits/sum.ts';
import type { Snapping } from '../../../model/workspace/settings.ts';
import { pickAt } from '../../../widgets/viewport/pick.ts';
import { gridStep, type Projection } from '../../../widgets/viewport/projection.ts';

/** A feature of another element, and the dragged point that is in line with it. */
export interface SnapHit {
  feature: Feature;
  from: Vector;
}

const REACH_PIXELS = 6;

export const roundedTo = (value: number, step: number): number => neat(Math.round(value / step) * step);

/** Without the grid, the step is still a round number, of less than a pixel, so that values stay short. */
export function lengthStep(projection: Projection, snapping: Snapping): number {
  const drawn = gridStep(projection);
  if (!snapping.toGrid) return drawn / 100;
  const pixels = drawn / projection.pixelAt(projection.view.target);
  return snapping.gridStep ?? drawn / (pixels >= 30 ? 10 : 2);
}

/** The shift along `direction`, near to `shift`, that brings one of the points into line with a feature. */
export function alignment(
  points: readonly Vector[],
  features: readonly Feature[],
  direction: Vector,
  shift: number,
  pixel: number,
): (SnapHit & { shift: number }) | null {
  let best: (SnapHit & { shift: number }) | null = null;
  let least = Infinity;
  const places = features.map(({ at }) => dot(at, direction));
  for (const point of points) {
    const own = dot(point, direction);
    places.forEach((place, k) => {
      const miss = Math.abs(place - own - shift);
      if (miss > REACH_PIXELS * pixel) return;
      const from = add(point, scaled(direction, place - own));
      // Of the many pairs that come into line at once, the closest is the one to show.
      const rank = miss + 1e-3 * distance(from, features[k].at);
      if (rank < least) [best, least] = [{ feature: features[k], from, shift: place - own }, rank];
    });
  }
  return best;
}

function isHidden(at: Vector, solids: PackedDesign, projection: Projection): boolean {
  const hit = pickAt([{ name: 'solids', design: solids, pickable: true }], projection, projection.project(at));
  return hit !== null && projection.depthOf(at) - projection.depthOf(hit.point) > REACH_PIXELS * projection.pixelAt(at);
}

/** The feature under the pointer that `solids` do not hide. An origin counts anyway: a sphere's is never in sight. */
export function featureAt(
  features: readonly Feature[],
  solids: PackedDesign,
  projection: Projection,
  [x, y]: Point2,
): Feature | null {
  let best: Feature | null = null;
  let least = 2 * REACH_PIXELS;
  for (const feature of features) {
    const [across, down] = projection.project(feature.at);
    const rank = Math.hypot(across - x, down - y) + projection.depthOf(feature.at) / projection.distance;
    if (rank < least && (feature.kind === 'origin' || !isHidden(feature.at, solids, projection)))
      [best, least] = [feature, rank];
  }
  return best;
}
