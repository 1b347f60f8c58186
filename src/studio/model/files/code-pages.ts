/** Bytes do not say which legacy code page they are in, but a reader of the language can tell at a glance. */
import { CodePageError, decodeText } from '../../../grammar/text.ts';
import { isZip } from '../../../grammar/zip.ts';

const CODE_PAGES = {
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1252': 'Western',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gbk: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
};

export interface Reading {
  encoding: string;
  language: string;
  /** The file's first words that are not ASCII. */
  sample: string;
}

const SAMPLE_BYTES = 40;
const LETTER = /[a-z]/i;

function isInDoubt(bytes: Uint8Array): boolean {
  try {
    if (!isZip(bytes)) decodeText(bytes);
    return false;
  } catch (error) {
    return error instanceof CodePageError;
  }
}

/** How the file reads in each code page that it could be in. None if there is no doubt to settle. */
export function readingsOf(bytes: Uint8Array): Reading[] {
  if (!isInDoubt(bytes)) return [];
  let start = bytes.findIndex((byte) => byte > 0x7f);
  const end = start + SAMPLE_BYTES;
  while (start > end - 1.5 * SAMPLE_BYTES && LETTER.test(String.fromCharCode(bytes[start - 1]))) start--;
  return Object.entries(CODE_PAGES).flatMap(([encoding, language]) => {
    // Streaming holds back a character that the end of the sample cuts in two.
    const [sample] = new TextDecoder(encoding).decode(bytes.subarray(start, end), { stream: true }).split(/["<\r\n]/);
    return sample.includes('\ufffd') ? [] : { encoding, language, sample };
  });
}
