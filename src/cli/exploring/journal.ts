/**
 * The record of an exploration's finished work, from which it resumes and from which shards are merged.
 * It only grows. Each line is `CHECKSUM KEY JSON`, so a line that an interruption cut short is known and passed over.
 */
import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { fileError } from '../io/file-error.ts';

export const JOURNAL_NAME = 'journal.log';
const DIGEST_LENGTH = 24;
const NEWLINE = 10;

export const digestOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex').slice(0, DIGEST_LENGTH);

interface Place {
  path: string;
  offset: number;
  length: number;
}

async function* linesOf(path: string): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      yield Buffer.concat([...pieces, chunk.subarray(start, end)]);
      [pieces, start] = [[], end + 1];
    }
    pieces.push(chunk.subarray(start));
  }
}

export class Journal {
  /** Values stay on the disk until they are asked for. A later line of a key replaces an earlier one. */
  private readonly places = new Map<string, Place>();
  private output: string | null = null;

  /** Takes in the lines of a file, if there is one. */
  async read(path: string): Promise<this> {
    try {
      let offset = 0;
      for await (const line of linesOf(path)) {
        const body = line.subarray(DIGEST_LENGTH + 1);
        if (line.toString('latin1', 0, DIGEST_LENGTH) === digestOf(body)) {
          const gap = body.indexOf(' ');
          const length = body.length - gap - 1;
          this.places.set(body.toString('latin1', 0, gap), { path, offset: offset + line.length - length, length });
        }
        offset += line.length + 1;
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw fileError(error, 'read', path);
    }
    return this;
  }

  /** Takes in what another journal has read. */
  include(other: Journal): void {
    for (const [key, place] of other.places) this.places.set(key, place);
  }

  /** From now on, `set` writes to this file. */
  continueIn(path: string): void {
    this.output = path;
    this.append('\n');
  }

  get(key: string): unknown {
    const place = this.places.get(key);
    if (!place) return undefined;
    const bytes = Buffer.alloc(place.length);
    const file = openSync(place.path, 'r');
    try {
      readSync(file, bytes, 0, place.length, place.offset);
    } finally {
      closeSync(file);
    }
    return JSON.parse(bytes.toString());
  }

  set(key: string, value: unknown): void {
    const body = `${key} ${JSON.stringify(value)}`;
    this.append(`${digestOf(body)} ${body}\n`);
  }

  private append(text: string): void {
    if (this.output === null) return;
    try {
      appendFileSync(this.output, text);
    } catch (error) {
      throw fileError(error, 'write', this.output);
    }
  }
}
