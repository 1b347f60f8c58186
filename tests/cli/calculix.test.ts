import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratchFile, scratchFolder, shapewright } from './call.ts';

const isThere = (program, ...words) => !spawnSync(program, words).error;
const INSTALLED = isThere('gmsh', '--version') && isThere('ccx', '-v');
const HAS_MODULE = spawnSync('/usr/bin/python3', ['-c', 'import gmsh']).status === 0;
const WHY_SKIPPED = INSTALLED ? '' : ' (skipped: install gmsh and calculix-ccx)';
const SLOW = { timeout: 180_000 };

const E = 200_000;
const material = { density: 8000, conductivity: 50, youngsModulus: E, poissonsRatio: 0.3, yieldStrength: 400 };
const box = (length, width, height, more = {}) => ({ type: 'box', length, width, height, ...more });
const guide = (label, solid) => ({ ...solid, label, role: 'guide' });
const probe = (id, x, y, z) => ({ id, type: 'marker', label: 'probe', x, y, z });
const sliding = (...labels) => labels.map((on) => ({ on, type: 'sliding' }));

const grammarFile = (design, study, more = {}) =>
  scratchFile({ format: 'shapewright', version: 1, material, design, studies: [{ name: 's', ...study }], ...more });
const call = (file, ...words) =>
  shapewright('simulate', file, '--solver', 'calculix', '--accuracy', 'draft', '--threads', '1', ...words);
async function solved(file, ...words) {
  const run = await call(file, ...words);
  expect(run.status, run.stderr).toBe(0);
  return run.json().studies.s;
}
const expectNear = (value, wanted, share) => expect(Math.abs(value / wanted - 1), `${value}`).toBeLessThan(share);

const beam = [
  box(200, 10, 10, { label: 'beam' }),
  guide('wall', box(1, 10, 10, { x: -1 })),
  guide('end', box(1, 10, 10, { x: 200 })),
];
const INERTIA = 10 ** 4 / 12;
const held = (...loads) => ({ type: 'stress', supports: [{ on: 'wall', type: 'fixed' }], loads });
const bent = held({ on: 'end', force: [0, 0, -100] });

/** Puts a script in the place of a program. */
function standIn(name, script) {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return `${folder}${delimiter}${process.env.PATH}`;
}

afterEach(() => vi.unstubAllEnvs());

test('says what to install, and leaves no folder behind', SLOW, async () => {
  const [file, temporary] = [grammarFile(beam, bent), scratchFolder()];
  vi.stubEnv('PATH', scratchFolder());
  vi.stubEnv('TMPDIR', temporary);
  const { status, stderr, stdout } = await call(file);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('apt install calculix-ccx');
  expect(stderr.includes('apt install gmsh')).toBe(!HAS_MODULE);
  expect(readdirSync(temporary)).toEqual([]);
});

test('refuses a mesh size that is none, or that the built-in solver would ignore', async () => {
  const file = grammarFile(beam, bent);
  expect((await call(file, '--mesh-size', '0')).status).toBe(2);
  expect((await shapewright('simulate', file, '--mesh-size', '3')).stderr).toContain('--solver calculix');
});

