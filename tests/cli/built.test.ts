/** The built program, in a process of its own with little memory and little time. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, truncateSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { countText, LIMITS, megabytesText } from '../../src/grammar/limits.ts';
import { cube, documentOf, spiral } from '../grammar/samples.ts';
import { scratchFile } from './call.ts';

const PROGRAM = ['--max-old-space-size=256', 'dist/node/shapewright.js'];

const capped = (words, input) =>
  spawnSync(process.execPath, [...PROGRAM, ...words], { encoding: 'utf8', timeout: 30_000, input });

function started(...words) {
  const child = spawn(process.execPath, [...PROGRAM, ...words]);
  onTestFinished(() => void child.kill());
  return child;
}

/** A zip of 100 MB of zeros, whose directory claims another size. */
function zipClaiming(size) {
  const zip = Buffer.from(zipSync({ 'grammar.json': deflateRawSync(Buffer.alloc(100_000_000)) }, { level: 0 }));
  const directory = zip.lastIndexOf('PK\x01\x02');
  zip.writeUInt16LE(8, directory + 10);
  zip.writeUInt32LE(size, directory + 24);
  return zip;
}

function hugeFile() {
  const file = scratchFile('{');
  truncateSync(file, LIMITS.fileBytes + 1);
  return file;
}

const withElement = (element) => scratchFile(documentOf({ design: [{ ...cube, ...element }] }));
const manyFiles = () =>
  Object.fromEntries(Array.from({ length: LIMITS.archiveEntries + 1 }, (_, k) => [k, new Uint8Array()]));

describe('past a limit, the refusal is quick and clear', () => {
  test.each([
    ['file size', hugeFile, /the limit is 500 MB/],
    ['unpacked size', () => scratchFile(zipClaiming(4e9)), /unpacks to 4,000 MB; the limit/],
    ['unpacked size, denied', () => scratchFile(zipClaiming(100)), /damaged/],
    ['files in a zip', () => scratchFile(zipSync(manyFiles(), { level: 0 })), /the limit is 20,000/],
    ['nesting', () => scratchFile('['.repeat(20_000_000)), /nesting is deeper than the limit/],
    ['values', () => scratchFile(`[${'1,'.repeat(LIMITS.values)}1]`), /more values than the limit/],
    [
      'repeats in all',
      () => scratchFile(documentOf({ design: Array(50).fill({ ...cube, repeat: 1e6, x: 'i' }) })),
      /2,000,000/,
    ],
    ['expression length', () => withElement({ x: '1+'.repeat(2_000_000) }), /longer than the limit/],
    ['repeat', () => withElement({ repeat: '10^12' }), /repeat: .*limit/],
    ['problems', () => scratchFile(documentOf({ design: Array(20_000).fill({ typ: 'box' }) })), /more problems/],
  ])('%s', (_, file, message) => {
    const { status, stderr } = capped(['run', file()]);
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('elements', () => {
    const rules = [{ lhs: [cube], rhs: [{ ...cube, repeat: 1000, x: 'i * 20', yaw: { value: 0, min: 0, max: 90 } }] }];
    const file = scratchFile(documentOf({ design: [cube], rules, stages: [{ steps: 1e9 }] }));
    const { stopped, elements } = JSON.parse(capped(['run', file, '--summary', '--limit', '20000']).stdout);
    expect(stopped).toBe('limit');
    expect(elements).toBeLessThanOrEqual(20_000);
  });

  test('matches', () => {
    const anywhere = { ...cube, x: { value: 0 } };
    const design = [{ ...cube, repeat: 1000, x: 'i * 20' }];
    const file = scratchFile(documentOf({ design, rules: [{ lhs: [cube, anywhere, anywhere, anywhere] }] }));
    const { count, more } = JSON.parse(capped(['matches', file, '--limit', '100']).stdout);
    expect([count, typeof more]).toEqual([100, 'string']);
  });

  test('the manual states each limit', () => {
    const manual = readFileSync('docs/limits.md', 'utf8');
    for (const [name, limit] of Object.entries(LIMITS)) {
      expect(manual, name).toContain(`| ${name.endsWith('Bytes') ? megabytesText(limit) : countText(limit)}`);
    }
  });
});

test('it reads standard input', () => {
  expect(JSON.parse(capped(['run', '-', '--summary'], JSON.stringify(spiral())).stdout).elements).toBe(16);
});

test('a reader that stops early is no error', async () => {
  const child = started('run', withElement({ repeat: 20_000, x: 'i * 20' }));
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
});

test('with no command it serves the studio, and a port in use is named', async () => {
  const address = String(await once(started('--port', '0', '--no-open').stdout, 'data')).trim();
  expect(await (await fetch(address)).text()).toContain('Shapewright');
  expect(await (await fetch(`${address}licences.txt`)).text()).toMatch(/^three [\d.]+ \(MIT\)$/m);
  expect(capped(['--port', new URL(address).port, '--no-open'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is in use'),
  });
});
