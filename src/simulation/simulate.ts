/** Runs a study on a design with the built-in solver. */
import { quoted } from '../expressions/suggest.ts';
import type { Element } from '../geometry/element.ts';
import { within } from '../grammar/problem.ts';
import type { Study } from '../grammar/studies.ts';
import type { Plots } from './fields/plot.ts';
import { heatAnalysis } from './heat/analysis.ts';
import { type Kernels, loadKernels } from './kernels/kernels.ts';
import { modesAnalysis } from './modes/analysis.ts';
import type { PhysicsResults, StudyResults } from './results/results.ts';
import { rounded } from './results/wording.ts';
import { type Accuracy, AIMS, type Aims, forOneComponent } from './solving/accuracy.ts';
import { type Analysis, refining, type Step } from './solving/refine.ts';
import { stressAnalysis } from './stress/analysis.ts';
import { type ModelSettings, modelOf } from './surface/model.ts';
import type { Subject } from './surface/subject.ts';

/** In megabytes. The kernels cannot address more than the most. */
export const MEMORY = { usual: 1500, most: 4000 };

export interface SimulationSettings extends Omit<ModelSettings, 'quality'> {
  material: Subject['material'];
  accuracy?: Accuracy;
  /** The most that the solve may take, in megabytes. */
  memory?: number;
  /** Every core if left out. The results do not depend on it. */
  threads?: number;
}

export interface Solution {
  results: StudyResults;
  plots: Plots;
  /** A rough share of the whole work that is done: 1 in the last solution alone. */
  progress: number;
}

const ANALYSES = { stress: stressAnalysis, modes: modesAnalysis, heat: heatAnalysis };

function shortfallOf(end: Step<unknown>['end'], memory: number): string[] {
  const advice = {
    memory: `at the memory limit of ${memory} MB`,
    effort: 'at the most work that this accuracy allows',
  };
  return end && end !== 'accurate'
    ? [`Refining stopped ${advice[end]}, before it reached its aim. Mind the error estimates.`]
    : [];
}

/** A part that is ready for any number of studies. */
export class Simulation {
  private constructor(
    readonly subject: Subject,
    private readonly kernels: Kernels,
    private readonly aims: Aims,
    private readonly memory: number,
  ) {}

  static async of(elements: readonly Element[], settings: SimulationSettings): Promise<Simulation> {
    const { material, accuracy = 'normal', memory = MEMORY.usual, threads } = settings;
    const aims = AIMS[accuracy];
    const [kernels, model] = await Promise.all([
      loadKernels(threads),
      modelOf(elements, { ...settings, quality: aims.quality }),
    ]);
    return new Simulation({ model, material }, kernels, aims, Math.min(memory, MEMORY.most));
  }

  /** Better and better solutions, each with its own error estimates. Throws `InputError`. */
  *refine(study: Study): Generator<Solution> {
    const { subject, kernels, memory } = this;
    const aims = study.type === 'heat' ? forOneComponent(this.aims) : this.aims;
    const { density } = subject.material;
    const mass = density && rounded(density * subject.model.surface.volume * 1e-9);
    const named = <Result>(work: () => Result): Result => within(`study ${quoted(study.name)}`, work);
    const analysis: Analysis<PhysicsResults> = named(() =>
      ANALYSES[study.type](subject, study as never, kernels, aims),
    );
    const steps = refining(analysis, aims, memory);
    for (let next = named(() => steps.next()); !next.done; next = named(() => steps.next())) {
      const { results, plots, cells, unknowns, end, progress } = next.value;
      const notices = [...results.notices, ...shortfallOf(end, memory)];
      yield { results: { ...results, notices, mass, cells, unknowns }, plots, progress };
    }
  }

  solve(study: Study): Solution {
    let last!: Solution;
    for (const solution of this.refine(study)) last = solution;
    return last;
  }
}
