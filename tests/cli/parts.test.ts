import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFile, scratchFolder, shapewright } from './call.ts';

const grammar = (more) => scratchFile({ format: 'shapewright', version: 1, ...more });
const CUBE = { type: 'box', length: 10, width: 10, height: 10 };
const fixture = (name) => fileURLToPath(new URL(`../fixtures/freecad/${name}.FCStd`, import.meta.url));

test('measure runs the grammar, and takes another material', async () => {
  const rules = [{ lhs: [CUBE], rhs: [{ like: 'L0' }, { like: 'L0', z: 5 }] }];
  const file = grammar({ design: [CUBE], rules, material: 'steel' });
  expect((await shapewright('measure', file, '--steps', '2')).json()).toMatchObject({ volume: 2000, mass: 0.0157 });
  expect((await shapewright('measure', file, '--steps', '0', '--material', 'Copper')).json().mass).toBe(0.00894);
});

test('an empty part and an invalid profile name the element', async () => {
  const empty = await shapewright('measure', grammar({ design: [{ ...CUBE, id: 'Ghost', role: 'guide' }] }));
  expect(empty).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('Ghost is a guide') });
  const bow = JSON.parse('[[0, 0], [4, 4], [4, 0], [0, 4]]');
  const crossed = await shapewright(
    'measure',
    grammar({ design: [{ id: 'Bow', type: 'prism', height: 1, profile: bow }] }),
  );
  expect(crossed).toMatchObject({ status: 1, stderr: expect.stringMatching(/Bow.*profile.*crossing/) });
});

test.each([
  ['STP', 'ISO-10303-21'],
  ['stl', 'Shapewright'],
  ['3mf', 'PK'],
  ['glb', 'glTF'],
  ['csv', 'id,type'],
])('-o writes .%s and prints nothing', async (extension, start) => {
  const out = join(scratchFolder(), `part.${extension}`);
  expect(await shapewright('run', grammar({ design: [CUBE] }), '-o', out)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(readFileSync(out, 'latin1').slice(0, start.length)).toBe(start);
});

test('a format that does not exist or cannot separate is a wrong call', async () => {
  const out = join(scratchFolder(), 'part');
  const file = grammar({ design: [CUBE] });
  expect(await shapewright('run', file, '-o', `${out}.obj`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.step'),
  });
  expect((await shapewright('run', file, '-o', `${out}.stl`, '--separate')).status).toBe(2);
  expect(existsSync(`${out}.stl`)).toBe(false);
});

test('a FreeCAD file is an initial design, in the units of the grammar', async () => {
  const { design } = (await shapewright('run', grammar({ units: 'cm' }), '--initial', fixture('primitives'))).json();
  expect(design[0]).toMatchObject({
    id: 'Box',
    length: 0.4,
    y: 0.7,
    yaw: expect.closeTo(25),
    pitch: expect.closeTo(-35),
  });
});

test('run converts a FreeCAD file, and lists what it leaves out', async () => {
  const { json, stderr } = await shapewright('run', fixture('awkward'));
  expect(json()).toMatchObject({ name: 'awkward', design: { length: 7 } });
  expect(stderr).toContain('"Spring" (Part::Helix) is left out');
  const bad = await shapewright('run', scratchFile('no zip', 'bad.FCStd'));
  expect(bad).toMatchObject({ status: 1, stderr: expect.stringMatching(/bad\.FCStd.*not a FreeCAD document/) });
});
