import { Background } from '../../services/workers/background.ts';
import type { PartApi } from './part.worker.ts';

/** A kernel that has run out of memory stays broken, hence the restart. */
const partWorker = (): Background<PartApi> =>
  new Background(() => new Worker(new URL('./part.worker.ts', import.meta.url), { type: 'module' }), {
    restartsAfterFault: true,
  });

export const measuring = partWorker();
/** Apart from `measuring`, so that cancelling one leaves the other at work. */
export const exchanging = partWorker();
