import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DesignSet } from '../../src/explore/identity/design-set.ts';
import { paretoFront } from '../../src/explore/pareto.ts';
import { endsOf, lineElement } from '../../src/geometry/element.ts';
import { frameOf, multiply, transformPoint } from '../../src/geometry/frame.ts';
import { Random } from '../../src/geometry/random.ts';
import { DEFAULT_TOLERANCE } from '../../src/geometry/tolerance.ts';

const solid = (type, sizes, pose = {}, marks = {}) => ({
  id: '',
  type,
  sizes,
  label: null,
  role: 'add',
  color: null,
  frame: frameOf(pose),
  ...marks,
});
const cube = (x, y, z = 0) => solid('box', [1, 1, 1], { x, y, z });

function same(a, b, distinct = 'placed', dimensions = 3) {
  const set = new DesignSet({ tolerance: DEFAULT_TOLERANCE, dimensions }, distinct);
  set.add(a);
  return !set.add(b);
}

const move = (elements, pose) =>
  elements.map((element) =>
    element.type === 'line'
      ? lineElement(...endsOf(element).map((end) => transformPoint(frameOf(pose), end)))
      : { ...element, frame: multiply(frameOf(pose), element.frame) },
  );

describe('one solid in other frames', () => {
  test.each([
    ['box', solid('box', [10, 20, 30]), solid('box', [20, 10, 30], { x: 10, yaw: 90 })],
    ['cylinder', solid('cylinder', [5, 8, 360]), solid('cylinder', [5, 8, 360], { z: 8, roll: 180, yaw: 17 })],
    ['cone', solid('cone', [5, 2, 8, 360]), solid('cone', [2, 5, 8, 360], { z: 8, pitch: 180, yaw: 40 })],
    ['sphere', solid('sphere', [5, -90, 90, 360]), solid('sphere', [5, -90, 90, 360], { yaw: 11, pitch: 23 })],
    [
      'spheroid',
      solid('ellipsoid', [3, 3, 7, -90, 90, 360], { yaw: 31 }),
      solid('ellipsoid', [7, 3, 3, -90, 90, 360], { pitch: 90 }),
    ],
    ['torus', solid('torus', [9, 2, -180, 180, 90]), solid('torus', [9, 2, 0, 360, 90], { yaw: 90, roll: 180 })],
    ['prism', solid('prism', [2, 0, 0, 2, 0, 4, 0, 0, 3]), solid('prism', [2, 3, -1, -1, 2, -1, -1], { x: 1, y: 1 })],
    [
      'rectangular prism',
      solid('prism', [5, 0, 0, 2, 0, 2, 3, 0, 3]),
      solid('prism', [3, 0, 0, 2, 0, 2, 5, 0, 5], { y: 3, roll: 90 }),
    ],
    ['revolve', solid('revolve', [360, 1, 0, 4, 0, 1, 3]), solid('revolve', [360, 4, 5, 1, 8, 1, 5], { z: -5 })],
    ['marker', solid('marker', []), solid('marker', [], { yaw: 45 })],
    ['line', lineElement([0, 0, 0], [3, 4, 0]), lineElement([3, 4, 0], [0, 0, 0])],
  ])('a %s is the same design, and counts once', (_, a, b) => {
    expect(same([a], [b])).toBe(true);
    expect(same([b], [a, b])).toBe(true);
    expect(same([a], move([b], { x: 0.001 }))).toBe(false);
  });

  test('labels and roles tell designs apart, and colours do not', () => {
    const marked = (marks) => [solid('box', [1, 2, 3], {}, marks)];
    expect(same(marked({}), marked({ label: 'a' }))).toBe(false);
    expect(same(marked({}), marked({ role: 'cut' }))).toBe(false);
    expect(same(marked({}), marked({ color: 'red' }))).toBe(true);
  });

  test('a turn that is no symmetry makes another design in the same place', () => {
    const cone = (pose) => [solid('cone', [5, 2, 8, 360], pose)];
    expect(same(cone({}), cone({ z: 8, roll: 180 }))).toBe(false);
    expect(same(cone({}), cone({ z: 8, roll: 180 }), 'rotation')).toBe(true);
    expect(same(cone({}), cone({ z: 8, roll: 180 }), 'congruence', 2)).toBe(false);
  });
});

