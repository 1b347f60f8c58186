import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { guessedPart } from '../../src/grammar/part-description.ts';
import { measure } from '../../src/solids/measure.ts';
import { QUANTITIES, quantitiesOf } from '../../src/solids/quantities.ts';
import { box, cylinder, moved, SAMPLES, solid } from './make.ts';

const { PI } = Math;
const within = (share, actual, expected) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);
const angle = fc.integer({ min: -1800, max: 1800 }).map((tenths) => tenths / 10);
const anyPose = fc.record({
  x: angle,
  y: angle,
  z: angle,
  yaw: angle,
  pitch: angle,
  roll: angle,
  mirrored: fc.boolean(),
});

describe('the part', () => {
  test.each(SAMPLES)('a mirrored %s %j has its volume', async (type, sizes, volume) => {
    const measured = await measure([solid(type, sizes, { yaw: 20, pitch: 30, mirrored: true })]);
    within(0.002, measured.volume, volume);
    expect(measured.bodies).toBe(1);
  });

  test('a box is measured exactly', async () => {
    expect(await measure([box(10, 20, 30, { x: 1 })])).toMatchObject({
      volume: 6000,
      area: 2200,
      centroid: [6, 10, 15],
      bounds: { min: [1, 0, 0], max: [11, 20, 30] },
    });
  });

  test('bounds follow the true curve, unless a cut has taken it', async () => {
    const ball = solid('sphere', [500, -90, 90, 360], { yaw: 20, pitch: 30 });
    const flat = box(100, 2000, 2000, { x: 490, y: -1000, z: -1000, role: 'cut' });
    expect((await measure([ball, flat])).bounds).toEqual({ min: [-500, -500, -500], max: [490, 500, 500] });
  });

  test('overlaps count once, cuts come last and guides not at all', async () => {
    const cut = box(2, 2, 10, { x: 7, y: 4, role: 'cut' });
    const design = [cut, box(10, 10, 10), box(10, 10, 10, { x: 5 }), box(50, 50, 50, { role: 'guide' })];
    expect(await measure(design)).toMatchObject({ volume: 1460, area: 800 - 8 + 80, bodies: 1 });
  });

  test('a cavity is no body, and a cut can part one', async () => {
    const cavity = box(2, 2, 2, { x: 4, y: 4, z: 4, role: 'cut' });
    expect(await measure([box(10, 10, 10), cavity])).toMatchObject({ bodies: 1, area: 624, exposedArea: 600 });
    expect((await measure([box(10, 10, 10), box(1, 10, 10, { x: 4, role: 'cut' })])).bodies).toBe(2);
  });

  test('a gap within the tolerance closes, and a wider one stays', async () => {
    const bodies = async (gap) => (await measure([box(10, 10, 10), box(10, 10, 10, { x: 10 + gap })])).bodies;
    expect([await bodies(9e-5), await bodies(1e-3)]).toEqual([1, 2]);
  });

  test('a shaft fills its ring however the two are turned about the axis', async () => {
    const ring = solid('revolve', [360, 5, 0, 9, 0, 9, 4, 5, 4], { yaw: 17.3 });
    const measured = await measure(moved([cylinder(5, 4), ring], { pitch: 33, roll: 8 }));
    within(0.002, measured.area, 2 * PI * 9 * 13);
    expect(measured.bodies).toBe(1);
  });

  test('a part far from the origin keeps its digits', async () => {
    const measured = await measure([box(1, 2, 3, { x: 5e6, y: -7e6 })]);
    expect(measured).toMatchObject({ volume: 6, centroid: [5000000.5, -6999999, 1.5] });
  });

  test('cubes on a grid, turned anyhow, have the volume, area and bodies found by counting', async () => {
    const cell = fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2));
    const cells = fc.uniqueArray(cell, { minLength: 2, maxLength: 18, selector: String });
    const touch = (a, b) => Math.hypot(...a.map((value, k) => value - b[k])) === 1;
    const property = fc.asyncProperty(cells, anyPose, async (filled, pose) => {
      const cubes = filled.map(([x, y, z]) => box(10, 10, 10, { x: 10 * x, y: 10 * y, z: 10 * z }));
      const contacts = filled.flatMap((a) => filled.filter((b) => touch(a, b))).length;
      let groups = [];
      for (const one of filled) {
        const joins = (group) => group.some((other) => touch(one, other));
        groups = [...groups.filter((group) => !joins(group)), [one, ...groups.filter(joins).flat()]];
      }
      const { volume, area, bodies } = await measure(moved(cubes, pose));
      within(1e-5, volume, 1000 * filled.length);
      within(1e-5, area, 100 * (6 * filled.length - contacts));
      expect(bodies).toBe(groups.length);
    });
    await fc.assert(property, { seed: 5, numRuns: 150 });
  });

  test('slender blocks that touch only along an edge are two bodies', async () => {
    const blocks = [box(1, 80, 3), box(40, 30, 2, { x: 1, y: 20, z: 3 })];
    for (const pose of [{}, { yaw: 17, pitch: 41 }]) expect((await measure(moved(blocks, pose))).bodies).toBe(2);
  });

  test('an empty part names its elements', async () => {
    await expect(measure([])).rejects.toThrow('no elements');
    await expect(measure([box(1, 1, 1, { id: 'G', role: 'guide' })])).rejects.toThrow('G is a guide');
    const design = moved([box(1, 1, 1, { id: 'A' }), box(1, 1, 1, { id: 'H', role: 'cut' })], { yaw: 31 });
    await expect(measure(design)).rejects.toThrow('all of A is cut away by H');
  });
});

