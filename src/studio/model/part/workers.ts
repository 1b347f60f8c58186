import type { Remote } from 'comlink';
import { Background } from '../../services/workers/background.ts';
import type { PartApi } from './part.worker.ts';

const start = (): Worker => new Worker(new URL('./part.worker.ts', import.meta.url), { type: 'module' });

export const measuring = new Background<PartApi>(start);
/** Apart from `measuring`, so that cancelling one leaves the other at work. */
export const exchanging = new Background<PartApi>(start);

/** A kernel that has run out of memory stays broken, so its worker is ended after any fault that is not the input's. */
export async function runSafely<Result>(
  worker: Background<PartApi>,
  job: (api: Remote<PartApi>) => Promise<Result>,
): Promise<Result> {
  try {
    return await worker.run(job);
  } catch (error) {
    if (!['InputError', 'Cancelled'].includes((error as Error)?.name)) worker.cancel();
    throw error;
  }
}
