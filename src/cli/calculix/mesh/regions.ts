/** Carries the regions, which are found on the part's facets, over to the mesh. */
import { boundsOfPoints } from '../../../geometry/bounds.ts';
import { isSolid } from '../../../geometry/element.ts';
import type { Vector } from '../../../geometry/frame.ts';
import { distance, dot } from '../../../geometry/vector.ts';
import { InputError } from '../../../grammar/problem.ts';
import type { Region } from '../../../grammar/studies.ts';
import { percent } from '../../../simulation/results/wording.ts';
import { nearestOn } from '../../../simulation/surface/convex.ts';
import type { Model } from '../../../simulation/surface/model.ts';
import { type Patch, totalArea } from '../../../simulation/surface/regions.ts';
import { innerTurn, normalOf } from '../../../simulation/surface/surface.ts';
import type { Solid } from '../../../solids/solids-of.ts';
import { faceSamples, TRIANGLE_6, TRIANGLE_CENTRE } from './elements.ts';
import type { Face, TetMesh } from './mesh.ts';

/** In radians. Where the surface turns by more, the CAD model has an edge already. */
const SMOOTH = 0.2;
/** Facets alone make a region's area differ by less than this share. */
const AREA_ERROR = 0.01;

function byTriangle<Own extends Patch>(patches: readonly Own[]): Map<number, Own[]> {
  const lists = new Map<number, Own[]>();
  for (const patch of patches) if (!lists.get(patch.triangle)?.push(patch)) lists.set(patch.triangle, [patch]);
  return lists;
}

/** The solids whose regions end in the middle of a face. */
export function solidsToImprint(model: Model, patches: Patch[], regions: readonly Partial<Region>[]): Solid[] {
  const { surface } = model;
  const lists = byTriangle(patches);
  const smoothAround = (triangle: number): Patch[] =>
    [0, 1, 2]
      .map((k) => 3 * triangle + k)
      .filter((side) => Math.abs(innerTurn(surface, side)) < SMOOTH)
      .map((side) => Math.floor(surface.twins[side] / 3))
      .concat(triangle)
      .flatMap((one) => lists.get(one) ?? []);
  const solids = regions.flatMap(({ on }, region) => {
    const holds = (patch: Patch): boolean => patch.regions.includes(region);
    const borders = patches
      .filter((patch) => holds(patch) && !smoothAround(patch.triangle).every(holds))
      .map(({ corners }) => boundsOfPoints(corners));
    return model.elements
      .filter((element): element is Solid => element.label === on && isSolid(element.type))
      .filter((solid) => borders.some((border) => model.surfaceOf(solid).reaches(border)));
  });
  return [...new Set(solids)];
}

/** The facet under a point of the true surface. */
export function triangleUnder(model: Model, point: Vector, normal: Vector): number {
  const facesAlike = (triangle: number): boolean => dot(normalOf(model.surface, triangle), normal) > 0.5;
  for (let reach = 2e-4 * model.size; reach < model.size; reach *= 4) {
    const found = model.tree.nearest(point, reach, facesAlike);
    if (found) return found.triangle;
  }
  return -1;
}

/** Finds, among some patches, the one of a triangle that is nearest to a point. */
export function patchFinder<Own extends Patch>(
  patches: readonly Own[],
): (triangle: number, point: Vector) => Own | undefined {
  const lists = byTriangle(patches);
  return (triangle, point) => {
    const own = lists.get(triangle) ?? [];
    if (own.length < 2) return own[0];
    const distances = own.map(({ corners, normal }) => distance(point, nearestOn(point, corners, normal)));
    return own[distances.indexOf(Math.min(...distances))];
  };
}

export interface PlacedFace extends Face {
  /** The facet under its centre, and the regions there. */
  triangle: number;
  regions: number[];
  centre: Vector;
  area: number;
}

export function placeFaces(model: Model, { faces, positions }: TetMesh, patches: Patch[]): PlacedFace[] {
  const patchAt = patchFinder(patches);
  return faces.map((face) => {
    const [{ point, normal }] = faceSamples(positions, face.nodes, TRIANGLE_CENTRE);
    const triangle = triangleUnder(model, point, normal);
    const area = faceSamples(positions, face.nodes, TRIANGLE_6).reduce((sum, sample) => sum + sample.area, 0);
    return { ...face, triangle, regions: patchAt(triangle, point)?.regions ?? [], centre: point, area };
  });
}

export const inRegion = <Own extends { regions: number[] }>(all: Own[], region: number): Own[] =>
  all.filter(({ regions }) => regions.includes(region));

/** Says where the mesh does not follow a region's border, and throws where it misses a region. */
export function regionNotices(faces: PlacedFace[], patches: Patch[], regions: readonly Partial<Region>[]): string[] {
  const notices = regions.flatMap(({ on }, region) => {
    if (on === undefined) return [];
    const share =
      inRegion(faces, region).reduce((sum, { area }) => sum + area, 0) / totalArea(inRegion(patches, region));
    if (!share) throw new InputError(`no element of the mesh lies in the region of "${on}": try a smaller mesh size`);
    if (Math.abs(share - 1) < AREA_ERROR) return [];
    return `The mesh does not follow the border of "${on}": its area there is ${percent(Math.abs(share - 1))} too ${share > 1 ? 'large' : 'small'}.`;
  });
  return [...new Set(notices)];
}
