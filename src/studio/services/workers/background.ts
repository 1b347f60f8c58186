import { type Remote, wrap } from 'comlink';

/** What a job ends with when its worker is cancelled. `reportError` passes over it. */
export class Cancelled extends Error {
  override name = 'Cancelled';
}

export class WorkerCrash extends Error {
  override name = 'WorkerCrash';
}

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
  /** Counts the workers started, so that a caller can tell when the state it left in one is gone. */
  starts = 0;
  readonly #create: () => Worker;
  #running: Running<Api> | null = null;

  constructor(create: () => Worker) {
    this.#create = create;
  }

  get busy(): boolean {
    return Boolean(this.#running?.jobs.size);
  }

  run<Result>(job: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const { api, jobs } = this.#running ?? this.#start();
      jobs.add(reject);
      job(api)
        .finally(() => jobs.delete(reject))
        .then(resolve, reject);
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
    this.starts++;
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
