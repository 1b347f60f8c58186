import { expect, test } from 'vitest';
import { decodeText } from '../../src/grammar/text.ts';

/** The bytes come from Python's codecs. */
const WORDS = [
  ['Стена', 'windows-1251', 'd1f2e5ede0'],
  ['słup', 'windows-1250', '73b37570'],
  ['表テスト', 'shift_jis', '955c836583588367'],
  ['柱', 'gbk', 'd6f9'],
  ['기둥', 'euc-kr', 'b1e2b5d5'],
];
const inText = (before, hex) => Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex'), Buffer.from('"}')]);

test.each(['Größe', 'à côté', 'informação', 'ääliö', '«été»', 'Ø 20 × 3 m²', '90° ± 5', '¿Qué?'])(
  'Western text in Windows-1252 is read: %s',
  (text) => expect(decodeText(Buffer.from(`{"${text}"}`, 'latin1'))).toBe(`{"${text}"}`),
);

test.each(WORDS)('%s in %s is not guessed at, but read once the code page is named', (word, encoding, hex) => {
  const bytes = inText('{\n"', hex);
  expect(() => decodeText(bytes)).toThrow(new RegExp(`^line 2: .*"${word}" in ${encoding}.*save the file as UTF-8`));
  expect(decodeText(bytes, encoding)).toBe(`{\n"${word}"}`);
});

test('the code page that an XML or DXF file declares is used', () => {
  expect(decodeText(inText('<?xml version="1.0" encoding="Shift_JIS"?>', WORDS[2][2]))).toContain('表テスト');
  expect(decodeText(inText('  9\r\n$DWGCODEPAGE\r\n  3\r\nANSI_1251\r\n', WORDS[0][2]))).toContain('Стена');
});

test('UTF-8 with one stray byte is refused, not garbled', () => {
  expect(() => decodeText(inText('{"Größe",\n"No', 'eb6c'))).toThrow(/^line 2: a byte here is not UTF-8/);
});

test('a picture is not text', () => {
  expect(() => decodeText(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'))).toThrow(/not text/);
});
