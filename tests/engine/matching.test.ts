import { describe, expect, test } from 'vitest';
import { rectangle } from '../../src/geometry/polygon.ts';
import { box, cube, derive, matchesOf, start } from './make.ts';

const TILTED = { x: 3, y: -8, yaw: 25, pitch: 40, roll: -70 };
const ELL = [
  [0, 0],
  [30, 0],
  [30, 10],
  [10, 10],
  [10, 20],
  [0, 20],
];
const regular = (sides) =>
  Array.from({ length: sides }, (_, k) => [
    5 * Math.cos((2 * Math.PI * k) / sides),
    5 * Math.sin((2 * Math.PI * k) / sides),
  ]);

describe('symmetry gives as many matches as the symmetry group has members, open turns aside', () => {
  test.each([
    ['cylinder', { radius: 5, height: 9 }, 2, 4],
    ['cylinder', { radius: 5, height: 9, sweep: 70 }, 2, 4],
    ['cone', { bottomRadius: 5, topRadius: 2, height: 9 }, 1, 2],
    ['cone', { bottomRadius: 5, topRadius: 5, height: 9, sweep: 200 }, 2, 4],
    ['sphere', { radius: 5 }, 1, 2],
    ['sphere', { radius: 5, latitudeFrom: -30, latitudeTo: 30 }, 2, 4],
    ['sphere', { radius: 5, latitudeFrom: 0 }, 1, 2],
    ['sphere', { radius: 5, latitudeFrom: 0, sweep: 90 }, 3, 6],
    ['sphere', { radius: 5, sweep: 90 }, 2, 4],
    ['ellipsoid', { radiusX: 5, radiusY: 6, radiusZ: 7 }, 4, 8],
    ['ellipsoid', { radiusX: 5, radiusY: 6, radiusZ: 6 }, 2, 4],
    ['ellipsoid', { radiusX: 5, radiusY: 6, radiusZ: 7, latitudeFrom: 10 }, 2, 4],
    ['ellipsoid', { radiusX: 5, radiusY: 6, radiusZ: 7, sweep: 50 }, 1, 2],
    ['torus', { majorRadius: 9, minorRadius: 2 }, 2, 4],
    ['torus', { majorRadius: 9, minorRadius: 2, tubeFrom: 0, tubeTo: 90, sweep: 120 }, 1, 2],
    ['torus', { majorRadius: 9, minorRadius: 2, tubeFrom: 90, tubeTo: 270 }, 2, 4],
    ['prism', { profile: regular(6), height: 3 }, 12, 24],
    ['prism', { profile: ELL, height: 3 }, 1, 2],
    ['prism', { profile: regular(4), height: 5 * Math.SQRT2 }, 24, 48],
    [
      'revolve',
      {
        profile: [
          [2, 1],
          [4, 1],
          [4, 6],
          [2, 6],
        ],
      },
      2,
      4,
    ],
    ['revolve', { profile: ELL, sweep: 100 }, 1, 2],
  ])('%s %j', (type, sizes, turns, withMirrors) => {
    const count = (reflect) =>
      matchesOf([{ type, ...sizes, ...TILTED }], { lhs: [{ type, ...sizes }], match: { symmetry: true, reflect } })
        .length;
    expect([count(false), count(true)]).toEqual([turns, withMirrors]);
  });
});

test('a prism on a rectangle matches standing on any face, at the scale that this gives', () => {
  const block = (x, y, height, rest) => ({
    type: 'prism',
    profile: rectangle([1, 1], [1 + x, 1 + y]),
    height,
    ...rest,
  });
  const matches = matchesOf([block(6, 2, 4, TILTED)], {
    lhs: [block(1, 2, 3)],
    match: { symmetry: true, scale: true },
  });
  expect(matches.map(({ transform }) => Math.hypot(...transform.slice(0, 3)))).toEqual(
    Array(4).fill(expect.closeTo(2)),
  );
});

