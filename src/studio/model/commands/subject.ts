/** The rule or initial design that is open, made once for each edit. */
import type { Grammar } from '../../../grammar/grammar.ts';
import type { Selection } from '../edits/selection.ts';
import { Subject } from '../edits/subject.ts';
import { currentWorkspace } from '../workspace/studio.ts';
import { currentChecked } from './editing.ts';

let last: Subject | undefined;

export function subjectOf(grammar: Grammar, wanted: number | null): Subject {
  const rule = wanted !== null && grammar.rules[wanted] ? wanted : null;
  if (last?.grammar !== grammar || last.ruleIndex !== rule) last = new Subject(grammar, rule);
  return last;
}

export const currentSubject = (): Subject =>
  subjectOf(currentChecked().grammar, currentWorkspace().editor.getState().rule);

/** An undo can take away what is selected. */
export function existing(subject: Subject, selection: Selection | null): Selection | null {
  if (!selection || !subject.sides.includes(selection.side)) return null;
  const indexes = selection.indexes.filter((index) => index < subject.checked(selection.side).length);
  return indexes.length === selection.indexes.length ? selection : indexes.length ? { ...selection, indexes } : null;
}

export const currentSelection = (): Selection | null =>
  existing(currentSubject(), currentWorkspace().editor.getState().selection);
