/** What every export and import format provides. The tables are in exporters.ts and importers.ts. */
import type { Element, Shape } from '../geometry/element.ts';
import type { Units } from '../grammar/document.ts';
import type { ExportOptions, Imported } from './common/options.ts';

export { FuseError } from './common/options.ts';
export type { ExportOptions, Imported };

export interface Format {
  label: string;
  /** In lower case, without the dot. The first is the one written. */
  extensions: readonly string[];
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
