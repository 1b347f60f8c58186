import type { Command } from 'commander';
import { tidy } from '../../geometry/tolerance.ts';
import { LIMITS } from '../../grammar/limits.ts';
import { within } from '../../grammar/problem.ts';
import { writeElement } from '../../grammar/write.ts';
import { startDerivation } from '../../interpreter/start.ts';
import { named } from '../io/input.ts';
import { type GrammarOptions, loadGrammar, withGrammarOptions } from '../io/load.ts';
import { wholeNumber } from '../io/options.ts';
import { note, printJson } from '../io/output.ts';

interface Options extends GrammarOptions {
  rule?: string;
  limit: number;
  explain?: boolean;
}

export function define(command: Command): void {
  withGrammarOptions(command)
    .option('--rule <NAME>', 'the rule; may be left out if the grammar has only one')
    .option('--explain', 'say why there is no match, or why applying one would be refused')
    .option('--limit <N>', 'list at most this many matches', wholeNumber(1), LIMITS.matches)
    .action(async (file: string, options: Options) => {
      const grammar = await loadGrammar(file, options);
      if (options.rule === undefined && grammar.rules.length !== 1)
        command.error("error: give the rule's name with --rule");
      const { name } = options.rule === undefined ? grammar.rules[0] : named(grammar.rules, options.rule, 'rule');
      const derivation = within(file, () => startDerivation(grammar));
      const { matches, distinctParts, more } = derivation.matches(name, options.limit);
      const miss = options.explain && !matches.length ? derivation.explain(name) : null;
      if (miss) note(miss.message);
      if (more) note(more);
      await printJson({
        count: matches.length,
        distinctParts,
        more,
        nearMiss: miss ? { ...miss, wanted: miss.wanted.map(writeElement) } : undefined,
        matches: matches.map((match) => ({
          elements: match.elements,
          transform: match.transform.map(tidy),
          refused: options.explain ? derivation.preview(match).refusal?.message : undefined,
        })),
      });
    });
}
