import { strFromU8 } from 'fflate';
import { importSTEP, measureShapeVolumeProperties } from 'replicad';
import { expect, test } from 'vitest';
import { EXPORTERS } from '../../src/exchange/exporters.ts';
import { measure } from '../../src/solids/measure.ts';
import { box, cylinder, moved, SAMPLES, solid } from '../solids/make.ts';

async function written(design, options = {}) {
  const bytes = await EXPORTERS.step.write(design, options);
  const { volume, centerOfMass } = measureShapeVolumeProperties(await importSTEP(new Blob([bytes])));
  const text = strFromU8(bytes).replace(/\n */g, '');
  return { volume, centerOfMass, text, count: (entity) => text.split(`= ${entity}(`).length - 1 };
}

const SURFACES = {
  cylinder: 'CYLINDRICAL_SURFACE',
  cone: 'CONICAL_SURFACE',
  sphere: 'SPHERICAL_SURFACE',
  ellipsoid: 'RATIONAL_B_SPLINE_SURFACE',
  torus: 'TOROIDAL_SURFACE',
  revolve: 'CYLINDRICAL_SURFACE',
};

test.each(SAMPLES)('a %s %j has true surfaces, mirrored or not', async (type, sizes, volume) => {
  for (const mirrored of [false, true]) {
    const design = [solid(type, sizes, { x: 3, z: -8, yaw: 20, pitch: 30, roll: 75, mirrored })];
    const file = await written(design);
    expect(file.volume / volume).toBeCloseTo(1, 4);
    expect(file.centerOfMass).toEqual((await measure(design)).centroid.map((value) => expect.closeTo(value, 1)));
    expect(file.text).toContain(SURFACES[type] ?? 'PLANE');
    expect(file.count('ADVANCED_FACE')).toBeLessThan(12);
  }
});

test('turned blocks fuse into one, less a flush hole, with rising progress', async () => {
  const blocks = Array.from({ length: 20 }, (_, k) => box(5, 10, 10, { x: 5 * k }));
  const progress = [];
  const design = moved([...blocks, cylinder(2, 10, { x: 5, y: 5, role: 'cut' })], { yaw: 40, roll: 7 });
  const file = await written(design, { onProgress: (done) => progress.push(done) });
  expect(file.volume).toBeCloseTo(10000 - 40 * Math.PI, 3);
  expect([file.count('MANIFOLD_SOLID_BREP'), file.count('PLANE')]).toEqual([1, 6]);
  expect(progress.length).toBeGreaterThan(4);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
});

test('separate solids are cut and named, and a name stays text', async () => {
  const design = [
    box(10, 10, 10, { id: 'A', label: "it's');\n#9=X(\\" }),
    box(10, 10, 10, { id: 'B', x: 5, label: 'Rädchen' }),
    box(1, 1, 1, { id: 'Gone', x: 6 }),
    box(2, 2, 10, { x: 6, role: 'cut' }),
  ];
  const file = await written(design, { separate: true });
  expect(file.volume).toBeCloseTo(1920, 6);
  expect(file.count('MANIFOLD_SOLID_BREP')).toBe(2);
  expect(file.text).toContain("PRODUCT('it''s''); #9=X(\\\\ A'");
  expect(file.text).toContain("PRODUCT('R\\X2\\00E4\\X0\\dchen B'");
});

test.each([
  ['in', 25.4, "'INCH'"],
  ['m', 1000, 'SI_UNIT($,.METRE.)'],
  ['cm', 10, '.CENTI.'],
  ['mm', 1, '.MILLI.'],
])('a design in %s keeps its size and its units', async (units, millimetres, unit) => {
  const file = await written([box(1, 2, 3)], { units });
  expect(file.volume / millimetres ** 3).toBeCloseTo(6, 6);
  expect(file.text).toContain(unit);
});