describe('one solid, written in two ways', () => {
  test.each([
    [
      { type: 'cone', bottomRadius: 5, topRadius: 0, height: 9 },
      { type: 'cone', bottomRadius: 0, topRadius: 5, height: 9 },
      1,
    ],
    [{ type: 'sphere', radius: 5, latitudeFrom: 0 }, { type: 'sphere', radius: 5, sweep: 180 }, 1],
    [
      { type: 'ellipsoid', radiusX: 5, radiusY: 6, radiusZ: 7 },
      { type: 'ellipsoid', radiusX: 7, radiusY: 5, radiusZ: 6 },
      4,
    ],
    [
      { type: 'prism', profile: ELL, height: 3 },
      { type: 'prism', profile: ELL.map(([x, y]) => [100 - y, x + 7]).toReversed(), height: 3 },
      1,
    ],
    [{ type: 'revolve', profile: ELL }, { type: 'revolve', profile: ELL.map(([r, z]) => [r, 50 - z]) }, 1],
  ])('%j matches only with symmetry', (one, other, count) => {
    expect(matchesOf([one], { lhs: [other] })).toHaveLength(0);
    expect(matchesOf([one], { lhs: [other], match: { symmetry: true } })).toHaveLength(count);
  });

  test('as a later element, with its profile far from its origin', () => {
    const far = { type: 'prism', profile: ELL.map(([x, y]) => [x + 500, y]), height: 3, x: -480 };
    const near = { type: 'prism', profile: ELL, height: 3, x: 20 };
    for (const [there, wanted] of [
      [far, near],
      [near, far],
    ]) {
      expect(
        matchesOf([{ type: 'marker' }, there], { lhs: [{ type: 'marker' }, wanted], match: { symmetry: true } }),
      ).toHaveLength(1);
    }
  });

  test('a later round solid may be turned about its axis', () => {
    const pin = { type: 'cylinder', radius: 2, height: 9, x: 20, pitch: 90 };
    const design = [{ type: 'marker' }, { ...pin, yaw: 90, pitch: 33, roll: 90 }];
    const count = (wanted, symmetry) =>
      matchesOf(design, { lhs: [{ type: 'marker' }, wanted], match: { symmetry } }).length;
    expect([count(pin, false), count(pin, true), count({ ...pin, yaw: 10 }, true)]).toEqual([0, 1, 0]);
    expect(count({ ...pin, yaw: { value: 10, min: -5, max: 20 } }, true)).toBe(1);
  });
});

describe('free and related poses', () => {
  const pair = (there, wanted, rest = {}) =>
    matchesOf([cube({ label: 'a' }), cube(there)], { lhs: [cube({ label: 'a' }), cube(wanted)], ...rest }).length;

  test('angles count modulo 360, in either spelling', () => {
    expect(pair({ yaw: -170 }, { yaw: { value: 180, min: 170, max: 200 } })).toBe(1);
    expect(pair({ pitch: 120 }, { pitch: { value: 100, min: 95, max: 130 } })).toBe(1);
    expect(pair({ pitch: 140 }, { pitch: { value: 100, min: 95, max: 130 } })).toBe(0);
  });

  test.each([90, -90])('at a pitch of %d, a free yaw or roll takes what the other leaves', (pitch) => {
    const reads = (name, value) => ({ when: `abs(L1.${name} - ${value}) < 0.001` });
    expect(pair({ yaw: 50, pitch, roll: 20 }, { yaw: { value: 0 }, pitch, roll: 20 }, reads('yaw', 50))).toBe(1);
    expect(pair({ yaw: 50, pitch, roll: 20 }, { yaw: 50, pitch, roll: { value: 0 } }, reads('roll', 20))).toBe(1);
  });

  test('a relation may read its own element, a later one, or a variable', () => {
    expect(pair({ x: 30, y: 30, yaw: 45 }, { x: { value: 1 }, y: 'L1.x', yaw: 'atan2(L1.y, L1.x)' })).toBe(1);
    expect(pair({ x: 30 }, { x: 'gap' }, { variables: { gap: 'half * 2', half: 'L0.length + 5' } })).toBe(1);
    const lhs = [box('L1.x / 3', 10, 10), cube({ x: { value: 1 }, label: 'a' })];
    expect(matchesOf([cube(), cube({ x: 30, label: 'a' }), cube({ x: 60, label: 'a' })], { lhs })).toHaveLength(1);
  });
});

