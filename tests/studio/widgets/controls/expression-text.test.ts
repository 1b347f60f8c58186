import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  completionsAt,
  readExpression,
  writtenValueOf,
} from '../../../../src/studio/widgets/controls/expression-text.ts';

const names = new Map(Object.entries({ shrink: 0.5, 'L0.height': 10, 'L0.width': 20, inset: 3 }));
const read = (text) => readExpression(text, names, 'length', 'mm');
const offered = (text) => completionsAt(text, text.length, names).options;

test('a value is stored as a number only where that shows it as it was typed', () => {
  expect(['12.5', '-270', '12,5', '1/3', '2 in', '1.50', '1e3', ' 7 '].map(writtenValueOf)).toEqual([
    12.5,
    -270,
    '12,5',
    '1/3',
    '2 in',
    '1.50',
    '1e3',
    7,
  ]);
});

test('a relation is worked out, and a mistake is marked where it is', () => {
  expect(read('shrink * L0.height + 1 in').value).toBeCloseTo(30.4, 12);
  expect(read('L0.height + L0.h').fault).toMatchObject({ from: 12, to: 16 });
  expect(read('2 * sinn(3)').fault).toMatchObject({ from: 4, to: 8 });
  expect(read('2 * ').fault).toMatchObject({ from: 2, to: 3 });
  expect(read('30 deg').fault.message).toMatch('an angle');
});

test('names are completed by their start or their key, but units and decimals are left alone', () => {
  expect(offered('2 * L0.')).toEqual(['L0.height', 'L0.width']);
  expect(offered('max(1,wid')).toEqual(['L0.width']);
  expect(offered('sq')).toEqual(['sqrt(']);
  expect(offered('2 + ')).toEqual([...names.keys()]);
  for (const text of ['2 in', '2in', '12,', '12.', 'shrink ']) expect(offered(text)).toEqual([]);
});

test('whatever is typed ends in a value or in a mark within the text', () => {
  const pieces = fc.constantFrom(...'L0 . height ( ) , 1 * - in " ? : min [ = é'.split(' '), ' ');
  const texts = fc.array(pieces, { maxLength: 8 }).map((list) => list.join(''));
  fc.assert(
    fc.property(texts, (text) => {
      const { fault } = read(text);
      return !fault || (fault.from >= 0 && fault.from < fault.to && fault.to <= text.length);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
