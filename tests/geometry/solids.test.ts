import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boundsOfElement, boundsOfPoints } from '../../src/geometry/bounds.ts';
import { enters, liesWithin } from '../../src/geometry/collision.ts';
import { SOLID_TYPES } from '../../src/geometry/element-types.ts';
import { frameOf, invert, multiply, poseOf, transformPoint } from '../../src/geometry/frame.ts';
import { Random } from '../../src/geometry/random.ts';
import { DEFAULT_TOLERANCE } from '../../src/geometry/tolerance.ts';
import { cross, dot } from '../../src/geometry/vector.ts';

const { PI, hypot, atan2, sin } = Math;
const ELL = [0, 0, 6, 0, 6, 2, 2, 2, 2, 4, 0, 4];
const inEll = (x, y) => x > 0 && y > 0 && ((x < 6 && y < 2) || (x < 2 && y < 4));
const degrees = (y, x) => ((atan2(y, x) * 180) / PI + 360) % 360;

// Type, sizes, volume in closed form, and whether a point is inside, written from the format's definitions.
const SOLIDS = [
  ['box', [3, 4, 5], 60, (x, y, z) => x > 0 && y > 0 && z > 0 && x < 3 && y < 4 && z < 5],
  ['cylinder', [3, 5, 360], 45 * PI, (x, y, z) => hypot(x, y) < 3 && z > 0 && z < 5],
  ['cylinder', [3, 5, 270], 33.75 * PI, (x, y, z) => hypot(x, y) < 3 && z > 0 && z < 5 && degrees(y, x) < 270],
  ['cone', [3, 0, 6, 90], 4.5 * PI, (x, y, z) => hypot(x, y) < 3 - z / 2 && z > 0 && x > 0 && y > 0],
  ['sphere', [4, -90, 90, 360], (256 * PI) / 3, (x, y, z) => hypot(x, y, z) < 4],
  ['sphere', [4, 0, 30, 180], (44 * PI) / 3, (x, y, z) => hypot(x, y, z) < 4 && z > 0 && z < 4 * sin(PI / 6) && y > 0],
  ['sphere', [4, 0, 90, 90], (32 * PI) / 3, (x, y, z) => hypot(x, y, z) < 4 && x > 0 && y > 0 && z > 0],
  ['ellipsoid', [5, 3, 2, -90, 90, 270], 30 * PI, (x, y, z) => hypot(x / 5, y / 3, z / 2) < 1 && degrees(y, x) < 270],
  ['torus', [4, 1, -180, 180, 360], 8 * PI * PI, (x, y, z) => hypot(hypot(x, y) - 4, z) < 1],
  [
    'torus',
    [4, 2, 0, 90, 180],
    PI * PI * (4 + 8 / (3 * PI)),
    (x, y, z) => hypot(hypot(x, y) - 4, z) < 2 && hypot(x, y) > 4 && z > 0 && y > 0,
  ],
  ['prism', [3, ...ELL], 48, (x, y, z) => inEll(x, y) && z > 0 && z < 3],
  ['prism', [3, 1, 1, 1, 5, 3, 5, 3, 1], 24, (x, y, z) => x > 1 && x < 3 && y > 1 && y < 5 && z > 0 && z < 3],
  ['revolve', [200, ...ELL], (80 * PI * 200) / 360, (x, y, z) => inEll(hypot(x, y), z) && degrees(y, x) < 200],
];

const cornersOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, k) => [...positions.slice(3 * k, 3 * k + 3)]);
const solid = (type, sizes, pose = {}) => ({ type, sizes, frame: frameOf(pose) });
const TILT = { x: 7, y: -2, z: 3, yaw: 31, pitch: -52, roll: 104 };

