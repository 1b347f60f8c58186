/** What every export and import format provides. The tables are in exporters.ts and importers.ts. */
import type { Element, Shape } from '../geometry/element.ts';
import type { GrammarDocument, Units } from '../grammar/document.ts';
import { InputError } from '../grammar/problem.ts';

export interface Format {
  label: string;
  /** In lower case, without the dot. The first is the one written. */
  extensions: readonly string[];
}

/** A document serves as it is: `write(elements, document)`. */
export interface ExportOptions extends Pick<GrammarDocument, 'name' | 'units' | 'tolerance'> {
  /** Each solid by itself, with its name, in place of the one part. */
  separate?: boolean;
  /** `done` runs from 0 to 1. */
  onProgress?(done: number, doing: string): void;
  /** Told of whatever the file cannot hold. */
  onNote?(note: string): void;
}

export interface Exporter extends Format {
  /** What the file is for, in a few words. */
  purpose: string;
  mediaType: string;
  /** Whether it can write the solids separately. */
  separates?: boolean;
  /** Whether an element shows in the file. A design with no such element cannot be written. */
  holds(shape: Shape): boolean;
  write(elements: readonly Element[], options: ExportOptions): Promise<Uint8Array>;
}

export interface Imported {
  elements: Element[];
  /** A sentence on each thing that was left out or changed. */
  notes: string[];
}

export interface Importer extends Format {
  /** Lengths come out in `units`. Throws an InputError if the file cannot be read. */
  read(bytes: Uint8Array, units: Units): Promise<Imported>;
}

/** The format that a file name's extension stands for. */
export function formatOf<T extends Format>(formats: Record<string, T>, fileName: string): T | undefined {
  const name = fileName.toLowerCase();
  return Object.values(formats).find(({ extensions }) =>
    extensions.some((extension) => name.endsWith(`.${extension}`)),
  );
}

/** The CAD kernel could not make one solid of the design. Writing the solids separately still works. */
export class FuseError extends InputError {
  constructor() {
    super('The CAD kernel could not fuse these solids into a valid part.');
  }
}
