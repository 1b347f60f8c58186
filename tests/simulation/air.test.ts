/** Hand calculations here use air at 50 °C: k = 0.0280 W/(m·K), ν = 1.79e-5 m²/s, Pr = 0.70, ρ cp = 1100 J/(m³·K). */
import { describe, expect, it } from 'vitest';
import type { Vector } from '../../src/geometry/frame.ts';
import { Simulation } from '../../src/simulation/simulate.ts';
import {
  box,
  cooled,
  cylinder,
  discs,
  elementsOf,
  expectWithin,
  partOf,
  pins,
  plates,
  STILL,
  sidewaysPins,
} from './air-parts.ts';

const [K, NU, PR, CAPACITY] = [0.028, 1.79e-5, 0.7, 1100];
const rayleigh = (length: number) => (((9.81 * 50) / 323.15) * length ** 3 * PR) / NU ** 2;
const betweenPlates = ([x]: Vector, [across]: Vector) => Math.abs(across) > 0.9 && x > 1 && x < 119;
const onPins = ([, , z]: Vector, [, , upward]: Vector) => z > 4.1 && Math.abs(upward) < 0.5;

function root(excess: (value: number) => number, low: number, high: number): number {
  const middle = (low + high) / 2;
  if (high - low < 1e-6) return middle;
  return excess(middle) > 0 ? root(excess, low, middle) : root(excess, middle, high);
}

describe('bare bodies in air', () => {
  it.each([
    ['an upright plate (Churchill and Chu)', box(200, 2, 300), STILL, 5.55, 0.03],
    ['a plate along a stream (Pohlhausen)', box(200, 2, 300), [3, 0, 0], 15.1, 0.1],
    ['a level rod (Churchill and Chu)', cylinder(10, 300, { roll: 90 }), STILL, 7.75, 0.04],
    ['a rod across a stream (Churchill and Bernstein)', cylinder(10, 300), [3, 0, 0], 41.6, 0.04],
    ['a sphere (Churchill)', { type: 'sphere', radius: 25 }, STILL, 7.55, 0.1],
    ['a sphere in a stream (Whitaker)', { type: 'sphere', radius: 25 }, [3, 0, 0], 31, 0.1],
  ])('%s', async (_, solid, velocity, coefficient, share) => {
    expectWithin(cooled(await partOf([solid]), velocity as Vector).mean(), coefficient, share);
  });

  it('cools the top of a hot plate, and the underside of a cold one, twice as well as the other side', async () => {
    const model = await partOf([box(200, 200, 2)]);
    const free = (0.54 * rayleigh(0.05) ** 0.25 * K) / 0.05;
    const [hot, cold] = [cooled(model, STILL), cooled(model, STILL, 25, 75)];
    expectWithin(
      hot.mean((_, normal) => normal[2] > 0.9),
      free,
      0.02,
    );
    expectWithin(
      hot.mean((_, normal) => normal[2] < -0.9),
      free / 2,
      0.02,
    );
    expectWithin(
      cold.mean((_, normal) => normal[2] < -0.9),
      free,
      0.02,
    );
    expectWithin(cold.heat, -hot.heat, 1e-9);
  });
});

