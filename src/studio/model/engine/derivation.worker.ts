import { transfer } from 'comlink';
import { buffersOf } from '../../../geometry/packed.ts';
import { serve } from '../../services/workers/serve.ts';
import type { Progress } from './playback.ts';
import { Session, type Shown, type Step } from './session.ts';

const PROGRESS_MS = 80;

let last = { move: -1, time: 0 };

/** Sent beside comlink's messages, which cannot be answered while a run holds the thread. */
function report(progress: Progress): void {
  const time = performance.now();
  if (progress.move === last.move && time - last.time < PROGRESS_MS) return;
  last = { move: progress.move, time };
  postMessage({ progress });
}

class WorkerSession extends Session {
  /** Answers once the worker has loaded. */
  ping(): void {}

  override show(step: Step, most?: number): Shown {
    last = { move: -1, time: 0 };
    const shown = super.show(step, most);
    return transfer(shown, buffersOf(shown.design));
  }
}

export type { WorkerSession };

serve(new WorkerSession(report));
