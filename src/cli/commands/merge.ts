import { readdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { WHOLE } from '../../explore/batch.ts';
import { InputError } from '../../grammar/problem.ts';
import { differenceOf, type Exploration } from '../exploring/exploration.ts';
import { JOURNAL_NAME, Journal } from '../exploring/journal.ts';
import { runExploration } from '../exploring/run-exploration.ts';
import { explorationIn, journalFor, workersOption } from '../exploring/start.ts';
import { fileError } from '../io/file-error.ts';

interface Part {
  folder: string;
  journal: Journal;
  exploration: Exploration;
}

const MISSING_TOLD = 20;

/** The folder's shards, or the folder itself if it is one. */
async function shardsIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error) => Promise.reject(fileError(error, 'read', folder)));
  const shards = names.filter((name) => /^shard-\d+-of-\d+$/.test(name));
  if (shards.length) return shards.sort().map((name) => join(folder, name));
  if (names.includes(JOURNAL_NAME)) return [folder];
  throw new InputError(`${folder} holds no shards; make them with "explore" or "search" and --shard I/N`);
}

async function readPart(folder: string): Promise<Part> {
  const journal = await new Journal().read(join(folder, JOURNAL_NAME));
  const exploration = explorationIn(journal, 'finished');
  if (!exploration) throw new InputError(`${folder} is not finished; run its command again to resume it`);
  return { folder, journal, exploration };
}

function requireWhole(parts: Part[]): void {
  const [first] = parts;
  const { count } = first.exploration.shard;
  for (const { folder, exploration } of parts) {
    const difference =
      exploration.shard.count === count ? differenceOf(first.exploration, exploration) : 'number of shards';
    if (difference) throw new InputError(`${folder} was made with another ${difference} than ${first.folder}`);
  }
  const present = new Set(parts.map(({ exploration }) => exploration.shard.index));
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MISSING_TOLD; index++)
    if (!present.has(index)) missing.push(`${index}/${count}`);
  if (missing.length) throw new InputError(`missing shards: ${missing.join(', ')}`);
}

export function define(command: Command): void {
  command
    .argument('<FOLDER...>', 'shards, or folders that hold them')
    .option('-o, --output <FOLDER>', 'where the results go (default: beside the first shard)')
    .addOption(workersOption())
    .action(async (folders: string[], { output, workers }: { output?: string; workers: number }) => {
      const parts: Part[] = [];
      for (const folder of folders) for (const shard of await shardsIn(folder)) parts.push(await readPart(shard));
      requireWhole(parts);
      const target = output ?? dirname(parts[0].folder);
      if (parts.some(({ folder }) => resolve(folder) === resolve(target)))
        command.error(`error: ${target} is one of the shards; choose another folder with -o`);
      // The whole exploration is carried out once more, with every answer already in the journals.
      const exploration = { ...parts[0].exploration, shard: WHOLE };
      const journal = await journalFor(exploration, target);
      for (const part of parts) journal.include(part.journal);
      await runExploration(exploration, journal, { workers }, target);
    });
}
