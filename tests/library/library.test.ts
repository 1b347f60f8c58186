import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { check, derive, exportDesign, InputError, read, simulate, start, write } from '../../src/library/index.ts';
import { scratchFile, shapewright } from '../cli/call.ts';
import { bar, cube, documentOf, spiral } from '../grammar/samples.ts';
import { codeBlocks, printedBy } from './manual.ts';

describe("the manual's examples, on the built package", () => {
  test.each(codeBlocks('library.md', 'js'))('example %#', async (code) => {
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', code]);
    expect(stdout.trim().split('\n')).toEqual(printedBy(code));
  });

  test('the tower of the format page has eight floors', () => {
    expect(derive(read(codeBlocks('format.md', 'json')[0])).design).toHaveLength(8);
  });

  test('the bar of the format page bends as a beam does', async () => {
    const { bending } = (await simulate(read(codeBlocks('format.md', 'json')[1]), { accuracy: 'draft' })).studies;
    // M c / I, half way along.
    expect(bending.probes.middle.stress).toBeCloseTo(75, 0);
  });
});

test('the library derives what the command line does', async () => {
  const printed = await shapewright('run', scratchFile(write(spiral())), '--seed', '5', '--set', 'turns=6');
  expect(derive(spiral(), { seed: 5, parameters: { turns: 6 } })).toEqual(printed.json());
});

test('an archive is read from its bytes', () => {
  expect(read(readFileSync('tests/fixtures/archive-1.zip'))).toEqual(spiral());
});

test('a refusal and a missing match are given in words', () => {
  const rules = [
    { name: 'same', lhs: [cube], rhs: [{ like: 'L0' }] },
    { name: 'wide', lhs: [{ ...cube, width: 11 }] },
  ];
  const derivation = start(documentOf({ design: [cube], rules }));
  expect(derivation.apply(derivation.matches('same').matches[0], 1)).toMatch(/change/);
  expect([derivation.explain('same'), derivation.explain('wide')]).toEqual([null, expect.stringMatching(/width/)]);
});

test('bad input is an InputError', async () => {
  const flat = documentOf({ parameters: { h: 0 }, design: [{ ...cube, height: 'h' }] });
  expect(check(flat)).toMatchObject([{ key: 'height' }]);
  expect(() => derive(flat)).toThrow(InputError);
  expect(() => start(spiral()).matches('none')).toThrow(InputError);
  await expect(exportDesign(spiral(), 'constructor')).rejects.toThrow(InputError);
});

describe('the JSON Schema, as Ajv reads it', () => {
  const accepts = new Ajv({ strict: false }).compile(JSON.parse(readFileSync('dist/shapewright.schema.json', 'utf8')));

  test('accepts every example, and a result', () => {
    const examples = readdirSync('rules').map((file) => JSON.parse(readFileSync(`rules/${file}`, 'utf8')));
    for (const document of [...examples, derive(spiral()), bar(), derive(bar())]) {
      expect(accepts(document) ? [] : accepts.errors, document.name).toEqual([]);
    }
  });

  test.each([{ design: [{ ...cube, yaww: 1 }] }, { design: [{ type: 'pyramid' }] }, { rules: [{}] }, { version: 2 }])(
    'refuses %j',
    (keys) => expect(accepts(documentOf(keys))).toBe(false),
  );
});
