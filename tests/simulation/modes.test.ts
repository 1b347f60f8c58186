import { expect, test } from 'vitest';
import { bar, box, LEFT, ODD_AXES, offBy, resultsOf, STEEL } from './parts.ts';

const { PI, sqrt } = Math;
/** In mm/s. */
const SOUND = 1000 * sqrt((STEEL.youngsModulus * 1e6) / STEEL.density);
const bending = (root, length, depth) => (root ** 2 / (2 * PI * length ** 2)) * SOUND * (depth / sqrt(12));
const modes = (count, ...supports) => ({ type: 'modes', count, supports });

test('a free square bar has each tone of Euler and Bernoulli twice, and no rigid motion', async () => {
  const { frequencies } = await resultsOf([bar(400, 4, 4)], modes(4), { axes: ODD_AXES });
  [4.73004, 4.73004, 7.8532, 7.8532].forEach((root, k) => {
    expect(offBy(frequencies[k], bending(root, 400, 4))).toBeLessThan(0.005);
  });
});

test('the motions that a sliding support leaves free are left out', async () => {
  const { frequencies } = await resultsOf([bar(200, 8, 2)], modes(1, { ...LEFT, type: 'sliding' }));
  expect(offBy(frequencies[0], bending(4.73004, 400, 2))).toBeLessThan(0.005);
});

test('seven like tines have seven like tones', async () => {
  const tines = Array.from({ length: 7 }, (_, k) => box(100, 6, 1, { y: 8 * k, label: 'bar' }));
  const { frequencies } = await resultsOf(tines, modes(8, { ...LEFT, type: 'fixed' }), { accuracy: 'draft' });
  for (const frequency of frequencies.slice(0, 7)) expect(offBy(frequency, bending(1.8751, 100, 1))).toBeLessThan(0.02);
  expect(frequencies[7]).toBeGreaterThan(5 * frequencies[0]);
});

test('a loose body is named', async () => {
  const design = [bar(50, 5, 5), box(2, 2, 2, { z: 9, id: 'crumb' })];
  await expect(resultsOf(design, modes(2))).rejects.toThrow('crumb is loose');
  await expect(resultsOf(design, modes(2, { ...LEFT, type: 'fixed' }))).rejects.toThrow('crumb is loose');
});
