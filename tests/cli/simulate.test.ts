import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readVtu } from '../exchange/read-vtu.ts';
import { bar, cube } from '../grammar/samples.ts';
import { scratchFile, scratchFolder, shapewright } from './call.ts';

const simulate = (document, ...words) =>
  shapewright('simulate', scratchFile(document), '--accuracy', 'draft', ...words);

test('every study is solved, as the closed forms for a bar have it', async () => {
  const { pull, tones, warm } = (await simulate(bar())).json().studies;
  // F L / (E A), F / A, and P L / (k A) above the wall's 20 °C.
  expect(pull.maxDisplacement).toBeCloseTo(0.005, 5);
  expect(pull.maxStress).toBeCloseTo(10, 1);
  expect(warm.maxTemperature).toBeCloseTo(70, 1);
  // A slender cantilever's is 1.875² / (2π L²) √(E I / (ρ A)).
  expect(tones.frequencies[0] / 807.7).toBeCloseTo(1, 1);
});

test('the options choose the study, its parameters and the material', async () => {
  const words = ['--study', 'pull', '--set', 'load=3000', '--material', 'steel', '--threads', '1'];
  const { studies } = (await simulate(bar(), ...words)).json();
  expect(Object.keys(studies)).toEqual(['pull']);
  expect(studies.pull.reaction[0]).toBeCloseTo(-3000, 0);
  expect(studies.pull.mass).toBeCloseTo(0.0785, 5);
});

test('a derived design gives the results of its grammar', async () => {
  const derived = (await shapewright('run', scratchFile(bar()), '--set', 'load=50')).json();
  const direct = await simulate(bar(), '--study', 'pull', '--set', 'load=50');
  expect((await simulate(derived, '--study', 'pull')).json()).toEqual(direct.json());
});

test('notices are in the results and on standard error, and any name is only a name', async () => {
  const document = bar();
  document.design.push({ type: 'marker', id: 'far', label: 'probe', z: 90 });
  document.studies = [{ ...document.studies[2], name: '__proto__' }];
  const { stderr, json } = await simulate(document);
  const [[name, { notices }]] = Object.entries(json().studies);
  expect([name, notices]).toEqual(['__proto__', [expect.stringContaining('"far"')]]);
  expect(stderr).toBe(`study "__proto__": ${notices[0]}\n`);
});

test('-o writes the field: the temperature rises evenly along the bar', async () => {
  const path = join(scratchFolder(), 'warm.VTU');
  expect((await simulate(bar(), '--study', 'warm', '-o', path)).json().studies).toHaveProperty('warm');
  const { points, temperature } = readVtu(readFileSync(path));
  expect(Math.max(...temperature)).toBeCloseTo(70, 1);
  for (const [k, value] of temperature.entries()) expect(value).toBeCloseTo(20 + points[3 * k] / 2, 1);
});

test.each([
  [{ studies: [] }, [], 1, 'there are no studies'],
  [{}, ['--study', 'pul'], 1, 'there is no study "pul"; did you mean "pull"?'],
  [{}, ['--study', 'cornering'], 1, 'choose "pull", "tones" or "warm"'],
  [{}, [], 1, 'can hold one study; add --study with "pull", "tones" or "warm"'],
  [{ material: { density: 1, conductivity: 1 } }, ['--study', 'pull'], 1, 'the material has no youngsModulus'],
  [{ design: [cube] }, ['--study', 'warm'], 1, 'no solid of the design has the label "wall"'],
  [{}, ['--study', 'pull', '--memory', '1'], 1, '1 MB'],
  [{}, ['--memory', '9000'], 2, 'from 1 to 4000'],
  [{}, ['--threads', '0'], 2, 'from 1 to 64'],
  [{}, ['--accuracy', 'exact'], 2, 'draft, normal, fine'],
  [{}, ['--solver', 'other'], 2, 'built-in'],
  [{}, ['-o', 'fields.stl'], 2, 'names no format'],
])('%j %j is refused, and nothing is written', async (keys, words, wanted, message) => {
  const path = join(scratchFolder(), 'fields.vtu');
  const { status, stdout, stderr } = await simulate(bar(keys), '-o', path, ...words);
  expect(stderr).toContain(message);
  expect([status, stdout, existsSync(path)]).toEqual([wanted, '', false]);
});

test('measure says that its heat ignores gaps', async () => {
  expect((await shapewright('measure', scratchFile(bar()))).json().heatNote).toContain('ignores the gaps between fins');
});
