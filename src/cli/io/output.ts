/** Results go to standard output or to a file; messages and progress go to standard error. */
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { open, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileError } from './file-error.ts';

/** Bytes, text, or text in pieces that are made as they are written. */
export type Content = Uint8Array | string | Iterable<string>;

const CHUNK_LENGTH = 1 << 16;
const PROGRESS_PAUSE_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

function* chunksOf(content: Content): Generator<string | Uint8Array> {
  if (typeof content === 'string' || content instanceof Uint8Array) return yield content;
  let chunk = '';
  for (const piece of content) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

let progressShown = false;
let nextProgress = performance.now() + 1000;

function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}

/** One line that rewrites itself on a terminal, and that the next output clears. Cheap to call often. */
export function progress(text: () => string): void {
  if (!process.stderr.isTTY || performance.now() < nextProgress) return;
  nextProgress = performance.now() + PROGRESS_PAUSE_MS;
  progressShown = true;
  process.stderr.write(CLEAR_LINE + text());
}

export function note(message: string): void {
  clearProgress();
  // Messages cite a stranger's names, which must not steer the terminal.
  process.stderr.write(`${message.replace(/[^\P{Cc}\n\t]/gu, '?')}\n`);
}

/** Waits for a slow reader, so a large result is never whole in memory. */
export async function print(content: Content): Promise<void> {
  clearProgress();
  for (const chunk of chunksOf(content)) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

export async function printJson(result: object): Promise<void> {
  const { jsonPieces } = await import('../../grammar/write.ts');
  await print(jsonPieces(result));
}

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
let temporaries = 0;

/** The file is either as it was or whole: the content goes to a temporary file beside it, which then takes its name. */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => null);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}-${temporaries++}.tmp`);
  let created = false;
  const removeTemporary = (): void => {
    if (created) rmSync(temporary, { force: true });
  };
  const interrupted = (signal: NodeJS.Signals): void => {
    // A command with a handler of its own decides when to end.
    if (process.listenerCount(signal)) return;
    removeTemporary();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupted);
  try {
    // A pipe or a device cannot be replaced.
    if (existing && !existing.isFile()) return await writeFile(path, chunksOf(content));
    const file = await open(temporary, 'wx', existing?.mode);
    created = true;
    try {
      await writeFile(file, chunksOf(content));
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    removeTemporary();
    throw fileError(error, 'write', path);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupted);
  }
}
