/** A search that runs in a worker of its own. Starting it again ends the run before. */
import { proxy, type Remote } from 'comlink';
import type { ReactNode } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { OnProgress } from '../../../compose/limits.ts';
import { Background } from '../../services/workers/background.ts';
import { Banner, Button, messageOf, Progress } from '../../widgets/controls/index.ts';
import type { ComposeApi } from './compose.worker.ts';

interface JobState<Result> {
  /** While it runs, and after it is cancelled, what it has shown so far. */
  result: Result | null;
  progress: { share?: number; doing: string } | null;
  failure: string | null;
  cancelled: boolean;
}

type Work<Result> = (api: Remote<ComposeApi>, onProgress: OnProgress, show: (soFar: Result) => void) => Promise<Result>;

export interface Job<Result> {
  use: UseBoundStore<StoreApi<JobState<Result>>>;
  /** Resolves to null if the run fails, or is cancelled or replaced. With `keep`, the last result stays meanwhile. */
  start(doing: string, work: Work<Result>, keep?: boolean): Promise<Result | null>;
  again(): void;
  cancel(): void;
  clear(): void;
}

const IDLE = { result: null, progress: null, failure: null, cancelled: false };

export function createJob<Result>(): Job<Result> {
  const worker = new Background<ComposeApi>(
    () => new Worker(new URL('./compose.worker.ts', import.meta.url), { type: 'module' }),
  );
  const use = create<JobState<Result>>(() => IDLE);
  let current: object | null = null;

  function end(state: Partial<JobState<Result>>): void {
    current = null;
    if (worker.busy) worker.cancel();
    use.setState({ progress: null, ...state });
  }

  const job: Job<Result> = {
    use,
    async start(doing, work, keep) {
      end({ ...IDLE, result: keep ? use.getState().result : null, progress: { doing } });
      const run = {};
      current = run;
      job.again = () => void job.start(doing, work);
      const update = (state: Partial<JobState<Result>>): void => void (current === run && use.setState(state));
      const onProgress = proxy<OnProgress>((share, now) => update({ progress: { share, doing: now } }));
      try {
        const result = await worker.run((api) => work(api, onProgress, (soFar) => update({ result: soFar })));
        if (current !== run) return null;
        end({ result });
        return result;
      } catch (error) {
        if (current === run) end({ result: null, failure: messageOf(error) });
        return null;
      }
    },
    again: () => {},
    cancel: () => end({ cancelled: true }),
    clear: () => end(IDLE),
  };
  return job;
}

/** Progress and Cancel while the job runs, and afterwards why it did not finish, if it did not. */
export function JobStatus<Result>({ job }: { job: Job<Result> }): ReactNode {
  const { progress, failure, cancelled, result } = job.use();
  if (progress) return <Progress label={progress.doing} fraction={progress.share} onCancel={job.cancel} />;
  if (failure) return <Banner tone="danger">{failure}</Banner>;
  if (!cancelled) return null;
  return (
    <Banner actions={<Button onClick={() => job.again()}>Start again</Button>}>
      Cancelled.{result ? ' This is what was found until then.' : ''}
    </Banner>
  );
}
