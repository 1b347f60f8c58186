/** The part through STEP and Gmsh, to a mesh that CalculiX accepts. */
import { writeStep } from '../../../exchange/step/step.ts';
import { InputError } from '../../../grammar/problem.ts';
import { percent } from '../../../simulation/results/wording.ts';
import type { Model, ModelSettings } from '../../../simulation/surface/model.ts';
import type { Solid } from '../../../solids/solids-of.ts';
import type { Gmsh } from '../programs/find.ts';
import type { Job } from '../programs/job.ts';
import { volumeSamples } from './elements.ts';
import { invertedIn, readMesh, straighten, type TetMesh, volumeOf, widthOf } from './mesh.ts';
import { FILES, meshScript, type Sizes, type Spot } from './script.ts';

const RETRIES = 2;
/** Coarse facets on the two sides of a thin, curved wall cross each other. */
const FINER = [1, 1.5, 3];
const MOST_SPOTS = 100;
const VOLUME_ERROR = 0.02;

const failure = (why: string): InputError =>
  new InputError(`Gmsh could not mesh the part: ${why}. A smaller mesh size may help`);

/** Gives how many tetrahedra had to lose their curves. Each may spoil a neighbour in its turn. */
function straightenInverted(mesh: TetMesh): number {
  const straightened = new Set<number[]>();
  for (let inverted = invertedIn(mesh); inverted.length; inverted = invertedIn(mesh)) {
    if (inverted.every((nodes) => straightened.has(nodes))) throw failure('some of its elements are flat');
    for (const nodes of inverted) {
      straighten(mesh, nodes);
      straightened.add(nodes);
    }
  }
  return straightened.size;
}

export class Mesher {
  /** Where earlier meshes had inverted elements. */
  readonly #mended: Spot[] = [];

  private constructor(
    private readonly job: Job,
    private readonly gmsh: Gmsh,
    private readonly model: Model,
    private imprints: boolean,
  ) {}

  static async of(job: Job, gmsh: Gmsh, model: Model, imprinted: Solid[], settings: ModelSettings): Promise<Mesher> {
    const options = { units: settings.units, tolerance: settings.tolerance };
    const regions = imprinted.map((solid): Solid => ({ ...solid, role: 'add' }));
    await job.timed('step', async () => {
      await job.write(FILES.part, await writeStep(model.elements, options));
      if (regions.length) await job.write(FILES.regions, await writeStep(regions, { ...options, separate: true }));
    });
    return new Mesher(job, gmsh, model, regions.length > 0);
  }

  async mesh(sizes: Sizes): Promise<{ mesh: TetMesh; notices: string[] }> {
    for (let retries = 0; ; retries++) {
      const mesh = await this.#sound({ ...sizes, spots: [...sizes.spots, ...this.#mended] });
      const inverted = invertedIn(mesh);
      if (!inverted.length) return { mesh, notices: [] };
      if (retries === RETRIES || this.#mended.length + inverted.length > MOST_SPOTS) {
        const count = straightenInverted(mesh);
        const notice = `${count} of the ${mesh.tetrahedra.length} elements could not follow a curved face, and have straight edges.`;
        return { mesh, notices: [notice] };
      }
      for (const nodes of inverted) {
        const width = widthOf(mesh, nodes);
        this.#mended.push({ point: volumeSamples(mesh.positions, nodes)[0].point, size: width / 2, reach: width });
      }
    }
  }

  /** Tries smaller elements if Gmsh fails, and at last does without the imprint. */
  async #sound(sizes: Sizes): Promise<TetMesh> {
    let why = '';
    for (const finer of FINER) {
      const size = sizes.size / Math.sqrt(finer);
      const mesh = await this.#run({ ...sizes, size, perTurn: Math.ceil(finer * sizes.perTurn) });
      if (typeof mesh !== 'string') return mesh;
      why = mesh;
    }
    if (!this.imprints) throw failure(why);
    this.imprints = false;
    return this.#sound(sizes);
  }

  /** A mesh that fills the part, or why there is none. */
  async #run(sizes: Sizes): Promise<TetMesh | string> {
    const { job, model } = this;
    await job.write(FILES.script, meshScript(sizes, job.threads, this.imprints ? model.tolerance : undefined));
    const run = await job.timed('mesh', () => job.run(this.gmsh(FILES.script)));
    const text = await job.take(FILES.mesh);
    const why = run ? (/^Error\s*: (.*)/m.exec(run.log)?.[1] ?? run.failure) : 'it did not start';
    if (why) return why;
    const mesh = readMesh(text);
    const missed = Math.abs(volumeOf(mesh) / model.surface.volume - 1);
    return missed < VOLUME_ERROR ? mesh : `the mesh's volume is off by ${percent(missed)}`;
  }
}
