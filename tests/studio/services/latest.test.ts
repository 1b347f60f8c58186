import { expect, test, vi } from 'vitest';
import { Background } from '../../../src/studio/services/workers/background.ts';
import { Cancelled } from '../../../src/studio/services/workers/errors.ts';
import { Latest, LatestJob } from '../../../src/studio/services/workers/latest.ts';
import { TrackedJob } from '../../../src/studio/services/workers/tracked-job.ts';
import { fakeWorker, gate } from '../fake-worker.ts';

/** A worker that squares numbers, and takes its time over 1. */
function squaring(options = {}) {
  const [slow, asked, workers] = [gate(), [], []];
  const api = {
    async square(number) {
      asked.push(number);
      if (number === 1) await slow.opened;
      if (number < 0) throw new RangeError('out of memory');
      return number ** 2;
    },
  };
  const worker = new Background(() => workers[workers.push(fakeWorker(api)) - 1], options);
  return { worker, slow, asked, ended: () => workers.map(({ ended }) => ended) };
}

const square = (job, number) => job.run((api) => api.square(number)).catch((error) => error);

test('a request is aborted by the next, and by the end of its lifetime', () => {
  const life = new AbortController();
  const latest = new Latest(life.signal);
  const [first, second] = [latest.begin(), latest.begin()];
  expect([first.aborted, second.aborted]).toEqual([true, false]);
  life.abort();
  expect([second.aborted, latest.begin().aborted]).toEqual([true, true]);
});

test('a new request ends the worker that is busy with the old one', async () => {
  const { worker, ended } = squaring();
  const job = new LatestJob(worker);
  expect(await Promise.all([square(job, 1), square(job, 3)])).toEqual([expect.any(Cancelled), 9]);
  expect(await square(job, 4)).toBe(16);
  expect(ended()).toEqual([true, false]);
});

test('requests within the delay are worked on once', async () => {
  const { worker, asked } = squaring();
  const job = new LatestJob(worker, { delayMs: 1 });
  const answers = await Promise.all([2, 3, 4].map((number) => square(job, number)));
  expect([answers, asked]).toEqual([[expect.any(Cancelled), expect.any(Cancelled), 16], [4]]);
});

test('young work is left to finish in its worker, but its answer is dropped', async () => {
  const { worker, slow, ended } = squaring();
  const job = new LatestJob(worker, { graceMs: 60_000 });
  const answers = Promise.all([square(job, 1), square(job, 3)]);
  slow.open();
  expect([await answers, ended()]).toEqual([[expect.any(Cancelled), 9], [false]]);
});

test('the end of its lifetime stops a job, and it takes no more', async () => {
  const { worker, ended } = squaring();
  const life = new AbortController();
  const job = new LatestJob(worker, { lifetime: life.signal });
  const running = square(job, 1);
  life.abort();
  expect([await running, await square(job, 3)]).toEqual([expect.any(Cancelled), expect.any(Cancelled)]);
  expect(ended()).toEqual([true]);
});

test('a worker that may be broken is replaced after a fault', async () => {
  const { worker, ended } = squaring({ restartsAfterFault: true });
  const job = new LatestJob(worker);
  expect([(await square(job, -1)).message, await square(job, 3)]).toEqual(['out of memory', 9]);
  expect(ended()).toEqual([true, false]);
});

test('a tracked job shows nothing of a run that was replaced', async () => {
  const { worker, asked } = squaring();
  const job = new TrackedJob(worker);
  let showLate = (_: number) => {};
  const first = job.start('First', (api, _, show) => {
    showLate = show;
    return api.square(1);
  });
  await vi.waitFor(() => expect(asked).toEqual([1]));
  const second = job.start('Second', (api) => api.square(3));
  showLate(100);
  expect(job.getState()).toMatchObject({ result: null, progress: { doing: 'Second' } });
  expect([await first, await second]).toEqual([null, 9]);
  expect(job.getState()).toEqual({ result: 9, progress: null, failure: null, cancelled: false });
});
