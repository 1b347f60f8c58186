import type { Command } from 'commander';
import { defaultChains, requireGoals } from '../explore/search.ts';
import { within } from '../grammar/problem.ts';
import { type StudyOptions, startStudy, withStudyOptions } from './exploring/start.ts';
import { MOST_CHAINS, MOST_DESIGNS } from './exploring/study.ts';
import { loadGrammar } from './load.ts';
import { wholeNumber } from './options.ts';

interface Options extends StudyOptions {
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
  withStudyOptions(command).action(async (file: string, options: Options) => {
    const grammar = await loadGrammar(file, options);
    const goals = within(file, () => requireGoals(grammar, options.evaluator !== undefined));
    const { evaluations, chains = defaultChains(goals), shard } = options;
    if (shard && shard.count > chains)
      command.error(
        `error: shards share out the chains, so ${shard.count} shards need --chains ${shard.count} or more`,
      );
    await startStudy(file, grammar, { kind: 'search', evaluations, chains }, options);
  });
}