describe.skipIf(!INSTALLED)(`stress by CalculiX${WHY_SKIPPED}`, SLOW, () => {
  test('a cantilever in centimetres bends as beam theory says', async () => {
    const design = [box(20, 1, 1), guide('wall', box(1, 1, 1, { x: -1 })), guide('end', box(1, 1, 1, { x: 20 }))];
    const results = await solved(grammarFile([...design, probe('top', 10.03, 0.47, 1)], bent, { units: 'cm' }));
    const tip = (100 * 200 ** 3) / (3 * E * INERTIA);
    expectNear(results.maxDisplacement, tip / 10, 0.01);
    expectNear(results.strainEnergy, (100 * tip) / 2000, 0.01);
    expectNear(results.probes.top.stress, (100 * 99.7 * 5) / INERTIA, 0.005);
    expectNear(results.reaction[2], 100, 1e-4);
  });

  test('a load on part of a face acts there alone', async () => {
    const pad = guide('pad', box(3, 10, 1, { x: 98.5, z: 10 }));
    const results = await solved(grammarFile([...beam, pad], held({ on: 'pad', pressure: 10 })));
    expectNear(results.reaction[2], 10 * 3 * 10, 1e-4);
    expectNear(results.maxDisplacement, (300 * 100 ** 2 * (3 * 200 - 100)) / (6 * E * INERTIA), 0.01);
  });

  test('a moment on a named face, and the weight, add up', async () => {
    const rod = { type: 'cylinder', radius: 5, height: 100, label: 'rod' };
    const loads = [{ on: 'rod', face: 'top', moment: [0, 0, 10] }, { acceleration: [0, 0, -10] }];
    const study = { type: 'stress', supports: [{ on: 'rod', face: 'bottom', type: 'fixed' }], loads };
    const results = await solved(grammarFile([rod], study));
    const twist = (10_000 * 100) / (((E / 2.6) * Math.PI * 5 ** 4) / 2);
    expectNear(results.strainEnergy, (10 * twist) / 2, 0.005);
    expectNear(results.reaction[2], 8000 * Math.PI * 25 * 100e-9 * 10, 0.01);
  });

  test('a wedge of a disc spins between oblique sliding faces as the whole disc does', async () => {
    const design = [
      { type: 'cylinder', radius: 100, height: 4, sweep: 50, yaw: 17 },
      guide('first', box(101, 1, 4, { yaw: 17, mirrored: true })),
      guide('last', box(101, 1, 4, { yaw: 67 })),
      guide('middle', box(300, 300, 1, { x: -150, y: -150, z: -1 })),
    ];
    const study = { type: 'stress', supports: sliding('first', 'last', 'middle'), loads: [{ spin: 6000 }] };
    const results = await solved(grammarFile(design, study));
    const scale = 8e-9 * (200 * Math.PI * 100) ** 2;
    expectNear(results.maxStress, (3.3 / 8) * scale, 0.01);
    // The radial displacement is greatest a little inside the rim.
    const at = Math.sqrt(3.3 / 3.9);
    expectNear(results.maxDisplacement, (0.7 * scale * 100 * at * (3.3 - 1.3 * at ** 2)) / (8 * E), 0.003);
    expect(results.singular).toBe(false);
  });

  test('a plug that slides in a round sleeve is as stiff as a confined solid', async () => {
    const plug = { type: 'cylinder', radius: 10, height: 20, sweep: 90, label: 'plug' };
    const faces = ['side', 'bottom', 'start', 'end'].map((face) => ({ on: 'plug', face, type: 'sliding' }));
    const study = { type: 'stress', supports: faces, loads: [{ on: 'plug', face: 'top', pressure: 100 }] };
    const results = await solved(grammarFile([plug], study));
    expectNear(results.maxDisplacement, (100 * 20 * 1.3 * 0.4) / (0.7 * E), 0.005);
    expectNear(results.maxStress, (100 * 0.4) / 0.7, 0.02);
  });

  test("the mesh is refined at a hole until it gives Howland's peak, and a pin's force is whole", async () => {
    const design = [
      box(60, 20, 1),
      { type: 'cylinder', radius: 4, height: 3, z: -1, role: 'cut', label: 'hole' },
      guide('x', box(1, 20, 1, { x: -1 })),
      guide('y', box(60, 1, 1, { y: -1 })),
      guide('z', box(60, 20, 1, { z: -1 })),
      guide('end', box(1, 20, 1, { x: 60 })),
    ];
    const pulled = (load) => grammarFile(design, { type: 'stress', supports: sliding('x', 'y', 'z'), loads: [load] });
    const results = await solved(pulled({ on: 'end', pressure: -100 }), '--accuracy', 'normal', '--mesh-size', '4');
    expectNear(results.maxStress, 314, 0.03);
    expect(results.singular).toBe(false);
    expectNear((await solved(pulled({ on: 'hole', bearing: [50, 0, 0] }))).reaction[0], -50, 1e-4);
  });

  test('a sharp inner corner is singular', async () => {
    const design = [
      box(20, 10, 2),
      box(20, 4, 2, { x: 20 }),
      guide('wall', box(1, 10, 2, { x: -1 })),
      guide('end', box(1, 4, 2, { x: 40 })),
    ];
    const study = { ...held({ on: 'end', moment: [0, 0, 1] }), averageOver: 0.4 };
    const results = await solved(grammarFile(design, study), '--accuracy', 'normal', '--mesh-size', '3');
    expect(results).toMatchObject({ singular: true, averagedOver: 0.4 });
    expect(Math.hypot(results.maxStressAt[0] - 20, results.maxStressAt[1] - 4)).toBeLessThan(0.31);
    expect(results.maxStress).toBeGreaterThan(1000 / ((2 * 4 ** 2) / 6));
  });
});

describe.skipIf(!INSTALLED)(`modes and heat by CalculiX${WHY_SKIPPED}`, SLOW, () => {
  test.each([
    ['free', [], 4.73004],
    ['clamped', bent.supports, 1.8751],
  ])("a %s beam has Euler and Bernoulli's first tone in both planes", async (_, supports, root) => {
    const { frequencies } = await solved(grammarFile(beam, { type: 'modes', count: 2, supports }));
    const tone = ((root / 200) ** 2 * Math.sqrt((E * INERTIA) / (8e-9 * 100))) / (2 * Math.PI);
    expect(frequencies).toHaveLength(2);
    for (const frequency of frequencies) expectNear(frequency, tone, 0.012);
  });

  test('a fin sheds what the closed form says', async () => {
    const loads = [
      { on: 'wall', temperature: 120 },
      { on: 'end', insulated: true },
      { convection: 10, ambient: 20 },
    ];
    const results = await solved(grammarFile([...beam, probe('mid', 77, 5, 5)], { type: 'heat', loads }));
    const m = Math.sqrt((10 * 0.04) / (50 * 1e-4));
    expectNear(results.heat, 100 * 50 * 1e-4 * m * Math.tanh(0.2 * m), 0.002);
    expectNear(results.probes.mid.temperature, 20 + (100 * Math.cosh(0.123 * m)) / Math.cosh(0.2 * m), 0.002);
  });

  test('a power flows down a bar, and the fields are written as tetrahedra', async () => {
    const loads = [
      { on: 'wall', temperature: 20 },
      { on: 'end', power: 2 },
    ];
    const output = join(scratchFolder(), 'bar.vtu');
    const results = await solved(grammarFile(beam, { type: 'heat', loads }), '-o', output);
    expectNear(results.maxTemperature, 20 + (2 * 0.2) / (50 * 1e-4), 1e-5);
    expect(readFileSync(output, 'utf8')).toContain(
      `NumberOfPoints="${results.nodes}" NumberOfCells="${results.cells}"`,
    );
  });
});

