import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listRelations } from '../../src/compose/relations/catalogue.ts';
import { grown, markedGrammar } from '../../src/compose/relations/marked-grammar.ts';
import { KINDERGARTEN_BLOCKS, POLYGONS } from '../../src/compose/relations/vocabularies.ts';
import { plateOf } from '../../src/compose/relations/vocabulary-shape.ts';
import { boundsOfElement } from '../../src/geometry/bounds.ts';
import { enters } from '../../src/geometry/collision.ts';
import { profileOf } from '../../src/geometry/element.ts';
import { transformPoint } from '../../src/geometry/frame.ts';
import { DEFAULT_TOLERANCE } from '../../src/geometry/tolerance.ts';
import { distance } from '../../src/geometry/vector.ts';
import { derived } from './shapes.ts';

const named = (...names) =>
  names.map((name) => [...POLYGONS, ...KINDERGARTEN_BLOCKS].find((each) => each.name === name));
const countOf = (...names) => listRelations(named(...names), 'others').relations.length;
const cornersOf = (prism) => profileOf(prism).map((corner) => transformPoint(prism.frame, [...corner, 0]));
const shared = (a, b) =>
  cornersOf(a).filter((corner) => cornersOf(b).some((other) => distance(corner, other) < 1e-6)).length;
const CHAIN = { marks: 'move', avoidOverlaps: false };

describe('relations of polygons', () => {
  test("Stiny's counts: 2n² + n with itself, 4mn with another", () => {
    expect([countOf('scalene triangle'), countOf('right triangle'), countOf('quadrilateral')]).toEqual([21, 21, 36]);
    expect(countOf('quadrilateral', 'scalene triangle')).toBe(48);
    expect(listRelations(named('quadrilateral', 'scalene triangle'), 'all').relations).toHaveLength(36 + 48 + 21);
  });

  test('symmetry leaves fewer', () => {
    expect(['square', 'equilateral triangle', 'hexagon'].map((name) => countOf(name))).toEqual([1, 1, 1]);
    // Base on base: 1. Leg on leg: 3. Leg on base: outside or inside.
    expect(countOf('isosceles triangle')).toBe(6);
    // Long on long, short on short, and short on long outside or inside.
    expect(countOf('rectangle')).toBe(4);
    expect(countOf('square', 'scalene triangle')).toBe(6);
  });

  test('it does not matter how a polygon is written, and similar ones are one', () => {
    const again = [
      [3, 1],
      [3, 8],
      [3, 15],
      [11, 5],
      [3, 1],
    ];
    expect(listRelations([...named('scalene triangle'), { shape: plateOf(again) }], 'others').relations).toHaveLength(
      21,
    );
  });

  test('any scalene triangle has 21', () => {
    const apex = fc.tuple(fc.integer({ min: -40, max: 48 }), fc.integer({ min: 10, max: 90 }));
    const property = fc.property(apex, ([x, y]) => {
      fc.pre(new Set([97 ** 2, x * x + y * y, (x - 97) ** 2 + y * y]).size === 3);
      expect(
        listRelations(
          [
            {
              shape: plateOf([
                [0, 0],
                [97, 0],
                [x, y],
              ]),
            },
          ],
          'others',
        ).relations,
      ).toHaveLength(21);
    });
    fc.assert(property, { seed: 8, numRuns: 30 });
  });

  test('a polygon that crosses itself is refused', () => {
    expect(() =>
      listRelations(
        [
          {
            shape: plateOf([
              [0, 0],
              [2, 2],
              [2, 0],
              [0, 2],
            ]),
          },
        ],
        'all',
      ),
    ).toThrow('crossing');
  });
});

describe('marked grammars', () => {
  const catalogue = listRelations(named('scalene triangle'), 'all');

  test('nine of the 21 languages are finite, and in the others each triangle shares an edge with the last', () => {
    const designs = catalogue.relations.map((_, relation) =>
      grown(catalogue, [{ relation, direction: 'forward' }], CHAIN),
    );
    expect(designs.filter((design) => design.length === 2)).toHaveLength(9);
    for (const design of designs) {
      expect(design.filter(({ label }) => label)).toEqual([]);
      for (let k = 1; k < design.length; k++) expect(shared(design[k - 1], design[k])).toBe(2);
    }
  });

  test('a spiral grows forward and shrinks back', () => {
    const relation = catalogue.relations.findIndex(({ kind }) => kind === 'spiral');
    const ratioOf = (direction) => {
      const design = derived(markedGrammar(catalogue, [{ relation, direction }], CHAIN, 5));
      return design[5].sizes[0] / design[0].sizes[0];
    };
    expect(ratioOf('forward')).toBeCloseTo(catalogue.relations[relation].scale ** 5);
    expect(ratioOf('forward') * ratioOf('back')).toBeCloseTo(1);
  });

  test('spreading marks on a square give polyominoes', () => {
    const squares = listRelations(named('square'), 'all');
    const design = derived(
      markedGrammar(squares, [{ relation: 0, direction: 'both' }], { marks: 'spread', avoidOverlaps: false }, 20),
    );
    expect(
      new Set(design.map((each) => `${boundsOfElement(each).min.map((value) => Math.round(value) + 0)}`)).size,
    ).toBe(21);
  });
});

describe('relations of blocks', () => {
  test('a cube has few', () => {
    expect(countOf('cube')).toBe(1);
    // The square's face covers the cube's, or its side lies along an edge of that face or across the middle.
    expect(countOf('cube', 'square block')).toBe(3);
  });

  test('the oblong has 24 with itself', () => {
    // Like faces: 3 parallel, and 3 crossed at a corner or an edge. Unlike faces: 3 pairs, with 2 alignments when
    // two of their sides are equal and 3 when turned.
    expect(countOf('oblong')).toBe(3 + 3 * 2 + 3 * (2 + 3));
  });

  test('each grows blocks that touch and never overlap', () => {
    const catalogue = listRelations(named('oblong', 'pillar'), 'others');
    catalogue.relations.forEach(({ overlaps }, relation) => {
      const design = grown(catalogue, [{ relation, direction: 'both' }], { marks: 'move', avoidOverlaps: true });
      const [a, b] = design.map(boundsOfElement);
      const common = [0, 1, 2].map((k) => Math.min(a.max[k], b.max[k]) - Math.max(a.min[k], b.min[k]));
      expect([overlaps, ...common.map(Math.sign).sort()]).toEqual([false, 0, 1, 1]);
      expect(design.some((one, k) => design.slice(k + 1).some((other) => enters(one, other, DEFAULT_TOLERANCE)))).toBe(
        false,
      );
    });
  });
});