test('a shape and its mirror image are one only under congruence', () => {
  const screw = [cube(0, 0), cube(1, 0), cube(1, 1), cube(1, 1, 1)];
  expect(same(screw, move(screw, { mirrored: true }), 'rotation')).toBe(false);
  expect(same(screw, move(screw, { mirrored: true }), 'congruence')).toBe(true);
  const flat = [cube(0, 0), cube(1, 0), cube(2, 0), cube(2, 1)];
  expect(same(flat, move(flat, { mirrored: true }), 'rotation', 2)).toBe(false);
  expect(same(flat, move(flat, { mirrored: true }), 'rotation', 3)).toBe(true);
});

test('values on either side of any rounding border are equal', () => {
  for (let k = 0; k < 300; k++) {
    const pair = (nudge) => [solid('box', [1 + k * 5e-5 + nudge, 2, 3]), cube(7 + k * 5e-5 + nudge, 0)];
    for (const distinct of ['placed', 'translation', 'rotation', 'congruence']) {
      expect(same(pair(-2e-5), pair(2e-5), distinct)).toBe(true);
      expect(same(pair(0), pair(1e-3), distinct)).toBe(false);
    }
  }
});

test('a design equals its image under a motion that is allowed, and no design with one element moved', () => {
  const SHAPES = [
    ['box', [4, 4, 4]],
    ['box', [2, 3, 5]],
    ['cylinder', [2, 6, 360]],
    ['cylinder', [2, 6, 100]],
    ['sphere', [3, -90, 90, 360]],
    ['prism', [2, 0, 0, 4, 0, 1, 3]],
    ['marker', []],
  ];
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 7 }), fc.nat(3), (seed, count, spread) => {
    const random = new Random(seed);
    // With a spread below 3 the origins lie in a plane, on a line or at one point.
    const place = () => [0, 1, 2].map((axis) => (axis < spread ? 10 * random.below(4) : 0));
    const design = Array.from({ length: count }, () => {
      const [x, y, z] = place();
      const shape = SHAPES[random.below(SHAPES.length + 1)];
      const turn = { yaw: 30 * random.below(12), pitch: 90 * random.below(2) };
      return shape ? solid(...shape, { x, y, z, ...turn }) : lineElement([x, y, z], [x + 5, y + random.below(3), z]);
    });
    const [x, y, z, yaw, pitch, roll] = Array.from({ length: 6 }, () => random.between(-170, 170));
    const image = (pose) => random.shuffle(move(design, pose));
    expect(same(design, image({ x, y, z }), 'translation')).toBe(true);
    expect(same(design, image({ x, y, z }), 'placed')).toBe(false);
    expect(same(design, image({ x, y, yaw }), 'rotation', 2)).toBe(true);
    expect(same(design, image({ x, y, yaw, mirrored: true }), 'congruence', 2)).toBe(true);
    expect(same(design, image({ x, y, z, yaw, pitch, roll }), 'rotation')).toBe(true);
    expect(same(design, image({ x, yaw, pitch, mirrored: true }), 'congruence')).toBe(true);
    const far = (offset) => [...design, solid('box', [1, 2, 9], { x: 100 + offset })];
    expect(same(far(0), move(far(0.01), { yaw, roll }), 'congruence')).toBe(false);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test('the Pareto front is what no other item beats', () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(6), fc.nat(6), fc.nat(6))), (items) => {
    const beaten = (b) => items.some((a) => a.every((cost, k) => cost <= b[k]) && `${a}` !== `${b}`);
    expect(new Set(paretoFront(items, (item) => item))).toEqual(new Set(items.filter((item) => !beaten(item))));
  });
  fc.assert(property, { seed: 6 });
  expect(paretoFront([[Number.NaN], [2], [1]], (item) => item)).toEqual([[1]]);
});
