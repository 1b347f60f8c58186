import { expect, test } from 'vitest';
import { paretoFront } from '../../../../src/explore/pareto.ts';
import { likenessMap } from '../../../../src/explore/variety.ts';
import { pack } from '../../../../src/geometry/packed.ts';
import { suggestAxes } from '../../../../src/studio/features/explore/axes.ts';
import { tickLabels, ticksBetween } from '../../../../src/studio/features/explore/ticks.ts';
import { amountText } from '../../../../src/studio/widgets/controls/amounts.ts';

const NO_GOALS = { objectives: [], constraints: [], parameters: new Map(), nonterminals: [] };
const tableOf = (numbers) => new Map(Object.entries(numbers));

test.each([
  [[0.13919], 'kg', '139.2 g'],
  [[0], 'kg', '0 kg'],
  [[0.000065477, 0.0012], 'kg·m²', '65.48; 1,200 kg·mm²'],
  [[806825], 'mm²', '806,825 mm²'],
  [[105688000], 'mm²', '105.7 m²'],
  [[6662930000], 'mm³', '6.663 m³'],
  [[3], '', '3'],
])('%j %s is written %s', (values, unit, text) => {
  expect(amountText(values, unit)).toBe(text);
});

test.each([
  [8640, 8640.4],
  [806825, 806829],
  [0.1, 0.35],
  [-3e-9, 4e-9],
  [2e6, 9e8],
])('the ticks from %d to %d are few, lie within them and read differently', (low, high) => {
  const ticks = ticksBetween(low, high, 5);
  expect(ticks.length).toBeGreaterThan(1);
  expect(ticks.length).toBeLessThanOrEqual(6);
  expect(ticks.every((tick) => tick >= low - 1e-12 && tick <= high + 1e-12)).toBe(true);
  expect(new Set(tickLabels(ticks)).size).toBe(ticks.length);
});

test('noise puts no design ahead of an equal one, nor a worse one on the front', () => {
  const costs = [
    [840.000000001, 3],
    [840, 3.0000000000001],
    [839.999999999, 4],
    [840, 3],
  ];
  expect(paretoFront(costs, (each) => each)).toEqual([costs[0], costs[1], costs[3]]);
});

test('designs that only arrange the same pieces have no trade-off, and show what differs', () => {
  const suggested = (rows) => suggestAxes(rows.map(tableOf), Object.keys(rows[0]), NO_GOALS);
  const first = { mass: 5, area: 10, sizeX: 4, centroidX: 1 };
  expect(suggested([first, { mass: 5 + 1e-12, area: 11, sizeX: 6, centroidX: 2 }])).toMatchObject({
    trades: false,
    telling: ['sizeX'],
  });
  expect(suggested([first, { ...first, mass: 6, area: 11 }])).toMatchObject({
    trades: true,
    telling: ['mass', 'area'],
  });
});

test('the map of likeness keeps the distances between designs that differ in two ways', () => {
  const mapOf = (rows) => likenessMap(rows.map((numbers) => ({ numbers: tableOf(numbers), design: pack([]) })));
  const [a, b, c] = mapOf([
    { mass: 1, area: 10 },
    { mass: 2, area: 10 },
    { mass: 1, area: 30 },
  ]);
  const gap = (from, to) => Math.hypot(from[0] - to[0], from[1] - to[1]);
  expect([gap(a, b), gap(a, c), gap(b, c)]).toEqual([1, 1, Math.SQRT2].map((each) => expect.closeTo(each, 6)));
  expect(mapOf([{ mass: 1 }, { mass: 1 }]).flat()).toEqual([0, 0, 0, 0]);
});
