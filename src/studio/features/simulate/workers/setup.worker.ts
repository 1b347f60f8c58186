/** All that the view shows of a study before it is solved. Apart from the solver, so that it never waits for a solve. */
import type { Mesh } from '../../../../geometry/mesh.ts';
import { unpack } from '../../../../geometry/packed.ts';
import type { PartDescription } from '../../../../grammar/part-description.ts';
import { InputError } from '../../../../grammar/problem.ts';
import type { Region } from '../../../../grammar/studies.ts';
import { type FoundCooling, findCooling } from '../../../../simulation/presets/cooling.ts';
import { type FoundWheel, findWheel } from '../../../../simulation/presets/wheel.ts';
import { type Model, modelOf } from '../../../../simulation/surface/model.ts';
import { patchesIn, patchesOf } from '../../../../simulation/surface/regions.ts';
import { serve } from '../../../services/workers/serve.ts';
import { type DesignInput, lastMade } from './design-input.ts';
import { type DrawnRegion, drawnRegion } from './drawn-region.ts';
import { type DrawnSurface, surfaceDrawer } from './drawn-surface.ts';

export interface DrawnPart {
  /** Without the part's own colour, which would clash with the tints. */
  mesh: Mesh;
  surface: DrawnSurface;
}

/** Where a region has no surface, the reason; null for what acts on the whole part. */
export type RegionAnswer = DrawnRegion | string | null;

const keptModel = lastMade<Promise<Model>>();
const modelFor = (input: DesignInput): Promise<Model> =>
  keptModel(input.key, () => modelOf(unpack(input.design), input));

const api = {
  async part(input: DesignInput): Promise<DrawnPart> {
    const model = await modelFor(input);
    const { positions, triangles } = model.part;
    const corners = Float32Array.from(
      { length: 3 * triangles.length },
      (_, k) => positions[3 * triangles[Math.floor(k / 3)] + (k % 3)],
    );
    const sources = Int32Array.from(model.surface.areas.keys());
    return {
      mesh: { positions, triangles },
      surface: surfaceDrawer(model)({ positions: corners, sources, quantities: [] }),
    };
  },

  async regions(input: DesignInput, regions: Partial<Region>[]): Promise<RegionAnswer[]> {
    const model = await modelFor(input);
    const patches = patchesOf(model, regions);
    return regions.map(({ on, face }, index) => {
      try {
        return on === undefined ? null : drawnRegion(model, patchesIn(model, patches, index, { on, face }, ''));
      } catch (error) {
        if (error instanceof InputError) return error.problems[0].message;
        throw error;
      }
    });
  },

  wheel: async (input: DesignInput, part?: PartDescription): Promise<FoundWheel | null> =>
    findWheel(await modelFor(input), part),

  cooling: async (input: DesignInput, part?: PartDescription): Promise<FoundCooling> =>
    findCooling(await modelFor(input), part),
};

export type SetupApi = typeof api;

serve(api);
