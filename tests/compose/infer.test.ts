import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decompose, inferFromDrawing } from '../../src/compose/drawings/decompose.ts';
import { inferGrammar } from '../../src/compose/relations/infer.ts';
import { boundsOfElement } from '../../src/geometry/bounds.ts';
import { frameOf, multiply } from '../../src/geometry/frame.ts';
import { isSubshape } from '../../src/lines/algebra.ts';
import { isSameShape } from '../lines/shapes.ts';
import { CROSS, derived, documentOf, grid, roughened, square, start } from './shapes.ts';

const solidsOf = (design) => start(documentOf({ design })).elements();

function inferFrom(lines, name, pairs = 'all') {
  const found = decompose(lines, 1e-4);
  const chosen = found.decompositions.find((each) => each.name === name);
  return inferFromDrawing(chosen, found, { pairs });
}

/** Solids are the same, whatever their frames, if they reach equally far in many directions. */
function expectSameSolids(got, wanted) {
  const views = [{}, { yaw: 20, pitch: 35 }, { yaw: 70, roll: 50 }].map(frameOf);
  const reach = (solid) =>
    views.flatMap((view) => Object.values(boundsOfElement({ ...solid, frame: multiply(view, solid.frame) })).flat());
  const same = (a, b) =>
    ['type', 'label', 'role'].every((key) => a[key] === b[key]) &&
    reach(a).every((far, k) => Math.abs(far - reach(b)[k]) < 1e-3);
  expect(wanted.filter((solid) => !got.some((other) => same(solid, other)))).toEqual([]);
  expect(got.filter((solid) => !wanted.some((other) => same(solid, other)))).toEqual([]);
}

describe('from a drawing', () => {
  test("the cross as four squares has two relations, and as five three (Stiny's figure 17)", () => {
    for (const lines of [CROSS, roughened(CROSS, 23)]) {
      const [four, five] = [inferFrom(lines, '4 squares'), inferFrom(lines, '5 squares')];
      expect(four.relations.map(({ pairs }) => pairs)).toEqual([4, 2]);
      expect(five.relations.map(({ pairs }) => pairs)).toEqual([4, 4, 2]);
      expect(five.vocabulary).toMatchObject([{ member: { name: 'square' }, count: 5 }]);
      for (const { grammar, derivation } of [four, five])
        expect(isSameShape(derived(grammar, derivation), lines)).toBe(true);
    }
  });

  test('of those, the squares that touch have one and two', () => {
    expect(['4 squares', '5 squares'].map((name) => inferFrom(CROSS, name, 'touching').relations.length)).toEqual([
      1, 2,
    ]);
  });

  test('every decomposition derives its drawing, with polygons of several sizes and mirror images', () => {
    for (const lines of [CROSS, roughened([...square(0, 0, 2), ...square(1, 1, 3), ...square(6, 0)], 40)]) {
      const found = decompose(lines, 1e-4);
      for (const each of found.decompositions.slice(0, 20)) {
        const { grammar, derivation } = inferFromDrawing(each, found, { pairs: 'all' });
        expect(isSameShape(derived(grammar, derivation), lines)).toBe(true);
      }
    }
  });

  test('other designs in the style are squares on the same grid', () => {
    const { grammar } = inferFrom(
      CROSS.flatMap((line) => ({ ...line, sizes: line.sizes.map((value, k) => value + (k % 3 < 2 ? 20 : 0)) })),
      '5 squares',
    );
    const designs = [1, 2, 3].map((seed) => derived(grammar, [{ kind: 'run', seed }]));
    for (const design of designs) {
      expect(design.filter(({ type }) => type === 'prism')).toHaveLength(9);
      expect(isSubshape(design, grid(40))).toBe(true);
    }
    expect(isSameShape(designs[0], designs[1])).toBe(false);
  });
});

