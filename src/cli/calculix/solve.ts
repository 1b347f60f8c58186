/** A second opinion: a study through STEP, Gmsh and CalculiX, which are outside programs. */
import { availableParallelism } from 'node:os';
import type { FieldMesh } from '../../exchange/vtu.ts';
import { quoted } from '../../expressions/suggest.ts';
import type { Element } from '../../geometry/element.ts';
import { identity } from '../../geometry/frame.ts';
import { InputError, within } from '../../grammar/problem.ts';
import type { Study } from '../../grammar/studies.ts';
import { rounded } from '../../simulation/results/wording.ts';
import type { SimulationSettings } from '../../simulation/simulate.ts';
import { type Model, modelOf } from '../../simulation/surface/model.ts';
import { MOST_UNKNOWNS, meshAims, meshSizeFor, nodesAt } from './mesh/accuracy.ts';
import type { TetMesh } from './mesh/mesh.ts';
import { Mesher } from './mesh/mesher.ts';
import { placeFaces, regionNotices, solidsToImprint } from './mesh/regions.ts';
import type { Spot } from './mesh/script.ts';
import { runCalculix } from './programs/ccx.ts';
import { findPrograms, type Gmsh } from './programs/find.ts';
import { Job } from './programs/job.ts';
import type { Analysis, Answer } from './studies/analysis.ts';
import { heatAnalysis } from './studies/heat.ts';
import { modesAnalysis } from './studies/modes.ts';
import { stressAnalysis } from './studies/stress.ts';

export interface CalculixSettings
  extends Pick<SimulationSettings, 'material' | 'units' | 'tolerance' | 'accuracy' | 'threads'> {
  /** The width of the largest elements in the grammar's units, in place of the accuracy's. */
  meshSize?: number;
  onProgress?(doing: string): void;
}

export interface CalculixSolution {
  results: Answer['results'] & {
    mass?: number;
    /** Of the last mesh. Its cells are tetrahedra. */
    cells: number;
    unknowns: number;
    nodes: number;
    meshSize: number;
    /** In writing STEP, in Gmsh, in CalculiX and in all else, over all meshes. */
    seconds: Job['seconds'] & { rest: number };
  };
  /** In the design's axes and the grammar's units. */
  fields: FieldMesh;
}

interface Meshing {
  model: Model;
  components: number;
  /** In millimetres. */
  size: number;
  refinements: number;
  meshWith(spots: Spot[]): Promise<ReturnType<Analysis['on']> & { mesh: TetMesh; notices: string[] }>;
}

const ANALYSES = { stress: stressAnalysis, modes: modesAnalysis, heat: heatAnalysis };

function requireRoom(unknowns: number): void {
  if (unknowns > MOST_UNKNOWNS)
    throw new InputError(
      `the mesh would have about ${Number(unknowns.toPrecision(2))} unknowns, and the limit is ${MOST_UNKNOWNS}: choose a lower accuracy or a larger mesh size`,
    );
}

async function meshingOf(
  job: Job,
  gmsh: Gmsh,
  elements: readonly Element[],
  study: Study,
  settings: CalculixSettings,
): Promise<Meshing> {
  const { material, units, tolerance, accuracy = 'normal', meshSize, onProgress } = settings;
  if (meshSize !== undefined && !(meshSize > 0 && meshSize < Infinity))
    throw new InputError('the mesh size must be a length above 0');
  const aims = meshAims(accuracy, study.type);
  const model = await modelOf(elements, { units, tolerance, axes: identity() });
  const { components, regions, patches, on } = ANALYSES[study.type]({ model, material }, study as never, aims);
  const size = meshSize ? meshSize * model.millimetres : meshSizeFor(model, aims);
  requireRoom(components * nodesAt(model, size));
  onProgress?.('Writing the part as STEP');
  const mesher = await Mesher.of(job, gmsh, model, solidsToImprint(model, patches, regions), settings);
  return {
    model,
    components,
    size,
    refinements: aims.refinements,
    async meshWith(spots) {
      onProgress?.(spots.length ? 'Refining the mesh with Gmsh' : 'Meshing with Gmsh');
      const { mesh, notices } = await mesher.mesh({ size, perTurn: aims.perTurn, spots });
      requireRoom(components * mesh.nodeCount);
      const faces = placeFaces(model, mesh, patches);
      return { mesh, notices: [...notices, ...regionNotices(faces, patches, regions)], ...on(mesh, faces) };
    },
  };
}

function withMeshing<Result>(
  [elements, study, settings]: Parameters<typeof calculixDeck>,
  needsCalculix: boolean,
  work: (meshing: Meshing, job: Job) => Promise<Result>,
): Promise<Result> {
  return Job.during(settings.threads ?? availableParallelism(), async (job) => {
    const gmsh = await findPrograms(job, needsCalculix);
    try {
      return await work(await meshingOf(job, gmsh, elements, study, settings), job);
    } catch (error) {
      return within(`study ${quoted(study.name)}`, () => {
        throw error;
      });
    }
  });
}

/** The study on its first mesh, as CalculiX's input. It needs Gmsh alone. Throws `InputError`. */
export function calculixDeck(elements: readonly Element[], study: Study, settings: CalculixSettings): Promise<string> {
  return withMeshing([elements, study, settings], false, async ({ meshWith }) => (await meshWith([])).deck());
}

/** Throws `InputError`, also where a program is missing or fails. */
export function solveWithCalculix(
  elements: readonly Element[],
  study: Study,
  settings: CalculixSettings,
): Promise<CalculixSolution> {
  const start = performance.now();
  return withMeshing([elements, study, settings], true, async (meshing, job) => {
    const { model, components, size, refinements } = meshing;
    const { density } = settings.material;
    const allSpots: Spot[] = [];
    for (let pass = 0; ; pass++) {
      const { mesh, notices, solve } = await meshing.meshWith(allSpots);
      settings.onProgress?.(`Solving with CalculiX: ${mesh.nodeCount} nodes`);
      const { results, quantities, spots } = await solve((deck) => runCalculix(job, deck, mesh.nodeCount));
      allSpots.push(...spots);
      if (spots.length && pass < refinements) continue;

      const rest = Object.values(job.seconds).reduce((left, one) => left - one, (performance.now() - start) / 1000);
      const seconds = Object.entries({ ...job.seconds, rest }).map(([phase, time]) => [phase, Number(time.toFixed(2))]);
      return {
        results: {
          ...results,
          notices: [...results.notices, ...notices],
          mass: density && rounded(density * model.surface.volume * 1e-9),
          cells: mesh.tetrahedra.length,
          unknowns: components * mesh.nodeCount,
          nodes: mesh.nodeCount,
          meshSize: rounded(size / model.millimetres),
          seconds: Object.fromEntries(seconds),
        },
        fields: {
          positions: Float32Array.from(mesh.positions, (mm) => mm / model.millimetres),
          cellKind: 'quadraticTetrahedron',
          cells: Uint32Array.from(mesh.tetrahedra.flat()),
          quantities,
        },
      };
    }
  });
}
