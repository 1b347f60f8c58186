/** A temporary folder in which outside programs run. Neither it nor they outlive the job, even if that is interrupted. */
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SIGNALS } from '../../io/output.ts';

export interface Run {
  /** Null if it ended well, or else how it ended. */
  failure: string | null;
  log: string;
}

type Phase = 'step' | 'mesh' | 'solve';

const LOG_LENGTH = 1 << 20;

export class Job {
  readonly seconds: Record<Phase, number> = { step: 0, mesh: 0, solve: 0 };
  readonly #folder = mkdtempSync(join(tmpdir(), 'shapewright-'));
  #running?: ChildProcess;

  private constructor(readonly threads: number) {}

  static async during<Result>(threads: number, work: (job: Job) => Promise<Result>): Promise<Result> {
    const job = new Job(threads);
    const end = (): void => {
      for (const signal of SIGNALS) process.off(signal, interrupted);
      process.off('exit', end);
      job.#running?.kill('SIGKILL');
      rmSync(job.#folder, { recursive: true, force: true, maxRetries: 3 });
    };
    const interrupted = (signal: NodeJS.Signals): void => {
      end();
      if (!process.listenerCount(signal)) process.kill(process.pid, signal);
    };
    for (const signal of SIGNALS) process.on(signal, interrupted);
    process.on('exit', end);
    try {
      return await work(job);
    } finally {
      end();
    }
  }

  write(name: string, content: string | Uint8Array): Promise<void> {
    return writeFile(join(this.#folder, name), content);
  }

  /** Reads a program's output and removes it, so that a later run which writes none is not taken to have. */
  async take(name: string): Promise<string> {
    const text = await readFile(join(this.#folder, name), 'latin1').catch(() => '');
    await rm(join(this.#folder, name), { force: true });
    return text;
  }

  async timed<Result>(phase: Phase, work: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    try {
      return await work();
    } finally {
      this.seconds[phase] += (performance.now() - start) / 1000;
    }
  }

  /** Null if there is no such program. */
  run([program, ...words]: readonly string[]): Promise<Run | null> {
    const env = { ...process.env, OMP_NUM_THREADS: String(this.threads), OPENBLAS_NUM_THREADS: '1' };
    return new Promise((resolve) => {
      const child = spawn(program, words, { cwd: this.#folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
      this.#running = child;
      let log = '';
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => {
          if (log.length < LOG_LENGTH) log += chunk;
        });
      }
      child.on('error', () => resolve(null));
      child.on('close', (status, signal) => {
        const failure = signal ? `it was stopped by ${signal}` : `it ended with status ${status}`;
        resolve({ failure: status === 0 ? null : failure, log });
      });
    });
  }
}