describe('mass and inertia', () => {
  test('of a steel box in centimetres', async () => {
    const { mass, inertia } = await measure([box(10, 20, 30)], { units: 'cm', material: 'steel' });
    expect(mass).toBe(47.1);
    const squares = [0.2 ** 2 + 0.3 ** 2, 0.1 ** 2 + 0.3 ** 2, 0.1 ** 2 + 0.2 ** 2];
    for (const k of [0, 1, 2]) within(1e-5, inertia[k][k], (47.1 * squares[k]) / 12);
    expect(inertia[0][1]).toBe(0);
  });

  test('products of inertia have the sign of the tensor', async () => {
    const pair = [box(1, 1, 1, { x: -2.5, y: -2.5 }), box(1, 1, 1, { x: 1.5, y: 1.5 })];
    const { inertia } = await measure(pair, { units: 'm', material: { density: 1, conductivity: 1 } });
    expect(inertia[0][1]).toBe(-8);
  });

  test('a wheel turns about the axis of its barrel, wherever that lies', async () => {
    const wheel = [cylinder(100, 10), box(10, 10, 10, { x: 75, y: -5, z: 10 })];
    const measured = await measure(moved(wheel, { x: 40, roll: 90 }));
    expect(measured.axis).toEqual({ origin: [40, 0, 0], direction: [0, -1, 0] });
    within(0.002, measured.imbalance, 2.7 * 80);
    const disc = (2700 * PI * 0.1 ** 2 * 0.01 * 0.1 ** 2) / 2;
    within(0.002, measured.axialMoment, disc + 0.0027 * 0.08 ** 2);
    expect((await measure([wheel[0]])).imbalance).toBe(0);
  });

  test("the grammar's `part` says which labels are spokes, fins and covered, in any language", async () => {
    const design = (spoke, fin, seat) => [
      box(100, 40, 10),
      box(90, 6, 5, { label: spoke, x: 100 }),
      box(200, 2, 150, { label: fin, z: 10 }),
      box(10, 10, 2, { label: seat, role: 'cut', x: 20, y: 20 }),
    ];
    const english = await measure(design('spoke', 'fin', 'seat'));
    expect(english.spokeSection).toBe(30);
    expect(english.area - english.exposedArea).toBeCloseTo(10 * 10 + 4 * 10 * 2, 0);
    const part = { spokes: ['Speiche'], fins: ['Rippe'], covered: ['Sitz'] };
    expect(await measure(design('Speiche', 'Rippe', 'Sitz'), { part })).toEqual(english);
    const guessed = guessedPart(['spoke', 'fin', 'seat', 'finish']);
    expect(guessed).toEqual({ kind: 'wheel', spokes: ['spoke'], fins: ['fin'], covered: ['seat'] });

    const unlisted = await measure(design('spoke', 'fin', 'seat'), { part: { kind: 'general' } });
    expect(unlisted).toEqual(await measure(design(null, null, null)));
    expect(unlisted.heat).not.toBe(english.heat);
  });

  test('the least spoke section is at the waist of the thinnest spoke', async () => {
    const waisted = [0, -8, 30, -3, 100, -6, 100, 6, 30, 3, 0, 8];
    const design = [solid('prism', [5, waisted], { label: 'Spokes' }), box(90, 9, 9, { label: 'spoke' }), box(9, 1, 1)];
    expect((await measure(design)).spokeSection).toBe(30);
    expect((await measure([box(9, 1, 1)])).spokeSection).toBe(0);
  });
});

