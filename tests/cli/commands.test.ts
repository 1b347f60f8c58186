import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeAtomically } from '../../src/cli/io/output.ts';
import { cube, documentOf, spiral } from '../grammar/samples.ts';
import { scratchFile, scratchFolder, shapewright } from './call.ts';

const ARCHIVE = 'tests/fixtures/archive-1.zip';
const onSpiral = (command, ...options) => shapewright(command, scratchFile(spiral()), ...options);

describe('run', () => {
  test('prints a document that runs again to the same design', async () => {
    const { stdout, json } = await onSpiral('run', '--seed', '3');
    expect(json()).toMatchObject({ derivation: { seed: 3, applied: 15, stopped: 'steps' }, design: { length: 16 } });
    expect(json().rules).toBeUndefined();
    expect((await shapewright('run', scratchFile(stdout))).json().design).toEqual(json().design);
  });

  test('takes typed numbers for parameters', async () => {
    const { design } = (await onSpiral('run', '--set', 'shrink = 0,5', '--set', 'turns=2')).json();
    expect(design.map((block) => block.height)).toEqual([12.5, 6.25, 3.125]);
  });

  test('starts from another file, in the units of the grammar', async () => {
    const block = { type: 'box', length: 4, width: 2, height: 'h', x: 1, label: 'tête' };
    const initial = scratchFile(documentOf({ units: 'cm', parameters: { h: 3 }, design: [block] }));
    const { design } = (await onSpiral('run', '--initial', initial, '--steps', '1')).json();
    expect(design).toMatchObject([
      { length: 40, height: 30, x: 10 },
      { height: 27, z: 30 },
    ]);
  });

  test('--summary prints four things', async () => {
    const summary = (await onSpiral('run', '--summary', '--steps', '4')).json();
    expect(summary).toEqual({ applied: 4, elements: 5, stopped: 'steps', milliseconds: expect.any(Number) });
  });

  test('at --limit it keeps what it has, and says so', async () => {
    const { status, stderr, json } = await onSpiral('run', '--limit', '6');
    expect([status, json().design.length, json().derivation.stopped]).toEqual([0, 6, 'limit']);
    expect(stderr).toContain('--limit');
  });

  test("runs an archive's grammar, and replays its branches and kept designs", async () => {
    const designOf = async (...words) => (await shapewright('run', ...words)).json().design;
    expect(await designOf(ARCHIVE)).toEqual(await designOf(scratchFile(spiral())));
    expect(await designOf(ARCHIVE, '--replay', 'short')).toHaveLength(4);
    expect(await designOf(ARCHIVE, '--replay', 'Tall')).toEqual(await designOf(ARCHIVE, '--seed', '7'));
  });

  test('reads a named code page', async () => {
    const file = scratchFile(Buffer.from(JSON.stringify(documentOf({ name: '\xd1\xf2\xe5\xed\xe0' })), 'latin1'));
    expect((await shapewright('run', file)).stderr).toContain('--encoding');
    expect((await shapewright('run', file, '--encoding', 'cp1251')).json().name).toBe('Стена');
  });

  test('-o writes what would be printed, and prints nothing', async () => {
    const out = join(scratchFolder(), 'Ergebnis ü.JSON');
    expect(await onSpiral('run', '-o', out)).toMatchObject({ status: 0, stdout: '' });
    expect(readFileSync(out, 'utf8')).toBe((await onSpiral('run')).stdout);
  });

  test('-o never replaces the grammar itself', async () => {
    const file = scratchFile(spiral());
    expect((await shapewright('run', file, '-o', file)).status).toBe(2);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(spiral());
  });
});

