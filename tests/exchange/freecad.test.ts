import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readFreeCad } from '../../src/exchange/freecad/read.ts';
import { endsOf } from '../../src/geometry/element.ts';
import { checkGrammar } from '../../src/grammar/check.ts';
import { InputError } from '../../src/grammar/problem.ts';
import { designDocument } from '../../src/grammar/write.ts';
import { measure } from '../../src/solids/measure.ts';

const fixture = (name) => new Uint8Array(readFileSync(new URL(`../fixtures/freecad/${name}`, import.meta.url)));
const MEASURED = JSON.parse(strFromU8(fixture('measured.json')));
const read = (name, units = 'mm') => readFreeCad(fixture(`${name}.FCStd`), units);
const xmlOf = (name) => strFromU8(unzipSync(fixture(`${name}.FCStd`))['Document.xml']);
const zipped = (xml) => zipSync({ 'Document.xml': typeof xml === 'string' ? strToU8(xml) : xml }, { level: 0 });
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

async function expectAsInFreeCad(elements, name, millimetres = 1) {
  // FreeCAD's own volume of an ellipsoid is 1% off.
  const slack = elements[0].type === 'ellipsoid' ? 0.012 : 0.002;
  const { volume, centroid } = await measure(elements);
  expect(Math.abs((volume * millimetres ** 3) / MEASURED[name].volume - 1)).toBeLessThan(slack);
  expect(centroid.map((value) => value * millimetres)).toEqual(near(MEASURED[name].centroid, 1));
}

describe('primitives', () => {
  const { elements, notes } = read('primitives');

  test.each(Object.keys(MEASURED).filter((name) => name !== 'nested'))('%s is where FreeCAD has it', async (name) => {
    await expectAsInFreeCad(
      elements.filter(({ id }) => id === name),
      name,
    );
  });

  test('lines and points are placed too, and nothing is left out', () => {
    const [line, point] = elements.slice(-2).map(endsOf);
    expect([line, point[0]]).toEqual([[near([1, 2, 3]), near([1, 12, 3])], near([1, 7, 3])]);
    expect(notes).toEqual([]);
  });
});

test.each([
  ['mm', 1],
  ['in', 25.4],
])('containers, Booleans, mirrors and links place their contents, in %s', async (units, millimetres) => {
  const { elements, notes } = read('nested', units);
  await expectAsInFreeCad(elements, 'nested', millimetres);
  expect(notes).toEqual([]);
  expect(elements.map(({ id }) => id)).toEqual(expect.arrayContaining(['Überstand_1', 'Tip', 'Tip_2']));
});

test('whatever cannot be taken as it is, is listed', () => {
  const { elements, notes } = read('awkward');
  expect(elements.map(({ id, role }) => `${id} ${role}`).join()).toBe(
    'Spare guide,Left guide,Right guide,Block add,Disc add,Bore cut,Shaft add',
  );
  const listed = [/Spring.*no Part prim/, /Leaning.*skewed/, /Frustum.*two dir/, /Spare.*hidden/, /Lens.*intersection/];
  listed.push(/Rounded.*sharp/, /"Body".*left out/, /Pad.*inside/, /Ring.*also cuts Shaft/);
  expect(notes).toEqual(listed.map((pattern) => expect.stringMatching(pattern)));
});

describe('other spellings and damage', () => {
  const xml = xmlOf('nested');

  test('a document reads the same with other line ends, in UTF-16, or zipped again in a folder', () => {
    const utf16 = new Uint8Array(Buffer.from(`\ufeff${xml}`, 'utf16le'));
    const folder = zipSync({ 'My part/Document.xml': strToU8(xml), '__MACOSX/._x': new Uint8Array(1) });
    const twice = zipSync({ 'parts/a.FCStd': fixture('nested.FCStd') });
    for (const bytes of [zipped(xml.replaceAll('\n', '\r\n')), zipped(utf16), folder, twice])
      expect(readFreeCad(bytes, 'mm')).toEqual(read('nested'));
  });

  test('other files, and objects that hold themselves, are refused by name', () => {
    expect(() => readFreeCad(strToU8('solid'), 'mm')).toThrow('not a FreeCAD document');
    const looped = xml
      .replace('<Link value="Plate"/>\n', '<Link value="Fusion"/>\n')
      .replaceAll('"Plate"/>', '"Fusion"/>');
    expect(() => readFreeCad(zipped(looped), 'mm')).toThrow('holds itself');
  });

  test('a few objects that double each other are refused quickly', () => {
    const names = Array.from({ length: 40 }, (_, k) => `N${k}`);
    const twice = (k) => `<Link value="N${k + 1}"/>`.repeat(2);
    const data = (name, k) =>
      `<Object name="${name}"><Properties><Property name="Links"><LinkList>${twice(k)}</LinkList></Property></Properties></Object>`;
    const list = names.map((name) => `<Object type="Part::Compound" name="${name}"/>`).join('');
    const bomb = `<Document><Objects>${list}</Objects><ObjectData>${names.map(data).join('')}</ObjectData></Document>`;
    expect(() => readFreeCad(zipped(bomb), 'mm')).toThrow('more than 100,000 objects');
  });

  test('a damaged document gives a valid design or a named error', () => {
    const texts = ['primitives', 'nested'].map((name) => xmlOf(name).replace(/<ObjectDeps.*<\/ObjectDeps>/s, ''));
    const junk = fc.constantFrom(
      '',
      '0',
      '-1',
      'NaN',
      '1e300',
      '2.5',
      '1,5',
      '__proto__',
      'Fusion',
      'Inner',
      '<',
      'and',
    );
    const edits = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 25 });
    const property = fc.property(fc.constantFrom(...texts), edits, (text, changes) => {
      const pieces = text.split(/(?<=(?:value|name|[PQ]\w)=")([^"]*)/);
      for (const [at, word] of changes) pieces[2 * (at % (pieces.length >> 1)) + 1] = word;
      try {
        const { elements } = readFreeCad(zipped(pieces.join('')), 'mm');
        return checkGrammar(designDocument({}, elements)).problems.length === 0;
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
  });
});
