import type { Shape } from '../geometry/element.ts';
import type { GrammarDocument } from '../grammar/document.ts';

/** Whether a design is in the grammar's language: none of its elements has a non-terminal label. */
export function isFinished(
  { nonterminals = [] }: Pick<GrammarDocument, 'nonterminals'>,
  shapes: readonly Pick<Shape, 'label'>[],
): boolean {
  return !shapes.some(({ label }) => label !== null && nonterminals.includes(label));
}
