import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { endsOf } from '../../src/geometry/element.ts';
import { frameOf, identity, multiply } from '../../src/geometry/frame.ts';
import { distance } from '../../src/geometry/vector.ts';
import { isSubshape, maximal, transformed } from '../../src/lines/algebra.ts';
import { countsOf, derivationOf, matchesOf } from './derive.ts';
import { matchesByTriples, triangleOf } from './oracle.ts';
import { farFrames, grid, isSameShape, latticeShapes, line, point, polygon, recut, rounded, square } from './shapes.ts';

const ANY = { scale: true, reflect: true };
const options = fc.record({ scale: fc.boolean(), reflect: fc.boolean() });
const spelled = (matrices) =>
  matrices
    .map((matrix) =>
      matrix
        .slice(0, 12)
        .map((value) => Math.round(value * 1e4 + 0.123) + 0)
        .join(),
    )
    .sort();

/** A design that holds the left side at least once, among other lines. */
const problems = (space) =>
  fc
    .tuple(latticeShapes({ size: 2, least: 3, most: 4, space }), latticeShapes({ size: 3, least: 2, most: 6, space }))
    .filter(([left]) => triangleOf(left))
    .map(([left, others]) => ({ left, design: maximal([...left, ...others, ...(space ? [] : grid(2))]) }));

describe.each([
  ['in the plan', false],
  ['in space', true],
])('%s', (_, space) => {
  const more = { dimensions: space ? 3 : 2 };

  test('the matches are those that trying every triple of points finds', () => {
    const property = fc.property(problems(space), options, ({ left, design }, match) => {
      const expected = matchesByTriples(left, design, { planar: !space, ...match });
      const { matches } = matchesOf(recut(design), { lhs: recut(left, 0.3).slice(0, 40), match }, more);
      expect(expected.length).toBeGreaterThan(0);
      expect(spelled(matches.map(({ transform }) => transform))).toEqual(spelled(expected));
      expect(new Set(matches.map(({ key }) => key)).size).toBe(matches.length);
    });
    fc.assert(property, { seed: 1980, numRuns: Number(process.env.RUNS ?? 40) });
  });

  test('they stay the same when the design is turned, scaled, moved far away and rounded', () => {
    const anyLeft = fc.tuple(latticeShapes({ size: 2, least: 1, most: 4, space }), latticeShapes({ space }));
    const property = fc.property(anyLeft, options, farFrames(space), ([left, others], match, frame) => {
      const design = [...left, ...others];
      const size = match.scale ? 7.3 : 1;
      const plain = matchesOf(design, { lhs: left, match }, more);
      const real = matchesOf(rounded(recut(transformed(design, frame, size))), { lhs: left, match }, more);
      expect([real.matches.length, real.distinctParts]).toEqual([plain.matches.length, plain.distinctParts]);
      for (const { embedded } of real.matches.slice(0, 5))
        expect(isSubshape(embedded, transformed(design, frame, size))).toBe(true);
    });
    fc.assert(property, { seed: 1980, numRuns: Number(process.env.RUNS ?? 60) });
  });
});

test('lines that stop short of their crossings register on them', () => {
  const dashes = [line([1, 0], [2, 0]), line([3, 1], [3, 2]), line([2, 3], [1, 3]), line([0, 2], [0, 1])];
  expect(countsOf(transformed(dashes, frameOf({ x: 5, yaw: 20 }), 2), { lhs: dashes, match: ANY })).toEqual([8, 1]);
});

test('a rule with six decimals matches a shape a thousand times its size, and leaves no stubs', () => {
  const exact = polygon([0, 0], [1, 0], [0.5, Math.sqrt(3) / 2]);
  const design = [...transformed(exact, identity(), 1000), line([1000, 0], [1500, 0])];
  const derivation = derivationOf(design, { lhs: rounded(exact), match: ANY });
  expect(derivation.matches('r').matches).toHaveLength(6);
  derivation.run({ seed: 1 });
  expect(isSameShape(derivation.elements(), [line([1000, 0], [1500, 0])])).toBe(true);
});

test('in three dimensions a rule can turn a shape over; in two it cannot', () => {
  const hook = [line([0, 0], [2, 0]), line([2, 0], [2, 1])];
  const mirrored = transformed(hook, frameOf({ mirrored: true }));
  expect([2, 3].map((dimensions) => countsOf(mirrored, { lhs: hook }, { dimensions })[0])).toEqual([0, 1]);
});

test('a labelled line lies only in lines of its label, and "*" in any', () => {
  const design = [line([0, 0], [1, 0], 'wall'), line([0, 1], [1, 1]), line([0, 2], [1, 2], 'wall')];
  const parts = (label) => countsOf(design, { lhs: [line([0, 0], [1, 0], label)] })[1];
  expect([parts('wall'), parts(null), parts('*'), parts('door')]).toEqual([2, 1, 3, 0]);
});