test('check lists every problem with its line, rule, element and key', async () => {
  const rule = { name: 'r', lhs: [{ ...cube, yaww: 1 }], rhs: [{ ...cube, width: 'L0.widht' }] };
  const text = JSON.stringify(documentOf({ rules: [rule] })).replace('"rhs"', '\n"rhs"');
  const { status, stderr, json } = await shapewright('check', scratchFile(text));
  expect(status).toBe(1);
  expect(json().problems).toMatchObject([
    { line: 1, rule: 'r', element: 'L0', key: 'yaww' },
    { line: 2, rule: 'r', element: 'R0', key: 'width' },
  ]);
  expect(stderr).toContain('grammar.json, line 2, rule "r", element R0, width: ');
  expect((await onSpiral('check')).json()).toEqual({ problems: [] });
});

test('matches --explain names the nearest miss', async () => {
  const rules = [{ name: 'r', lhs: [{ ...cube, width: { value: 8, min: 7, max: 9 } }] }];
  const file = scratchFile(documentOf({ design: [{ ...cube, id: 'block' }], rules }));
  const { count, nearMiss } = (await shapewright('matches', file, '--rule', 'R', '--explain')).json();
  expect(count).toBe(0);
  expect(nearMiss.message).toMatch(/L0.*width.*7.*9.*block.*10/);
});

test('every bundled example is listed and has no problem', async () => {
  const { examples } = (await shapewright('examples')).json();
  expect(examples).toHaveLength(readdirSync('rules').filter((file) => file.endsWith('.json')).length);
  for (const { file, name, description } of examples) {
    expect(name && description, file).toBeTruthy();
    expect((await shapewright('check', file)).json(), file).toEqual({ problems: [] });
  }
  expect((await shapewright('examples', examples[0].file)).json().name).toBe(examples[0].name);
});

test.each([
  [2, ['rnu'], /Did you mean run/],
  [2, ['run'], /missing required argument/],
  [2, ['run', ARCHIVE, '--sede', '1'], /Did you mean --seed/],
  [2, ['run', ARCHIVE, '--steps', '2,5'], /whole number/],
  [2, ['run', ARCHIVE, '--steps', '1.000'], /1 or 1000/],
  [2, ['run', ARCHIVE, '--set', 'shrink'], /NAME=VALUE/],
  [2, ['run', ARCHIVE, '-o', 'out.docx'], /names no format/],
  [2, ['--port', '70000'], /0 to 65535/],
  [1, ['run', 'missing.json'], /cannot read missing\.json: there is no such file/],
  [1, ['run', 'tests'], /it is a folder/],
  [1, ['run', 'example:../package'], /there is no example/],
  [1, ['run', ARCHIVE, '--set', 'shrnik=1'], /did you mean "shrink"/],
  [1, ['run', ARCHIVE, '--set', 'shrink=1,250'], /1\.25 or 1250/],
  [1, ['run', ARCHIVE, '-o', 'missing/out.json'], /cannot write missing/],
  [1, ['matches', ARCHIVE, '--rule', 'stak'], /did you mean "stack"/],
])('status %d for %j', async (status, words, message) => {
  expect(await shapewright(...words)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});

test("a stranger's names cannot steer the terminal", async () => {
  const { stderr } = await shapewright('run', scratchFile(documentOf({ rules: [{ name: '\x1b[2J\x9b', lhs: [] }] })));
  expect(stderr.trim()).not.toMatch(/\p{Cc}/u);
});

describe('a file is written atomically', () => {
  test('a failure part way leaves the old file and nothing else', async () => {
    const file = scratchFile('old');
    function* failing() {
      yield 'x'.repeat(200_000);
      throw new Error('broken');
    }
    await expect(writeAtomically(file, failing())).rejects.toThrow('broken');
    expect([readFileSync(file, 'utf8'), readdirSync(dirname(file))]).toEqual(['old', ['grammar.json']]);
  });

  test('a link still leads to the file, which keeps its permissions', async () => {
    const file = scratchFile('old');
    const link = join(scratchFolder(), 'link.json');
    chmodSync(file, 0o600);
    symlinkSync(file, link);
    await writeAtomically(link, 'new');
    expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['new', 0o600]);
  });
});