describe.each(SOLIDS)('%s %j', (type, sizes, volume) => {
  const mesh = SOLID_TYPES[type].mesh({ sizes }, 192);
  const corners = cornersOf(mesh);
  const triangles = Array.from({ length: mesh.triangles.length / 3 }, (_, k) => [
    ...mesh.triangles.slice(3 * k, 3 * k + 3),
  ]);

  test('its mesh is closed and has the volume of the closed form', () => {
    const edges = new Set(triangles.flatMap(([a, b, c]) => [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`]));
    expect(edges.size).toBe(3 * triangles.length);
    expect([...edges].every((edge) => edges.has(edge.split(' ').reverse().join(' ')))).toBe(true);
    const enclosed = triangles.reduce((sum, [a, b, c]) => sum + dot(corners[a], cross(corners[b], corners[c])) / 6, 0);
    expect(enclosed / volume).toBeCloseTo(1, 2);
  });

  test('its bounds are those of its mesh', () => {
    const element = solid(type, sizes, TILT);
    const { min, max } = boundsOfPoints(corners.map((corner) => transformPoint(element.frame, corner)));
    expect(boundsOfElement(element)).toEqual({
      min: min.map((v) => expect.closeTo(v, 2)),
      max: max.map((v) => expect.closeTo(v, 2)),
    });
  });

  test('each description is the same solid', () => {
    for (const described of SOLID_TYPES[type].descriptions({ sizes }, DEFAULT_TOLERANCE, { sizes })) {
      const { min, max } = boundsOfElement({
        type,
        sizes: described.sizes,
        frame: multiply(frameOf(TILT), described.frame),
      });
      const own = boundsOfElement(solid(type, sizes, TILT));
      expect([...min, ...max]).toEqual([...own.min, ...own.max].map((value) => expect.closeTo(value, 8)));
    }
  });
});

test('a small ball enters, or lies within, a solid just where sampling says so', () => {
  const random = new Random(1);
  const around = (centre, radius) => [
    centre,
    ...cornersOf(SOLID_TYPES.sphere.mesh({ sizes: [radius, -90, 90, 360] }, 16)).map((p) =>
      p.map((v, k) => v + centre[k]),
    ),
  ];
  const seen = { inside: 0, outside: 0, across: 0 };
  for (const [type, sizes, , holds] of SOLIDS) {
    const { min, max } = SOLID_TYPES[type].bounds({ sizes });
    for (let n = 0; n < 40; n++) {
      const centre = min.map((low, k) => random.between(low - 0.2, max[k] + 0.2));
      const [x, y, z] = transformPoint(frameOf(TILT), centre);
      const pair = [solid('sphere', [0.2, -90, 90, 360], { x, y, z }), solid(type, sizes, TILT), DEFAULT_TOLERANCE];
      const [smaller, larger] = [0.19, 0.23].map((radius) => around(centre, radius).map((point) => holds(...point)));
      const kind = larger.every(Boolean)
        ? 'inside'
        : !larger.some(Boolean)
          ? 'outside'
          : new Set(smaller).size === 2
            ? 'across'
            : null;
      if (!kind) continue;
      seen[kind]++;
      expect([type, enters(...pair), liesWithin(...pair)]).toEqual([type, kind !== 'outside', kind === 'inside']);
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

describe('touching is not entering, and 0.001 more is', () => {
  const tube = solid('revolve', [360, 5, 0, 8, 0, 8, 4, 5, 4]);
  test.each([
    ['boxes', (d) => [solid('box', [9, 9, 9]), solid('box', [3, 3, 3], { z: 9 - d, x: 4, yaw: 20 })]],
    [
      'cylinders side by side',
      (d) => [solid('cylinder', [50, 9, 360]), solid('cylinder', [30, 9, 360], { x: 80 - d })],
    ],
    [
      'a ball on a box',
      (d) => [solid('box', [9, 9, 9]), solid('sphere', [2, -90, 90, 360], { x: 4, y: 4, z: 11 - d })],
    ],
    [
      'a shaft through a ring',
      (d) => [solid('torus', [15, 3, -180, 180, 360]), solid('cylinder', [12 + d, 40, 360], { z: -20 })],
    ],
    ['a shaft in a tube', (d) => [tube, solid('cylinder', [5 + d, 40, 360], { z: -20 })]],
    ['a block in the notch of an L', (d) => [solid('prism', [3, ...ELL]), solid('box', [1, 1, 1], { x: 2 - d, y: 2 })]],
    [
      'a wedge in the gap of a cake',
      (d) => [solid('cylinder', [5, 2, 270]), solid('cylinder', [5, 2, 90], { yaw: 270, x: -d })],
    ],
  ])('%s', (_, pair) => {
    for (const pose of [{}, TILT]) {
      const entered = (depth) =>
        enters(
          ...pair(depth).map((each) => ({ ...each, frame: multiply(frameOf(pose), each.frame) })),
          DEFAULT_TOLERANCE,
        );
      expect([entered(-0.001), entered(0), entered(0.001)]).toEqual([false, false, true]);
    }
  });

  test('within', () => {
    const fits = (inner, outer) => liesWithin(inner, outer, DEFAULT_TOLERANCE);
    const can = solid('cylinder', [5, 9, 360]);
    expect([fits(can, can), fits(solid('cylinder', [5.001, 9, 360]), can)]).toEqual([true, false]);
    expect([6, 6.01].map((length) => fits(solid('box', [length, 8, 9], { x: -3, y: -4 }), can))).toEqual([true, false]);
    // Both ends of the bar are in the tube's wall, but its middle is in the bore.
    expect(fits(solid('box', [13, 1, 1], { x: -6.5, z: 1 }), tube)).toBe(false);
  });
});

test('a pose is read back as the same frame', () => {
  const angle = fc.oneof(fc.constantFrom(0, 90, -90, 180), fc.double({ min: -720, max: 720, noNaN: true }));
  const property = fc.property(fc.record({ yaw: angle, pitch: angle, roll: angle, mirrored: fc.boolean() }), (pose) => {
    const difference = multiply(invert(frameOf(pose)), frameOf(poseOf(frameOf(pose))));
    expect([...difference]).toEqual([...frameOf({})].map((value) => expect.closeTo(value, 6)));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect([...frameOf({ yaw: 450, pitch: -180, roll: 270 })].every(Number.isInteger)).toBe(true);
});
