/** A closing page cannot wait for IndexedDB, so its last edits go to localStorage, and the next page stores them. */
import { fromBase64, toBase64 } from './base64.ts';
import { type StoredGrammar, storeGrammar } from './database.ts';

const PREFIX = 'shapewright:rescued:';

export function rescue(grammar: StoredGrammar): void {
  try {
    localStorage.setItem(PREFIX + grammar.id, JSON.stringify({ ...grammar, archive: toBase64(grammar.archive) }));
  } catch {
    // Storage is denied or full. The save already under way is then the only chance.
  }
}

/** For a page that was hidden but lives on, and has since saved as usual. */
export function forgetRescued(id: string): void {
  try {
    localStorage.removeItem(PREFIX + id);
  } catch {
    // Then nothing was rescued either.
  }
}

/** What cannot be stored now stays for the next visit. */
export async function storeRescued(): Promise<void> {
  const store = async (key: string): Promise<void> => {
    const grammar = JSON.parse(localStorage.getItem(key) ?? '');
    await storeGrammar({ ...grammar, archive: fromBase64(grammar.archive) });
    localStorage.removeItem(key);
  };
  await Promise.allSettled(
    Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map(store),
  );
}
