import { Command, CommanderError } from 'commander';
import { InputError } from '../grammar/problem.ts';
import { note } from './io/output.ts';
import { packageVersion } from './io/package.ts';

interface CommandFile {
  /** Adds the command's arguments, options and action. */
  define(command: Command): void;
}

/** Only the file of the command that is called is loaded, so that the program starts quickly. */
const COMMANDS: [name: string, summary: string, load: () => Promise<CommandFile>][] = [
  ['serve', 'serve the studio on this machine (the default)', () => import('./commands/serve.ts')],
  ['examples', 'list the bundled examples, or print one', () => import('./commands/examples.ts')],
  ['check', 'list every problem of a grammar', () => import('./commands/check.ts')],
  ['run', 'derive a design', () => import('./commands/run.ts')],
  ['matches', 'list the matches of a rule in the initial design', () => import('./commands/matches.ts')],
  ['shapes', 'unite, intersect, subtract or compare two drawings', () => import('./commands/shapes.ts')],
  [
    'relations',
    'list the ways in which polygons share an edge, or boxes a face',
    () => import('./commands/relations.ts'),
  ],
  ['polygons', 'list every polygon in a line drawing', () => import('./commands/polygons.ts')],
  ['infer', 'infer a grammar from an example', () => import('./commands/infer.ts')],
  ['measure', 'derive a design and measure its part', () => import('./commands/measure.ts')],
  ['simulate', 'derive a design and solve its studies: stress, modes and heat', () => import('./commands/simulate.ts')],
  ['enumerate', 'list every distinct design up to a depth', () => import('./commands/enumerate.ts')],
  ['explore', 'run many seeds, and write the designs and a table', () => import('./commands/explore.ts')],
  ['search', "find the designs that best meet the grammar's goals", () => import('./commands/search.ts')],
  ['merge', 'join the shards of an exploration or a search', () => import('./commands/merge.ts')],
];

const BAD_INPUT = 1;
const WRONG_CALL = 2;

async function programFor(words: string[]): Promise<Command> {
  const program = new Command('shapewright')
    .description('A parametric set-grammar interpreter for solids and lines. With no command, it opens the studio.')
    .version(packageVersion())
    .showHelpAfterError('(add --help for the usage)')
    .exitOverride();
  const called = words[0] === 'help' ? words[1] : words[0];
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).description(summary);
    if (name === called) (await load()).define(command);
  }
  return program;
}

/** Runs the command line on the words after the program's name, and gives the exit status. */
export async function main(typed: string[]): Promise<number> {
  const [first] = typed;
  const serves = first === undefined || (first.startsWith('-') && !['-h', '--help', '-V', '--version'].includes(first));
  const words = serves ? ['serve', ...typed] : [first.startsWith('-') ? first : first.toLowerCase(), ...typed.slice(1)];
  try {
    await (await programFor(words)).parseAsync(words, { from: 'user' });
    return 0;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode && WRONG_CALL;
    if (error instanceof InputError) note(error.message);
    else if (process.env.SHAPEWRIGHT_DEBUG) throw error;
    else note(`Shapewright failed: ${(error as Error)?.message ?? error}\n(set SHAPEWRIGHT_DEBUG=1 to see where)`);
    return BAD_INPUT;
  }
}
