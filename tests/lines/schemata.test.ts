import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endsOf } from '../../src/geometry/element.ts';
import { frameOf } from '../../src/geometry/frame.ts';
import { turn } from '../../src/geometry/polygon.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { isSubshape, maximal, transformed } from '../../src/lines/algebra.ts';
import { anyPolygon, anyRectangle } from '../../src/lines/schemata.ts';
import { countsOf, derivationOf, matchesOf } from './derive.ts';
import { pointsOf } from './oracle.ts';
import { farFrames, grid, isSameShape, latticeShapes, line, point, polygon, recut, rounded, square } from './shapes.ts';

const free = (value, range = {}) => ({ value, ...range });
const written = (start, end) => ({ type: 'line', start, end });

/** Every anticlockwise, convex round of crossings whose sides are drawn, once from each corner. */
function convexRounds(design, sides) {
  const points = pointsOf(design);
  const joined = points.map((a) => points.filter((b) => a !== b && isSubshape([line(a, b)], design)));
  const next = (corner) => joined[points.indexOf(corner)];
  let paths = points.map((corner) => [corner]);
  for (let side = 1; side < sides; side++)
    paths = paths.flatMap((path) => next(path.at(-1)).map((corner) => [...path, corner]));
  const isConvex = (path) =>
    path.every((a, k) =>
      path.every((c, j) => j === k || j === (k + 1) % sides || turn(a, path[(k + 1) % sides], c) > 1e-9),
    );
  return paths.filter((path) => next(path.at(-1)).includes(path[0]) && isConvex(path));
}

test.each([3, 4, 5])('any convex polygon of %i sides is found wherever a search of all rounds finds one', (sides) => {
  const property = fc.property(latticeShapes({ size: 2, least: 3, most: 5 }), farFrames(), (lines, frame) => {
    const design = maximal([...lines, ...square(0, 0, 2)]).filter(({ type }) => type === 'line');
    const count = convexRounds(design, sides).length;
    const real = rounded(recut(transformed(design, frame, 3)));
    expect(countsOf(real, anyPolygon(sides, 10))).toEqual([count, count / sides]);
  });
  fc.assert(property, { seed: 1977, numRuns: Number(process.env.RUNS ?? 20) });
});

test('a grid of 4 by 4 holds 100 rectangles, and a wire box 6', () => {
  expect(countsOf(grid(4), anyRectangle(10))).toEqual([400, 100]);
  expect(countsOf(grid(4), { ...anyRectangle(10), match: { reflect: true } })).toEqual([800, 100]);
  const base = polygon([0, 0], [3, 0], [3, 2], [0, 2]);
  const posts = base.map((side) => line(endsOf(side)[0], endsOf(side)[0].with(2, 1)));
  const box = [...base, ...posts, ...transformed(base, frameOf({ z: 1 }))];
  expect(countsOf(box, anyRectangle(10), { dimensions: 3 })).toEqual([48, 6]);
  expect(countsOf(box, anyPolygon(4, 10), { dimensions: 3 })).toEqual([48, 6]);
});

test('ranges and conditions narrow a schema', () => {
  expect(countsOf(grid(4), { ...anyRectangle(1), when: 'L0.length == 2 * L1.length' })[1]).toBe(2 * (12 + 3));
  const { lhs } = anyRectangle(1);
  lhs[0].end[0] = free(4, { min: 3.5 });
  expect(countsOf(grid(4), { lhs })[1]).toBe(19);
  expect(derivationOf(grid(2), { lhs }).explain('r').message).toMatch(/L0.endX must be at least 3.5/);
});

test('a rectangle may be written about its centre', () => {
  const [w, h] = ['L0.endX', 'L1.endY'];
  const lhs = [
    written([`-${w}`, `-${h}`], [free(2, { min: 0 }), `-${h}`]),
    written([w, `-${h}`], [w, free(1, { min: 0 })]),
    written([w, h], [`-${w}`, h]),
    written([`-${w}`, h], [`-${w}`, `-${h}`]),
  ];
  const design = polygon([10, 10], [17, 10], [17, 13], [10, 13]);
  const derivation = derivationOf(design, { lhs, rhs: [point([0, 0])] });
  expect(derivation.matches('r').matches).toHaveLength(4);
  derivation.run({ seed: 1 });
  expect(isSameShape(derivation.elements(), [point([13.5, 11.5])])).toBe(true);
});

