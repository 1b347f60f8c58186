/** The browser's store of the user's grammars. Each is kept as its archive, so one reader serves files and autosaves. */
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

export interface StoredGrammar {
  id: string;
  /** Counts the saves, so that a tab can tell whether another has saved since it last did. */
  revision: number;
  /** Names the opening, in some tab, that saved it last. */
  writer: string;
  name: string;
  /** Milliseconds since 1970. */
  modified: number;
  fingerprint: string;
  archive: Uint8Array;
}

interface StoredPicture {
  /** Of what the picture shows. */
  fingerprint: string;
  picture: string;
}

interface Stores extends DBSchema {
  grammars: { key: string; value: StoredGrammar };
  pictures: { key: string; value: StoredPicture };
}

let opening: Promise<IDBPDatabase<Stores>> | null = null;

export async function database(): Promise<IDBPDatabase<Stores>> {
  opening ??= openDB<Stores>('shapewright', 1, {
    upgrade(created) {
      created.createObjectStore('grammars', { keyPath: 'id' });
      created.createObjectStore('pictures');
    },
    blocking(_from, _to, event) {
      (event.target as IDBDatabase).close();
      opening = null;
    },
    terminated() {
      opening = null;
    },
  });
  try {
    return await opening;
  } catch (error) {
    opening = null;
    throw error;
  }
}

/** `crypto.randomUUID` would need HTTPS. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

/** Two 32-bit hashes of the JSON and its length: enough to tell versions of one user's work apart. */
export function fingerprintOf(value: unknown): string {
  const text = JSON.stringify(value);
  let a = 0x811c9dc5;
  let b = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + text.charCodeAt(at), 0x5bd1e995);
  }
  return [text.length, a >>> 0, b >>> 0].map((part) => part.toString(36)).join('-');
}

/** The latest first. */
export async function storedGrammars(): Promise<StoredGrammar[]> {
  const all = await (await database()).getAll('grammars');
  return all.sort((a, b) => b.modified - a.modified);
}

/**
 * Stores a new version of the grammar that was read at `revision`. If another tab has stored one meanwhile,
 * that stays as it is and this one gets a new id.
 */
export async function storeGrammar(grammar: StoredGrammar): Promise<StoredGrammar> {
  const transaction = (await database()).transaction('grammars', 'readwrite');
  const write = async (): Promise<StoredGrammar> => {
    const there = await transaction.store.get(grammar.id);
    const overtaken =
      there &&
      there.revision !== grammar.revision &&
      there.writer !== grammar.writer &&
      there.fingerprint !== grammar.fingerprint;
    const next = overtaken
      ? { ...grammar, id: randomId(), revision: 1 }
      : { ...grammar, revision: (there?.revision ?? 0) + 1 };
    await transaction.store.put(next);
    return next;
  };
  const [stored] = await Promise.all([write(), transaction.done]);
  return stored;
}

export async function deleteStored(id: string): Promise<void> {
  const stores = await database();
  await Promise.all([stores.delete('grammars', id), stores.delete('pictures', id)]);
}
