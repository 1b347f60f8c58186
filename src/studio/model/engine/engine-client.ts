/** Puts questions to a derivation worker, one at a time. Of two on one topic, only the later is asked. */
import type { Remote } from 'comlink';
import { Background } from '../../services/workers/background.ts';
import { Cancelled, WorkerCrash } from '../../services/workers/errors.ts';
import type { WorkerSession } from './derivation.worker.ts';
import type { Progress } from './playback.ts';
import type { Source } from './session.ts';

export type Question<T> = (session: Remote<WorkerSession>) => Promise<T>;

/** The most urgent first. */
const TOPICS = [
  'design',
  'action',
  'proposal',
  'highlights',
  'origin',
  'miss',
  'rules',
  'counts',
  'step',
  'strip',
] as const;
export type Topic = (typeof TOPICS)[number];

/** Work on an outdated grammar may go on this long: starting another worker costs about as much. */
const GRACE_MS = 600;

type OnProgress = (progress: Progress) => void;

interface Job {
  run(): Promise<void>;
  drop(): void;
}

const sameGrammar = (a: Source | null | undefined, b: Source): boolean =>
  a?.document === b.document && a.elementLimit === b.elementLimit;

export class EngineClient {
  private readonly worker: Background<WorkerSession>;
  private readonly queues = new Map<Topic, Job[]>(TOPICS.map((topic) => [topic, []]));
  private readonly loaded = new WeakMap<object, Source>();
  private source: Source | null = null;
  private working = false;
  private current: { topic: Topic; since: number; onProgress?: OnProgress } | null = null;
  private onProgress?: OnProgress;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.worker = new Background(() => {
      const worker = new Worker(new URL('./derivation.worker.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('message', ({ data }) => data?.progress && this.current?.onProgress?.(data.progress));
      return worker;
    });
  }

  /** Every later question is about this source. */
  use(source: Source, onProgress?: OnProgress): void {
    const follows =
      sameGrammar(this.source, source) && this.source?.moves.every((move, place) => move === source.moves[place]);
    this.source = source;
    this.onProgress = onProgress;
    if (!this.current || (follows && this.current.topic === 'design')) return;
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => this.worker.cancel(), this.current.since + GRACE_MS - performance.now());
  }

  /** Gives undefined if it was stopped, or a later question on the topic took its place. Actions are never replaced. */
  ask<T>(topic: Topic, question: Question<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const queue = this.queues.get(topic) as Job[];
      if (topic !== 'action') queue.pop()?.drop();
      const drop = (): void => resolve(undefined);
      const fail = (error: unknown): void => (error instanceof Cancelled ? drop() : reject(error));
      queue.push({ run: () => this.put(topic, question).then(resolve, fail), drop });
      void this.work();
    });
  }

  dropWaiting(): void {
    for (const queue of this.queues.values()) for (const job of queue.splice(0)) job.drop();
  }

  /** Drops the work in hand and all that waits. */
  stop(): void {
    this.dropWaiting();
    this.worker.cancel();
  }

  private async work(): Promise<void> {
    if (this.working) return;
    this.working = true;
    for (let job = this.next(); job; job = this.next()) {
      await job.run();
      clearTimeout(this.deadline);
      this.current = null;
    }
    this.working = false;
  }

  private next(): Job | undefined {
    return [...this.queues.values()].find((queue) => queue.length)?.shift();
  }

  /** A question that a worker dies on is put once more, to a new one. */
  private put<T>(topic: Topic, question: Question<T>): Promise<T> {
    const attempt = (): Promise<T> => this.worker.run((session) => this.attempt(session, topic, question));
    return attempt().catch((error) => (error instanceof WorkerCrash ? attempt() : Promise.reject(error)));
  }

  private async attempt<T>(session: Remote<WorkerSession>, topic: Topic, question: Question<T>): Promise<T> {
    const loaded = this.loaded.get(session);
    if (!loaded) await session.ping();
    const source = this.source as Source;
    this.current = { topic, since: performance.now(), onProgress: this.onProgress };
    this.loaded.set(session, source);
    // The worker takes its messages in order, so the question need not wait for these two.
    const loading = [
      sameGrammar(loaded, source) || session.setGrammar(source.document, source.elementLimit),
      loaded?.moves === source.moves || session.setMoves(source.moves),
    ];
    const [answer] = await Promise.all([question(session), ...loading]);
    return answer;
  }
}
