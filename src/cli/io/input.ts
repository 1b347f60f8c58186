import { createReadStream } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { parse } from 'node:path';
import type { Readable } from 'node:stream';
import { formatOf } from '../../exchange/format.ts';
import { IMPORTERS } from '../../exchange/importers.ts';
import { quoted, suggestion } from '../../expressions/suggest.ts';
import type { Units } from '../../expressions/units.ts';
import { type Project, projectOf, readProject } from '../../grammar/archive.ts';
import { InputError, within } from '../../grammar/problem.ts';
import { decodeText, requireFileSize } from '../../grammar/text.ts';
import { designDocument } from '../../grammar/write.ts';
import { isZip } from '../../grammar/zip.ts';
import { fileError } from './file-error.ts';
import { note } from './output.ts';
import { packagePath } from './package.ts';

export const EXAMPLE_PREFIX = 'example:';
export const FILE_HELP = `a grammar, an archive, or a FreeCAD, SVG or DXF file; - for standard input, or ${EXAMPLE_PREFIX}NAME`;

export async function exampleNames(): Promise<string[]> {
  const files = await readdir(packagePath('rules'));
  return files.flatMap((file) => (file.endsWith('.json') ? file.slice(0, -'.json'.length) : [])).sort();
}

async function examplePath(typed: string): Promise<string> {
  const names = await exampleNames();
  const name = typed.toLowerCase().replace(/\.json$/, '');
  if (names.includes(name)) return packagePath('rules', `${name}.json`);
  throw new InputError(
    `there is no example ${quoted(typed)}${suggestion(name, names) || '; see "shapewright examples"'}`,
  );
}

/** A pipe has no size to ask for, and may never end. */
async function readStream(stream: Readable, file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    within(file, () => requireFileSize(size));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(file: string): Promise<Uint8Array> {
  try {
    if (file === '-') return await readStream(process.stdin, file);
    const path = file.startsWith(EXAMPLE_PREFIX) ? await examplePath(file.slice(EXAMPLE_PREFIX.length)) : file;
    const found = await stat(path);
    if (!found.isFile()) return await readStream(createReadStream(path), file);
    within(file, () => requireFileSize(found.size));
    return await readFile(path);
  } catch (error) {
    throw fileError(error, 'read', file);
  }
}

/** The bytes of what a command's FILE names, within the limit on size. Text in `encoding` is turned into UTF-8. */
export async function readInput(file: string, encoding?: string): Promise<Uint8Array> {
  const bytes = await readBytes(file);
  return encoding && !isZip(bytes) ? Buffer.from(within(file, () => decodeText(bytes, encoding))) : bytes;
}

/** A FreeCAD file or a drawing is a grammar with no rules, in `units`. What it could not give is noted. */
export async function projectIn(file: string, bytes: Uint8Array, units: Units = 'mm'): Promise<Project> {
  const importer = formatOf(IMPORTERS, file);
  if (!importer) return within(file, () => readProject(bytes));
  const { elements, notes } = await importer.read(bytes, units).catch((error) =>
    within(file, () => {
      throw error;
    }),
  );
  for (const text of notes) note(`${file}: ${text}`);
  return projectOf(designDocument({ format: 'shapewright', version: 1, name: parse(file).name, units }, elements));
}

export const loadProject = async (file: string, units?: Units, encoding?: string): Promise<Project> =>
  projectIn(file, await readInput(file, encoding), units);

/** The thing of this name, or else the only one that differs from it in letter case alone. */
export function named<T extends { name: string }>(things: readonly T[], typed: string, noun: string): T {
  const name = typed.normalize('NFC').trim();
  const loose = things.filter((thing) => thing.name.toLowerCase() === name.toLowerCase());
  const found = things.find((thing) => thing.name === name) ?? (loose.length === 1 ? loose[0] : undefined);
  if (found) return found;
  const names = things.map((thing) => thing.name);
  const known = names.length ? `; there are ${names.slice(0, 20).map(quoted).join(', ')}` : '';
  throw new InputError(`there is no ${noun} ${quoted(name)}${suggestion(name, names) || known}`);
}
