import { access, constants, stat } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Command } from 'commander';
import { EXPORTERS } from '../../exchange/exporters.ts';
import { type Exporter, type Format, FuseError, formatOf } from '../../exchange/format.ts';
import { elementAt } from '../../geometry/packed.ts';
import { InputError } from '../../grammar/problem.ts';
import { derivedDocument, jsonPieces, writeElement } from '../../grammar/write.ts';
import { fileError } from './file-error.ts';
import type { Derived } from './load.ts';
import { note, progress, writeAtomically } from './output.ts';

const extensionsOf = (formats: Format[]): string => formats.map(({ extensions }) => `.${extensions[0]}`).join(', ');
const SEPARATING = Object.values<Exporter>(EXPORTERS).filter(({ separates }) => separates);
export const OUTPUT_EXTENSIONS = `.json, ${extensionsOf(Object.values(EXPORTERS))}`;

/** A design, with the report of the run that derived it if one did. */
type Made = Pick<Derived, 'grammar' | 'derivation'> & Partial<Derived>;

/** The design as a document, made one element at a time. */
export function designPieces({ grammar, derivation, report }: Made): Iterable<string> {
  const design = derivation.pack();
  function* elements() {
    for (let index = 0; index < design.count; index++) yield writeElement(elementAt(design, index));
  }
  return jsonPieces({ ...derivedDocument(grammar, [], report), design: elements() });
}

export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => stat(path, { bigint: true }).catch(() => null)));
  return Boolean(first?.isFile() && first.ino === second?.ino && first.dev === second.dev);
}

export async function requireWritable(command: Command, path: string, inputs: string[]): Promise<void> {
  for (const input of inputs)
    if (await isSameFile(path, input)) command.error(`error: writing ${path} would replace the input with its result`);
  await access(dirname(path), constants.W_OK).catch((error) => Promise.reject(fileError(error, 'write', path)));
}

/** How to write a design to `path`. What would make that fail is refused now, before a long run and not after it. */
export async function designOutput(
  command: Command,
  path: string,
  inputs: string[],
  separate = false,
): Promise<(derived: Made) => Promise<void>> {
  await requireWritable(command, path, inputs);
  const exporter = formatOf<Exporter>(EXPORTERS, path);
  if (separate && !exporter?.separates) command.error(`error: --separate is for ${extensionsOf(SEPARATING)}`);
  if (exporter) return (derived) => exportTo(path, exporter, derived, separate);
  if (extname(path).toLowerCase() === '.json') return (derived) => writeAtomically(path, designPieces(derived));
  return command.error(`error: the extension of ${path} names no format; use ${OUTPUT_EXTENSIONS}`);
}

async function exportTo(path: string, exporter: Exporter, derived: Made, separate: boolean): Promise<void> {
  const onProgress = (_: number, doing: string): void => progress(() => doing);
  const options = { ...derived.grammar.document, separate, onProgress, onNote: note };
  try {
    await writeAtomically(path, await exporter.write(derived.derivation.elements(), options));
  } catch (error) {
    if (!(error instanceof FuseError)) throw error;
    throw new InputError(`${error.message} Add --separate to write them as separate solids.`);
  }
}