describe('heat', () => {
  const [h, rise, k] = [100, 75, 200];
  const settings = { material: { density: 2700, conductivity: k }, cooling: { convection: h, temperatureRise: rise } };
  const wall = box(200, 200, 20, { x: -50, y: -100, z: -20 });
  const wallArea = 2 * 0.2 * 0.2 + 4 * 0.2 * 0.02;

  /** The exact solution for a fin of constant section with a convecting tip, in SI units. */
  function textbookFin(perimeter, section, length) {
    const m = Math.sqrt((h * perimeter) / (k * section));
    const [sinh, cosh, tip] = [Math.sinh(m * length), Math.cosh(m * length), h / (m * k)];
    return (Math.sqrt(h * perimeter * k * section) * rise * (sinh + tip * cosh)) / (cosh + tip * sinh);
  }

  const finHeat = async (fins, rootArea) =>
    (await measure([wall, ...fins], settings)).heat - h * rise * (wallArea - rootArea);

  test.each([10, 50, 200])('a straight fin %d mm long sheds what the textbook says', async (length) => {
    const expected = textbookFin(0.204, 2e-4, length / 1000);
    within(0.001, await finHeat([box(100, 2, length, { label: 'fin' })], 2e-4), expected);
    within(0.001, await finHeat([box(100, 2, length + 15, { z: -15 })], 2e-4), expected);
  });

  test('so does each of two pins', async () => {
    const pins = [0, 30].map((x) => cylinder(2.5, 60, { x, label: 'pin' }));
    const section = PI * 0.0025 ** 2;
    within(0.003, await finHeat(pins, 2 * section), 2 * textbookFin(PI * 0.005, section, 0.06));
  });

  test('a fin made of two blocks sheds about as much as one block', async () => {
    const halves = [0, 40].map((z) => box(100, 2, 40, { z, label: 'fin' }));
    within(0.02, await finHeat(halves, 2e-4), textbookFin(0.204, 2e-4, 0.08));
  });

  test('a loose fin, a bore and a seat shed nothing', async () => {
    const loose = box(10, 1, 10, { z: 5, label: 'fin' });
    const bore = box(10, 10, 20, { z: -20, role: 'cut', label: 'bore' });
    const seat = box(200, 200, 1, { x: -50, y: -100, z: -21, role: 'cut', label: 'seat' });
    const { heat, finEfficiency } = await measure([wall, loose, bore, seat], settings);
    within(1e-5, heat, h * rise * (wallArea - 0.04 - 1e-4));
    expect(finEfficiency).toBe(0);
  });
});

test('the flat table holds each measurement with its unit', async () => {
  const numbers = quantitiesOf(await measure([box(1, 2, 3)], { units: 'in', quality: 'coarse' }));
  expect(numbers).toMatchObject({ volume: 6, sizeY: 2, centroidZ: 1.5, bodies: 1, mass: 0.26547 });
  expect(QUANTITIES.volume.unit('in')).toBe('in³');
});
