/**
 * Reads a stranger's zip. fflate does the inflating, but its own `unzipSync` believes the sizes that a zip claims and
 * checks no checksum, so the directory is read here.
 */
import { Inflate } from 'fflate';
import { quoted } from '../expressions/suggest.ts';
import { countText, LIMITS, megabytesText } from './limits.ts';
import { InputError } from './problem.ts';
import { requireFileSize } from './text.ts';

export type ZipFiles = Map<string, Uint8Array>;

interface Entry {
  name: string;
  encrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;
const DEFLATED = 8;
const INFLATE_STEP = 16_384;
const DAMAGED = 'the zip is damaged or cut short';

/** Folders, and what Finder and Explorer add to a zip. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let k = 0; k < bytes.length; k++) crc = CRC_TABLE[(crc ^ bytes[k]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function readDirectory(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const two = (at: number): number => view.getUint16(at, true);
  const four = (at: number): number => view.getUint32(at, true);
  const eight = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (four(end) !== END) if (bytes.length - --end > 66_000) throw new InputError(DAMAGED);
  const end64 = end >= 20 && four(end - 20) === END_64_LOCATOR ? eight(end - 12) : null;
  const count = end64 === null ? two(end + 10) : eight(end64 + 32);
  if (count > LIMITS.archiveEntries) {
    throw new InputError(`the zip has ${countText(count)} files; the limit is ${countText(LIMITS.archiveEntries)}`);
  }

  let at = end64 === null ? four(end + 16) : eight(end64 + 48);
  return Array.from({ length: count }, () => {
    if (four(at) !== DIRECTORY_ENTRY) throw new InputError(DAMAGED);
    const nameEnd = at + 46 + two(at + 28);
    const extrasEnd = nameEnd + two(at + 30);
    // Zip64 keeps each number that has no room in its field in the extra record with the tag 1.
    let extra = nameEnd;
    while (extra < extrasEnd && two(extra) !== 1) extra += 4 + two(extra + 2);
    let wide = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      four(at + field) === 0xffffffff ? eight(extra + 4 + 8 * wide++) : four(at + field),
    );
    const start = header + 30 + two(header + 26) + two(header + 28);
    const entry = {
      name: new TextDecoder()
        .decode(bytes.subarray(at + 46, nameEnd))
        .replaceAll('\\', '/')
        .replace(/^\.?\//, ''),
      encrypted: (two(at + 8) & 1) === 1,
      method: two(at + 10),
      checksum: four(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    };
    at = extrasEnd + two(at + 32);
    return entry;
  });
}

function unpack({ name, encrypted, method, checksum, size, packed }: Entry): Uint8Array {
  if (encrypted) throw new InputError('the zip has a password; save it again without one');
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError(`${quoted(name)} in the zip is packed by a method other than Deflate`);
  }
  const bytes = new Uint8Array(size);
  let filled = 0;
  // `set` throws as soon as there is more than the zip claimed.
  const take = (chunk: Uint8Array): void => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  if (method === STORED) take(packed);
  else {
    const inflate = new Inflate(take);
    for (let at = 0; at < packed.length; at += INFLATE_STEP) {
      inflate.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    }
  }
  if (filled !== size || crc32(bytes) !== checksum) throw new InputError(`${DAMAGED}: ${quoted(name)} does not unpack`);
  return bytes;
}

/** The folders that every name starts with, as when a zip is unpacked and its folder is zipped again. */
function sharedFolder(names: string[]): string {
  let folder = names[0]?.slice(0, names[0].lastIndexOf('/') + 1) ?? '';
  for (const name of names) while (!name.startsWith(folder)) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

/**
 * The files of a zip by name, within LIMITS, without any folder that holds them all. A zip whose only file is another
 * zip gives that one's files. Nothing is written anywhere, so a name such as `../x` is only a name.
 */
export function unzipSafely(bytes: Uint8Array, nested = 0): ZipFiles {
  requireFileSize(bytes.length);
  if (!isZip(bytes)) throw new InputError('the file is not a zip');
  try {
    const entries = readDirectory(bytes).filter(({ name }) => !CLUTTER.test(name));
    const total = entries.reduce((sum, { size, packed }) => sum + Math.max(size, packed.length), 0);
    if (total > LIMITS.unpackedBytes) {
      const limit = megabytesText(LIMITS.unpackedBytes);
      throw new InputError(`the zip unpacks to ${megabytesText(total)}; the limit is ${limit}`);
    }
    const folder = sharedFolder(entries.map(({ name }) => name));
    const files = new Map(entries.map((entry) => [entry.name.slice(folder.length), unpack(entry)]));
    const [first] = files.values();
    return files.size === 1 && isZip(first) && nested < 2 ? unzipSafely(first, nested + 1) : files;
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}
