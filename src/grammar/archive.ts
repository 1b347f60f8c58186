/** A rule archive: one zip with the grammar, its derivations, and the kept designs with their thumbnails. */
import { strToU8, type Zippable, zipSync } from 'fflate';
import * as z from 'zod/mini';
import { quoted } from '../expressions/suggest.ts';
import { conform, folded } from './conform.ts';
import type { GrammarDocument, Move } from './document.ts';
import { isObject, parseJson } from './json.ts';
import { headOf, looseValue, migrate } from './migrate.ts';
import { problemAt } from './places.ts';
import { InputError, within } from './problem.ts';
import { readDocument } from './read.ts';
import { stageSchema } from './schema.ts';
import { decodeText } from './text.ts';
import { documentText, jsonPieces } from './write.ts';
import { isZip, unzipSafely, type ZipFiles } from './zip.ts';

export interface Branch {
  name: string;
  moves: Move[];
}

/** A design that the user chose to keep, as the way to derive it again. */
export interface KeptDesign {
  id: string;
  name: string;
  /** The grammar as it stood, since later edits would derive something else. */
  document: GrammarDocument;
  moves: Move[];
  /** A PNG data URL. */
  thumbnail?: string;
}

/** All that is saved, and all that undo steps back. */
export interface Project {
  document: GrammarDocument;
  branches: Branch[];
  /** The place in `branches` of the derivation on show. */
  branch: number;
  kept: KeptDesign[];
}

export function projectOf(document: GrammarDocument, moves: Move[] = []): Project {
  return { document, branches: [{ name: 'Main', moves }], branch: 0, kept: [] };
}

const GRAMMAR_FILE = 'grammar.json';
const INDEX_FILE = 'archive.json';
const PNG_URL = 'data:image/png;base64,';

const count = z.optional(z.number().check(z.nonnegative(), z.multipleOf(1)));
const MOVE_SCHEMAS = {
  apply: z.object({ kind: z.string(), rule: z.string(), match: z.string(), values: z.record(z.string(), z.number()) }),
  run: z.object({
    kind: z.string(),
    seed: z.number(),
    steps: count,
    stages: z.optional(z.array(stageSchema)),
    upTo: count,
  }),
};

const indexSchema = z.object({
  format: z.optional(z.string()),
  version: z.optional(z.number()),
  branch: count,
  branches: z.array(z.object({ name: z.string(), moves: z.array(z.unknown()) })),
  kept: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      document: z.string(),
      moves: z.array(z.unknown()),
      thumbnail: z.optional(z.string()),
    }),
  ),
});

function required<T extends z.ZodMiniType>(stored: unknown, schema: T): z.infer<T> {
  const { value, faults } = conform(stored, schema);
  if (faults.length) throw new InputError(faults.map(({ path, message }) => problemAt(value, path, message)));
  return value as z.infer<T>;
}

function movesFrom(stored: unknown[]): Move[] {
  return stored.map((move, index) =>
    within(`move ${index + 1}`, () => {
      const written = isObject(move) && looseValue(move, 'kind');
      const kind = typeof written === 'string' && folded(written);
      if (kind !== 'apply' && kind !== 'run') throw new InputError('its kind must be apply or run');
      return { ...required(move, MOVE_SCHEMAS[kind]), kind } as Move;
    }),
  );
}

/** Opens the files that the index names for a kept design. */
interface KeptFiles {
  document(name: string): GrammarDocument;
  thumbnail(name: string): string | undefined;
}

function assemble(document: GrammarDocument, index: unknown, files: KeptFiles): Project {
  const { branch = 0, branches, kept } = required(index, indexSchema);
  const project = projectOf(document);
  if (branches.length) {
    project.branch = Math.min(branch, branches.length - 1);
    project.branches = branches.map(({ name, moves }) => ({
      name,
      moves: within(`branch ${quoted(name)}`, () => movesFrom(moves)),
    }));
  }
  project.kept = kept.map(({ id, name, ...stored }) =>
    within(`kept design ${quoted(name)}`, () => {
      const thumbnail = stored.thumbnail && files.thumbnail(stored.thumbnail);
      const design = { id, name, document: files.document(stored.document), moves: movesFrom(stored.moves) };
      return thumbnail ? { ...design, thumbnail } : design;
    }),
  );
  return project;
}

