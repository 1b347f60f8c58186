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

/** Text as it was saved: UTF-8 or UTF-16, with or without a byte-order mark, or else Western Windows text. */
export function decodeText(bytes: Uint8Array): string {
  requireFileSize(bytes.length);
  const wide = wideEncoding(bytes);
  const text = wide ? decoded(bytes, wide) : (decoded(bytes, 'utf-8') ?? decoded(bytes, 'windows-1252'));
  if (text === null) throw new InputError('the file is not text in UTF-8 or UTF-16');
  return text;
}
