import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src/geometry/random.ts';
import { projectOf } from '../../../../src/grammar/archive.ts';
import { InputError } from '../../../../src/grammar/problem.ts';
import { readShare, writeShare } from '../../../../src/studio/services/storage/share.ts';
import { tower } from '../../model/engine/grammars.ts';

const project = projectOf({ ...tower, name: '塔 <b>&#=' }, [{ kind: 'run', seed: 4 }]);

test('a link holds the grammar and the derivation on show, in characters that a URL keeps', () => {
  const other = { name: 'Other', moves: [] };
  const text = writeShare({ ...project, branches: [other, ...project.branches], branch: 1 });
  expect(text).toMatch(/^[\w-]+$/);
  expect(readShare(text)).toEqual(project);
});

test('a link survives being wrapped over lines, or ending a sentence', () => {
  expect(readShare(`${writeShare(project).replace(/.{70}/g, '$&\r\n ')}).`)).toEqual(project);
});

test('a link of the first version opens', () => {
  const link = readFileSync('tests/fixtures/stored/share-link-1.txt', 'utf8');
  expect(readShare(link.split('#share=')[1])).toEqual(projectOf(tower, [{ kind: 'run', seed: 1, steps: 3 }]));
});

test('a grammar too large for a link is refused with what to do instead', () => {
  const random = new Random(1);
  const design = Array.from({ length: 4000 }, () => ({ type: 'marker', x: random.next() }));
  expect(() => writeShare(projectOf({ ...tower, design }))).toThrow(/send the file instead/);
});

test('a damaged link ends in a grammar or a named error', () => {
  const text = writeShare(project);
  const damage = fc.tuple(fc.nat(text.length), fc.nat(40), fc.string({ maxLength: 4 }));
  const property = fc.property(damage, ([at, lost, put]) => {
    try {
      expect(readShare(text.slice(0, at) + put + text.slice(at + lost)).document.format).toBe('shapewright');
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});