describe('tolerance', () => {
  test('holds across the borders of cells, wherever they are', () => {
    for (let k = 0; k < 200; k++) {
      const x = 0.0001 * k;
      const count = (error) =>
        matchesOf([cube({ x }), cube({ x: x + 20 + error, y: error })], { lhs: [cube(), cube({ x: 20 })] }).length;
      expect([count(9e-5), count(-9e-5), count(2e-4)]).toEqual([1, 1, 0]);
    }
  });

  test("a rule's own overrides the grammar's", () => {
    const design = [cube(), box(10.3, 10, 10, { x: 20.4, yaw: 1 })];
    const lhs = [cube(), cube({ x: 20 })];
    expect(matchesOf(design, { lhs })).toHaveLength(0);
    expect(matchesOf(design, { lhs, tolerance: { length: 0.5, angle: 2 } })).toHaveLength(1);
    expect(matchesOf(design, { lhs, tolerance: { length: 0.5 } })).toHaveLength(0);
  });
});

test('a mirrored element matches only with reflect, and passes its hand on', () => {
  const design = [cube({ mirrored: true })];
  expect(matchesOf(design, { lhs: [cube()] })).toHaveLength(0);
  const { elements } = derive({
    design,
    rules: [{ lhs: [cube()], rhs: [{ type: 'marker', y: 7 }], match: { reflect: true } }],
  });
  expect(elements).toMatchObject([{ y: -7, mirrored: true }]);
});

test('a prism of free height takes its scale from its profile', () => {
  const design = [{ type: 'prism', profile: ELL.map(([x, y]) => [3 * y, 3 * x]), height: 1 }];
  const [match] = matchesOf(design, {
    lhs: [{ type: 'prism', profile: ELL, height: { value: 1 } }],
    match: { symmetry: true, scale: true },
  });
  expect(Math.hypot(...match.transform.slice(0, 3))).toBeCloseTo(3, 9);
});

describe('why no match', () => {
  const why = (design, rule) => start({ design, rules: [{ name: 'r', ...rule }] }).explain('r');

  test('names the nearest miss', () => {
    const design = [cube({ x: -90 }), cube({ x: -50 }), cube(), box(10, 13, 10, { z: 10 })];
    const miss = why(design, { lhs: [cube(), box(10, { value: 10, min: 7, max: 12 }, 10, { z: 10 })] });
    expect(miss).toMatchObject({
      message: 'L1 needs a width of 7 to 12; C3 has 13.',
      fitting: ['C2'],
      offending: ['C3'],
    });
    expect(miss.wanted[0].frame[11]).toBe(10);
  });

  test.each([
    [[], { lhs: [cube()] }, 'L0 needs a box; the design has none.'],
    [
      [cube()],
      { lhs: [cube({ label: 'top' })] },
      'No box has the label "top". L0 needs the label "top"; C0 has no label.',
    ],
    [[cube(), cube({ x: 21 })], { lhs: [cube(), cube({ x: 20 })] }, 'L1 needs an x of 20; C1 has 21.'],
    [[cube()], { lhs: [cube(), cube({ x: 20 })] }, 'L1 needs a further box, and the design has none.'],
    [[cube()], { lhs: [box(10, 10, '2 * L0.width')] }, 'L0 needs a height of 20 (2 * L0.width); C0 has 10.'],
    [
      [cube()],
      { lhs: [cube()], when: 'L0.width > 11' },
      'The condition "L0.width > 11" is false for C0: L0.width is 10.',
    ],
    [
      [cube(), { type: 'marker' }],
      { lhs: [cube()], unless: [{ type: 'marker' }] },
      'C0 would match, but "unless" forbids C1.',
    ],
    [[cube({ mirrored: true })], { lhs: [cube()] }, 'C0 fits only as a mirror image, and the rule does not reflect.'],
    [[box(10, 20, 30)], { lhs: [box(31, 10, 20)], match: { symmetry: true } }, 'L0 needs a length of 31; C0 has 30.'],
  ])('%#', (design, rule, message) => expect(why(design, rule).message).toBe(message));

  test('is silent when there is a match', () => expect(why([cube()], { lhs: [cube()] })).toBeNull());
});

test('a label that nothing has is said so, and the nearest miss is the one spelt most like it', () => {
  const design = [cube({ label: 'bedrom' }), cube({ label: 'chair', x: 20 })];
  expect(start({ design, rules: [{ name: 'r', lhs: [cube({ label: 'bedroom' })] }] }).explain('r').message).toBe(
    'No box has the label "bedroom". L0 needs the label "bedroom"; C0 has the label "bedrom".',
  );
});
