import type { Remote } from 'comlink';
import type { Assessment, Derived, Executor } from '../../../explore/candidate.ts';
import type { EnumerationSettings } from '../../../explore/enumerate.ts';
import { resourcePool } from '../../../explore/resource-pool.ts';
import { Background } from '../../services/workers/background.ts';
import { Cancelled, WorkerCrash } from '../../services/workers/errors.ts';
import type { ExploreApi, Setup } from './explore.worker.ts';

const MOST_WORKERS = 16;

export interface WorkerPool extends Executor {
  /** On a worker of its own, since it keeps its place between calls. */
  enumerate(settings: EnumerationSettings): Promise<ReturnType<ExploreApi['enumerate']>>;
  /** Every job, under way or yet to come, ends as Cancelled. */
  close(): void;
}

const newWorker = (): Background<ExploreApi> =>
  new Background(() => new Worker(new URL('./explore.worker.ts', import.meta.url), { type: 'module' }));

export function openPool(setup: Setup): WorkerPool {
  const workers = Array.from({ length: Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2) }, newWorker);
  const lister = newWorker();
  const inTurn = resourcePool(workers);
  let closed = false;
  const runOn = <Result>(
    worker: Background<ExploreApi>,
    job: (api: Remote<ExploreApi>) => Promise<Result>,
  ): Promise<Result> => (closed ? Promise.reject(new Cancelled('Cancelled.')) : worker.run(job));

  return {
    width: workers.length,
    derive: (recipe) => inTurn((worker) => runOn(worker, (api) => api.derive(setup, recipe))),
    assess: (derived: Derived) =>
      inTurn((worker) => runOn(worker, (api) => api.assess(setup, derived))).catch((error): Assessment => {
        if (!(error instanceof WorkerCrash)) throw error;
        return { numbers: new Map(), failure: 'not measured: its worker stopped unexpectedly' };
      }),
    enumerate: (settings) => runOn(lister, (api) => api.enumerate(setup.document, settings)),
    close() {
      closed = true;
      for (const worker of [...workers, lister]) worker.cancel();
    },
  };
}