describe('plate fins', () => {
  it.each([6, 14, 20])('follow Bar-Cohen and Rohsenow, %d of them', async (count) => {
    const gap = (118.5 / (count - 1) - 1.5) / 1000;
    const elenbaas = (rayleigh(gap) * gap) / 0.15;
    const expected = ((576 / elenbaas ** 2 + 2.873 / elenbaas ** 0.5) ** -0.5 * K) / gap;
    expectWithin(cooled(await partOf(plates(count)), STILL).mean(betweenPlates), expected, 0.03);
  });

  it.each([14, 26, 34])('follow Teertstra at the speed that the stream can drive, %d of them', async (count) => {
    const gap = (118.5 / (count - 1) - 1.5) / 1000;
    const open = gap / (gap + 0.0015);
    const pressure = (speed: number) => {
      const reynolds = (speed * 2 * gap) / NU;
      const friction = Math.sqrt((3.44 ** 2 * reynolds * 2 * gap) / 0.15 + 24 ** 2) / reynolds;
      return (
        speed ** 2 * (open ** 2 + 0.42 * (1 - open ** 2) + (1 - open ** 2) ** 2 + (4 * friction * 0.15) / (2 * gap))
      );
    };
    const reduced = (root((speed) => pressure(speed) - 25, 0.01, 5) * gap ** 2) / (NU * 0.15);
    const developing = 0.664 * reduced ** 0.5 * PR ** (1 / 3) * (1 + 3.65 / reduced ** 0.5) ** 0.5;
    const expected = ((((reduced * PR) / 2) ** -3 + developing ** -3) ** (-1 / 3) * K) / gap;
    expectWithin(cooled(await partOf(plates(count)), [0, 0, 5]).mean(betweenPlates), expected, 0.03);
  });

  it('choke the floor with the channel, but not the outer faces or the tips', async () => {
    const { mean } = cooled(await partOf(plates(34)), STILL);
    expectWithin(
      mean(([, y], normal) => normal[1] > 0.9 && y < 6),
      mean(betweenPlates),
      0.3,
    );
    expect(mean(betweenPlates)).toBeLessThan(0.4);
    expectWithin(
      mean(([x], normal) => normal[0] < -0.9 && x < 1),
      5.95,
      0.03,
    );
    expectWithin(
      mean(([, y], normal) => normal[1] > 0.9 && y > 6),
      5.95,
      0.03,
    );
  });

  it('shed, when packed tight, what a solid block does', async () => {
    const [packed, block] = await Promise.all([partOf(plates(75)), partOf([box(120, 65, 150)])]);
    for (const velocity of [STILL, [0, 0, 3]] as Vector[])
      expectWithin(cooled(packed, velocity).heat, cooled(block, velocity).heat, 0.2);
  });

  it('gain little from thin slots across them', async () => {
    const slots = box(130, 70, 1, { role: 'cut', repeat: 4, x: -5, y: 5, z: '30 * (i + 1)' });
    const [whole, slotted] = await Promise.all([partOf(plates(22)), partOf([...plates(22), slots])]);
    expectWithin(cooled(slotted, STILL).mean(betweenPlates), cooled(whole, STILL).mean(betweenPlates), 0.1);
  });

  it('shed far less with the air across them, and say so', async () => {
    const model = await partOf(plates(26));
    const across = cooled(model, [3, 0, 0]);
    expect(across.heat).toBeLessThan(cooled(model, [0, 0, 3]).heat / 3);
    expect(across.notices.join()).toContain('lie across the flow');
  });

  it('change smoothly with the speed and the angle of the air', async () => {
    const model = await partOf(plates(16));
    expectWithin(cooled(model, [0, 0, 0.01]).heat, cooled(model, STILL).heat, 0.005);
    const heats = [0, 2, 4, 6, 8, 10, 12].map(
      (step) => cooled(model, [0, 3 * Math.sin(step / 57.3), 3 * Math.cos(step / 57.3)]).heat,
    );
    for (let k = 1; k < heats.length; k++) expectWithin(heats[k], heats[k - 1], 0.02);
  });
});

describe('pins', () => {
  it('follow Zukauskas, with the air warming from row to row', async () => {
    // Eight rows in line, 3 mm pins at 7.5 mm. The losses are Gaddis and Gnielinski's.
    const squeeze = 7.5 / 4.5;
    const reynolds = (speed: number) => (speed * squeeze * 0.003) / NU;
    const laminar = (280 * Math.PI * ((2.5 ** 0.5 - 0.6) ** 2 + 0.75)) / ((25 - Math.PI) * 2.5 ** 1.6);
    const turbulent = (0.22 + (1.2 * (1 - 0.94 / 2.5) ** 0.6) / 1.65 ** 1.3) * 10 ** -0.235 + 0.03 * 1.5 ** 2;
    const loss = (re: number) => laminar / re + (turbulent / re ** 0.1) * (1 - Math.exp(-(re + 1000) / 2000));
    const speed = root((one) => one ** 2 * (1 + 8 * squeeze ** 2 * loss(reynolds(one))) - 9, 0.01, 3);
    const local = (0.52 * reynolds(speed) ** 0.5 * PR ** 0.36 * K) / 0.003;
    const area = 8 * (Math.PI * 0.003 * 0.03 + 0.0075 ** 2 - Math.PI * 0.0015 ** 2);
    const units = (local * area) / (CAPACITY * speed * 0.0075 * 0.03);
    const { mean } = cooled(await partOf(pins(8)), [3, 0, 0]);
    expectWithin(mean(onPins), (local * (1 - Math.exp(-units))) / units, 0.03);
    const inRow = (x: number) => mean((place, normal) => onPins(place, normal) && Math.abs(place[0] - x) < 3);
    expectWithin(inRow(56.25) / inRow(3.75), Math.exp((-7 / 8) * units), 0.03);
  });

  it('are found when square, tapered, or flush with the edge of the base', async () => {
    const places = { repeat: 64, x: '7.5 * floor(i / 8)', y: '7.5 * mod(i, 8)', z: 4 };
    const cones = { type: 'cone', bottomRadius: 1.8, topRadius: 1.2, height: 30, ...places };
    const designs = [
      pins(8),
      [box(60, 60, 4, { x: -3, y: -3 }), cones],
      pins(8, { square: true }),
      [box(55.5, 55.5, 4), box(3, 3, 30, places)],
    ];
    const [round, tapered, square, flush] = await Promise.all(
      designs.map(async (design) => cooled(await partOf(design), [3, 0, 0]).mean(onPins)),
    );
    expectWithin(tapered, round, 0.03);
    expectWithin(square, round, 0.1);
    expectWithin(flush, square, 0.01);
  });
});

