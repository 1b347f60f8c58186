import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkGrammar, requireGrammar } from '../../src/grammar/check.ts';
import { readDocument } from '../../src/grammar/read.ts';
import { documentText } from '../../src/grammar/write.ts';
import { damagedBytes, damagedJson, expectResultOrNamedError } from './damage.ts';
import { cube, documentOf, spiral } from './samples.ts';

const text = documentText(spiral());
const read = (keys) => readDocument(JSON.stringify(documentOf(keys)));

describe('a file as people save it gives the clean result', () => {
  const utf16 = (written) => Buffer.from(written, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['UTF-16 with no mark', utf16(text)],
    ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR, with a comment', `// note\n${text}`.replaceAll('\n', '\r')],
    ['decomposed accents', text.normalize('NFD')],
    ['no-break spaces', text.replaceAll('  ', '\u00a0\u00a0')],
    ['an end-of-file mark', `${text}\x1a`],
    ['a Markdown fence', `\`\`\`json\n${text}\`\`\`\n`],
    ['trailing commas', text.replaceAll(' }', ', }')],
    [
      'letter case',
      text.replace(/"(format|shapewright|design|lhs|type|box|height|min)"/g, (word) => word.toUpperCase()),
    ],
    ['numbers as text', text.replace('0.9', '"0,9"').replace('"version": 1', '"version": "1"')],
    ['one name for a list', text.replace('["stack"]', '" stack "')],
  ])('%s', (_, input) => expect(readDocument(input)).toEqual(spiral()));

  test('lengths typed for a parameter are read in the units of the grammar', () => {
    expect(read({ Units: 'Inches', parameters: { a: '50,8 mm' } })).toMatchObject({
      units: 'in',
      parameters: { a: 2 },
    });
  });

  test('a key named __proto__ is only a key', () => {
    const { parameters } = readDocument(
      '{"format":"shapewright","version":1,"parameters":{"__proto__":{"value":"3"}}}',
    );
    expect(Object.entries(parameters)).toEqual([['__proto__', { value: 3 }]]);
    expect(Object.getPrototypeOf(parameters)).toBe(Object.prototype);
  });
});

describe('what cannot be opened is refused with its cause', () => {
  test.each([
    ['', /empty/],
    ['[1, 2]', /not a Shapewright grammar/],
    ['{"format": "other"}', /not a Shapewright grammar/],
    ['{"format": "shapewright", "version": 2}', /version 2.*newer/],
    [text.slice(0, 300), /^line \d+: .*cut short/],
    [text.replace('12.5', '12,5'), /^line \d+: .*decimal comma/],
    [text.replace('"box"', '“box”'), /straight double quotes/],
    [text.replace('"version": 1,', '"version": 1'), /^line 4: a comma is missing/],
    [text.replace('"width": 20', '"width": 20, "width": 2'), /"width" is given twice/],
    [text.replace('0.9', '"1,250"'), /^line \d+, parameters\.shrink\.value: .*1\.25 or 1250/],
    [text.replace('12.5', '1e999'), /height: must be a number/],
    [JSON.stringify(documentOf({ rules: {} })), /rules: must be a list/],
    [JSON.stringify(documentOf({ units: 'furlong' })), /units: must be mm, cm, m or in/],
  ])('case %#', (input, message) => expect(() => readDocument(input)).toThrow(message));
});

test('a refusal lists the other problems too', () => {
  const design = [
    { ...cube, length: [1] },
    { ...cube, x: 'nothing' },
  ];
  expect(() => read({ design })).toThrow(/length: must be a number.*\n.*x: "nothing" is not a known name/);
});

test('a grammar with mistakes is opened, saved and opened again with all of them in place', () => {
  const written = documentOf({
    design: [
      { type: 'pyramid', yaww: 3 },
      { ...cube, width: '1,250' },
    ],
    rules: [{ name: 'r', lhs: [], rhs: [{ type: 'prism', height: { value: 1, step: 0 }, profile: [[0, 0]] }] }],
  });
  const reopened = readDocument(documentText(read(written)));
  expect(reopened).toEqual(written);
  expect(checkGrammar(reopened).problems).toHaveLength(6);
});

test('a grammar saved in version 1 opens', () => {
  const grammar = requireGrammar(readDocument(readFileSync('tests/fixtures/grammar-1.json')));
  expect(grammar.rules.map((rule) => rule.name)).toEqual(['stack']);
  expect(grammar.parameters.get('shrink')).toBe(0.9);
});

describe('damaged input ends in a result or a named error', () => {
  const open = (input) => checkGrammar(readDocument(input));
  const keys = ['type', 'like', 'repeat', 'profile', 'start', 'unless', 'id', 'x', 'goals', 'match', 'tolerance'];

  test('bytes', () => expectResultOrNamedError(damagedBytes(Buffer.from(text)), open));

  test('values', () => expectResultOrNamedError(damagedJson(spiral(), keys).map(JSON.stringify), open, 1500));

  test('and the check itself never throws', () => {
    const property = (document) => expect(checkGrammar(document).problems).toBeInstanceOf(Array);
    fc.assert(
      fc.property(fc.oneof(damagedJson(spiral(), keys), fc.jsonValue()), (each) => void property(each)),
      {
        seed: 5,
        numRuns: 1500,
      },
    );
  });
});
