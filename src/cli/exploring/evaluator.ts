/** Hands designs to the user's own simulation. */

import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { quoted } from '../../expressions/suggest.ts';
import { isObject } from '../../grammar/json.ts';
import { SIGNALS } from '../io/output.ts';

const WINDOWS = process.platform === 'win32';
/** Only the end of what a simulation prints is kept. */
const KEPT_OUTPUT = 1_000_000;
const MOST_NUMBERS = 1000;
/** The shell reads the file's name from this variable, so the name is never parsed as code. */
const VARIABLE = 'SHAPEWRIGHT_DESIGN';

/** Ends the command and all that it started. */
function killGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (WINDOWS) spawn('taskkill', ['/pid', String(pid), '/t', '/f']).on('error', () => {});
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** The JSON object that the output ends with. A solver's log may come before it. */
export function numbersIn(output: string): Map<string, number> {
  const text = output.trim();
  const starts = [...text.matchAll(/^\s*\{/gm)].slice(-100).reverse();
  for (const { index } of starts) {
    let result: unknown;
    try {
      result = JSON.parse(text.slice(index));
    } catch {
      continue;
    }
    const entries = Object.entries(isObject(result) ? result : {});
    const numbers = entries.filter((entry): entry is [string, number] => Number.isFinite(entry[1]));
    if (numbers.length) return new Map(numbers.slice(0, MOST_NUMBERS));
  }
  throw new Error(`printed no JSON object of numbers${text ? `, but ${quoted(text.slice(-70))}` : ''}`);
}

export class Evaluator {
  private readonly folder = mkdtempSync(join(tmpdir(), 'shapewright-'));
  private readonly running = new Set<ChildProcess>();
  private count = 0;

  constructor(
    private readonly command: string,
    private readonly seconds: number,
  ) {
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }

  /** Each file has a folder of its own, for whatever the simulation writes beside it. */
  async evaluate(bytes: Uint8Array, extension: string): Promise<Map<string, number>> {
    const folder = join(this.folder, String(++this.count));
    const file = join(folder, `design.${extension}`);
    await mkdir(folder);
    try {
      await writeFile(file, bytes);
      // Reasons go into the results, which must not depend on where the file happened to be.
      const output = await this.run(file, (text) => text.replaceAll(folder, '.'));
      return numbersIn(output);
    } finally {
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    for (const child of this.running) killGroup(child);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** The process ends here and now, so that no simulation that is cut short goes on record as a failure. */
  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.close();
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  };

  private run(file: string, clean: (text: string) => string): Promise<string> {
    const child = spawn(`${this.command.trim()} "${WINDOWS ? `%${VARIABLE}%` : `$${VARIABLE}`}"`, {
      shell: true,
      detached: !WINDOWS,
      env: { ...process.env, [VARIABLE]: file },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.running.add(child);
    const printed = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text: string) => {
        printed[name] = (printed[name] + text).slice(-KEPT_OUTPUT);
      });
    }
    let timer: NodeJS.Timeout;
    return new Promise<string>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`timed out after ${this.seconds} s`)), this.seconds * 1000);
      child.on('error', reject);
      // Whatever it left running would hold the pipes open.
      child.on('exit', () => killGroup(child));
      child.on('close', (status, signal) => {
        if (status === 0) return resolve(clean(printed.stdout));
        const last = clean(printed.stderr).trim().split('\n').at(-1)?.slice(0, 200);
        reject(new Error(`ended with ${signal ?? `status ${status}`}${last ? `: ${last}` : ''}`));
      });
    }).finally(() => {
      clearTimeout(timer);
      if (child.exitCode === null && child.signalCode === null) killGroup(child);
      child.stdout.destroy();
      child.stderr.destroy();
      this.running.delete(child);
    });
  }
}
