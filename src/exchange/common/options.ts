/** What the code of a format is given, and what it gives back. */
import type { Element } from '../../geometry/element.ts';
import type { GrammarDocument } from '../../grammar/document.ts';
import { InputError } from '../../grammar/problem.ts';

/** A document serves as it is: `write(elements, document)`. */
export interface ExportOptions extends Pick<GrammarDocument, 'name' | 'units' | 'tolerance'> {
  /** Each solid by itself, with its name, in place of the one part. */
  separate?: boolean;
  /** `done` runs from 0 to 1. */
  onProgress?(done: number, doing: string): void;
  /** Told of whatever the file cannot hold. */
  onNote?(note: string): void;
}

export interface Imported {
  elements: Element[];
  /** A sentence on each thing that was left out or changed. */
  notes: string[];
}

/** The CAD kernel could not make one solid of the design. Writing the solids separately still works. */
export class FuseError extends InputError {
  constructor() {
    super('The CAD kernel could not fuse these solids into a valid part.');
  }
}
