/** Where on the part each support and load acts. */
import { quoted, suggestion } from '../../expressions/suggest.ts';
import { isSolid } from '../../geometry/element.ts';
import type { Vector } from '../../geometry/frame.ts';
import { InputError } from '../../grammar/problem.ts';
import type { Region } from '../../grammar/studies.ts';
import { faceNameAt } from '../../solids/part.ts';
import type { Solid } from '../../solids/solids-of.ts';
import { areaAndCentroid, type Convex } from './convex.ts';
import type { Model } from './model.ts';
import type { SolidSurface } from './solid-surface.ts';
import { cornersOf, normalOf } from './surface.ts';

/** A triangle of the part, or a convex piece of one, that lies wholly in or out of each region. */
export interface Patch {
  triangle: number;
  corners: Convex;
  normal: Vector;
  area: number;
  centroid: Vector;
  /** The places, in the list that was asked for, of the regions that hold it. */
  regions: number[];
}

export const patchOf = (triangle: number, corners: Convex, normal: Vector, regions: number[]): Patch => {
  const { area, centroid } = areaAndCentroid(corners);
  return { triangle, corners, normal, area, centroid, regions };
};

export const totalArea = (patches: Patch[]): number => patches.reduce((sum, { area }) => sum + area, 0);

const solidsOf = ({ elements }: Model, on: string): Solid[] =>
  elements.filter((element): element is Solid => element.label === on && isSolid(element.type));

/** Divides a patch that is not yet in the region by one of the region's solids. */
function divided(patch: Patch, solid: SolidSurface, region: number): Patch[] {
  if (patch.regions.includes(region)) return [patch];
  const { inside, outside } = solid.divide(patch.corners, patch.normal);
  if (!inside.length) return [patch];
  const piece = (regions: number[]) => (corners: Convex) => patchOf(patch.triangle, corners, patch.normal, regions);
  return [...inside.map(piece([...patch.regions, region])), ...outside.map(piece(patch.regions))];
}

/** The whole surface, cut along the borders of the regions. An entry with no `on` holds nothing. */
export function patchesOf(model: Model, regions: readonly Partial<Region>[]): Patch[] {
  const { surface, part } = model;
  const byTriangle = Array.from(surface.areas, (area, triangle) =>
    area > 0 ? [patchOf(triangle, cornersOf(surface, triangle), normalOf(surface, triangle), [])] : [],
  );
  regions.forEach(({ on, face }, index) => {
    if (on === undefined) return;
    const faces = face === undefined ? null : [face].flat();
    byTriangle.forEach((patches, triangle) => {
      if (model.solidAt(triangle).label === on && (!faces || faces.includes(faceNameAt(part, triangle))))
        for (const patch of patches) patch.regions = [...patch.regions, index];
    });
    for (const element of faces ? [] : solidsOf(model, on)) {
      const solid = model.surfaceOf(element);
      for (const triangle of model.tree.within(solid.bounds))
        byTriangle[triangle] = byTriangle[triangle].flatMap((patch) => divided(patch, solid, index));
    }
  });
  return byTriangle.flat();
}

/** Why a region has no surface. */
function whyEmpty(model: Model, { on, face }: Region): string {
  const solids = solidsOf(model, on);
  if (!solids.length) {
    const labels = model.elements.flatMap(({ label, type }) => (label !== null && isSolid(type) ? label : []));
    return `no solid of the design has the label ${quoted(on)}${suggestion(on, labels)}`;
  }
  if (face === undefined)
    return `no surface of the part lies in or on ${quoted(on)} (${solids[0].id}); lay the solid against a face, or through one`;
  const { part } = model;
  const shown = new Set(
    [...part.solidIndexes.keys()].flatMap((k) => (model.solidAt(k).label === on ? faceNameAt(part, k) : [])),
  );
  const others = shown.size ? `; it shows ${[...shown].map(quoted).join(', ')}` : '';
  return `the part does not show the face ${[face].flat().map(quoted).join(' or ')} of ${quoted(on)}${others}`;
}

/** The patches of one of the regions. `key` names its support or load in the message if it has none. */
export function patchesIn(model: Model, patches: Patch[], index: number, region: Region, key: string): Patch[] {
  const own = patches.filter(({ regions }) => regions.includes(index));
  if (totalArea(own) > (20 * model.tolerance) ** 2) return own;
  throw new InputError([{ key, message: whyEmpty(model, region) }]);
}