test('every corner may be free, as Stiny writes them', () => {
  const lhs = [
    written([free(0), free(0)], [free(4), free(1)]),
    written(['L0.endX', 'L0.endY'], [free(1), free(3)]),
    written(['L1.endX', 'L1.endY'], ['L0.startX', 'L0.startY']),
  ];
  expect(countsOf([...square(0, 0, 2), line([0, 0], [2, 2])], { lhs })).toEqual([12, 2]);
});

test('a label can be related to the corners, or free within them', () => {
  const design = [...grid(3), point([1, 0.5])];
  const { lhs } = anyRectangle(1);
  expect(
    countsOf(design, { lhs: [...lhs, { type: 'point', x: 'L0.endX / 2', y: 'L1.endY / 2', label: 'dot' }] }),
  ).toEqual([4, 1]);
  const inside = { type: 'point', x: free(0.5, { min: 0.1 }), y: free(0.5, { min: 0.1 }), label: 'dot' };
  expect(countsOf(design, { lhs: [...lhs, inside], when: 'L4.x < L0.endX and L4.y < L1.endY' })[1]).toBe(6);
});

test('with scale, the first fixed length sets the size', () => {
  const lhs = [
    written([0, 0], [1, 0]),
    written([1, 0], [1, free(1, { min: 1.5, max: 2.5 })]),
    written([1, 'L1.endY'], [0, 0]),
  ];
  const triangles = [...polygon([0, 0], [3, 0], [3, 6]), ...polygon([10, 0], [13, 0], [13, 9])];
  const { matches } = matchesOf(triangles, { lhs, match: { scale: true } });
  expect(matches.map(({ transform }) => transform[0])).toEqual([3]);
});

test('a line of free length runs between ends and crossings, or as far as its range allows', () => {
  const design = [line([0, 0], [5, 0]), point([2, 0])];
  const found = matchesOf(design, { lhs: [written([0, 0], [free(1), 0])] });
  expect([found.matches.length, found.distinctParts, found.more]).toEqual([
    6,
    3,
    expect.stringMatching(/there are more/),
  ]);
  expect(countsOf(design, { lhs: [written([0, 0], [free(4, { min: 4, max: 4.5 }), 0])] })).toEqual([4, 4]);
});

test('a point is drawn at random along an edge', () => {
  const { lhs } = anyPolygon(3, 1);
  const along = (axis) => `L1.start${axis} + t * (L1.end${axis} - L1.start${axis})`;
  const rule = {
    lhs,
    variables: { t: free(0.5, { min: 0.1, max: 0.9 }) },
    rhs: [{ type: 'point', x: along('X'), y: along('Y') }],
  };
  const places = [1, 2, 3, 4, 5].map((seed) => {
    const derivation = derivationOf(polygon([0, 0], [4, 0], [0, 3]), { ...rule, when: 'L1.length == 5' });
    derivation.run({ seed });
    return endsOf(derivation.elements()[0])[0];
  });
  for (const [x, y] of places) expect(x / 4 + y / 3).toBeCloseTo(1, 9);
  expect(new Set(places.map(String)).size).toBe(5);
});

test('after each change, and each undo, the matches are those that a search from nothing finds', () => {
  const document = JSON.parse(readFileSync('rules/lines-ice-ray.json', 'utf8'));
  const grammar = requireGrammar({ ...document, stages: [{ ...document.stages[0], pick: 'random' }] });
  const derivation = startDerivation(grammar);
  const places = (each, rule) => each.matches(rule).matches.map(({ embedded }) => embedded.flatMap(endsOf));
  for (let seed = 1; seed <= 30; seed++) {
    derivation.run({ seed, steps: 2 });
    if (seed % 3 === 0) derivation.undo();
    const fresh = startDerivation(grammar, { initial: derivation.elements() });
    for (const rule of ['triangle', 'quadrilateral across'])
      expect(places(derivation, rule)).toEqual(places(fresh, rule));
  }
  expect(derivation.applied).toBe(50);
});
