import { checkGrammar } from './check.ts';
import { conformDocument } from './conform-document.ts';
import type { GrammarDocument } from './document.ts';
import { parseJson, withLines } from './json.ts';
import { migrate } from './migrate.ts';
import { InputError } from './problem.ts';
import { decodeText, requireFileSize } from './text.ts';

/** A stored JSON value as a document. Mistakes that the studio can show stay in it, for `checkGrammar` to find. */
function documentFrom(stored: unknown): GrammarDocument {
  const current: object = migrate(stored, 'shapewright');
  const { document, faults } = conformDocument(current, true);
  if (faults.every((fault) => fault.mendable)) return document;
  throw new InputError(checkGrammar(current as GrammarDocument).problems);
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
