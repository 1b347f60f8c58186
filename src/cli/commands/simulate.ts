import { extname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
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
import type { CalculixSettings, CalculixSolution } from '../calculix/solve.ts';
import { requireWritable } from '../io/design-output.ts';
import { derive, type RunOptions, withMaterial, withRunOptions } from '../io/load.ts';
import { oneOf, wholeNumber } from '../io/options.ts';
import { note, printJson, progress, writeAtomically } from '../io/output.ts';
import { tuneForShortRun } from '../io/short-run.ts';

interface Solved {
  results: StudyResults | CalculixSolution['results'];
  vtu(): Promise<Uint8Array>;
}

type Solver = (
  elements: readonly Element[],
  settings: SimulationSettings & CalculixSettings,
) => Promise<(study: Study) => Promise<Solved>>;

const builtIn: Solver = async (elements, settings) => {
  tuneForShortRun();
  const simulation = await Simulation.of(elements, settings);
  return async (study) => {
    let last!: Solution;
    for (last of simulation.refine(study)) {
      const done = (): string => `${Math.round(100 * last.progress)}%, ${countText(last.results.unknowns)} unknowns`;
      progress(() => `study ${quoted(study.name)}: ${done()}`);
    }
    return {
      results: last.results,
      vtu: async () => (await import('../../exchange/vtu.ts')).plotVtu(last.plots.surface()),
    };
  };
};

const calculix: Solver = async (elements, settings) => {
  const { solveWithCalculix } = await import('../calculix/solve.ts');
  return async (study) => {
    const onProgress = (doing: string): void => progress(() => `study ${quoted(study.name)}: ${doing}`);
    const { results, fields } = await solveWithCalculix(elements, study, { ...settings, onProgress });
    return { results, vtu: async () => (await import('../../exchange/vtu.ts')).meshVtu(fields) };
  };
};

const SOLVERS = { 'built-in': builtIn, calculix };

interface Options extends RunOptions {
  study?: string;
  accuracy: Accuracy;
  material?: MaterialName;
  memory: number;
  threads?: number;
  solver: keyof typeof SOLVERS;
  meshSize?: number;
  output?: string;
}

async function simulate(file: string, options: Options, command: Command): Promise<void> {
  const { output, accuracy, memory, threads, meshSize } = options;
  const extension = extname(output ?? '').toLowerCase();
  if (meshSize !== undefined && options.solver !== 'calculix' && extension !== '.inp')
    command.error('error: --mesh-size is for --solver calculix, or an .inp file');
  if (output !== undefined) {
    if (extension !== '.vtu' && extension !== '.inp')
      command.error(`error: the extension of ${output} names no format; use .vtu or .inp`);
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
  const settings = { units, tolerance, material, accuracy, memory, threads, meshSize };
  if (output !== undefined && extension === '.inp') {
    const { calculixDeck } = await import('../calculix/solve.ts');
    return writeAtomically(output, await calculixDeck(derivation.elements(), studies[0], settings));
  }
  const solve = await SOLVERS[options.solver](derivation.elements(), settings);
  const all: [string, Solved['results']][] = [];
  for (const study of studies) {
    const { results, vtu } = await solve(study);
    for (const notice of results.notices) note(`study ${quoted(study.name)}: ${notice}`);
    if (output !== undefined) await writeAtomically(output, await vtu());
    all.push([study.name, results]);
  }
  await printJson({ studies: Object.fromEntries(all) });
}

function aLength(text: string): number {
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

export function define(command: Command): void {
  const solvers = Object.keys(SOLVERS);
  withMaterial(withRunOptions(command))
    .option('--study <NAME>', 'only this study')
    .option('--accuracy <NAME>', listed(ACCURACIES), oneOf(ACCURACIES), 'normal')
    .option('--solver <NAME>', listed(solvers), oneOf(solvers), 'built-in')
    .option('--memory <MB>', 'the most that the built-in solver may take', wholeNumber(1, MEMORY.most), MEMORY.usual)
    .option('--threads <N>', 'how many threads solve (default: one for each core)', wholeNumber(1, LIMITS.threads))
    .option('--mesh-size <LENGTH>', "the width of CalculiX's largest elements (default: by the accuracy)", aLength)
    .option('-o, --output <OUT>', "write one study's fields (.vtu, for ParaView), or its unsolved deck (.inp)")
    .action(simulate);
}
