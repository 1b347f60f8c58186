/** The latest request wins. */
import type { Remote } from 'comlink';
import type { Background } from './background.ts';
import { Cancelled } from './errors.ts';

/** Hands each request a signal, which aborts when the next begins, on `cancel`, or when `lifetime` ends. */
export class Latest {
  readonly #lifetime?: AbortSignal;
  #current?: AbortController;

  constructor(lifetime?: AbortSignal) {
    this.#lifetime = lifetime;
    lifetime?.addEventListener('abort', () => this.cancel());
  }

  begin(): AbortSignal {
    this.cancel();
    this.#current = new AbortController();
    if (this.#lifetime?.aborted) this.cancel();
    return this.#current.signal;
  }

  cancel(): void {
    this.#current?.abort();
  }
}

export function throwIfCancelled(signal: AbortSignal): void {
  if (signal.aborted) throw new Cancelled('Cancelled.');
}

export interface JobOptions {
  /** The job is cancelled for good when this aborts. */
  lifetime?: AbortSignal;
  /** Requests that are closer together than this, as in a drag, are worked on once. */
  delayMs?: number;
  /** Outdated work that is younger than this is left to finish, which is quicker than starting a new worker. */
  graceMs?: number;
}

export const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

/** Work in a worker, of which only the latest request is answered. The others reject with `Cancelled`. */
export class LatestJob<Api> {
  readonly #worker: Background<Api>;
  readonly #options: JobOptions;
  readonly #latest: Latest;
  #running: { since: number; answer: Promise<unknown> } | null = null;

  constructor(worker: Background<Api>, options: JobOptions = {}) {
    this.#worker = worker;
    this.#options = options;
    this.#latest = new Latest(options.lifetime);
    options.lifetime?.addEventListener('abort', () => this.cancel());
  }

  /** `signal` aborts once the answer is no longer wanted. */
  async run<Result>(work: (api: Remote<Api>, signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const { delayMs = 0, graceMs = 0 } = this.#options;
    const signal = this.#latest.begin();
    if (delayMs) await pause(delayMs);
    if (graceMs && this.#running) {
      const { since, answer } = this.#running;
      await Promise.race([Promise.allSettled([answer]), pause(since + graceMs - performance.now())]);
    }
    throwIfCancelled(signal);
    this.#stopRunning();
    const answer = this.#worker.run((api) => work(api, signal));
    this.#running = { since: performance.now(), answer };
    return answer.finally(() => {
      if (this.#running?.answer === answer) this.#running = null;
      throwIfCancelled(signal);
    });
  }

  cancel(): void {
    this.#latest.cancel();
    this.#stopRunning();
  }

  #stopRunning(): void {
    if (this.#running) this.#worker.cancel();
    this.#running = null;
  }
}
