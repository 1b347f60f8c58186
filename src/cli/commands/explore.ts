import type { Command } from 'commander';
import type { Distinct } from '../../explore/identity/design-set.ts';
import { distinctOption } from '../exploring/distinct.ts';
import { MOST_DESIGNS } from '../exploring/exploration.ts';
import { type ExplorationOptions, startExploration, withExplorationOptions } from '../exploring/start.ts';
import { loadGrammar } from '../io/load.ts';
import { wholeNumber } from '../io/options.ts';

interface Options extends ExplorationOptions {
  count: number;
  distinct: Distinct;
}

export function define(command: Command): void {
  command.option('--count <N>', 'how many seeds to run', wholeNumber(1, MOST_DESIGNS), 100).addOption(distinctOption());
  withExplorationOptions(command).action(async (file: string, options: Options) => {
    const { count, distinct } = options;
    await startExploration(file, await loadGrammar(file, options), { kind: 'explore', count, distinct }, options);
  });
}
