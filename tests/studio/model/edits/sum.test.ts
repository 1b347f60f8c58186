import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../../../src/expressions/number.ts';
import { parseExpression } from '../../../../src/expressions/parse.ts';
import { combine, plus, readSum, substitute, writeSum } from '../../../../src/studio/model/edits/sum.ts';

const NAMES = { a: 3, 'L0.height': 7, size: 2.5, i: 5, a2e: 4 };
const numberOf = (text) => evaluate(parseExpression(String(text)), (name) => NAMES[name]);

test.each([
  ['L0.height', 5, 'L0.height + 5'],
  ['L0.height + 5', -5, 'L0.height'],
  ['0.8*L0.height - 2', -1, '0.8*L0.height - 3'],
  ['a > 2 ? 1 : 4', 1, '(a > 2 ? 1 : 4) + 1'],
  ['max(a, 2 - a)', 0.1 + 0.2, 'max(a, 2 - a) + 0.3'],
  ['1e-3 * a', 1, '1e-3 * a + 1'],
])('%s plus %d is %s', (text, offset, expected) => {
  expect(writeSum(plus(readSum(text), offset))).toBe(expected);
});

test('any expression, scaled and shifted, has the scaled and shifted value', () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...Object.keys(NAMES), '2', '0.5', '1e-1', '3.'),
      fc
        .tuple(
          tie('expression'),
          fc.constantFrom('+', ' - ', '-', ' * ', '/', ' % ', ' mod ', ' < ', '^', ' − '),
          tie('expression'),
        )
        .map((parts) => parts.join('')),
      tie('expression').map((inner) => `-${inner}`),
      tie('expression').map((inner) => `(${inner})`),
      tie('expression').map((inner) => `abs(${inner})`),
    ),
  }));
  fc.assert(
    fc.property(expression, fc.constantFrom(1, -1, 0.5, -3), (text, factor) => {
      let value: number;
      try {
        value = numberOf(text);
      } catch {
        return;
      }
      fc.pre(Math.abs(value) < 1e6);
      expect(numberOf(writeSum(plus(combine([factor, readSum(text)]), 2)))).toBeCloseTo(factor * value + 2, 5);
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test('substituting replaces whole names only', () => {
  const replacement = (name) => (name === 'L0.x' ? readSum('a + 1') : undefined);
  expect(substitute('2 * L0.x + L0.x1 + ML0.x', replacement)).toBe('2 * (a + 1) + L0.x1 + ML0.x');
});