describe('from solids', () => {
  test('spokes at any angle round a hub are in one relation to it', () => {
    const spoke = (yaw) => ({
      type: 'box',
      length: 40,
      width: 4,
      height: 6,
      yaw,
      x: 10 * Math.cos((yaw * Math.PI) / 180),
      y: 10 * Math.sin((yaw * Math.PI) / 180),
    });
    const wheel = solidsOf([{ type: 'cylinder', radius: 10, height: 6 }, ...[0, 72, 144, 216, 288].map(spoke)]);
    const { relations, grammar, derivation } = inferGrammar(wheel, { pairs: 'touching' });
    expect(relations.map(({ pairs }) => pairs)).toEqual([5]);
    expectSameSolids(derived(grammar, derivation), wheel);
  });

  test('a shaft touches the ring that it fills, and what touches nothing is there from the start', () => {
    const design = solidsOf([
      {
        type: 'revolve',
        profile: [
          [5, 0],
          [9, 0],
          [9, 2],
          [5, 2],
        ],
      },
      { type: 'cylinder', radius: 5, height: 20, z: -7 },
      { type: 'sphere', radius: 1, x: 50 },
    ]);
    expect(inferGrammar(design, { pairs: 'touching' })).toMatchObject({ starts: 2, relations: [{ pairs: 1 }] });
    expect(inferGrammar(design, { pairs: 'all' }).starts).toBe(1);
  });

  test('limits and examples with no relation are reported', () => {
    const row = (count) => solidsOf(Array.from({ length: count }, (_, k) => ({ type: 'sphere', radius: 1, x: 3 * k })));
    expect(() => inferGrammar(row(1), { pairs: 'all' })).toThrow('takes two solids');
    expect(() => inferGrammar(row(3), { pairs: 'touching' })).toThrow('No two solids');
    expect(() => inferGrammar(row(401), { pairs: 'all' })).toThrow('the limit is 400');
    expect(inferGrammar(row(50), { pairs: 'all' }).limit).toContain('leaves 9 relations');
  });

  test('the grammar inferred from a random design derives that design', () => {
    const shapes = (s) => [
      { type: 'box', length: 2 * s, width: 2 * s, height: 2 * s },
      { type: 'box', length: 4 * s, width: 2 * s, height: s },
      { type: 'box', length: s, width: 4 * s, height: 2 * s },
      { type: 'cylinder', radius: s, height: 3 * s },
      { type: 'cylinder', radius: s, height: 3 * s, sweep: 100 },
      { type: 'cone', bottomRadius: 0, topRadius: s, height: 2 * s },
      { type: 'sphere', radius: s },
      { type: 'sphere', radius: s, latitudeFrom: 0 },
      { type: 'ellipsoid', radiusX: 2 * s, radiusY: s, radiusZ: s },
      { type: 'torus', majorRadius: 3 * s, minorRadius: s },
      {
        type: 'prism',
        height: s,
        profile: [
          [0, 0],
          [3 * s, 0],
          [s, 2 * s],
        ],
      },
      {
        type: 'revolve',
        profile: [
          [0, 0],
          [2 * s, 0],
          [s, 3 * s],
        ],
      },
    ];
    const angle = fc.constantFrom(0, 0, 90, 180, 37.5, -112);
    const place = fc.integer({ min: -4, max: 4 });
    const solid = fc.record({
      shape: fc.nat(11),
      scale: fc.constantFrom(1, 1, 1, 2, 0.7),
      rest: fc.record({
        x: place,
        y: place,
        z: place,
        yaw: angle,
        pitch: angle,
        roll: angle,
        mirrored: fc.boolean(),
        label: fc.constantFrom(null, null, 'a'),
        role: fc.constantFrom('add', 'add', 'add', 'cut'),
      }),
    });
    const property = fc.property(
      fc.array(solid, { minLength: 3, maxLength: 8 }),
      fc.integer({ min: 1, max: 12 }),
      fc.nat(11),
      (solids, kinds, first) => {
        const written = solids.map(({ shape, scale, rest }) => ({
          ...shapes(scale)[(first + (shape % kinds)) % 12],
          ...rest,
        }));
        const design = solidsOf([...written, { ...written[0], x: 30 }]);
        const { grammar, derivation, starts } = inferGrammar(design, { pairs: 'all' });
        expect([starts, grammar.design.length]).toEqual([1, 1]);
        expectSameSolids(derived(JSON.parse(JSON.stringify(grammar)), derivation), design);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 25 });
  });
});
