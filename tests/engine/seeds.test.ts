/** An archive stores a run as its seed, so what a seed derives is part of the stored form and must never change. */
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { box, cube, derive } from './make.ts';

const line = (start, end) => ({ type: 'line', start, end });
const square = (x) => [
  line([x, 0], [x + 1, 0]),
  line([x + 1, 0], [x + 1, 1]),
  line([x + 1, 1], [x, 1]),
  line([x, 1], [x, 0]),
];

const GRAMMARS = {
  'a pool of many matches': {
    design: [cube()],
    rules: [{ lhs: [cube()], rhs: [{ like: 'L0' }, cube({ x: 10 })], match: { symmetry: true }, avoid: ['*'] }],
    stages: [{ steps: 2000 }],
  },
  'weights and free values': {
    design: [cube()],
    rules: [
      {
        lhs: [box(10, 10, { value: 10 })],
        rhs: [{ like: 'L0' }, box(10, 10, { value: 5, min: 1, max: 9 }, { x: 10 })],
        weight: 3,
      },
      { lhs: [box(10, 10, { value: 10 })], rhs: [{ like: 'L0', yaw: { value: 0, min: 30, max: 90, step: 15 } }] },
    ],
    stages: [
      { steps: 40, order: 'random' },
      { steps: 2, order: 'random', pick: 'all' },
    ],
  },
  lines: {
    dimensions: 2,
    design: square(0),
    rules: [{ lhs: square(0), rhs: [...square(0), ...square(1)] }],
    stages: [{ steps: 30 }],
  },
};

test.each([
  ['a pool of many matches', 'e9a988cfbcdf'],
  ['weights and free values', '920f344aed91'],
  ['lines', 'e9c342454278'],
])('a seed derives what it always has: %s', (name, digest) => {
  const { elements } = derive(GRAMMARS[name], { seed: 7 });
  const numbers = elements.flatMap(({ sizes, frame }) => [...sizes, ...frame]).map((value) => Math.round(value * 1e4));
  expect(createHash('sha256').update(numbers.join()).digest('hex').slice(0, 12)).toBe(digest);
});
