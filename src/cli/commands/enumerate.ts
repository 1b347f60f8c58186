import type { Command } from 'commander';
import { enumerate } from '../../explore/enumerate.ts';
import type { Distinct } from '../../explore/identity/design-set.ts';
import { unpack } from '../../geometry/packed.ts';
import { countText } from '../../grammar/limits.ts';
import { within } from '../../grammar/problem.ts';
import { derivedDocument } from '../../grammar/write.ts';
import { isFinished } from '../../lines/finished.ts';
import { distinctOption } from '../exploring/distinct.ts';
import { type GrammarOptions, loadGrammar, withGrammarOptions } from '../io/load.ts';
import { wholeNumber } from '../io/options.ts';
import { note, print, printJson, progress } from '../io/output.ts';

interface Options extends GrammarOptions {
  depth?: number;
  distinct: Distinct;
  stages?: boolean;
  finished?: boolean;
  count?: boolean;
}

const DEEPEST = 100_000;

export function define(command: Command): void {
  withGrammarOptions(command)
    .option('--depth <N>', 'the most applications', wholeNumber(0, DEEPEST))
    .addOption(distinctOption())
    .option('--stages', "list all that a run of the grammar's stages can end in; --depth is then optional")
    .option('--finished', 'leave out designs that still have a label of "nonterminals"')
    .option('--count', 'print only how many designs are first reached after 0, 1, ... applications')
    .action(async (file: string, options: Options) => {
      const { depth, distinct, stages = false } = options;
      if (depth === undefined && !stages) command.error("error: required option '--depth <N>' not specified");
      const grammar = await loadGrammar(file, options);
      const levels = new Array<number>((depth ?? 0) + 1).fill(0);
      let listed = 0;
      const designs = enumerate(grammar, { depth: depth ?? Infinity, distinct, stages }, (applied) =>
        progress(() => `${countText(listed)} designs, now at depth ${applied}`),
      );
      for (;;) {
        const next = within(file, () => designs.next());
        if (next.done) {
          for (const gap of next.value) note(`The list is incomplete: ${gap}`);
          break;
        }
        const { design, derivation } = next.value;
        const elements = unpack(design);
        if (options.finished && !isFinished(grammar.document, elements)) continue;
        while (levels.length <= derivation.applied) levels.push(0);
        levels[derivation.applied]++;
        listed++;
        if (!options.count) await print(`${JSON.stringify(derivedDocument(grammar, elements, derivation))}\n`);
      }
      if (options.count) await printJson({ levels });
    });
}
