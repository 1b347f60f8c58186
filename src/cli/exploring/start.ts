/** What `explore` and `search` share: their options, and starting or resuming in a folder. */
import { mkdir } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, extname, join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Shard, WHOLE } from '../../explore/batch.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { InputError } from '../../grammar/problem.ts';
import { fileError } from '../file-error.ts';
import { EXAMPLE_PREFIX } from '../input.ts';
import { type GrammarOptions, withGrammarOptions } from '../load.ts';
import { oneOf, wholeNumber } from '../options.ts';
import { note } from '../output.ts';
import { conduct } from './conduct.ts';
import { digestOf, JOURNAL_NAME, Journal } from './journal.ts';
import { differenceOf, EVALUATOR_FORMATS, MOST_DESIGNS, STUDY, type Study } from './study.ts';
import type { Resources } from './thread-lab.ts';

export interface StudyOptions extends GrammarOptions, Resources {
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

export const withStudyOptions = (command: Command): Command =>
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

/** The study under a key of the journal; null if there is none. */
export const studyIn = (journal: Journal, key: 'study' | 'finished'): Study | null =>
  STUDY.safeParse(journal.get(key)).data ?? null;

/** The folder's journal, ready to go on with the study. The results of another study are never written over. */
export async function journalFor(study: Study, folder: string): Promise<Journal> {
  await mkdir(folder, { recursive: true }).catch((error) => Promise.reject(fileError(error, 'write', folder)));
  const path = join(folder, JOURNAL_NAME);
  const journal = await new Journal().read(path);
  const earlier = studyIn(journal, 'study');
  if (earlier) {
    // A batch may be made longer: its runs do not depend on each other.
    const { method } = study;
    const resized = method.kind === 'explore' && earlier.method.kind === 'explore';
    const difference = differenceOf(
      resized ? ({ ...earlier, method: { ...earlier.method, count: method.count } } as Study) : earlier,
      study,
    );
    if (difference)
      throw new InputError(`${folder} holds results for another ${difference}; delete it, or choose another with -o`);
    note(`Resuming in ${folder}`);
  }
  journal.continueIn(path);
  journal.set('study', study);
  journal.set('finished', null);
  return journal;
}

export async function startStudy(
  file: string,
  grammar: Grammar,
  method: Study['method'],
  options: StudyOptions,
): Promise<void> {
  const { seed, measure, evaluator, format, shard } = options;
  const study: Study = {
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
  await conduct(study, await journalFor(study, folder), { ...options, workers }, folder);
}
