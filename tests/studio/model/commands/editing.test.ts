import { expect, test } from 'vitest';
import { editDocument, notifyWithUndo } from '../../../../src/studio/model/commands/editing.ts';
import { notices } from '../../../../src/studio/services/notices.ts';

const rename = (name) => editDocument((document) => void Object.assign(document, { name }));

test('an offer to undo goes once its edit is no longer the last', () => {
  rename('one');
  notifyWithUndo('Renamed.');
  expect(notices.getState().map(({ action }) => action?.label)).toEqual(['Undo']);
  rename('two');
  expect(notices.getState()).toEqual([]);
});
