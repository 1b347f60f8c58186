import { expect, test } from 'vitest';
import { bar, box, cut, cylinder, LEFT, ODD_AXES, offBy, probe, RIGHT, resultsOf } from './parts.ts';

const heat = (...loads) => ({ type: 'heat', loads });
const block = [bar(50, 20, 10), probe('middle', 25, 7, 3)];

test('power through a bar to the air: two resistances in a row', async () => {
  const study = heat({ ...LEFT, power: 4 }, { ...RIGHT, convection: 500, ambient: 20 });
  const results = await resultsOf(block, study, { axes: ODD_AXES });
  expect([results.heat, results.minTemperature, results.probes.middle.temperature, results.maxTemperature]).toEqual(
    [4, 60, 70, 80].map((value) => expect.closeTo(value, 2)),
  );
});

test('a part that would glow gets a notice', async () => {
  const noticesAt = async (power) =>
    (await resultsOf(block, heat({ ...LEFT, power }, { convection: 50, ambient: 20 }))).notices;
  expect((await noticesAt(200)).join()).toContain('passes 400 °C');
  expect(await noticesAt(2)).toEqual([]);
});

test('between two held temperatures nothing leaves to the air', async () => {
  const results = await resultsOf(block, heat({ ...LEFT, temperature: 100 }, { ...RIGHT, temperature: 0 }));
  expect(results.heat).toBe(0);
  expect(results.probes.middle.temperature).toBeCloseTo(50, 3);
});

test("a pipe's wall: the logarithmic law", async () => {
  const design = [cylinder(30, 10, { label: 'pipe' }), cut(cylinder(6, 10, { label: 'bore' }))];
  const results = await resultsOf(
    design,
    heat({ on: 'bore', temperature: 220 }, { on: 'pipe', face: 'side', convection: 2000, ambient: 20 }),
  );
  const resistance = Math.log(5) / (2 * Math.PI * 50 * 0.01) + 1 / (2000 * 2 * Math.PI * 0.03 * 0.01);
  expect(offBy(results.heat, 200 / resistance)).toBeLessThan(results.error.heat);
  expect(results.error.heat).toBeLessThan(0.01);
});

test('a narrow slot lets no heat across', async () => {
  const design = [
    bar(100, 4.2, 5),
    cut(box(98, 0.2, 5, { y: 2 })),
    box(1, 2, 5, { x: -1, label: 'hot' }),
    box(1, 2, 5, { x: -1, y: 2.2, label: 'cold' }),
  ];
  const study = heat({ on: 'hot', face: 'left', power: 0.1 }, { on: 'cold', face: 'left', temperature: 0 });
  const { maxTemperature } = await resultsOf(design, study, { axes: ODD_AXES });
  // There and back, and about one and a half widths round the end.
  expect(offBy(maxTemperature, (0.1 * 0.201) / (50 * 1e-5))).toBeLessThan(0.015);
});

test('cooling with no region leaves out what other loads name, and insulation overrides named cooling', async () => {
  const loads = [
    { ...LEFT, temperature: 120 },
    { on: 'bar', face: ['top', 'bottom'], insulated: true },
  ];
  const settings = { material: { density: 1, conductivity: 1e6 } };
  for (const on of [undefined, 'bar']) {
    const results = await resultsOf(block, heat(...loads, { on, convection: 10, ambient: 20 }), settings);
    expect(offBy(results.heat, 10 * 100 * 1200e-6)).toBeLessThan(1e-3);
  }
});

test.each([
  ['no way out', block, [{ ...LEFT, power: 4 }], 'the heat has no way out'],
  [
    'a coefficient of nothing',
    block,
    [
      { ...LEFT, power: 4 },
      { convection: 0, ambient: 20 },
    ],
    'the heat has no way out',
  ],
  ['no source', block, [{ convection: 10, ambient: 20 }], 'nothing heats the part'],
  [
    'a loose fin',
    [...block, box(1, 5, 5, { z: 11, id: 'F', label: 'fin' })],
    [
      { ...LEFT, power: 4 },
      { convection: 10, ambient: 20 },
    ],
    'F (fin) is loose',
  ],
])('%s is refused', async (_, design, loads, message) => {
  await expect(resultsOf(design, heat(...loads))).rejects.toThrow(message);
});
