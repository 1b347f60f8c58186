import fc from 'fast-check';
import { evaluate as mathjsEvaluate } from 'mathjs/number';
import { describe, expect, test } from 'vitest';
import { evaluate, readNumber } from '../../src/expressions/number.ts';
import { dependencyOrder } from '../../src/expressions/order.ts';
import { ExpressionError, parseExpression } from '../../src/expressions/parse.ts';
import { renameEach } from '../../src/expressions/rename.ts';
import { rescaleExpression } from '../../src/expressions/rescale.ts';

const valueOfText = (text, names = {}, units = 'mm') => evaluate(parseExpression(text, units), (name) => names[name]);
const typed = (text, kind = 'plain', units = 'mm') => readNumber(text, { kind, units });

/** Random expressions over the given leaves. */
const expressions = (leaves, operators, functions) =>
  fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...leaves),
      fc.tuple(tie('term'), fc.constantFrom(...operators), tie('term')).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term')).map((parts) => parts.join(' ')),
      fc.tuple(fc.constantFrom(...functions), tie('term'), tie('term')).map(([form, a, b]) => form(a, b)),
    ),
  })).term;

describe('values', () => {
  test.each([
    ['-2^2', -4],
    ['2^3^2', 512],
    ['1 < 2 < 3', 1],
    ['3 > 2 > 2', 0],
    ['mod(-90, 360)', 270],
    ['7 % 4', 3],
    ['mod(0.3, 0.1)', 0],
    ['floor(0.3 / 0.1)', 3],
    ['ceil(0.1 * 3 * 10)', 3],
    ['round(-2.5)', -3],
    ['round(1.005, 2)', 1.01],
    ['sin(30)', 0.5],
    ['cos(90)', 0],
    ['tan(45)', 1],
    ['asin(0.5)', 30],
    ['atan2(1, -1)', 135],
    ['log(1000, 10)', 3],
    ['MAX(1,12) + 0.5', 12.5],
    ['not 0 and true ? 4 : 5', 4],
    ['1 == 1.00005', 1],
    ['1 < 1.00005', 0],
    ['1.00005 <= 1', 1],
    ['1 != 1.0002', 1],
  ])('%s is %d', (text, value) => expect(valueOfText(text)).toBe(value));

  test('agree with mathjs on random arithmetic', () => {
    const forms = [
      (a, b) => `min(${a}, ${b})`,
      (a, b) => `max(${a}, -${b})`,
      (a, b) => `(${a} >= ${b} ? abs(${a}) : round(${b}))`,
    ];
    const names = { a: 3, b: -7 };
    const property = (text) => {
      expect(valueOfText(text, names)).toBeCloseTo(mathjsEvaluate(text, { ...names }), 6);
    };
    fc.assert(fc.property(expressions(['a', 'b', '2', '0.5', '11'], ['+', '-', '*', 'mod'], forms), property), {
      seed: 1,
    });
  });

  test('`and`, `or` and `? :` read only what they need', () => {
    const read = [];
    evaluate(parseExpression('(a and b) + (c or d) + (a ? e : f)'), (name) => read.push(name) && Number(name === 'c'));
    expect(read).toEqual(['a', 'c', 'a', 'f']);
  });

  test('names may be dotted, in any script, or those of JavaScript itself', () => {
    const { names } = parseExpression('2L0.height + 幅 * Ширина + constructor + __proto__ + L0.height * pi');
    expect(names).toEqual(['L0.height', '幅', 'Ширина', 'constructor', '__proto__']);
  });
});

describe('typed numbers', () => {
  test.each([
    ['12,5', 12.5],
    [' 0,125 ', 0.125],
    ['1234,567', 1234.567],
    ['1,250.5', 1250.5],
    ['1.250,5', 1250.5],
    ['1\u202f250', 1250],
    ['1,250,000', 1250000],
    ['−3', -3],
    ['１２．５', 12.5],
    ['=1/4', 0.25],
    ['3 in', 76.2],
    ['2"', 50.8],
    ['1 1/2 in', 38.1],
    ['1/2 in', 12.7],
    ['2 ft + 3in', 685.8],
    ['1,25 CM', 12.5],
    ['30°', 30],
    ['pi rad', 180],
  ])('%s is %d', (text, value) => expect(typed(text)).toBe(value));

  test('lengths come out in the units of the grammar', () => {
    expect([typed('50.8 mm', 'length', 'in'), typed('25 cm', 'length', 'm')]).toEqual([2, 0.25]);
  });

  test('text that reads a name is no number', () => expect(typed('0,5 * shrink')).toBeNull());

  test.each([
    ['1,250', 'plain', /1\.25 or 1250/],
    ['30 deg', 'length', /an angle, where a length/],
    ['2 in', 'angle', /a length, where an angle/],
    ['1 ft 3 in', 'length', /operator is missing/],
    ['1/0', 'plain', /finite/],
    ['', 'plain', /empty/],
    ['sqrt(2,5)', 'plain', /decimals with a point/],
  ])('%j is refused', (text, kind, message) => expect(() => typed(text, kind)).toThrow(message));
});

