import { quoted } from '../expressions/suggest.ts';
import { LIMITS, megabytesText } from './limits.ts';
import { InputError } from './problem.ts';

export function requireFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(`the file has ${megabytesText(bytes)}; the limit is ${megabytesText(LIMITS.fileBytes)}`);
}

function decoded(bytes: Uint8Array, encoding: string): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (encoding === 'utf-8') return decoder.decode(bytes);
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** By the byte-order mark, or by the zero bytes of the first characters, which in every format here are ASCII. */
function wideEncoding([a, b, c, d]: Uint8Array): string | null {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || (b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && c === 0)) return 'utf-16be';
  return null;
}

const CODE_PAGES: Record<string, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

/** What an XML declaration or a DXF header says of its own file. */
function declaredEncoding(western: string): string | undefined {
  const head = western.slice(0, 4096);
  const page = /\$DWGCODEPAGE\s+3\s+ANSI_(\d+)/i.exec(head)?.[1];
  if (page) return CODE_PAGES[page] ?? `windows-${page}`;
  return /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/i.exec(head)?.[1];
}

/**
 * What Western text does not have, but other code pages show when read as if they were Western: rare signs, a sign
 * inside a word, a word of accented letters alone, or a piece of UTF-8.
 */
const NOT_WESTERN =
  /[\x80-\x9fƒ‚†‡ˆ‹›˜¤¦¨¬¯¸]|[a-z][¹³¾¿£¥±][a-z]|[^\0-\x7f\xa0«»“”„’–—]{4}|(?<![a-z])[À-ÿ][^\0-\x7f\xa0»”’]+(?![a-z\x80-\uffff])|[ÂÃ][\xa0-¿]/i;

const OTHER_ENCODINGS = ['windows-1251', 'windows-1250', 'shift_jis', 'gbk', 'euc-kr'];

/** The text would be readable if its code page were known. */
export class CodePageError extends InputError {}

/** Bytes do not say which code page they are in, so the message shows the doubtful word in several. */
function codePageError(bytes: Uint8Array, western: string, at: number): CodePageError {
  const line = western.slice(0, at).split(/\r\n?|\n/).length;
  const before = /[^\0-/:-@]{0,24}$/.exec(western.slice(Math.max(0, at - 24), at))?.[0] ?? '';
  const after = /^[^\0-/:-?]{0,40}/.exec(western.slice(at, at + 40))?.[0] ?? '';
  const word = bytes.subarray(at - before.length, at + after.length);
  const readings = OTHER_ENCODINGS.flatMap((encoding) => {
    const text = decoded(word, encoding);
    return text ? `${quoted(text)} in ${encoding}` : [];
  });
  const doubt = readings.length ? ` (a word here reads ${readings.join(', ')})` : '';
  const cure = 'save the file as UTF-8, or give the command line its --encoding';
  return new CodePageError([
    { line, message: `the text is not UTF-8, and its code page cannot be told${doubt}; ${cure}` },
  ]);
}

/** The first line with a stray byte, in text whose other accented letters are mostly sound UTF-8. */
function damagedLine(bytes: Uint8Array): number | null {
  const text = new TextDecoder().decode(bytes.subarray(0, 1_000_000));
  const [stray, sound] = [/\ufffd/g, /[^\0-\x7f\ufffd]/g].map((kind) => text.match(kind)?.length ?? 0);
  return stray && sound >= 2 * stray ? text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length : null;
}

/**
 * Text as it was saved: UTF-8 or UTF-16, with or without a byte-order mark. Failing those, it is in `encoding`, or in
 * the code page that the file declares, or in Windows-1252 if it reads as Western text. Any other is refused.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  requireFileSize(bytes.length);
  const wide = wideEncoding(bytes);
  const unicode = decoded(bytes, wide ?? 'utf-8');
  if (unicode !== null) return unicode;
  if (wide || bytes.subarray(0, 1024).includes(0)) throw new InputError('the file is not text in UTF-8 or UTF-16');

  const western = decoded(bytes, 'windows-1252') ?? '';
  const declared = encoding ?? declaredEncoding(western);
  const text = declared ? decoded(bytes, declared) : null;
  if (text !== null) return text;
  if (encoding) throw new InputError(`the file is not text in the encoding ${quoted(encoding)}`);
  const doubtful = western.search(NOT_WESTERN);
  if (doubtful < 0) return western;
  const line = damagedLine(bytes);
  if (line) throw new InputError([{ line, message: 'a byte here is not UTF-8, though the rest of the text is' }]);
  throw codePageError(bytes, western, doubtful);
}
