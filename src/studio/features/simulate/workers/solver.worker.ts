/** Solves a step at a time, as the page asks, so that a newer request can take over between steps. */
import { transfer } from 'comlink';
import { plotVtu } from '../../../../exchange/vtu.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import { unpack } from '../../../../geometry/packed.ts';
import type { Material } from '../../../../grammar/materials.ts';
import type { Study } from '../../../../grammar/studies.ts';
import type { Plane, Plot } from '../../../../simulation/fields/plot.ts';
import type { StudyResults } from '../../../../simulation/results/results.ts';
import { Simulation, type Solution } from '../../../../simulation/simulate.ts';
import type { Accuracy } from '../../../../simulation/solving/accuracy.ts';
import { probesOf } from '../../../../simulation/surface/probes.ts';
import { serve } from '../../../services/workers/serve.ts';
import { type DesignInput, lastMade } from './design-input.ts';
import { buffersOf, type DrawnSurface, surfaceDrawer, type Triangles } from './drawn-surface.ts';

export interface SolveRequest {
  input: DesignInput;
  material: Material;
  accuracy: Accuracy;
  study: Study;
}

export interface Solved {
  /** The key of the design that it is of. */
  inputKey: string;
  results: StudyResults;
  /** 1 in the last solution alone. */
  progress: number;
  surface: DrawnSurface;
  /** The diagonal of the part's box. */
  size: number;
  probes: { id: string; point: Vector }[];
}

interface Prepared {
  simulation: Simulation;
  draw(plot: Plot): DrawnSurface;
  /** By their studies, so that going back to one need not solve it again. */
  finished: Map<string, Solution>;
}

const MOST_KEPT = 3;

const keptPart = lastMade<Promise<Prepared>>();
let solving: Prepared & { key: string; inputKey: string; steps: Iterator<Solution> };
let last: Solution | undefined;

async function prepare({ input, material, accuracy }: SolveRequest): Promise<Prepared> {
  const { design, units, tolerance } = input;
  const simulation = await Simulation.of(unpack(design), { units, tolerance, material, accuracy });
  return { simulation, draw: surfaceDrawer(simulation.subject.model), finished: new Map() };
}

const api = {
  async first(request: SolveRequest): Promise<Solved> {
    last = undefined;
    const { input, material, accuracy, study } = request;
    const prepared = await keptPart(JSON.stringify([input.key, material, accuracy]), () => prepare(request));
    const key = JSON.stringify(study);
    const known = prepared.finished.get(key);
    solving = {
      ...prepared,
      key,
      inputKey: input.key,
      steps: known ? [known].values() : prepared.simulation.refine(study),
    };
    return api.next();
  },

  next(): Solved {
    last = solving.steps.next().value as Solution;
    const { finished, key, inputKey } = solving;
    if (last.progress === 1) finished.set(key, last);
    if (finished.size > MOST_KEPT) finished.delete([...finished.keys()][0]);
    const { model } = solving.simulation.subject;
    const surface = solving.draw(last.plots.surface());
    const probes = probesOf(model).probes.map(({ id, point }) => ({ id, point: model.pointInDesign(point) }));
    const size = model.size / model.millimetres;
    return transfer(
      { inputKey, results: last.results, progress: last.progress, surface, size, probes },
      buffersOf(surface),
    );
  },

  /** Of the last solution; null if this worker has none. */
  section(plane: Plane): Triangles | null {
    if (!last) return null;
    const { positions, quantities } = last.plots.section(plane);
    const cut = { positions, quantities, normals: positions.map((_, k) => plane.normal[k % 3]) };
    return transfer(cut, buffersOf(cut));
  },

  vtu: (): Uint8Array | null => (last ? plotVtu(last.plots.surface()) : null),
};

export type SolverApi = typeof api;

serve(api);
