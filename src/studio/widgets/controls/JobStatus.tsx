import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { TrackedJob } from '../../services/workers/tracked-job.ts';
import { Banner } from './Banner.tsx';
import { Button } from './Button.tsx';
import { Progress } from './Progress.tsx';

/** Progress and Cancel while the job runs, and afterwards why it did not finish, if it did not. */
export function JobStatus<Api, Result>({ job }: { job: TrackedJob<Api, Result> }): ReactNode {
  const { progress, failure, cancelled, result } = useStore(job);
  if (progress) return <Progress label={progress.doing} fraction={progress.share} onCancel={() => job.cancel()} />;
  if (failure) return <Banner tone="danger">{failure}</Banner>;
  if (!cancelled) return null;
  return (
    <Banner actions={<Button onClick={() => job.restart()}>Start again</Button>}>
      Cancelled.{result ? ' This is what was found until then.' : ''}
    </Banner>
  );
}
