import { describe, expect, test } from 'vitest';
import {
  bar,
  box,
  clamped,
  cut,
  cylinder,
  guide,
  LEFT,
  ODD_AXES,
  offBy,
  probe,
  RIGHT,
  resultsOf,
  STEEL,
  simulationOf,
} from './parts.ts';

const { PI } = Math;
const E = STEEL.youngsModulus;
const sliding = (on, ...faces) => faces.map((face) => ({ on, face, type: 'sliding' }));

describe('against closed forms', () => {
  test('even tension is exact in cells at any angle', async () => {
    const study = {
      type: 'stress',
      supports: sliding('bar', 'left', 'front', 'bottom'),
      loads: [{ ...RIGHT, pressure: -100 }],
    };
    const results = await resultsOf([bar(60, 10, 8), probe('p', 31, 4, 3)], study, { axes: ODD_AXES });
    expect(offBy(results.maxStress, 100)).toBeLessThan(1e-4);
    expect(offBy(results.probes.p.stress, 100)).toBeLessThan(1e-4);
    expect(offBy(results.strainEnergy, (100 ** 2 * 4800) / (2 * E) / 1000)).toBeLessThan(1e-3);
    expect(results.reaction).toEqual([-8000, 0, 0]);
    expect(results.singular).toBe(false);
  });

  test.each(['draft', 'normal', 'fine'])(
    'a wall 250 times as long as thick bends as a beam, within the %s estimate',
    async (accuracy) => {
      // With no lateral contraction, beam theory is exact for it.
      const settings = { axes: ODD_AXES, accuracy, material: { ...STEEL, poissonsRatio: 0 } };
      const results = await resultsOf([bar(100, 12, 0.4)], clamped({ ...RIGHT, force: [0, 0, 0.01] }), settings);
      const tip = (0.01 * 100 ** 3) / (3 * E * ((12 * 0.4 ** 3) / 12));
      expect(offBy(results.maxDisplacement, tip)).toBeLessThan(results.error.maxDisplacement);
      expect(offBy(results.maxStress, 1 / ((12 * 0.4 ** 2) / 6))).toBeLessThan(0.01 + results.error.maxStress);
    },
  );

  test('pressure in a thick sphere, after Lamé', async () => {
    const ball = (radius, more) => ({ type: 'sphere', radius, latitudeFrom: 0, sweep: 90, ...more });
    const design = [ball(20, { label: 'shell' }), cut({ type: 'sphere', radius: 10, label: 'inside' })];
    const study = {
      type: 'stress',
      supports: sliding('shell', 'bottom', 'start', 'end'),
      loads: [{ on: 'inside', pressure: 70 }],
    };
    const results = await resultsOf(design, study);
    expect(offBy(results.maxStress, (1.5 * 70 * 8) / 7)).toBeLessThan(Math.min(0.04, results.error.maxStress));
    expect(offBy(results.maxDisplacement, ((70 * 10) / 7 / E) * (0.4 + (1.3 * 8) / 2))).toBeLessThan(0.005);
  });

  test('a shaft turns freely in a sliding sleeve', async () => {
    const design = [cylinder(10, 100, { label: 'shaft' }), guide('sleeve', cylinder(10, 60, { z: 20 }))];
    const supports = [
      { on: 'shaft', face: 'bottom', type: 'fixed' },
      { on: 'sleeve', type: 'sliding' },
    ];
    const results = await resultsOf(design, {
      type: 'stress',
      supports,
      loads: [{ on: 'shaft', face: 'top', moment: [0, 0, 50] }],
    });
    const twist = (50_000 * 100) / ((E / 2.6) * (PI / 2) * 10 ** 4);
    expect(offBy(results.maxDisplacement, 10 * twist)).toBeLessThan(0.01);
  });

  test('a bearing load has its total, and pushes only where the bore faces it', async () => {
    const design = [
      bar(60, 30, 5),
      cut(cylinder(6, 5, { x: 45, y: 15, label: 'bore' })),
      probe('front', 51, 15, 2.5),
      probe('back', 39, 15, 2.5),
    ];
    const { reaction, probes } = await resultsOf(design, clamped({ on: 'bore', bearing: [2000, 0, 0] }), {
      accuracy: 'draft',
    });
    expect(reaction).toEqual([-2000, 0, 0]);
    expect(probes.front.displacement).toBeGreaterThan(2 * probes.back.displacement);
  });
});

describe('sharp corners', () => {
  test.each([200, 60])('a cantilever of length %i reads no less than beam theory at its clamp', async (length) => {
    const { maxStress, maxStressAt, singular } = await resultsOf(
      [bar(length, 10, 20)],
      clamped({ ...RIGHT, force: [0, 0, 500] }),
    );
    const nominal = (500 * length) / (4000 / 6);
    expect([singular, maxStressAt[0]]).toEqual([true, 0]);
    expect(maxStress).toBeGreaterThan(0.98 * nominal);
    expect(maxStress).toBeLessThan(1.2 * nominal);
  });

  const bracket = [bar(60, 10, 10), box(10, 10, 50, { x: 50, label: 'leg' })];
  const pulled = {
    type: 'stress',
    supports: [{ on: 'leg', face: 'top', type: 'fixed' }],
    loads: [{ ...LEFT, force: [0, 0, -100] }],
  };

  test('the stress there settles: with finer cells, and in cells at another angle', async () => {
    const all = [
      await resultsOf(bracket, pulled),
      await resultsOf(bracket, pulled, { accuracy: 'fine' }),
      await resultsOf(bracket, pulled, { axes: ODD_AXES }),
    ];
    for (const { singular, maxStress, averagedOver, notices } of all) {
      expect(singular).toBe(true);
      expect(offBy(maxStress, all[1].maxStress)).toBeLessThan(0.06);
      // No less than the leg's bending and tension, by beam theory.
      expect(maxStress).toBeGreaterThan((100 * 55) / (1000 / 6) + 1);
      expect(notices[0]).toContain(`averaged over ${averagedOver} mm`);
    }
  });

  test('blocks that overlap only at a corner are as weak as that joint', async () => {
    const design = [bar(20, 20, 1), box(20, 20, 1, { x: 19.5, y: 19.5, label: 'other' })];
    const results = await resultsOf(design, clamped({ on: 'other', face: 'right', force: [100, 0, 0] }));
    // The joint is 0.71 by 1 mm, and carries a moment of about 1 N·m: by beam theory, 11,700 MPa.
    expect(results.maxStress).toBeGreaterThan(0.65 * 11_700);
    expect(Math.hypot(results.maxStressAt[0] - 19.75, results.maxStressAt[1] - 19.75)).toBeLessThan(2);
    expect(results.notices.join()).toContain('above the yield strength');
  });
});

