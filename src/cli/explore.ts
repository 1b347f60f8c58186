import type { Command } from 'commander';
import type { Distinct } from '../explore/identity/design-set.ts';
import { distinctOption } from './exploring/distinct.ts';
import { type StudyOptions, startStudy, withStudyOptions } from './exploring/start.ts';
import { MOST_DESIGNS } from './exploring/study.ts';
import { loadGrammar } from './load.ts';
import { wholeNumber } from './options.ts';

interface Options extends StudyOptions {
  count: number;
  distinct: Distinct;
}

export function define(command: Command): void {
  command.option('--count <N>', 'how many seeds to run', wholeNumber(1, MOST_DESIGNS), 100).addOption(distinctOption());
  withStudyOptions(command).action(async (file: string, options: Options) => {
    const { count, distinct } = options;
    await startStudy(file, await loadGrammar(file, options), { kind: 'explore', count, distinct }, options);
  });
}
