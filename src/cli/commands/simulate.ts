import { extname } from 'node:path';
import type { Command } from 'commander';
import { quoted } from '../../expressions/suggest.ts';
import type { Element } from '../../geometry/element.ts';
import { chooseStudies } from '../../grammar/choose-studies.ts';
import { listed } from '../../grammar/conform.ts';
import { countText, LIMITS } from '../../grammar/limits.ts';
import { type MaterialName, materialOf } from '../../grammar/materials.ts';
import { InputError, within } from '../../grammar/problem.ts';
import type { Study } from '../../grammar/studies.ts';
import type { StudyResults } from '../../simulation/results/results.ts';
import { MEMORY, Simulation, type SimulationSettings, type Solution } from '../../simulation/simulate.ts';
import { ACCURACIES, type Accuracy } from '../../simulation/solving/accuracy.ts';
import { requireWritable } from '../io/design-output.ts';
import { derive, type RunOptions, withMaterial, withRunOptions } from '../io/load.ts';
import { oneOf, wholeNumber } from '../io/options.ts';
import { note, printJson, progress, writeAtomically } from '../io/output.ts';

interface Solved {
  results: StudyResults;
  vtu(): Promise<Uint8Array>;
}

type Solver = (
  elements: readonly Element[],
  settings: SimulationSettings,
) => Promise<(study: Study) => Promise<Solved>>;

const builtIn: Solver = async (elements, settings) => {
  const simulation = await Simulation.of(elements, settings);
  return async (study) => {
    let last!: Solution;
    for (last of simulation.refine(study)) {
      const done = `${Math.round(100 * last.progress)}%, ${countText(last.results.unknowns)} unknowns`;
      progress(() => `study ${quoted(study.name)}: ${done}`);
    }
    return {
      results: last.results,
      vtu: async () => (await import('../../exchange/vtu.ts')).plotVtu(last.plots.surface()),
    };
  };
};

const SOLVERS = { 'built-in': builtIn };

interface Options extends RunOptions {
  study?: string;
  accuracy: Accuracy;
  material?: MaterialName;
  memory: number;
  threads?: number;
  solver: keyof typeof SOLVERS;
  output?: string;
}

async function simulate(file: string, options: Options, command: Command): Promise<void> {
  const { output, accuracy, memory, threads } = options;
  if (output !== undefined) {
    if (extname(output).toLowerCase() !== '.vtu')
      command.error(`error: the extension of ${output} names no format; use .vtu`);
    await requireWritable(command, output, [file]);
  }
  const { grammar, derivation } = await derive(file, options);
  const studies = within(file, () => chooseStudies(grammar, options.study));
  if (output !== undefined && studies.length > 1) {
    const names = listed(studies.map(({ name }) => quoted(name)));
    throw new InputError(`${output} can hold one study; add --study with ${names}`);
  }
  const { units, tolerance, document } = grammar;
  const material = materialOf(options.material ?? document.material);
  const settings = { units, tolerance, material, accuracy, memory, threads };
  const solve = await SOLVERS[options.solver](derivation.elements(), settings);
  const all: [string, StudyResults][] = [];
  for (const study of studies) {
    const { results, vtu } = await solve(study);
    for (const notice of results.notices) note(`study ${quoted(study.name)}: ${notice}`);
    if (output !== undefined) await writeAtomically(output, await vtu());
    all.push([study.name, results]);
  }
  await printJson({ studies: Object.fromEntries(all) });
}

export function define(command: Command): void {
  const solvers = Object.keys(SOLVERS);
  withMaterial(withRunOptions(command))
    .option('--study <NAME>', 'only this study')
    .option('--accuracy <NAME>', listed(ACCURACIES), oneOf(ACCURACIES), 'normal')
    .option('--solver <NAME>', listed(solvers), oneOf(solvers), 'built-in')
    .option('--memory <MB>', 'the most that the built-in solver may take', wholeNumber(1, MEMORY.most), MEMORY.usual)
    .option('--threads <N>', 'how many threads solve (default: one for each core)', wholeNumber(1, LIMITS.threads))
    .option('-o, --output <OUT>', "write one study's fields to a .vtu file, for ParaView")
    .action(simulate);
}