describe('what is not arithmetic', () => {
  test.each([
    'zeros(9, 9)',
    'import("x")',
    'evaluate("1")',
    'a = 1',
    'f(x) = x',
    '[1, 2]',
    '1:5',
    '{a: 1}',
    '"text"',
    'a; b',
    'a.b.c',
    'a["b"]',
    'a.constructor("x")()',
    '9!',
    'null',
    'Infinity',
  ])('%s is refused', (text) => expect(() => parseExpression(text)).toThrow(ExpressionError));

  test('a mistake has its place, and a misspelt function a suggestion', () => {
    expect(() => parseExpression('1 + * 2')).toThrow(expect.objectContaining({ position: 4 }));
    expect(() => parseExpression('2 * sqr(4)')).toThrow(expect.objectContaining({ position: 4 }));
    expect(() => parseExpression('sqr(4)')).toThrow('did you mean "sqrt"');
  });

  test.each([
    ['length', '1+'.repeat(6000)],
    ['brackets', `${'('.repeat(101)}1${')'.repeat(101)}`],
    ['a sum', `${'1+'.repeat(4000)}1`],
    ['signs', `${'-'.repeat(9000)}1`],
    ['choices', `${'1?1:'.repeat(2000)}1`],
  ])('the limit on %s is named', (_, text) => expect(() => parseExpression(text)).toThrow(/limit/));

  test('any text ends in a number or a named error', () => {
    const pieces = fc.constantFrom(
      ...'( ) , . 1 0 250 e a L0 in ° + - * / ^ % ? : < == \' " [ ] { } # ! mod not max'.split(' '),
      ' ',
    );
    const property = (parts) => {
      try {
        expect(valueOfText(parts.join(''))).toBeTypeOf('number');
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionError);
      }
    };
    fc.assert(fc.property(fc.array(pieces, { maxLength: 8 }), property), { seed: 2, numRuns: 3000 });
  });
});

test('a dependency order agrees with the transitive closure', () => {
  const names = [...'abcdefg'];
  const property = (reads) => {
    const graph = new Map(names.map((name, k) => [name, reads[k]]));
    const reach = new Map(names.map((name) => [name, new Set(graph.get(name))]));
    for (const set of reach.values()) for (const name of set) for (const next of graph.get(name) ?? []) set.add(next);
    const { order, cycles } = dependencyOrder(graph);
    expect(order.toSorted()).toEqual(names.filter((name) => !reach.get(name).has(name)));
    for (const [k, name] of order.entries())
      expect(order.slice(k).filter((later) => reach.get(name).has(later))).toEqual([]);
    for (const cycle of cycles) {
      const together = names.filter((name) => reach.get(name).has(cycle[0]) && reach.get(cycle[0]).has(name));
      expect(cycle.toSorted()).toEqual(together);
    }
  };
  const reads = fc.array(fc.subarray([...names, 'outside'], { maxLength: 2 }), { minLength: 7, maxLength: 7 });
  fc.assert(fc.property(reads, property), { seed: 3, numRuns: 300 });
});

test('a chain of 100,000 dependencies is ordered', () => {
  const graph = new Map(Array.from({ length: 100_000 }, (_, k) => [`n${k}`, [`n${k + 1}`]]));
  expect(dependencyOrder(graph).order[0]).toBe('n99999');
});

test('renaming changes whole names only, and keeps the spelling of the rest', () => {
  const renameIn = (text, from, to) => renameEach(text, (name) => (name === from ? to : name));
  expect(renameIn('e5+1e5 *e5x - L0.e5 + e5.x', 'e5', 'gap')).toBe('gap+1e5 *e5x - L0.e5 + gap.x');
  expect(renameIn('min(min, 2min', 'min', 'low')).toBe('min(low, 2low');
});

describe('other units', () => {
  const rescaling = { factor: 25.4, powerOf: (name) => Number(name === 'a') };

  test.each([
    ['0,8*a', 1, '0,8*a'],
    ['a / 2 + 1', 1, 'a / 2 + 25.4'],
    ['a + 2 in', 1, 'a + 2 in'],
    ['a >= 10', 0, 'a >= 254'],
    ['sqrt(a^2 + 1)', 1, 'sqrt(a ^ 2 + 645.16)'],
    ['2 * cos(n)', 1, '50.8 * cos(n)'],
  ])('%s of power %d becomes %s', (text, power, wanted) =>
    expect(rescaleExpression(text, power, rescaling)).toBe(wanted),
  );

  test('keep the meaning of any expression', () => {
    const forms = [
      (a, b) => `hypot(${a}, ${b})`,
      (a, b) => `sqrt(abs(${a})) / (1 + (${b})^2)`,
      (a, b) => `sin(${a}) * -${b}`,
      (a, b) => `(${a} + 0.37 > ${b} ? ${a} : 3)`,
    ];
    const property = (text, power) => {
      const inInches = valueOfText(text, { a: 1.7, n: 3 }, 'in');
      const inMillimetres = valueOfText(rescaleExpression(text, power, rescaling), { a: 1.7 * 25.4, n: 3 });
      expect(Math.abs(inMillimetres / 25.4 ** power - inInches)).toBeLessThan(1e-8 * (1 + Math.abs(inInches)));
    };
    const texts = expressions(['a', 'n', '2', '2 n', '3 cm', '5 deg', '0.125'], ['+', '-', '*'], forms);
    fc.assert(fc.property(texts, fc.constantFrom(0, 1), property), { seed: 4, numRuns: 400 });
  });
});
