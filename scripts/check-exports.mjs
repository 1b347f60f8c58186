// Checks the engineering examples' STEP in FreeCAD and their STL with admesh. docs/exchange.md tells how to run it.
//   node scripts/check-exports.mjs [--seeds N] [GRAMMAR ...]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const EXAMPLES = ['rim-spoke-styles', 'engine-cylinder', 'heat-sink-pin-fins'].map((name) => `example:${name}`);
const MILLIMETRES = { mm: 1, cm: 10, m: 1000, in: 25.4 };
const VOLUME_ERROR = 0.005;
const REPAIRS = [
  'Total disconnected facets',
  'Degenerate facets',
  'Edges fixed',
  'Facets removed',
  'Facets added',
  'Facets reversed',
  'Backwards edges',
];

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const { bin } = JSON.parse(readFileSync(pathOf('../package.json'), 'utf8'));

function call(program, words, environment = {}) {
  try {
    return execFileSync(program, words, { encoding: 'utf8', stdio: 'pipe', env: { ...process.env, ...environment } });
  } catch (error) {
    throw new Error(error.code === 'ENOENT' ? `${program} is not installed` : (error.stderr || error.message).trim());
  }
}

const shapewright = (...words) => call(process.execPath, [pathOf(`../${bin.shapewright}`), ...words]);

function inFreeCad(step) {
  const printed = call(process.env.FREECAD ?? 'freecadcmd', [pathOf('check-step.py')], { STEP_FILE: step });
  return JSON.parse(/^.*RESULT (.*)$/m.exec(printed)?.[1] ?? '{}');
}

function inAdmesh(stl) {
  const printed = call('admesh', [stl]);
  const figure = (name) => Number(new RegExp(`${name}\\s*:\\s*(\\S+)`).exec(printed)?.[1]);
  return { repairs: REPAIRS.filter((name) => figure(name) !== 0), volume: figure('Volume') };
}

function check(grammar, seed, folder) {
  const [step, stl] = [join(folder, 'part.step'), join(folder, 'part.stl')];
  const { volume, units, bodies } = JSON.parse(shapewright('measure', grammar, '--seed', seed));
  const errorOf = (other) => other / (volume * MILLIMETRES[units] ** 3) - 1;
  const agrees = (other) => Math.abs(errorOf(other)) <= VOLUME_ERROR;
  const percent = (other) => `${(100 * errorOf(other)).toFixed(3)}%`;
  for (const file of [step, stl]) shapewright('run', grammar, '--seed', seed, '-o', file);
  const [cad, mesh] = [inFreeCad(step), inAdmesh(stl)];
  return {
    passed: cad.valid && cad.solids === bodies && agrees(cad.volume) && !mesh.repairs.length && agrees(mesh.volume),
    detail:
      `STEP ${cad.valid ? 'valid' : 'invalid'}, solids ${cad.solids} of ${bodies}, volume ${percent(cad.volume)}; ` +
      `STL ${mesh.repairs.join(', ') || 'closed'}, volume ${percent(mesh.volume)}`,
  };
}

const { values, positionals } = parseArgs({
  options: { seeds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const folder = mkdtempSync(join(tmpdir(), 'shapewright-'));
for (const grammar of positionals.length ? positionals : EXAMPLES) {
  for (let seed = 1; seed <= Number(values.seeds); seed++) {
    let result;
    try {
      result = check(grammar, String(seed), folder);
    } catch (error) {
      result = { passed: false, detail: error.message };
    }
    console.log(`${result.passed ? 'pass' : 'FAIL'} ${basename(grammar)}, seed ${seed}: ${result.detail}`);
    if (!result.passed) process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
