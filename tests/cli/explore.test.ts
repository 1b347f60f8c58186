/** These run the built program, since its threads and its signals need a process of their own. */
import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { csvParse } from 'd3-dsv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numbersIn } from '../../src/cli/exploring/evaluator.ts';
import { Journal } from '../../src/cli/exploring/journal.ts';
import { cube, documentOf, tower } from '../explore/grammars.ts';
import { scratchFile, scratchFolder, shapewright } from './call.ts';

const PROGRAM = resolve('dist/node/shapewright.js');
const GOALS = { maximize: ['volume'], constraints: ['sizeZ <= 8'] };

/** A folder with g.json in it, and the program to call there. */
function workplace(document = tower({ goals: GOALS }), env = {}) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'g.json'), JSON.stringify(document));
  const options = { cwd: folder, env: { ...process.env, ...env } };
  const run = (file, words) =>
    new Promise((done) => {
      execFile(file, words, options, (error, stdout, stderr) =>
        done({ status: error?.code ?? 0, stderr, json: () => JSON.parse(stdout) }),
      );
    });
  const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
  return {
    folder,
    options,
    run,
    read,
    call: (...words) => run(process.execPath, [PROGRAM, ...words]),
    results: (out) => [
      read(out, 'designs.csv'),
      readdirSync(join(folder, out, 'designs')).map((file) => [file, read(out, 'designs', file)]),
    ],
  };
}

describe('explore', () => {
  test('writes each distinct design as `run` gives it, the same on any number of workers', async () => {
    const { call, results, read, folder } = workplace();
    const [one] = await Promise.all(
      ['1', '3'].map((workers) => call('explore', 'g.json', '--count', '30', '--workers', workers, '-o', workers)),
    );
    expect(results('3')).toEqual(results('1'));
    expect(one.stderr).toContain('30 of 30 runs');
    const rows = csvParse(read('1', 'designs.csv'));
    expect(one.json()).toMatchObject({ runs: 30, designs: rows.length, duplicates: 30 - rows.length });
    const heightsOf = ({ design }) => design.flatMap(({ height }) => height ?? []);
    const runs = [];
    for (let seed = 1; seed <= 30; seed++)
      runs.push((await shapewright('run', join(folder, 'g.json'), '--seed', `${seed}`)).json());
    expect(rows).toHaveLength(new Set(runs.map((run) => `${heightsOf(run)}`)).size);
    for (const row of rows) {
      const design = JSON.parse(read('1', 'designs', `${row.design}.json`));
      expect(design).toEqual(runs[design.derivation.seed - 1]);
      const height = heightsOf(design).reduce((a, b) => a + b);
      expect(Number(row.volume)).toBeCloseTo(height, 3);
      expect([row.status, row.front]).toEqual([height > 8 ? 'infeasible' : 'ok', `${height === 8}`]);
    }
  });

  test("shards run by GNU parallel merge into the unsharded run's files", async () => {
    const { call, run, results, folder } = workplace();
    const words = ['explore', 'g.json', '--count', '20', '--workers', '1'];
    const shards = [process.execPath, PROGRAM, ...words, '-o', 'parts', '--shard', '{}/3'];
    if (spawnSync('parallel', ['--version']).stdout?.includes('GNU'))
      expect((await run('parallel', ['--will-cite', '--quote', ...shards, ':::', '1', '2', '3'])).status).toBe(0);
    else {
      console.warn('GNU parallel is not installed, so the shards are started directly.');
      await Promise.all([1, 2, 3].map((index) => call(...words, '-o', 'parts', '--shard', `${index}/3`)));
    }
    const [merged] = await Promise.all([call('merge', 'parts'), call(...words, '-o', 'whole')]);
    expect(results('parts')).toEqual(results('whole'));
    expect(merged.json().resumed).toBe(merged.json().designs);

    const refusal = async (...folders) =>
      (await shapewright('merge', ...folders.map((name) => join(folder, name)))).stderr;
    expect(await refusal('parts/shard-1-of-3', 'whole')).toContain('another number of shards');
    rmSync(join(folder, 'parts/shard-2-of-3'), { recursive: true });
    expect(await refusal('parts')).toContain('missing shards: 2/3');
    writeFileSync(join(folder, 'parts/shard-3-of-3/journal.log'), '');
    expect(await refusal('parts')).toContain('not finished');
    const other = await shapewright('explore', join(folder, 'g.json'), '--seed', '2', '-o', join(folder, 'whole'));
    expect([other.status, other.stderr]).toEqual([1, expect.stringContaining('another --seed')]);
  });

  test.each([
    ['explore', '--shard', '0/2'],
    ['explore', '--shard', '3/2'],
    ['explore', '--timeout', '0'],
    ['search', '--shard', '1/3'],
    ['enumerate', '--count'],
  ])('%s %s %s is a wrong call', async (command, ...words) => {
    expect((await shapewright(command, scratchFile(tower({ goals: GOALS })), ...words)).status).toBe(2);
  });
});

