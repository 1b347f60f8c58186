import { expect, test } from 'vitest';
import { editDocument } from '../../../src/studio/model/workspace/document.ts';
import { notifyWithUndo, useNotices } from '../../../src/studio/services/notices.ts';

const rename = (name) => editDocument((document) => void Object.assign(document, { name }));

test('an offer to undo goes once its edit is no longer the last', () => {
  rename('one');
  notifyWithUndo('Renamed.');
  expect(useNotices.getState().map(({ action }) => action?.label)).toEqual(['Undo']);
  rename('two');
  expect(useNotices.getState()).toEqual([]);
});
