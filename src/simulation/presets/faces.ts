/** The labelled faces that a part shows, which are what a preset can put a support or a load on. */
import type { Vector } from '../../geometry/frame.ts';
import type { Region } from '../../grammar/studies.ts';
import { faceNameAt } from '../../solids/part.ts';
import type { Model } from '../surface/model.ts';
import { cornersOf, normalOf } from '../surface/surface.ts';

/** In the design's axes and the grammar's units. */
export interface Facet {
  corners: Vector[];
  normal: Vector;
  area: number;
}

/** The faces of one name, of all the solids of one label. */
export interface LabelledFace {
  on: string;
  face: string;
  area: number;
  facets: Facet[];
}

export function labelledFaces(model: Model): LabelledFace[] {
  const faces = new Map<string, LabelledFace>();
  model.surface.areas.forEach((squareMillimetres, triangle) => {
    const { label } = model.solidAt(triangle);
    if (label === null || !squareMillimetres) return;
    const name = faceNameAt(model.part, triangle);
    const key = `${name} ${label}`;
    const face = faces.get(key) ?? { on: label, face: name, area: 0, facets: [] };
    const area = squareMillimetres / model.millimetres ** 2;
    const normal = model.vectorInDesign(normalOf(model.surface, triangle));
    face.facets.push({ corners: cornersOf(model.part, triangle), normal, area });
    face.area += area;
    faces.set(key, face);
  });
  return [...faces.values()];
}

/** By area. */
export const meanOver = ({ facets, area }: LabelledFace, of: (facet: Facet) => number): number =>
  facets.reduce((sum, facet) => sum + facet.area * of(facet), 0) / area;

export const largest = <Face extends { area: number }>(faces: readonly Face[]): Face | undefined =>
  faces.toSorted((a, b) => b.area - a.area)[0];

/** Those of the faces that have the label of the largest, since a region has one label. */
export function regionOf(faces: readonly (LabelledFace | undefined)[]): Region | null {
  const found = faces.filter((face) => face !== undefined);
  const on = largest(found)?.on;
  if (on === undefined) return null;
  const names = [...new Set(found.filter((each) => each.on === on).map(({ face }) => face))];
  return { on, face: names.length > 1 ? names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })) : names[0] };
}