describe('a left side that does not fix its transformation', () => {
  const ruler = [line([0, 0], [5, 0]), line([2, 0], [2, 0.5])];
  const spans = ({ matches }) =>
    [
      ...new Set(
        matches.map(({ embedded }) =>
          endsOf(embedded[0])
            .map(([x]) => x)
            .sort()
            .join(),
        ),
      ),
    ].sort();

  test('one line lies against each end and crossing', () => {
    const found = matchesOf(ruler, { lhs: [line([0, 0], [2, 0])] });
    expect(spans(found)).toEqual(['0,2', '2,4', '3,5']);
    expect(found.matches).toHaveLength(6);
    expect(found.more).toMatch(/there are more/);
  });

  test('with scale, it runs between each two of them', () => {
    expect(countsOf(ruler, { lhs: [line([0, 0], [2, 0])], match: { scale: true } })).toEqual([8, 4]);
  });

  test('parallel lines slide, and a K grows', () => {
    const rails = (length) => [line([0, 0], [length, 0]), line([0, 1], [length, 1])];
    expect(spans(matchesOf(rails(5), { lhs: rails(2) }))).toEqual(['0,2', '3,5']);
    const k = [line([-1, 0], [1, 0]), line([0, 0], [1, 1]), line([0, 0], [-1, 1])];
    const found = matchesOf([...transformed(k, identity(), 4), point([2, 2])], { lhs: k, match: { scale: true } });
    expect(spans(found)).toEqual(['-2,2', '-4,4']);
    expect(found.more).toBeDefined();
    expect(matchesOf(k, { lhs: k }).more).toBeUndefined();
  });
});

describe('unless', () => {
  const design = [...grid(2), point([0.5, 0.5]), point([1.2, 0.3]), line([0, 1], [1, 2])];
  const parts = (...unless) => countsOf(design, { lhs: square(0, 0, 1), unless })[1];
  const within = { value: 0.5, min: 0.01, max: 0.99 };

  test('forbids a point, a point anywhere in a range, or a line', () => {
    expect(parts(point([0.5, 0.5]))).toBe(3);
    expect(parts({ type: 'point', x: within, y: within, label: '*' })).toBe(2);
    expect(parts(line([0, 0], [1, 1]), line([1, 0], [0, 1]))).toBe(3);
    expect(parts({ type: 'line', start: [within, within], end: [within, within] })).toBe(3);
  });

  test('does not count what is matched', () => expect(parts(line([0, 0], [0.5, 0]))).toBe(4));
});

describe('long derivations', () => {
  test('a lattice grown by a rounded rule still closes up after 600 steps', () => {
    const triangle = rounded(polygon([0, 0], [1, 0], [0.5, Math.sqrt(3) / 2]));
    const turned = multiply(frameOf({ x: 1 }), frameOf({ yaw: 60 }));
    const rule = {
      lhs: [...triangle, point([0.5, 0.2])],
      rhs: [...triangle, ...rounded(transformed([...triangle, point([0.5, 0.2])], turned))],
    };
    const mirrored = { ...rule, match: { reflect: true } };
    const far = frameOf({ x: 500000, y: 4000000, yaw: 30 });
    const derivation = derivationOf(rounded(transformed(rule.lhs, far)), mirrored);
    expect(derivation.run({ seed: 3, steps: 600 }).applied).toBe(600);
    const lines = derivation.elements().filter(({ type }) => type === 'line');
    for (const ends of lines.map(endsOf)) {
      expect(distance(...ends)).toBeCloseTo(Math.round(distance(...ends)), 4);
    }
    expect(maximal(lines, 0.01)).toHaveLength(lines.length);
  });

  test('an undo restores the lines, their ids and their matches', () => {
    const derivation = derivationOf(grid(3), { lhs: square(0, 0, 1), match: ANY });
    const state = () => [derivation.elements(), derivation.matches('r').matches.map(({ key }) => key)];
    const before = state();
    expect(derivation.run({ seed: 2, steps: 2 }).applied).toBe(2);
    while (derivation.undo());
    expect(state()).toEqual(before);
  });

  test('a rule that redraws what it erases is refused', () => {
    const derivation = derivationOf(grid(2), { lhs: square(0, 0, 1), rhs: recut(square(0, 0, 1)) });
    expect(derivation.apply(derivation.matches('r').matches[0]).refusal.reason).toBe('unchanged');
  });

  test("under a rule's wide tolerance, kept lines stay where they were drawn", () => {
    const sloppy = polygon([0, 0], [10.01, 0.01], [10, 10.02], [-0.01, 10]);
    const rhs = [...[0, 1, 2, 3].map((k) => ({ like: `L${k}` })), point([5, 5])];
    const derivation = derivationOf(sloppy, { lhs: square(0, 0, 10), rhs, tolerance: { length: 0.1 } });
    expect(derivation.run({ seed: 1, steps: 1 }).applied).toBe(1);
    expect(
      isSameShape(
        derivation.elements().filter(({ type }) => type === 'line'),
        sloppy,
      ),
    ).toBe(true);
  });
});

describe('why there is no match', () => {
  const why = (design, rule) => derivationOf(design, { lhs: square(0, 0, 1), ...rule }).explain('r');

  test.each([
    [square(0, 0, 1), { lhs: [point([0, 0], 'door')] }, /no point labelled "door"/],
    [square(0, 0, 2), {}, /switch on scale/],
    [square(0, 0, 1), { when: 'world.x > 5' }, /condition is false: world.x > 5/],
    [[...square(0, 0, 1), point([0.5, 0.5])], { unless: [point([0.5, 0.5])] }, /C4 is where U0/],
    [polygon([0, 0], [3, 0], [1, 2]), {}, /None of the design's lines/],
  ])('case %#', (design, rule, message) => expect(why(design, rule).message).toMatch(message));

  test('a missing line is shown where it would have to be', () => {
    const [bottom, ...others] = square(4, 4, 1);
    const { message, wanted, fitting } = why(others, { match: ANY });
    expect(message).toMatch(/L\d is not there in full/);
    expect(isSameShape(wanted, [bottom])).toBe(true);
    expect(fitting).toHaveLength(3);
  });
});