export function writeArchive({ document, branches, branch, kept }: Project): Uint8Array {
  const files: Zippable = {};
  // Favourites from one batch share their grammar.
  const grammarFiles = new Map<string, string>();
  const fileOf = (grammar: GrammarDocument, name: string): string => {
    const text = documentText(grammar);
    const known = grammarFiles.get(text);
    if (known) return known;
    grammarFiles.set(text, name);
    files[name] = strToU8(text);
    return name;
  };
  fileOf(document, GRAMMAR_FILE);
  const keptIndex = kept.map(({ id, name, moves, ...held }, place) => {
    const entry = { id, name, document: fileOf(held.document, `kept/${place + 1}.json`), moves };
    if (!held.thumbnail?.startsWith(PNG_URL)) return entry;
    const thumbnail = `kept/${place + 1}.png`;
    const picture = strToU8(atob(held.thumbnail.slice(PNG_URL.length)), true);
    files[thumbnail] = [picture, { level: 0 }];
    return { ...entry, thumbnail };
  });
  const index = { ...headOf('shapewright-archive'), branch, branches, kept: keptIndex };
  files[INDEX_FILE] = strToU8([...jsonPieces(index)].join(''));
  return zipSync(files);
}

function pngUrl(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return PNG_URL + btoa(binary);
}

function readArchive(zipped: ZipFiles): Project {
  const files = new Map([...zipped].map(([name, bytes]) => [name.toLowerCase(), bytes]));
  const texts = [...files.keys()].filter((name) => name.endsWith('.json'));
  // An archive's folder may have been zipped again with other things beside it, or a lone grammar zipped to send.
  const named = texts.filter((name) => `/${name}`.endsWith(`/${GRAMMAR_FILE}`));
  const candidates = files.has(GRAMMAR_FILE) ? [GRAMMAR_FILE] : named.length ? named : texts;
  if (candidates.length !== 1) {
    const found = candidates.length ? `it holds ${candidates.length} JSON files` : 'it holds no JSON file';
    throw new InputError(`the zip is not an archive with one ${GRAMMAR_FILE}: ${found}`);
  }
  const [grammarFile] = candidates;
  const folder = grammarFile.slice(0, grammarFile.lastIndexOf('/') + 1);
  const documents = new Map<string, GrammarDocument>();
  const documentIn = (name: string): GrammarDocument => {
    const bytes = files.get(name);
    if (!bytes) throw new InputError(`the archive has no file ${quoted(name)}`);
    const document = documents.get(name) ?? within(quoted(name), () => readDocument(bytes));
    documents.set(name, document);
    return document;
  };

  const indexBytes = files.get(folder + INDEX_FILE);
  if (!indexBytes || grammarFile === folder + INDEX_FILE) return projectOf(documentIn(grammarFile));
  const index = within(INDEX_FILE, () => migrate(parseJson(decodeText(indexBytes)), 'shapewright-archive'));
  const pictures = new Map<Uint8Array, string>();
  return assemble(documentIn(grammarFile), index, {
    document: (name) => documentIn(folder + name.toLowerCase()),
    thumbnail(name) {
      const bytes = files.get(folder + name.toLowerCase());
      if (bytes && !pictures.has(bytes)) pictures.set(bytes, pngUrl(bytes));
      return bytes && pictures.get(bytes);
    },
  });
}

/** Opens an archive or a plain grammar, whatever the file is called. Throws `InputError`. */
export const readProject = (bytes: Uint8Array): Project =>
  isZip(bytes) ? readArchive(unzipSafely(bytes)) : projectOf(readDocument(bytes));
