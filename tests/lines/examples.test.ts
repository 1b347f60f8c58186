import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { endsOf } from '../../src/geometry/element.ts';
import { distance } from '../../src/geometry/vector.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { isFinished } from '../../src/lines/finished.ts';

function derive(name, parameters = {}, options = {}) {
  const document = JSON.parse(readFileSync(`rules/lines-${name}.json`, 'utf8'));
  const derivation = startDerivation(requireGrammar(document, parameters));
  derivation.run({ seed: 1, ...options });
  const elements = derivation.elements();
  const lengths = elements.filter(({ type }) => type === 'line').map((line) => distance(...endsOf(line)));
  return { elements, lengths, derivation, finished: isFinished(document, elements) };
}

const sum = (values) => values.reduce((a, b) => a + b, 0);
const liesOn = (place, lines) =>
  lines.map(endsOf).some(([a, b]) => distance(a, place) + distance(place, b) - distance(a, b) < 1e-9);

test('each inscribed square has half the area of the last, and the design is finished once the dot is gone', () => {
  const { lengths, finished } = derive('inscribed-squares', { squares: 20 });
  expect(lengths).toEqual(lengths.map((_, k) => expect.closeTo(40 / Math.SQRT2 ** (k >> 2), 9)));
  expect([lengths.length, finished]).toEqual([80, true]);
  expect(derive('inscribed-squares', {}, { upTo: 3 }).finished).toBe(false);
});

test.each([1, 2, 3])('each corner of an inscribed quadrilateral lies on another edge of the last (seed %i)', (seed) => {
  const { elements, finished } = derive('inscribed-quadrilaterals', { quadrilaterals: 12 }, { seed });
  expect([elements.length, finished]).toEqual([48, true]);
  for (let first = 4; first < 48; first += 4) {
    const corners = elements.slice(first, first + 4).map((side) => endsOf(side)[0]);
    for (const edge of elements.slice(first - 4, first))
      expect(corners.filter((corner) => liesOn(corner, [edge]))).toHaveLength(1);
  }
});

test('the star of two squares has 8 triangles, and each round doubles them', () => {
  expect([1, 2, 3].map((rounds) => derive('emergent-triangles', { rounds }).derivation.applied)).toEqual([8, 24, 56]);
});

test('every bar of an ice-ray ends on two earlier ones, and each pane had one label', () => {
  const { elements, derivation, finished } = derive('ice-ray', { smallest: 20000 });
  const bars = elements.slice(4);
  for (const [k, bar] of bars.entries())
    for (const end of endsOf(bar)) expect(liesOn(end, elements.slice(0, k + 4))).toBe(true);
  expect([derivation.applied, finished]).toEqual([2 * bars.length + 1, true]);
  expect(bars.length).toBeGreaterThan((900 * 600) / 20000);
});

test('the snowflake has the perimeter and the area of its closed form', () => {
  const { elements, lengths } = derive('koch-snowflake', { rounds: 4 });
  expect(lengths).toHaveLength(3 * 4 ** 4);
  expect(sum(lengths)).toBeCloseTo(810 * (4 / 3) ** 4, 2);
  const area = -sum(elements.map(endsOf).map(([a, b]) => a[0] * b[1] - a[1] * b[0])) / 2;
  expect(area).toBeCloseTo((((Math.sqrt(3) / 4) * 270 ** 2) / 5) * (8 - 3 * (4 / 9) ** 4), 1);
});

test.each([1, 2, 3])('the plan becomes floors that fill it and walls that go round it (seed %i)', (seed) => {
  const { elements, lengths, finished } = derive('plan-to-building', {}, { seed });
  const sizesOf = (wanted) => elements.filter(({ label }) => label === wanted).map(({ sizes }) => sizes);
  expect([lengths, finished]).toEqual([[], true]);
  expect(sum(sizesOf('floor').map(([length, width]) => length * width))).toBeCloseTo(16 * 7 + 7 * 6, 9);
  expect(sum(sizesOf('glass').map(([length]) => length))).toBeCloseTo(16 + 13, 9);
});
