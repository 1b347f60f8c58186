import { expect, test } from 'vitest';
import { readingsOf } from '../../../../src/studio/model/files/code-pages.ts';

const labelled = (hex) => Buffer.concat([Buffer.from('<a label="'), Buffer.from(hex, 'hex'), Buffer.from('"/>')]);

test.each([
  ['d1f2e5ede0', 'windows-1251', 'Стена'],
  ['955c836583588367', 'shift_jis', '表テスト'],
  ['5770b379776f', 'windows-1250', 'Wpływo'],
])('%s is offered in %s as %s', (hex, encoding, sample) => {
  expect(readingsOf(labelled(hex))).toContainEqual(expect.objectContaining({ encoding, sample }));
});

test('nothing is asked about UTF-8, Western text or a file that is no text', () => {
  for (const bytes of [labelled('d0a1d182'), labelled('54fc72'), Buffer.from('89504e470d0a1a0a00', 'hex')])
    expect(readingsOf(bytes)).toEqual([]);
});
