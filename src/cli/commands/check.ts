import type { Command } from 'commander';
import { InputError, within } from '../../grammar/problem.ts';
import { startDerivation } from '../../interpreter/start.ts';
import { type GrammarOptions, loadGrammar, withGrammarOptions } from '../io/load.ts';
import { note, printJson } from '../io/output.ts';

export function define(command: Command): void {
  withGrammarOptions(command).action(async (file: string, options: GrammarOptions) => {
    try {
      const grammar = await loadGrammar(file, options);
      // Sizes that are expressions show their faults only once they are worked out.
      within(file, () => startDerivation(grammar));
    } catch (error) {
      if (error instanceof InputError) await printJson({ problems: error.problems.map(({ source, ...rest }) => rest) });
      throw error;
    }
    await printJson({ problems: [] });
    note('No problems.');
  });
}
