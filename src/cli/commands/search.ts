import type { Command } from 'commander';
import { defaultChains, requireGoals } from '../../explore/search.ts';
import { within } from '../../grammar/problem.ts';
import { MOST_CHAINS, MOST_DESIGNS } from '../exploring/exploration.ts';
import { type ExplorationOptions, startExploration, withExplorationOptions } from '../exploring/start.ts';
import { loadGrammar } from '../io/load.ts';
import { wholeNumber } from '../io/options.ts';

interface Options extends ExplorationOptions {
  evaluations: number;
  chains?: number;
}

export function define(command: Command): void {
  command
    .option('--evaluations <N>', 'how many designs to measure in all', wholeNumber(1, MOST_DESIGNS), 300)
    .option(
      '--chains <N>',
      'how many searches share them, side by side (default: 2, or 4 for several objectives)',
      wholeNumber(1, MOST_CHAINS),
    );
  withExplorationOptions(command).action(async (file: string, options: Options) => {
    const grammar = await loadGrammar(file, options);
    const goals = within(file, () => requireGoals(grammar, options.evaluator !== undefined));
    const { evaluations, chains = defaultChains(goals), shard } = options;
    if (shard && shard.count > chains)
      command.error(
        `error: shards share out the chains, so ${shard.count} shards need --chains ${shard.count} or more`,
      );
    await startExploration(file, grammar, { kind: 'search', evaluations, chains }, options);
  });
}