describe.skipIf(!INSTALLED)(`the outside programs${WHY_SKIPPED}`, SLOW, () => {
  test("a deck holds none of the grammar's names, and CalculiX runs it", async () => {
    const label = '*END STEP"; x';
    const design = [...beam, guide(label, box(10, 5, 1, { x: 190, z: 10 }))];
    const file = grammarFile(design, { ...held({ on: label, pressure: 1 }), name: '*INCLUDE' });
    const folder = scratchFolder();
    expect((await call(file, '-o', join(folder, 'deck.inp'))).status).toBe(0);
    expect(readFileSync(join(folder, 'deck.inp'), 'utf8')).not.toMatch(/INCLUDE|"; x/);
    expect(spawnSync('ccx', ['-i', 'deck'], { cwd: folder, encoding: 'utf8' }).stdout).toContain('Job finished');
  });

  test.skipIf(!HAS_MODULE)("Gmsh's Python module does in place of its program", async () => {
    vi.stubEnv('PATH', standIn('gmsh', 'exit 127'));
    expectNear((await solved(grammarFile(beam, bent))).reaction[2], 100, 1e-4);
  });

  test.each([
    ['ccx', 'echo " *ERROR in e_c3d: nonpositive jacobian"', 'nonpositive jacobian'],
    ['ccx', 'exit 0', 'it wrote no results'],
    ['gmsh', '[ "$1" = --version ] || echo "Error   : no volume"', 'Gmsh could not mesh the part: no volume'],
  ])('a failed run of %s is no result: %s', async (program, script, message) => {
    vi.stubEnv('PATH', standIn(program, script));
    const { status, stdout, stderr } = await call(grammarFile(beam, bent));
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain(message);
  });

  test('a thin curved wall that spoils a coarse mesh is meshed again', async () => {
    const runs = scratchFile('', 'runs');
    vi.stubEnv('PATH', standIn('gmsh', `echo "$1" >> "${runs}"; PATH="${process.env.PATH}" exec gmsh "$@"`));
    const design = [
      { type: 'cylinder', radius: 10, height: 10, label: 'tube' },
      { type: 'cylinder', radius: 9.8, height: 10, role: 'cut', yaw: 20 },
    ];
    const loads = [
      { on: 'tube', face: 'bottom', temperature: 0 },
      { on: 'tube', face: 'top', power: 1 },
    ];
    const results = await solved(grammarFile(design, { type: 'heat', loads }), '--mesh-size', '20');
    expect(readFileSync(runs, 'utf8').match(/geo/g).length).toBeGreaterThan(1);
    expectNear(results.maxTemperature, 0.01 / (50 * Math.PI * (100 - 9.8 ** 2) * 1e-6), 0.02);
  });

  test('too fine a mesh is refused before it is made', async () => {
    expect((await call(grammarFile(beam, bent), '--mesh-size', '0.05')).stderr).toContain('a larger mesh size');
  });

  test.runIf(process.platform === 'linux')(
    'an interrupt stops the running program and removes its folder',
    async () => {
      const [temporary, marker] = [scratchFolder(), scratchFile('', 'pid')];
      const PATH = standIn('ccx', `[ "$1" = -v ] && exit; echo $$ > "${marker}"; exec sleep 300`);
      const words = ['simulate', grammarFile(beam, bent), '--solver', 'calculix', '--accuracy', 'draft'];
      const child = spawn(process.execPath, ['--import', 'tsx', 'src/cli/shapewright.ts', ...words], {
        env: { ...process.env, PATH, TMPDIR: temporary, TSX_DISABLE_CACHE: '1' },
      });
      await vi.waitUntil(() => readFileSync(marker, 'utf8'), SLOW);
      child.kill('SIGTERM');
      expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
      expect(readdirSync(temporary).filter((name) => name.startsWith('shapewright'))).toEqual([]);
      const state = () => spawnSync('cat', [`/proc/${Number(readFileSync(marker, 'utf8'))}/stat`]).stdout.toString();
      await vi.waitUntil(() => !/\) [RS]/.test(state()), SLOW);
    },
  );
});
