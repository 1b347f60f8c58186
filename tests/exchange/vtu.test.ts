import { expect, test } from 'vitest';
import { meshVtu, plotVtu } from '../../src/exchange/vtu.ts';
import { readVtu } from './read-vtu.ts';

test('corners are merged where their place and values are equal, and only there', () => {
  const name = 'a <"stress">';
  const file = plotVtu({
    positions: Float32Array.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0),
    sources: Int32Array.of(0, 0),
    quantities: [{ name, components: 1, values: Float32Array.of(5, 6, 7, 5, 8, 9) }],
  });
  expect(readVtu(file)).toEqual({
    counts: [5, 2],
    points: [0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0],
    [name]: [5, 6, 7, 8, 9],
    connectivity: [0, 1, 2, 0, 3, 4],
    offsets: [3, 6],
    types: [5, 5],
  });
});

test('quadratic tetrahedra keep every digit, however many there are', () => {
  const positions = Float64Array.from({ length: 30_000 }, (_, k) => Math.sqrt(k));
  const cells = [...Array(10_000).keys()];
  const quantities = [{ name: 'displacement', components: 3, values: positions.map((value) => -value / 3) }];
  const read = readVtu(meshVtu({ positions, cellKind: 'quadraticTetrahedron', cells, quantities }));
  expect(read).toMatchObject({ counts: [10_000, 1000], points: [...positions], connectivity: cells });
  expect(read.displacement).toEqual([...quantities[0].values]);
  expect([read.offsets[0], read.offsets.at(-1), ...new Set(read.types)]).toEqual([10, 10_000, 24]);
});
