/** What the commands that take a grammar share: `--set` and `--initial`, and for those that run it, the run's options. */
import type { Command } from 'commander';
import type { Derivation } from '../../engine/derivation.ts';
import { replay } from '../../engine/replay.ts';
import type { RunReport } from '../../engine/results.ts';
import { formatOf } from '../../exchange/format.ts';
import { IMPORTERS } from '../../exchange/importers.ts';
import { readNumber } from '../../expressions/number.ts';
import { quoted } from '../../expressions/suggest.ts';
import type { Units } from '../../expressions/units.ts';
import { checkGrammar, requireGrammar } from '../../grammar/check.ts';
import type { GrammarDocument, Move, WrittenElement } from '../../grammar/document.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { withLines } from '../../grammar/json.ts';
import { countText, LIMITS } from '../../grammar/limits.ts';
import { MATERIAL_NAMES } from '../../grammar/materials.ts';
import { InputError, within } from '../../grammar/problem.ts';
import { convertElement } from '../../grammar/rescale.ts';
import { decodeText } from '../../grammar/text.ts';
import { writeElement } from '../../grammar/write.ts';
import { isZip } from '../../grammar/zip.ts';
import { startDerivation } from '../../interpreter/start.ts';
import { FILE_HELP, loadProject, named, projectIn, readInput } from './input.ts';
import { encodingName, oneOf, type Setting, settings, wholeNumber } from './options.ts';
import { note, progress } from './output.ts';

export interface GrammarOptions {
  set?: Setting[];
  initial?: string;
  encoding?: string;
}

export interface RunOptions extends GrammarOptions {
  seed: number;
  steps?: number;
  limit: number;
  replay?: string;
}

export const withEncoding = (command: Command): Command =>
  command.option(
    '--encoding <NAME>',
    'the code page of files that are not Unicode, such as windows-1251',
    encodingName,
  );

/** Adds the argument FILE, `--set`, `--initial` and `--encoding`. */
export const withGrammarOptions = (command: Command): Command =>
  withEncoding(command)
    .argument('<FILE>', FILE_HELP)
    .option('--set <NAME=VALUE>', 'give a parameter another value; may be repeated', settings)
    .option('--initial <FILE>', 'start from the design in this file, which may be a FreeCAD, SVG or DXF file');

/** Adds all that `derive` reads. */
export const withRunOptions = (command: Command): Command =>
  withGrammarOptions(command)
    .option('--seed <N>', 'the seed of the random choices', wholeNumber(), 1)
    .option('--steps <N>', 'steps in all; the last stage takes what is left', wholeNumber())
    .option('--limit <N>', 'stop at this many elements', wholeNumber(1), LIMITS.elements)
    .option('--replay <NAME>', "derive an archive's kept design or branch again, in place of a run");

export const withMaterial = (command: Command): Command =>
  command.option('--material <NAME>', `in place of the grammar's: ${MATERIAL_NAMES.join(', ')}`, oneOf(MATERIAL_NAMES));

export function numbersFrom(option: string, set: Setting[], units: Units): Record<string, number> {
  const read = ([name, text]: Setting): [string, number] => {
    try {
      const value = readNumber(text, { kind: 'plain', units });
      if (value === null) throw new Error(`${quoted(text)} is not a number`);
      return [name, value];
    } catch (error) {
      throw new InputError(`${option} ${name}: ${(error as Error).message}`);
    }
  };
  return Object.fromEntries(set.map(read));
}

/** The design of another file, in plain numbers of the given units. */
export async function initialDesign(file: string, units: Units, encoding?: string): Promise<WrittenElement[]> {
  const { document } = await loadProject(file, units, encoding);
  const source = within(file, () => requireGrammar({ ...document, rules: [], stages: [] }));
  const elements = within(file, () => startDerivation(source).elements());
  return elements.map((element) => convertElement(writeElement(element), source.units, units));
}

async function load(file: string, options: GrammarOptions, replayed?: string): Promise<[Grammar, Move[] | undefined]> {
  const bytes = await readInput(file, options.encoding);
  const project = await projectIn(file, bytes);
  const saved = [...project.kept, ...project.branches.map((branch) => ({ ...branch, document: project.document }))];
  const chosen = replayed === undefined ? undefined : named(saved, replayed, 'kept design or branch');
  let document: GrammarDocument = chosen?.document ?? project.document;
  const { units = 'mm' } = document;
  if (options.initial !== undefined)
    document = { ...document, design: await initialDesign(options.initial, units, options.encoding) };

  const { grammar, problems } = checkGrammar(document, numbersFrom('--set', options.set ?? [], units));
  if (!problems.length) return [grammar, chosen?.moves];
  const placed = isZip(bytes) || formatOf(IMPORTERS, file) ? problems : withLines(decodeText(bytes), problems);
  throw new InputError(placed.map((problem) => ({ ...problem, source: file })));
}

/** With `--initial`, the grammar's `document` has that design. The values of `--set` are in its `parameters` only. */
export const loadGrammar = async (file: string, options: GrammarOptions = {}): Promise<Grammar> =>
  (await load(file, options))[0];

export interface Derived {
  grammar: Grammar;
  derivation: Derivation;
  report: RunReport;
  /** Of deriving alone. */
  milliseconds: number;
}

function showProgress(applied: number, size: number): void {
  progress(() => `${countText(applied)} applications, ${countText(size)} elements`);
}

function replayed(derivation: Derivation, moves: Move[], seed: number): RunReport {
  const { reports, broken } = replay(derivation, moves, showProgress);
  if (broken) throw new InputError(`step ${broken.step} no longer fits: ${broken.message}`);
  return { seed, stopped: 'steps', message: '', ...reports.at(-1), applied: derivation.applied };
}

/** Loads the grammar and runs it, as `run` does. */
export async function derive(file: string, options: RunOptions): Promise<Derived> {
  const [grammar, moves] = await load(file, options, options.replay);
  const { seed, steps, limit } = options;
  const start = performance.now();
  const derivation = within(file, () => startDerivation(grammar, { elementLimit: limit }));
  const report = within(file, () =>
    moves ? replayed(derivation, moves, seed) : derivation.run({ seed, steps, onProgress: showProgress }),
  );
  const milliseconds = performance.now() - start;
  if (report.stopped === 'limit') note(`${report.message} (--limit sets the most elements)`);
  else if (report.stopped === 'no-match' && !report.applied && grammar.rules.length) note(report.message);
  return { grammar, derivation, report, milliseconds };
}
