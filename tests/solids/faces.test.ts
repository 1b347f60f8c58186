import { describe, expect, it } from 'vitest';
import { buildPart, faceNameAt } from '../../src/solids/part.ts';
import { faceOf } from '../../src/solids/triangles.ts';
import { box, cylinder, moved, solid } from './make.ts';

const { PI, hypot } = Math;

/** Every face with an area, as "id face", against its closed form. Facets lack up to 0.2%. */
async function expectAreas(elements, expected) {
  const part = await buildPart(elements);
  const areas = {};
  part.solidIndexes.forEach((index, triangle) => {
    const key = `${part.solids[index].id} ${faceNameAt(part, triangle)}`;
    areas[key] = (areas[key] ?? 0) + faceOf(part, triangle, [0, 0, 0]);
  });
  const found = Object.keys(areas).filter((key) => areas[key] > 1e-3);
  expect(found.sort()).toEqual(Object.keys(expected).sort());
  for (const key of found) expect(Math.abs(areas[key] / expected[key] - 1), key).toBeLessThan(0.002);
}

const of = (id, areas) => Object.fromEntries(Object.entries(areas).map(([face, area]) => [`${id} ${face}`, area]));
// biome-ignore format: a table of corners
const TRIANGLE = [[2, 0], [5, 0], [2, 4]];

describe('the faces of one solid', () => {
  it.each([
    ['box', [3, 4, 5], { bottom: 12, top: 12, front: 15, back: 15, left: 20, right: 20 }],
    ['cylinder', [4, 9, 360], { bottom: 16 * PI, top: 16 * PI, side: 72 * PI }],
    ['cylinder', [4, 9, 90], { bottom: 4 * PI, top: 4 * PI, side: 18 * PI, start: 36, end: 36 }],
    ['cone', [3, 0, 4, 360], { bottom: 9 * PI, side: 15 * PI }],
    ['cone', [0, 3, 4, 360], { top: 9 * PI, side: 15 * PI }],
    ['cone', [6, 3, 4, 360], { bottom: 36 * PI, top: 9 * PI, side: 45 * PI }],
    ['sphere', [6, -90, 90, 360], { surface: 144 * PI }],
    ['sphere', [6, 0, 30, 360], { bottom: 36 * PI, top: 27 * PI, surface: 36 * PI }],
    ['ellipsoid', [2, 2, 2, -90, 0, 360], { top: 4 * PI, surface: 8 * PI }],
    ['torus', [9, 3, -180, 180, 360], { surface: 108 * PI ** 2 }],
    ['torus', [9, 3, 0, 90, 360], { tubeStart: 63 * PI, tubeEnd: 54 * PI, surface: 27 * PI ** 2 + 18 * PI }],
    ['prism', [7, TRIANGLE], { bottom: 6, top: 6, side0: 21, side1: 35, side2: 28 }],
    ['prism', [7, TRIANGLE.toReversed()], { bottom: 6, top: 6, side0: 35, side1: 21, side2: 28 }],
    ['revolve', [360, TRIANGLE], { side0: 21 * PI, side1: 7 * PI * hypot(3, 4), side2: 16 * PI }],
  ])('%s %j', (type, sizes, areas) => expectAreas([solid(type, sizes, { id: 'A' })], of('A', areas)));
});

describe.each([
  ['as drawn', {}],
  ['turned and far away', { x: 9000, y: -700, yaw: 31, pitch: 17, roll: 5 }],
  ['mirrored', { yaw: 12, mirrored: true }],
])('through Booleans, %s', (_, pose) => {
  it('tells apart the copies of a pattern, and cuts', () => {
    const plate = box(100, 20, 5, { id: 'plate' });
    const fins = [0, 1, 2].map((k) => box(2, 10, 10, { id: `fin${k}`, x: 10 + 10 * k, y: 5, z: 2 + k }));
    const holes = [0, 1].map((k) => cylinder(3, 5, { id: `hole${k}`, role: 'cut', x: 60 + 20 * k, y: 10, z: 2 * k }));
    const fin = (height) => ({ top: 20, front: 2 * height, back: 2 * height, left: 10 * height, right: 10 * height });
    return expectAreas(moved([holes[0], ...fins, plate, holes[1]], pose), {
      ...of('plate', { bottom: 2000 - 9 * PI, top: 1940 - 18 * PI, front: 500, back: 500, left: 100, right: 100 }),
      ...of('fin0', fin(7)),
      ...of('fin1', fin(8)),
      ...of('fin2', fin(9)),
      ...of('hole0', { side: 30 * PI }),
      ...of('hole1', { side: 18 * PI, bottom: 9 * PI }),
    });
  });

  it('keeps flush faces with their own elements', () => {
    const sides = { top: 100, bottom: 100, front: 100, back: 100 };
    return expectAreas(moved([box(10, 10, 10, { id: 'A' }), box(10, 10, 10, { id: 'B', x: 10 })], pose), {
      ...of('A', { ...sides, left: 100 }),
      ...of('B', { ...sides, right: 100 }),
    });
  });
});
