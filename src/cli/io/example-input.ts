/** The initial design, which `relations`, `polygons` and `infer` work on. */
import type { Command } from 'commander';
import type { OnProgress } from '../../compose/limits.ts';
import type { Element } from '../../geometry/element.ts';
import type { Tolerance } from '../../geometry/tolerance.ts';
import type { GrammarDocument } from '../../grammar/document.ts';
import { within } from '../../grammar/problem.ts';
import { startDerivation } from '../../interpreter/start.ts';
import { FILE_HELP } from './input.ts';
import { loadGrammar, withEncoding } from './load.ts';
import { note, progress } from './output.ts';

export const withExample = (command: Command): Command => withEncoding(command).argument('<FILE>', FILE_HELP);

export async function loadExample(
  file: string,
  { encoding }: { encoding?: string },
): Promise<{ design: Element[]; source: GrammarDocument; tolerance: Tolerance }> {
  const grammar = await loadGrammar(file, { encoding });
  if (grammar.rules.length)
    note(`${file}: its initial design is taken. For a derived one, pipe "run" into this command.`);
  const design = within(file, () => startDerivation(grammar).elements());
  return { design, source: grammar.document, tolerance: grammar.tolerance };
}

export const showProgress: OnProgress = (share, doing) => progress(() => `${doing} (${Math.round(100 * share)}%)`);