test('a joint far thinner than the walls gets a notice', async () => {
  const design = [bar(6, 6, 3), box(6, 6, 3, { x: 5.9, y: 5.9, label: 'other' })];
  const { notices } = await resultsOf(design, clamped({ on: 'other', face: 'right', force: [1, 0, 0] }), {
    accuracy: 'draft',
  });
  expect(notices.join()).toContain('joined by only 0.14 mm at [');
});

test('a large deflection gets a notice, and a small one none', async () => {
  const notices = async (force) =>
    (
      await resultsOf([bar(200, 10, 2)], clamped({ ...RIGHT, force: [0, 0, force] }), { accuracy: 'draft' })
    ).notices.join();
  expect(await notices(10)).toContain('too large for linear theory');
  expect(await notices(0.1)).not.toContain('linear theory');
});

test('the number of threads changes no digit', async () => {
  const design = [bar(60, 30, 20), cut(cylinder(6, 20, { x: 30, y: 15 }))];
  const [one, three] = await Promise.all(
    [1, 3].map((threads) => resultsOf(design, clamped({ ...RIGHT, force: [0, 900, 100] }), { threads })),
  );
  expect(three).toEqual(one);
});

test('solutions come better and better, and only the last is complete', async () => {
  const simulation = await simulationOf([bar(90, 8, 10), cut(box(80, 0.4, 10, { x: 10, y: 3.8 }))]);
  const all = [...simulation.refine({ name: 's', ...clamped({ on: 'bar', face: 'back', pressure: 0.1 }) })];
  expect(all.map(({ progress }) => progress === 1)).toEqual(all.map((_, k) => k === all.length - 1));
  const last = all.at(-1).results;
  expect(all.length).toBeGreaterThan(1);
  for (const { results } of all)
    expect(offBy(results.maxDisplacement, last.maxDisplacement)).toBeLessThan(results.error.maxDisplacement);
});

describe('bad input', () => {
  const beam = [bar(50, 10, 10)];
  const push = { ...RIGHT, force: [0, 0, 1] };
  const held = (...supports) => ({ type: 'stress', supports, loads: [push] });

  test.each([
    ['no load', beam, clamped(), 'add a load'],
    ['loads of zero', beam, clamped({ ...RIGHT, force: [0, 0, 0] }), 'its loads are zero'],
    ['a slide left free', beam, held(...sliding('bar', 'left', 'bottom')), 'free to slide along y'],
    [
      'a turn left free',
      [cylinder(5, 30, { label: 'bar' })],
      { ...held(...sliding('bar', 'side', 'bottom')), loads: [{ spin: 100 }] },
      'free to turn about z',
    ],
    [
      'a guide that touches nothing',
      [...beam, guide('far', box(1, 1, 1, { z: 30, id: 'G' }))],
      clamped({ on: 'far', pressure: 1 }),
      'load 1: no surface of the part lies in or on "far" (G)',
    ],
    [
      'a face that is not there',
      beam,
      held({ on: 'bar', face: 'side', type: 'fixed' }),
      'support 1: the part does not show the face "side" of "bar"; it shows',
    ],
    [
      'a body that touches along an edge',
      [...beam, box(5, 5, 5, { x: 50, z: 10, id: 'tip' })],
      clamped(push),
      'the body made of tip is loose',
    ],
  ])('%s', async (_, design, study, message) => {
    await expect(resultsOf(design, study)).rejects.toThrow(message);
  });

  test('a missing material value is named, with the study', async () => {
    const material = { density: 1000, conductivity: 1 };
    await expect(resultsOf(beam, clamped(push), { material })).rejects.toThrow(
      'study "s": the material has no youngsModulus',
    );
  });

  test('a job past the memory limit is refused, and one that reaches it says so', async () => {
    await expect(resultsOf(beam, clamped(push), { memory: 1 })).rejects.toThrow(
      /need \d+ MB of memory, and the limit is 1 MB/,
    );
    const { notices } = await resultsOf(
      [bar(90, 8, 10), cut(box(80, 0.4, 10, { x: 10, y: 3.8 }))],
      clamped({ on: 'bar', face: 'back', pressure: 0.1 }),
      { memory: 5 },
    );
    expect(notices.join()).toContain('stopped at the memory limit of 5 MB');
  });

  test('a probe off the part reads nothing, and is named', async () => {
    const { probes, notices } = await resultsOf([...beam, probe('lost', 20, 5, 15)], clamped(push), {
      accuracy: 'draft',
    });
    expect(probes).toEqual({});
    expect(notices.join()).toContain('"lost" is not in or on the part');
  });
});