describe('an evaluator', () => {
  // A binary STL holds its triangles from byte 84, 50 bytes each, with the corners after the normal.
  const HEIGHT = `const stl = require('fs').readFileSync(process.argv[2]);
    let height = 0;
    for (let at = 84; at < stl.length; at += 50) for (const z of [20, 32, 44]) height = Math.max(height, stl.readFloatLE(at + z));
    height = Math.round(height);`;
  const evaluator = ['--evaluator', `"${process.execPath}" sim.cjs`];
  const storey = tower({ stages: [{ steps: 1 }] });

  test('that crashes or hangs fails only that design, whatever the names of the files', async () => {
    const temporary = join(scratchFolder(), `a b'"; $(touch slipped) \`touch slipped\``);
    mkdirSync(temporary);
    const { call, folder, read } = workplace(storey, { TMPDIR: temporary });
    const ways = `if (height === 2) { console.error('no mesh'); process.exit(3); }
      if (height === 3) setInterval(() => {}, 1000);
      console.log('solving...\\n' + JSON.stringify({ stress: 100 / height, note: 'text' }, null, 2));`;
    writeFileSync(join(folder, 'sim.cjs'), HEIGHT + ways);
    const { status } = await call(
      'explore',
      'g.json',
      '--count',
      '20',
      '--workers',
      '3',
      ...evaluator,
      '--timeout',
      '3',
    );
    const rows = csvParse(read('g-explore', 'designs.csv')).sort((a, b) => a.sizeZ - b.sizeZ);
    expect(rows.map(({ status, stress, reason }) => [status, stress, reason])).toEqual([
      ['ok', '100', ''],
      ['failed', '', 'the evaluator ended with status 3: no mesh'],
      ['failed', '', 'the evaluator timed out after 3 s'],
    ]);
    expect([status, existsSync(join(folder, 'slipped')), readdirSync(temporary)]).toEqual([0, false, []]);
  });

  test('guides a search, which resumes after an interruption without asking anything twice', async () => {
    const { call, folder, options, read, results } = workplace(tower({ goals: { minimize: ['abs(stress - 20)'] } }));
    const script = `const fs = require('fs');
      fs.appendFileSync('calls', '.');
      if (fs.existsSync('hang') && fs.readFileSync('calls').length > 3) setInterval(() => {}, 1000);
      else console.log(JSON.stringify({ stress: 100 / height }));`;
    writeFileSync(join(folder, 'sim.cjs'), HEIGHT + script);
    for (const name of ['hang', 'calls']) writeFileSync(join(folder, name), '');
    const words = ['search', 'g.json', '--evaluations', '8', '--chains', '1', ...evaluator];
    const child = spawn(process.execPath, [PROGRAM, ...words, '-o', 'cut'], options);
    await expect.poll(() => read('calls'), { timeout: 40_000 }).toBe('....');
    child.kill('SIGINT');
    await once(child, 'exit');
    rmSync(join(folder, 'hang'));
    appendFileSync(join(folder, 'cut/journal.log'), 'half a li');

    const resumed = (await call(...words, '-o', 'cut')).json();
    expect(resumed).toMatchObject({ evaluations: 8, resumed: 3 });
    expect(read('calls').length).toBeLessThanOrEqual(4 + 5);
    expect(resumed.front[0].numbers.stress).toBe(20);
    await call(...words, '-o', 'whole');
    expect(results('cut')).toEqual(results('whole'));
  });

  test('may print anything: the result is numbers or a reason', () => {
    expect([...numbersIn('\uFEFF{"__proto__": 1, "b": null}\r\n')]).toEqual([['__proto__', 1]]);
    const property = fc.property(fc.oneof(fc.json(), fc.string()), (output) => {
      try {
        expect([...numbersIn(output).values()].every(Number.isFinite)).toBe(true);
      } catch (error) {
        expect(error.message).toContain('printed no JSON object of numbers');
      }
    });
    fc.assert(property, { seed: 6 });
  });
});

