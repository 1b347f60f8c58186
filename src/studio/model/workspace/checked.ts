/** The open grammar, checked once per edit. With problems, `grammar` is the best that could be made of it. */
import { checkGrammar } from '../../../grammar/check.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { useDocument } from './document.ts';

export type Checked = ReturnType<typeof checkGrammar>;

let last: { document: GrammarDocument; checked: Checked } | undefined;

function checkedOf(document: GrammarDocument): Checked {
  if (last?.document !== document) last = { document, checked: checkGrammar(document) };
  return last.checked;
}

export const currentChecked = (): Checked => checkedOf(useDocument.getState().project.document);
export const useChecked = (): Checked => checkedOf(useDocument((state) => state.project.document));
