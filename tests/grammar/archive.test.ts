import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { projectOf, readProject, writeArchive } from '../../src/grammar/archive.ts';
import { documentText } from '../../src/grammar/write.ts';
import { damagedBytes, damagedJson, expectResultOrNamedError } from './damage.ts';
import { spiral } from './samples.ts';

const project = {
  document: spiral(),
  branches: [
    { name: 'Main', moves: [{ kind: 'run', seed: 1 }] },
    {
      name: 'Ветка',
      moves: [
        { kind: 'run', seed: 2, steps: 9, upTo: 3, stages: [{ order: 'random' }] },
        { kind: 'apply', rule: 'stack', match: '3|0', values: { twist: 35, 'R1.yaw[1]': 0.1 + 0.2 } },
      ],
    },
  ],
  branch: 1,
  kept: [
    { id: 'a', name: '../best', document: spiral(), moves: [], thumbnail: 'data:image/png;base64,iVBORw0KGgo=' },
    { id: 'b', name: 'Older', document: { ...spiral(), name: 'Older' }, moves: [{ kind: 'run', seed: 3 }] },
  ],
};
const archive = writeArchive(project);
const files = unzipSync(archive);
const renamed = (rename) => Object.fromEntries(Object.entries(files).map(([name, bytes]) => [rename(name), bytes]));

test('an archive holds a plain grammar, and no file takes its name from the user', () => {
  expect(Object.keys(files).sort()).toEqual(['archive.json', 'grammar.json', 'kept/1.png', 'kept/2.json']);
  expect(readProject(files['grammar.json'])).toEqual(projectOf(spiral()));
});

describe('everything comes back', () => {
  const clutter = { '__MACOSX/Mine/._grammar.json': strToU8('x'), 'Mine/.DS_Store': strToU8('x') };
  test.each([
    ['as written', archive],
    ['zipped again inside a folder by Finder', zipSync({ ...renamed((name) => `Mine/${name}`), ...clutter })],
    ['beside another file', zipSync({ ...renamed((name) => `Mine/${name}`), 'notes.txt': strToU8('x') })],
    ['with backslashes and capitals', zipSync(renamed((name) => `Mine/${name}`.toUpperCase().replaceAll('/', '\\')))],
    [
      'with its moves respelt',
      zipSync({
        ...files,
        'archive.json': strToU8(strFromU8(files['archive.json']).replaceAll('"kind": "run"', '"Kind": " Run"')),
      }),
    ],
    ['inside another zip', zipSync({ 'Sent/mine.zip': archive })],
  ])('%s', (_, bytes) => expect(readProject(bytes)).toEqual(project));
});

test('a lone grammar in a zip opens', () => {
  expect(readProject(zipSync({ 'spiral.json': strToU8(documentText(spiral())) })).document).toEqual(spiral());
});

test.each(['archive-1.zip', 'archive-1-zip64.zip'])('%s, saved in version 1, opens', (name) => {
  const { document, branches, kept } = readProject(readFileSync(`tests/fixtures/${name}`));
  expect(document).toEqual(spiral());
  expect(branches.map((branch) => branch.name)).toEqual(['Main', 'Short']);
  expect(kept).toMatchObject([
    {
      name: 'Tall',
      moves: [{ kind: 'run', seed: 7 }],
      thumbnail: expect.stringMatching(/^data:image\/png;base64,iVBOR/),
    },
  ]);
});

describe('what is wrong is named', () => {
  const withIndex = (index) => zipSync({ ...files, 'archive.json': strToU8(JSON.stringify(index)) });
  const stored = Buffer.from(zipSync(files, { level: 0 }));
  stored.write('13.5', stored.indexOf('12.5'));
  test.each([
    ['cut short', archive.subarray(0, 200), /damaged or cut short/],
    ['a changed digit', stored, /damaged.*"grammar\.json"/],
    ['no grammar', zipSync({ 'a.txt': strToU8('x') }), /holds no JSON file/],
    ['two grammars', zipSync({ 'a.json': strToU8('x'), 'b.json': strToU8('x') }), /holds 2 JSON files/],
    ['a newer archive', withIndex({ format: 'shapewright-archive', version: 7 }), /version 7.*newer/],
    [
      'a faulty move',
      withIndex({ format: 'shapewright-archive', branches: [{ name: 'B', moves: [{ kind: 'run' }] }] }),
      /branch "B", move 1, seed: is missing/,
    ],
  ])('%s', (_, bytes, message) => expect(() => readProject(bytes)).toThrow(message));
});

describe('damaged input ends in a result or a named error', () => {
  test('bytes', () => expectResultOrNamedError(damagedBytes(archive), readProject));
  test('the index', () => {
    const indexes = damagedJson(JSON.parse(Buffer.from(files['archive.json']).toString()));
    const open = (index) =>
      readProject(zipSync({ ...files, 'archive.json': strToU8(JSON.stringify(index)) }, { level: 0 }));
    expectResultOrNamedError(indexes, open, 300);
  });
});