test("a search's shards merge into the unsharded search", async () => {
  const { call, results } = workplace(tower({ goals: { maximize: ['sizeZ'], minimize: ['applied'] } }));
  const words = ['search', 'g.json', '--evaluations', '40', '--no-measure'];
  await Promise.all([
    call(...words, '-o', 'whole', '--workers', '2'),
    ...[1, 2].map((index) => call(...words, '-o', `part-${index}`, '--shard', `${index}/2`, '--workers', '1')),
  ]);
  await call('merge', 'part-2', 'part-1', '-o', 'merged');
  expect(results('merged')).toEqual(results('whole'));
  expect(results('whole')[1].length).toBeGreaterThan(1);
});

test('a damaged journal gives back what was written, or nothing', async () => {
  const path = join(scratchFolder(), 'journal.log');
  const journal = new Journal();
  journal.continueIn(path);
  for (let key = 0; key < 5; key++) journal.set(`${key}`, { name: `größe ${key}` });
  const whole = readFileSync(path);
  const property = fc.asyncProperty(
    fc.nat(whole.length),
    fc.nat(9),
    fc.uint8Array({ maxLength: 9 }),
    async (at, cut, put) => {
      writeFileSync(path, Buffer.concat([whole.subarray(0, at), put, whole.subarray(at + cut)]));
      const read = await new Journal().read(path);
      const values = [0, 1, 2, 3, 4].map((key) => read.get(`${key}`));
      for (const [key, value] of values.entries()) if (value) expect(value).toEqual({ name: `größe ${key}` });
      expect(values.filter(Boolean).length).toBeGreaterThanOrEqual(3);
    },
  );
  await fc.assert(property, { seed: 6 });
});

test('enumerate prints one readable document a line, and can keep to finished ends of runs', async () => {
  const paint = (label) => ({ name: label, lhs: [cube({ label: 'bare' })], rhs: [{ like: 'L0', label }] });
  const design = [cube({ label: 'bare' }), cube({ label: 'bare', x: 1 })];
  const file = scratchFile(documentOf({ design, rules: [paint('red'), paint('blue')], nonterminals: ['bare'] }));
  const lines = (await shapewright('enumerate', file, '--depth', '5')).stdout.trim().split('\n');
  expect(lines).toHaveLength(9);
  expect((await shapewright('check', scratchFile(lines[8]))).status).toBe(0);
  const levels = async (...words) => (await shapewright('enumerate', file, '--count', ...words)).json().levels;
  expect(await levels('--depth', '3', '--distinct', 'rotation')).toEqual([1, 2, 3, 0]);
  expect(await levels('--depth', '2', '--finished')).toEqual([0, 0, 4]);
  expect(await levels('--stages')).toEqual([0, 0, 2]);
});
