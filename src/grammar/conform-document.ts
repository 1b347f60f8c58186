import { UNIT_NAMES } from '../expressions/units.ts';
import { conform } from './conform.ts';
import type { GrammarDocument } from './document.ts';
import { isObject } from './json.ts';
import { looseValue } from './migrate.ts';
import { documentSchema } from './schema.ts';

/** The document held against the schema, with typed lengths such as "2 in" read in its own units. */
export function conformDocument(stored: unknown, keepFaults: boolean) {
  const written = isObject(stored) ? looseValue(stored, 'units') : undefined;
  const named = conform(written ?? 'mm', documentSchema.shape.units).value;
  const units = UNIT_NAMES.find((name) => name === named);
  const { value, faults } = conform(stored, documentSchema, { units, keepFaults });
  return { document: value as GrammarDocument, faults };
}
