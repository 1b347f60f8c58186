import { access, constants, stat } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Command } from 'commander';
import { elementAt } from '../geometry/packed.ts';
import { designDocument, jsonPieces, writeElement } from '../grammar/write.ts';
import { fileError } from './file-error.ts';
import type { Derived } from './load.ts';
import { writeAtomically } from './output.ts';

/** The derived design as a document, made one element at a time. */
export function designPieces({ grammar, derivation, report }: Derived): Iterable<string> {
  const design = derivation.pack();
  function* elements() {
    for (let index = 0; index < design.count; index++) yield writeElement(elementAt(design, index));
  }
  return jsonPieces({ ...designDocument(grammar.document, [], report), design: elements() });
}

async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => stat(path, { bigint: true }).catch(() => null)));
  return Boolean(first?.isFile() && first.ino === second?.ino && first.dev === second.dev);
}

/** How to write a design to `path`. What would make that fail is refused now, before a long run and not after it. */
export async function designOutput(
  command: Command,
  path: string,
  input: string,
): Promise<(derived: Derived) => Promise<void>> {
  if (await isSameFile(path, input)) command.error(`error: writing ${path} would replace the grammar with its result`);
  await access(dirname(path), constants.W_OK).catch((error) => Promise.reject(fileError(error, 'write', path)));
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === 'json') return (derived) => writeAtomically(path, designPieces(derived));
  return command.error(`error: the extension of ${path} names no format; use .json`);
}
