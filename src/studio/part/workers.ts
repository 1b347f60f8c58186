import { Background } from '../workers/background.ts';
import type { PartApi } from './part.worker.ts';

const start = (): Worker => new Worker(new URL('./part.worker.ts', import.meta.url), { type: 'module' });

export const measuring = new Background<PartApi>(start);
/** Apart from `measuring`, so that cancelling one leaves the other at work. */
export const exchanging = new Background<PartApi>(start);
