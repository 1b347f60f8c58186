import { produce } from 'immer';
import { expect } from 'vitest';
import { requireGrammar } from '../../../../src/grammar/check.ts';
import { Subject } from '../../../../src/studio/model/edits/subject.ts';

export const box = (length, width, height, more = {}) => ({ type: 'box', length, width, height, ...more });

export const documentOf = (parts) => ({ format: 'shapewright', version: 1, ...parts });

export const subjectOf = (document, parameters?) =>
  new Subject(requireGrammar(document, parameters), document.rules ? 0 : null);

/** Makes an edit, which must leave a grammar without problems. */
export function edited(before, edit) {
  let result: unknown;
  const document = produce(before, (draft) => {
    result = edit(draft, subjectOf(before));
  });
  return { document, result, rule: document.rules?.[0], subject: subjectOf(document) };
}

export function expectClose(actual, expected, digits = 6) {
  expect([...actual]).toEqual([...expected].map((value) => expect.closeTo(value, digits)));
}
