import { transfer } from 'comlink';
import { buffersOf } from '../../geometry/packed.ts';
import { serve } from '../workers/serve.ts';
import type { Progress } from './playback.ts';
import { Session, type Shown, type Step } from './session.ts';

const PROGRESS_MS = 80;

let reported = 0;

/** Sent beside comlink's messages, which cannot be answered while a run holds the thread. */
function report(progress: Progress): void {
  if (performance.now() - reported < PROGRESS_MS) return;
  reported = performance.now();
  postMessage({ progress });
}

class WorkerSession extends Session {
  /** Answers once the worker has loaded. */
  ping(): void {}

  override show(step: Step, most?: number): Shown {
    const shown = super.show(step, most);
    return transfer(shown, buffersOf(shown.design));
  }
}

export type { WorkerSession };

serve(new WorkerSession(report));
