/** What `explore` and `search` share: their options, and starting or resuming in a folder. */
import { mkdir } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, extname, join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Shard, WHOLE } from '../../explore/batch.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { InputError } from '../../grammar/problem.ts';
import { fileError } from '../io/file-error.ts';
import { EXAMPLE_PREFIX } from '../io/input.ts';
import { type GrammarOptions, withGrammarOptions } from '../io/load.ts';
import { oneOf, wholeNumber } from '../io/options.ts';
import { note } from '../io/output.ts';
import { differenceOf, EVALUATOR_FORMATS, EXPLORATION, type Exploration, MOST_DESIGNS } from './exploration.ts';
import { digestOf, JOURNAL_NAME, Journal } from './journal.ts';
import { runExploration } from './run-exploration.ts';
import type { Resources } from './thread-executor.ts';

export interface ExplorationOptions extends GrammarOptions, Resources {
  seed: number;
  output?: string;
  shard?: Shard;
  measure: boolean;
  format: (typeof EVALUATOR_FORMATS)[number];
}

/** A timer holds no longer. */
const LONGEST_TIMEOUT = 2_000_000;

function shard(text: string): Shard {
  const [, index, count] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MOST_DESIGNS) return { index, count };
  throw new InvalidArgumentError('Write it as I/N, with I from 1 to N.');
}

function seconds(text: string): number {
  const value = Number(text.replace(/^(\d+),(\d{1,2})$/, '$1.$2'));
  if (value > 0 && value <= LONGEST_TIMEOUT) return value;
  throw new InvalidArgumentError(`It must be a number of seconds, above 0 and at most ${LONGEST_TIMEOUT}.`);
}

function shellCommand(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError('It is empty.');
}

export const workersOption = (): Option =>
  new Option('--workers <N>', 'how many designs to work on at once')
    .argParser(wholeNumber(1, 1024))
    .default(availableParallelism(), 'all cores');

export const withExplorationOptions = (command: Command): Command =>
  withGrammarOptions(command)
    .option('--seed <N>', 'the first seed', wholeNumber(0, 2 ** 48), 1)
    .option('-o, --output <FOLDER>', 'where the results go; the same call again resumes there')
    .addOption(workersOption())
    .option('--shard <I/N>', 'do only part I of N, from 1, in FOLDER/shard-I-of-N; see "merge"', shard)
    .option('--no-measure', 'skip the Booleans, and with them mass, volume and the like')
    .option(
      '--evaluator <COMMAND>',
      "is run with each design's file as its last argument, and prints numbers as JSON",
      shellCommand,
    )
    .option(
      '--format <FORMAT>',
      `of the evaluator's files: ${EVALUATOR_FORMATS.join(' or ')}`,
      oneOf(EVALUATOR_FORMATS),
      'stl',
    )
    .option('--timeout <SECONDS>', 'after which the evaluator fails a design', seconds, 600);

const shardFolder = ({ index, count }: Shard): string => `shard-${index}-of-${count}`;

/** The journal's key for the exploration that was begun, as released journals spell it. */
const BEGUN = 'study';

/** The exploration under a key of the journal; null if there is none. */
export const explorationIn = (journal: Journal, key: typeof BEGUN | 'finished'): Exploration | null =>
  EXPLORATION.safeParse(journal.get(key)).data ?? null;

/** The folder's journal, ready to go on with the exploration. The results of another exploration are never written over. */
export async function journalFor(exploration: Exploration, folder: string): Promise<Journal> {
  await mkdir(folder, { recursive: true }).catch((error) => Promise.reject(fileError(error, 'write', folder)));
  const path = join(folder, JOURNAL_NAME);
  const journal = await new Journal().read(path);
  const earlier = explorationIn(journal, BEGUN);
  if (earlier) {
    // A batch may be made longer: its runs do not depend on each other.
    const { method } = exploration;
    const resized = method.kind === 'explore' && earlier.method.kind === 'explore';
    const difference = differenceOf(
      resized ? ({ ...earlier, method: { ...earlier.method, count: method.count } } as Exploration) : earlier,
      exploration,
    );
    if (difference)
      throw new InputError(`${folder} holds results for another ${difference}; delete it, or choose another with -o`);
    note(`Resuming in ${folder}`);
  }
  journal.continueIn(path);
  journal.set(BEGUN, exploration);
  journal.set('finished', null);
  return journal;
}

export async function startExploration(
  file: string,
  grammar: Grammar,
  method: Exploration['method'],
  options: ExplorationOptions,
): Promise<void> {
  const { seed, measure, evaluator, format, shard } = options;
  const exploration: Exploration = {
    document: grammar.document,
    parameters: Object.fromEntries(grammar.parameters),
    seed,
    measure,
    evaluator: evaluator ? { digest: digestOf(evaluator), format } : null,
    shard: shard ?? WHOLE,
    method,
  };
  const stem = file === '-' ? 'grammar' : basename(file.replace(EXAMPLE_PREFIX, ''), extname(file));
  const folder = join(options.output ?? `${stem}-${method.kind}`, shard ? shardFolder(shard) : '');
  const workers = Math.min(options.workers, method.kind === 'explore' ? method.count : method.chains);
  await runExploration(exploration, await journalFor(exploration, folder), { ...options, workers }, folder);
}
