import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { enters } from '../../src/geometry/collision.ts';
import { transformPoint } from '../../src/geometry/frame.ts';
import { DEFAULT_TOLERANCE } from '../../src/geometry/tolerance.ts';
import { derive } from './make.ts';

const read = (name) => JSON.parse(readFileSync(new URL(`../../rules/${name}.json`, import.meta.url), 'utf8'));
const example = (name, seed = 1) => derive(read(name), { seed });
const SEEDS = [1, 2, 3, 4, 5, 6];

test('the shrinking spiral is a geometric series', () => {
  const { elements } = example('kindergarten-shrinking-spiral');
  expect(elements.map(({ z }) => z)).toEqual(
    Array.from({ length: 16 }, (_, k) => expect.closeTo(100 * (1 - 0.9 ** k), 9)),
  );
});

test.each(['rim-four-rules', 'rim-dished'])(
  '%s: every spoke ends inside the wall of the felly, 203 to 216 mm out',
  (name) => {
    const counts = SEEDS.map((seed) => {
      const spokes = example(name, seed).elements.filter(({ type }) => type === 'box');
      for (const { frame, sizes } of spokes) {
        for (const corner of [0, 1, 2, 3].map((k) =>
          transformPoint(frame, [(k & 1) * sizes[0], sizes[1], (k >> 1) * sizes[2]]),
        )) {
          expect(Math.abs(Math.hypot(corner[0], corner[1]) - 209.5)).toBeLessThan(6.5);
        }
      }
      return spokes.length;
    });
    expect(new Set(counts)).toEqual(new Set([8, 16]));
  },
);

describe('the eight fin rules', () => {
  test('give 28 fins, each joined to the cylinder or to a fin that is', () => {
    for (const seed of SEEDS) {
      const { elements } = example('fins-eight-rules', seed);
      const fins = elements.filter(({ label }) => label === 'fin');
      const joined = fins.filter((fin) => enters(fin, elements[0], DEFAULT_TOLERANCE));
      expect(fins).toHaveLength(28);
      expect(fins.filter((fin) => !joined.some((other) => enters(fin, other, DEFAULT_TOLERANCE)))).toEqual([]);
    }
  });

  test('can each be applied to the result', () => {
    for (const { name } of read('fins-eight-rules').rules.slice(1)) {
      const { derivation } = example('fins-eight-rules');
      expect(
        derivation.matches(name).matches.some((match) => !derivation.apply(match).refusal),
        name,
      ).toBe(true);
    }
  });
});

test.each([
  ['fractal-sierpinski', 3 ** 5],
  ['fractal-menger-sponge', 20 ** 3],
])('%s has %d elements', (name, count) => {
  expect(example(name).elements).toHaveLength(count);
});

test("the tree's branches enter only those of their own fork", () => {
  const design = example('fractal-tree').derivation;
  const { steps } = design.pack();
  const branches = design
    .elements()
    .map((element, k) => ({ ...element, step: steps[k] }))
    .filter(({ type }) => type === 'cone');
  expect(branches.length).toBeGreaterThanOrEqual(2 ** 6 - 1);
  expect(branches.filter((a) => branches.some((b) => a.step < b.step && enters(a, b, DEFAULT_TOLERANCE)))).toEqual([]);
});

test.each([
  ['oblong', 8],
  ['pillar', 16],
  ['square', 16],
  ['cube', 48],
])("Froebel's %s has a design for each of its %d symmetries", (block, order) => {
  const { rules } = read(`froebel-${block}`);
  expect(new Set(rules.map(({ rhs }) => JSON.stringify(rhs))).size).toBe(order);
  expect(example(`froebel-${block}`).applied).toBeGreaterThanOrEqual(order);
});
