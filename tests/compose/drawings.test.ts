import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decompose } from '../../src/compose/drawings/decompose.ts';
import { cornersOfLoop, networkOf } from '../../src/compose/drawings/network.ts';
import { findPolygons } from '../../src/compose/drawings/polygons.ts';
import { ranked } from '../../src/compose/drawings/ranking.ts';
import { lineElement } from '../../src/geometry/element.ts';
import { isSameShape } from '../lines/shapes.ts';
import { CROSS, grid, outline, roughened, square } from './shapes.ts';

const polygonsIn = (lines, most?) => findPolygons(networkOf(lines, 1e-4), most);
const PENTAGRAM = outline([0, 2, 4, 1, 3].map((k) => [Math.cos(0.4 * Math.PI * k), Math.sin(0.4 * Math.PI * k)]));

describe('polygons', () => {
  test("the cross has the twenty of Stiny's figure 14, however it is drawn", () => {
    for (const lines of [CROSS, roughened(CROSS, 17)]) expect(polygonsIn(lines).loops).toHaveLength(20);
  });

  test('grids have as many as the square grid graph has cycles (OEIS A140517)', () => {
    expect([1, 2, 3, 4].map((cells) => polygonsIn(grid(cells)).loops.length)).toEqual([1, 13, 213, 9349]);
  });

  test('crossings are corners: a pentagram has its five tips, and its pentagon with any of them', () => {
    expect(polygonsIn(PENTAGRAM).loops).toHaveLength(5 + 2 ** 5);
  });

  test('in space only flat ones count: a cube has its six faces', () => {
    const lifted = [0, 1].flatMap((z) =>
      outline([
        [0, 0, z],
        [1, 0, z],
        [1, 1, z],
        [0, 1, z],
      ]),
    );
    const posts = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([x, y]) => lineElement([x, y, 0], [x, y, 1]));
    expect(polygonsIn([...lifted, ...posts]).loops).toHaveLength(6);
  });

  test('at the limit it says so, and has those with the fewest corners', () => {
    const network = networkOf(grid(6), 1e-4);
    const { loops, limit } = findPolygons(network, 1000);
    expect(limit).toContain('1,000 polygons');
    expect(loops.filter((loop) => cornersOfLoop(network, loop).length === 4)).toHaveLength(21 ** 2);
  });

  test('any part of a grid has those that trying every subset of its edges finds', () => {
    const edges = [0, 1, 2].flatMap((a) =>
      [0, 1].flatMap((b) => [
        [
          [a, b],
          [a, b + 1],
        ],
        [
          [b, a],
          [b + 1, a],
        ],
      ]),
    );
    const isOneLoop = (chosen) => {
      const ends = chosen.flat().map(String);
      const reached = new Set([ends[0]]);
      for (const at of reached)
        for (const edge of chosen) if (edge.map(String).includes(at)) for (const end of edge) reached.add(`${end}`);
      return ends.every((end) => reached.has(end) && ends.filter((other) => other === end).length === 2);
    };
    const property = fc.property(
      fc.subarray(edges, { minLength: 6 }),
      fc.integer({ min: 0, max: 359 }),
      (some, degrees) => {
        const subsets = Array.from({ length: 2 ** some.length - 1 }, (_, bits) =>
          some.filter((_, k) => ((bits + 1) >> k) & 1),
        );
        const lines = roughened(
          some.map(([a, b]) => lineElement([...a, 0], [...b, 0])),
          degrees,
        );
        expect(polygonsIn(lines).loops).toHaveLength(subsets.filter(isOneLoop).length);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 15 });
  });
});

describe('decompositions', () => {
  test("the best of the cross are Stiny's figure 15, and the two Ls of figure 13 come later", () => {
    for (const lines of [CROSS, roughened(CROSS, 31)]) {
      const names = decompose(lines, 1e-4).decompositions.map(({ name }) => name);
      expect(names.slice(0, 4)).toEqual(['5 squares', '4 squares', '2 rectangles', '4 rectangles']);
      expect(names).toEqual(expect.arrayContaining(['2 hexagons', '3 squares, 1 rectangle']));
    }
  });

  test('each is the drawing again, apart from lines that close nothing', () => {
    const tail = lineElement([3, 3, 0], [5, 4, 0]);
    for (const lines of [
      CROSS,
      PENTAGRAM,
      grid(3),
      [...square(0, 0, 2), ...square(1, 1, 2), tail],
      [...square(0, 0, 3), ...square(1, 1)],
    ]) {
      const { decompositions, rest } = decompose(lines, 1e-4);
      expect(rest).toHaveLength(lines.includes(tail) ? 1 : 0);
      for (const { polygons } of decompositions) {
        expect(isSameShape([...polygons.flatMap(({ corners }) => outline(corners)), ...rest], lines)).toBe(true);
      }
    }
  });

  test('two overlapping squares are seen as such, unless overlaps count first', () => {
    const { decompositions } = decompose([...square(0, 0, 2), ...square(1, 1, 3)], 1e-4);
    expect(decompositions[0]).toMatchObject({ kinds: 1, edges: 4, similar: 1 });
    expect(decompositions.find(({ name }) => name === '2 squares').overlapping).toBe(2);
    expect(ranked(decompositions, 'apart')[0]).toMatchObject({ overlapping: 0 });
  });

  test('a large grid ends at a stated limit, with its cells first', () => {
    const { decompositions, limits } = decompose(grid(8), 1e-4);
    expect(decompositions[0].name).toBe('64 squares');
    expect(limits[0]).toContain('limit');
  });

  test('a drawing with no polygon is refused', () => {
    expect(() => decompose(CROSS.slice(0, 3), 1e-4)).toThrow('no closed polygon');
    expect(() => decompose([], 1e-4)).toThrow('no closed polygon');
  });
});
