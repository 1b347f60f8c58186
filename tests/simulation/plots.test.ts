import { expect, test } from 'vitest';
import { cross, subtract } from '../../src/geometry/vector.ts';
import { bar, cut, cylinder, LEFT, ODD_AXES, offBy, RIGHT, solve } from './parts.ts';

const cornersOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, k) => [...positions.subarray(3 * k, 3 * k + 3)]);
const areasOf = (plot) =>
  cornersOf(plot).flatMap((a, k, all) =>
    k % 3 ? [] : [cross(subtract(all[k + 1], a), subtract(all[k + 2], a)).map((v) => v / 2)],
  );
const study = {
  type: 'heat',
  loads: [
    { ...LEFT, temperature: 0 },
    { ...RIGHT, temperature: 100 },
  ],
};

test("the surface's plot is the whole surface, in the design's axes and units, with the field on it", async () => {
  const plot = (await solve([bar(5, 2, 1)], study, { axes: ODD_AXES, units: 'in' })).plots.surface();
  expect(
    offBy(
      areasOf(plot).reduce((sum, area) => sum + Math.hypot(...area), 0),
      34,
    ),
  ).toBeLessThan(1e-5);
  const misses = cornersOf(plot).map(([x], k) => Math.abs(plot.quantities[0].values[k] - 20 * x));
  expect(Math.max(...misses)).toBeLessThan(0.2);
});

test('a section covers the material on its plane once, and not the holes', async () => {
  const { plots } = await solve([bar(50, 20, 10), cut(cylinder(3, 10, { x: 20, y: 10 }))], study, { axes: ODD_AXES });
  const areas = areasOf(plots.section({ point: [0, 0, 4], normal: [0, 0, 2] })).map(([, , z]) => z);
  expect(
    offBy(
      areas.reduce((sum, area) => sum + area),
      1000 - 9 * Math.PI,
    ),
  ).toBeLessThan(1e-4);
  expect(Math.min(...areas)).toBeGreaterThan(-1e-4);
  expect(plots.section({ point: [0, 0, 11], normal: [0, 0, 1] }).positions).toHaveLength(0);
});
