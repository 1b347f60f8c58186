/** A heat study's conditions on the faces of a mesh. */
import type { HeatStudy } from '../../../grammar/studies.ts';
import type { HeatProblem } from '../../../simulation/heat/problem.ts';
import type { Model } from '../../../simulation/surface/model.ts';
import { type FaceSample, faceSamples, TRIANGLE_3 } from '../mesh/elements.ts';
import type { TetMesh } from '../mesh/mesh.ts';
import { inRegion, type PlacedFace, patchFinder, triangleUnder } from '../mesh/regions.ts';

/** At CalculiX's own points of integration, so that the heat balances exactly. */
export type SampledFace = PlacedFace & { samples: FaceSample[] };

export interface HeatSurface {
  /** The temperatures of nodes. */
  held: Map<number, number>;
  /** W/mm² */
  fluxes: Map<SampledFace, number>;
  /** For each cooled region its faces, each with the places in the region's list of some patches under it. */
  cooled: { face: SampledFace; patches: number[] }[][];
}

export const areaOf = (faces: SampledFace[]): number =>
  faces.flatMap(({ samples }) => samples).reduce((sum, { area }) => sum + area, 0);

export function heatSurface(
  model: Model,
  { loads }: HeatStudy,
  problem: HeatProblem,
  { positions }: TetMesh,
  placed: PlacedFace[],
): HeatSurface {
  const faces = placed.map((face) => ({ ...face, samples: faceSamples(positions, face.nodes, TRIANGLE_3) }));
  const held = new Map<number, number>();
  const fluxes = new Map<SampledFace, number>();
  loads.forEach((load, k) => {
    const own = inRegion(faces, k);
    if ('temperature' in load) for (const node of own.flatMap(({ nodes }) => nodes)) held.set(node, load.temperature);
    if (!('power' in load)) return;
    const flux = load.power / areaOf(own);
    for (const face of own) fluxes.set(face, (fluxes.get(face) ?? 0) + flux);
  });

  const cooled = problem.cooled.map(({ patches, varies }) => {
    const patchAt = patchFinder(patches.map((patch, place) => ({ ...patch, place })));
    return faces.flatMap((face) => {
      const central = patchAt(face.triangle, face.centre);
      // The rest of that triangle may belong to other regions.
      if (!central || String(central.regions) !== String(face.regions)) return [];
      const others = (varies ? face.samples : []).flatMap(
        ({ point, normal }) => patchAt(triangleUnder(model, point, normal), point) ?? [],
      );
      return { face, patches: [central, ...others].map(({ place }) => place) };
    });
  });
  return { held, fluxes, cooled };
}
