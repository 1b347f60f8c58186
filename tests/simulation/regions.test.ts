import { expect, test } from 'vitest';
import { bodiesOf } from '../../src/simulation/surface/bodies.ts';
import { patchesOf, totalArea } from '../../src/simulation/surface/regions.ts';
import { box, cut, cylinder, guide, modelFor, offBy } from './parts.ts';

const { PI } = Math;
const plate = box(40, 30, 5, { label: 'plate' });
const shaft = cylinder(10, 50, { label: 'shaft' });
const g = (solid) => guide('g', solid);

test.each([
  ['a guide against part of a face', [plate, g(box(7, 9, 1, { x: 3, y: 4, z: 5, yaw: 10 }))], 63],
  ['a round guide against a face', [plate, g(cylinder(6, 1, { x: 20, y: 15, z: 5 }))], 36 * PI],
  ['a guide against a whole end, and not the faces beside it', [plate, g(box(1, 30, 5, { x: -1 }))], 150],
  ['a guide larger than the end', [plate, g(box(1, 99, 99, { x: -1, y: -9, z: -9 }))], 150],
  ['a guide round an end', [plate, g(box(11, 99, 99, { x: -1, y: -9, z: -9 }))], 150 + 700],
  ['two guides that overlap', [plate, g(box(10, 10, 1, { z: 5 })), g(box(10, 10, 1, { x: 5, y: 5, z: 5 }))], 175],
  ['a mirrored guide', [plate, g(box(7, 9, 2, { x: 3, y: 14, z: 4, mirrored: true }))], 63],
  ['the cut that makes a bore', [plate, cut(cylinder(4, 5, { x: 20, y: 15, label: 'g' }))], 40 * PI],
  [
    'a guide in a bore, with its facets out of step',
    [plate, cut(cylinder(4, 9, { x: 20, y: 15, z: -2 })), g(cylinder(4, 2, { x: 20, y: 15, z: 1, yaw: 1.7 }))],
    16 * PI,
  ],
  [
    'a ring round a shaft',
    [
      shaft,
      g({
        type: 'revolve',
        profile: [
          [10, 5],
          [12, 5],
          [12, 9],
          [10, 9],
        ],
        yaw: 1,
      }),
    ],
    80 * PI,
  ],
  [
    'half a sleeve on a shaft',
    [
      shaft,
      g({
        type: 'revolve',
        profile: [
          [10, 5],
          [12, 5],
          [12, 9],
          [10, 9],
        ],
        sweep: 171,
        yaw: 1,
      }),
    ],
    38 * PI,
  ],
  ['a fin, without its root', [plate, box(2, 10, 8, { x: 5, y: 5, z: 5, label: 'g' })], 24 * 8 + 20],
])('the region of %s', async (_, design, area) => {
  const patches = patchesOf(await modelFor(design), [{ on: 'g' }]);
  expect(offBy(totalArea(patches.filter(({ regions }) => regions.length)), area)).toBeLessThan(2e-3);
});

test('named faces make a region, and the patches always make the whole surface', async () => {
  const model = await modelFor([plate, g(cylinder(6, 9, { x: 38, y: 15, z: -1 }))]);
  const patches = patchesOf(model, [{ on: 'plate', face: ['left', 'top'] }, { on: 'g' }]);
  expect(totalArea(patches.filter(({ regions }) => regions.includes(0)))).toBeCloseTo(150 + 1200, 3);
  expect(totalArea(patches)).toBeCloseTo(3100, 3);
});

test.each([
  ['a face', [box(5, 5, 5), box(5, 5, 5, { x: 5 })], 1],
  ['an edge', [box(5, 5, 5), box(5, 5, 5, { x: 5, y: 5 })], 2],
  ['a corner', [box(5, 5, 5), box(5, 5, 5, { x: 5, y: 5, z: 5 })], 2],
  [
    'nothing, and have two cavities',
    [
      box(9, 5, 5),
      cut(box(2, 2, 2, { x: 1, y: 1, z: 1 })),
      cut(box(2, 2, 2, { x: 5, y: 1, z: 1 })),
      box(5, 5, 5, { x: 10 }),
    ],
    2,
  ],
])('solids that share %s', async (_, design, count) => {
  expect(bodiesOf(await modelFor(design)).list).toHaveLength(count);
});