describe('holes', () => {
  const block = (hole: object) => partOf([box(60, 60, 100, { x: -30, y: -30 }), { ...hole, role: 'cut' }]);
  const inside = ([x, y, z]: Vector) => Math.hypot(x, y) < 20 && z > 1 && z < 99;

  it('draw as a chimney when bored through, and hardly when blind', async () => {
    // Developed flow in a tube: Nu = Ra D / (128 L).
    const through = cooled(await block(cylinder(3, 102, { z: -1 })), STILL).mean(inside);
    expectWithin(through, (rayleigh(0.006) * K) / (128 * 0.1), 0.15);
    expect(cooled(await block(cylinder(3, 90, { z: 11 })), STILL).mean(inside)).toBeLessThan(through / 4);
  });

  it('shed nothing when closed', async () => {
    const hollow = await block(box(20, 20, 50, { x: -10, y: -10, z: 25 }));
    expectWithin(cooled(hollow, [3, 0, 0]).heat, cooled(await partOf([box(60, 60, 100)]), [3, 0, 0]).heat, 0.02);
  });
});

describe('a sweep of counts', () => {
  const onLevelBase = (count: number) => [
    box(120, 150, 5),
    box(1.5, 150, 30, { repeat: count, x: `${118.5 / (count - 1)} * i`, z: 5 }),
  ];
  const radial = (count: number) => [cylinder(15, 80), box(50, 1.5, 80, { repeat: count, yaw: `${360 / count} * i` })];
  it.each([
    ['upright plates in still air', plates, STILL, [8, 14, 26]],
    ['plates in a stream', plates, [0, 0, 3], [10, 21, 40]],
    ['plates on a level base', onLevelBase, STILL, [6, 15, 30]],
    ['radial fins', radial, STILL, [10, 24, 50]],
    ['level discs in still air', discs, STILL, [2, 7, 16]],
    ['discs in a stream', discs, [3, 0, 0], [8, 18, 32]],
    ['upright pins in still air', pins, STILL, [4, 9, 13]],
    ['level pins in still air', sidewaysPins, STILL, [4, 7, 12]],
    ['pins in a stream', pins, [3, 0, 0], [4, 9, 14]],
    ['staggered pins in a stream', (rows: number) => pins(rows, { staggered: true }), [3, 0, 0], [4, 9, 14]],
    ['pins under a fan', pins, [0, 0, -3], [6, 12, 18]],
  ])('has a best one: %s', async (_, design, velocity, counts) => {
    const heats: number[] = [];
    for (const count of counts) heats.push(cooled(await partOf(design(count)), velocity as Vector).heat);
    expect(heats[1]).toBeGreaterThan(1.25 * Math.max(heats[0], heats[2]));
  });
});

describe('the same part', () => {
  const [cosine, sine] = [Math.cos((37 * Math.PI) / 180), Math.sin((37 * Math.PI) / 180)];
  const fins = (scale: number, yaw: number) => {
    const [c, s] = yaw ? [cosine, sine] : [1, 0];
    const at = (x: string, y: string) => ({
      x: `${scale} * (${c} * ${x} - ${s} * ${y})`,
      y: `${scale} * (${s} * ${x} + ${c} * ${y})`,
      z: 4 * scale,
      yaw,
    });
    return [
      box(80 * scale, 60 * scale, 4 * scale, { yaw }),
      box(40 * scale, scale, 25 * scale, { repeat: 10, ...at('2', '(2 + 6 * i)') }),
      cylinder(1.5 * scale, 25 * scale, { repeat: 32, ...at('(52 + 7 * mod(i, 4))', '(5 + 7 * floor(i / 4))') }),
    ];
  };

  it.each([0, 3])('sheds the same when turned about z, or written in inches, at %d m/s', async (speed) => {
    const { heat } = cooled(await partOf(fins(1, 0)), [speed, 0, 0]);
    expectWithin(cooled(await partOf(fins(1, 37)), [speed * cosine, speed * sine, 0]).heat, heat, 0.015);
    expectWithin(cooled(await partOf(fins(1 / 25.4, 0), { units: 'in' }), [speed, 0, 0]).heat, heat, 0.015);
  });
});

describe('a study with air', () => {
  it.each([40, -10])('settles where the air takes %d W', async (power) => {
    const elements = elementsOf([...plates(20), box(120, 1, 150, { y: -1, role: 'guide', label: 'back' })]);
    const simulation = await Simulation.of(elements, {
      material: { conductivity: 1e5 },
      accuracy: 'draft',
      threads: 1,
    });
    const loads = [
      { on: 'back', power },
      { air: STILL, ambient: 25 },
    ];
    const { results } = simulation.solve({ name: 'heat', type: 'heat', loads });
    if (results.type !== 'heat') throw new Error('not a heat study');
    const { mean, heat } = cooled(await partOf(plates(20)), STILL, results.maxTemperature);
    const back = mean((_, normal) => normal[1] < -0.9) * 0.018 * (results.maxTemperature - 25);
    expectWithin(heat - back, power, 0.01);
    expect(results.error.temperature).toBeGreaterThan(0.15 * Math.abs(results.maxTemperature - 25));
    expect(results.notices.filter((notice) => notice.startsWith('Radiation'))).toHaveLength(1);
  });
});
