import { UNIT_NAMES } from '../expressions/units.ts';
import { conform } from './conform.ts';
import type { GrammarDocument } from './document.ts';
import { isObject, parseJson, withLines } from './json.ts';
import { looseValue, migrate } from './migrate.ts';
import { problemAt } from './places.ts';
import { InputError } from './problem.ts';
import { documentSchema } from './schema.ts';
import { decodeText, requireFileSize } from './text.ts';

/** The document held against the schema, with typed lengths such as "2 in" read in its own units. */
export function conformDocument(stored: unknown, keepFaults: boolean) {
  const written = isObject(stored) ? looseValue(stored, 'units') : undefined;
  const named = conform(written ?? 'mm', documentSchema.shape.units).value;
  const units = UNIT_NAMES.find((name) => name === named);
  const { value, faults } = conform(stored, documentSchema, { units, keepFaults });
  return { document: value as GrammarDocument, faults };
}

/** A stored JSON value as a document. Mistakes that the studio can show stay in it, for `checkGrammar` to find. */
export function documentFrom(stored: unknown): GrammarDocument {
  const { document, faults } = conformDocument(migrate(stored, 'shapewright'), true);
  if (faults.every((fault) => fault.mendable)) return document;
  throw new InputError(faults.map(({ path, message }) => problemAt(document, path, message)));
}

/** Throws `InputError` only if the input is no grammar that the studio could open and mend. */
export function readDocument(input: string | Uint8Array): GrammarDocument {
  requireFileSize(input.length);
  const text = typeof input === 'string' ? input : decodeText(input);
  const stored = parseJson(text);
  try {
    return documentFrom(stored);
  } catch (error) {
    throw error instanceof InputError ? new InputError(withLines(text, error.problems)) : error;
  }
}
