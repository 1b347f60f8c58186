/** Studies for the library. It is loaded on the first call, so that other programs carry no solver. */
import { quoted } from '../expressions/suggest.ts';
import type { Element } from '../geometry/element.ts';
import { chooseStudies } from '../grammar/choose-studies.ts';
import { listed } from '../grammar/conform.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { LIMITS } from '../grammar/limits.ts';
import { materialOf } from '../grammar/materials.ts';
import { InputError } from '../grammar/problem.ts';
import type { StudyResults } from '../simulation/results/results.ts';
import { MEMORY, Simulation } from '../simulation/simulate.ts';
import { ACCURACIES, type Accuracy } from '../simulation/solving/accuracy.ts';

export interface SimulateOptions {
  /** Only the study of this name. */
  study?: string;
  /** `normal` if left out. */
  accuracy?: Accuracy;
  /** The most that the solver may take, in megabytes. */
  memory?: number;
  /** One for each core if left out. */
  threads?: number;
  /** Told of each better solution, with its own error estimates. `progress` rises to 1 in each study. */
  onProgress?(step: { study: string; progress: number; results: StudyResults }): void;
}

export interface Simulated {
  /** By the studies' names. */
  studies: Record<string, StudyResults>;
}

function requireCount(name: string, count: number | undefined, most: number): void {
  if (count === undefined || (Number.isInteger(count) && count >= 1 && count <= most)) return;
  throw new InputError(`${name} must be a whole number from 1 to ${most}, not ${count}`);
}

export async function simulate(elements: Element[], grammar: Grammar, options: SimulateOptions): Promise<Simulated> {
  const { accuracy = 'normal', memory, threads, onProgress } = options;
  if (!ACCURACIES.includes(accuracy))
    throw new InputError(`accuracy must be ${listed(ACCURACIES)}, not ${quoted(String(accuracy))}`);
  requireCount('memory', memory, MEMORY.most);
  requireCount('threads', threads, LIMITS.threads);
  const studies = chooseStudies(grammar, options.study);
  const { units, tolerance, document } = grammar;
  const material = materialOf(document.material);
  const simulation = await Simulation.of(elements, { units, tolerance, material, accuracy, memory, threads });
  const solved = new Map<string, StudyResults>();
  for (const study of studies) {
    for (const { results, progress } of simulation.refine(study)) {
      solved.set(study.name, results);
      onProgress?.({ study: study.name, progress, results });
    }
  }
  return { studies: Object.fromEntries(solved) };
}
