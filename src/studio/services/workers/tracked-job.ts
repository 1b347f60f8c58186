import { proxy, type Remote } from 'comlink';

import { Store } from '../state/store.ts';
import type { Background } from './background.ts';
import { Cancelled, messageOf } from './errors.ts';
import { type JobOptions, LatestJob } from './latest.ts';

export interface JobState<Result> {
  /** While it runs, and after it is cancelled, what it has shown so far. */
  result: Result | null;
  progress: { share?: number; doing: string } | null;
  failure: string | null;
  cancelled: boolean;
}

type OnProgress = (share: number, doing: string) => void;
type Work<Api, Result> = (api: Remote<Api>, onProgress: OnProgress, show: (soFar: Result) => void) => Promise<Result>;

const IDLE = { result: null, progress: null, failure: null, cancelled: false };

/** A `LatestJob` whose progress, result and failure can be shown. */
export class TrackedJob<Api, Result> extends Store<JobState<Result>> {
  readonly #job: LatestJob<Api>;
  #last?: [doing: string, work: Work<Api, Result>];

  constructor(worker: Background<Api>, options?: JobOptions) {
    super(IDLE);
    this.#job = new LatestJob(worker, options);
  }

  /** Resolves to null if the work fails, or is cancelled or replaced. With `keep`, the last result stays meanwhile. */
  async start(doing: string, work: Work<Api, Result>, keep = false): Promise<Result | null> {
    this.#last = [doing, work];
    this.setState({ ...IDLE, result: keep ? this.getState().result : null, progress: { doing } });
    try {
      const result = await this.#job.run((api, signal) => {
        // Progress travels on a channel of its own, and may arrive after the result.
        const update = (change: Partial<JobState<Result>>): void => {
          if (!signal.aborted && this.getState().progress) this.setState(change);
        };
        const onProgress = proxy<OnProgress>((share, now) => update({ progress: { share, doing: now } }));
        return work(api, onProgress, (soFar) => update({ result: soFar }));
      });
      this.setState({ result, progress: null });
      return result;
    } catch (error) {
      if (!(error instanceof Cancelled)) this.setState({ ...IDLE, failure: messageOf(error) });
      return null;
    }
  }

  restart(): void {
    if (this.#last) void this.start(...this.#last);
  }

  cancel(): void {
    this.#job.cancel();
    this.setState({ progress: null, cancelled: true });
  }

  clear(): void {
    this.#job.cancel();
    this.setState(IDLE);
  }
}
