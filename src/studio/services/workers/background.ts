import { type Remote, wrap } from 'comlink';
import { Cancelled, WorkerCrash } from './errors.ts';

interface Running<Api> {
  worker: Worker;
  api: Remote<Api>;
  /** How to fail each job that is still under way. */
  jobs: Set<(reason: Error) => void>;
}

/**
 * A worker that starts when first needed, and again after it is cancelled or dies. Its module calls `serve`.
 *
 *     const solids = new Background<Api>(() => new Worker(new URL('../../workers/worker.ts', import.meta.url), { type: 'module' }));
 *     const volume = await solids.run((api) => api.volume(design));
 */
export class Background<Api> {
  readonly #create: () => Worker;
  readonly #restartsAfterFault: boolean;
  #running: Running<Api> | null = null;

  /** `restartsAfterFault` ends the worker after any error that is not the input's. */
  constructor(create: () => Worker, { restartsAfterFault = false } = {}) {
    this.#restartsAfterFault = restartsAfterFault;
    this.#create = create;
  }

  run<Result>(job: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const { api, jobs } = this.#running ?? this.#start();
      jobs.add(reject);
      job(api)
        .finally(() => jobs.delete(reject))
        .then(resolve, (error) => {
          reject(error);
          const isFault = !['InputError', 'Cancelled'].includes(error?.name);
          if (isFault && this.#restartsAfterFault && this.#running?.api === api) this.cancel();
        });
    });
  }

  /** Ends the worker at once, whatever it is doing. */
  cancel(): void {
    this.#stop(new Cancelled('Cancelled.'));
  }

  #start(): Running<Api> {
    const worker = this.#create();
    const crash = (): void => {
      if (this.#running?.worker === worker)
        this.#stop(new WorkerCrash('The background work stopped unexpectedly. Nothing is lost: try again.'));
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      crash();
    });
    worker.addEventListener('message', ({ data }) => {
      if (data?.lifeLock) void navigator.locks.request(data.lifeLock, crash);
    });

    this.#running = { worker, api: wrap<Api>(worker), jobs: new Set() };
    return this.#running;
  }

  #stop(reason: Error): void {
    const running = this.#running;
    this.#running = null;
    running?.worker.terminate();
    for (const fail of running?.jobs ?? []) fail(reason);
  }
}
