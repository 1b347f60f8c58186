import { type PackedDesign, pack } from '../../../geometry/packed.ts';
import { InputError } from '../../../grammar/problem.ts';
import { reportError } from '../../services/notices.ts';
import { Store } from '../../services/state/store.ts';
import { messageOf } from '../../services/workers/errors.ts';
import { Latest, throwIfCancelled } from '../../services/workers/latest.ts';
import { EngineClient, type Question, type Topic } from '../engine/engine-client.ts';
import type { History, Progress } from '../engine/playback.ts';
import type { MatchCount, Step } from '../engine/session.ts';
import { type DocumentStore, movesOf } from './document.ts';
import { settings } from './settings.ts';
import { noteRunningMove } from './unfinished-run.ts';

/** More than this many elements would stall the page while they are drawn. */
const DRAW_LIMIT = 200_000;
/** Quicker derivations show no progress. */
const QUIET_MS = 300;
const SCRUB_REST_MS = 150;

export interface DerivationState {
  /** The design at `step`; past DRAW_LIMIT, only its oldest elements. */
  design: PackedDesign;
  size: number;
  /** The rule of the application that gave `design`. */
  rule: string | null;
  history: History;
  step: Step;
  /** Whether the timeline is still moving, so that nothing is known yet of the matches at `step`. */
  scrubbing: boolean;
  /** Counts the designs that have come to rest: answers about an earlier one are out of date. */
  revision: number;
  matchCounts: ReadonlyMap<string, MatchCount>;
  busy: boolean;
  progress: Progress | null;
  /** The place of the move that was cancelled. It and those after it are not played. */
  cancelled: number | null;
  failure: string | null;
  drawAll: boolean;
}

const NOTHING = {
  design: pack([]),
  size: 0,
  rule: null,
  history: { applied: 0, ends: [], reports: [], uses: new Map(), broken: null },
  matchCounts: new Map(),
} satisfies Partial<DerivationState>;

/** One worker serves each workspace in turn, since a new one would delay every opening. */
const engine = new EngineClient();

/** The current working shape: the project's moves, played again in a worker whenever the project changes. */
export class DerivationStore extends Store<DerivationState> {
  readonly #document: DocumentStore;
  readonly #lifetime: AbortSignal;
  readonly #latest: Latest;
  #reported: Progress | null = null;
  #quiet?: ReturnType<typeof setTimeout>;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(document: DocumentStore, lifetime: AbortSignal, cancelled: number | null) {
    super({
      ...NOTHING,
      step: null,
      scrubbing: false,
      revision: 0,
      busy: false,
      progress: null,
      cancelled,
      failure: null,
      drawAll: false,
    });
    this.#document = document;
    this.#lifetime = lifetime;
    this.#latest = new Latest(lifetime);
    document.subscribeUntil(lifetime, ({ project }, before) => {
      const hasOtherMoves = movesOf(project) !== movesOf(before.project);
      if (hasOtherMoves) this.setState({ step: null });
      if (hasOtherMoves || project.document !== before.project.document) this.deriveAgain();
    });
    settings.subscribeUntil(lifetime, ({ elementLimit }, before) => {
      if (elementLimit !== before.elementLimit) this.deriveAgain();
    });
    lifetime.addEventListener('abort', () => {
      engine.dropWaiting();
      this.#finish({});
    });
    this.#derive();
  }

  /** Gives undefined if a later question on the topic took its place, or the workspace is disposed of. */
  async ask<Answer>(topic: Topic, question: Question<Answer>): Promise<Answer | undefined> {
    if (this.#lifetime.aborted) return undefined;
    return engine.ask(topic, question).then(
      (answer) => (this.#lifetime.aborted ? undefined : answer),
      (error) => (this.#lifetime.aborted ? undefined : Promise.reject(error)),
    );
  }

  deriveAgain(): void {
    this.setState({ cancelled: null });
    this.#derive();
  }

  cancel(): void {
    const { progress } = this.getState();
    if (!progress) return;
    engine.stop();
    this.#endProgress();
    this.setState({ cancelled: progress.move });
    this.#derive();
  }

  showStep(step: Step): void {
    this.setState({ step, scrubbing: true });
    void this.#show();
  }

  drawEverything(): void {
    this.setState({ drawAll: true });
    void this.#show();
  }

  /** Resolves once the design on show is that of the project as it stands, or the workspace is disposed of. */
  derived(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.getState().busy) return resolve();
      const stop = this.subscribe(({ busy }) => {
        if (busy) return;
        stop();
        resolve();
      });
    });
  }

  /** Acts on the design that the actions before this one lead to, so that quick clicks all count. */
  enqueue(action: () => unknown): void {
    this.#queue = this.#queue
      .then(() => this.derived())
      .then(() => {
        throwIfCancelled(this.#lifetime);
        const { failure } = this.getState();
        if (failure) throw new InputError(failure);
        return action();
      })
      .catch(reportError);
  }

  /** The design on show with all its elements, also those too many to draw. */
  async wholeDesign(): Promise<PackedDesign> {
    await this.derived();
    const { design, size, step } = this.getState();
    const shown = design.count === size ? { design } : await this.ask('action', (session) => session.show(step));
    throwIfCancelled(this.#lifetime);
    if (!shown) throw new InputError('The design changed meanwhile. Please try again.');
    return shown.design;
  }

  #derive(): void {
    if (this.#lifetime.aborted) return;
    const { project } = this.#document;
    const { cancelled } = this.getState();
    const moves = cancelled === null ? movesOf(project) : movesOf(project).slice(0, cancelled);
    const { elementLimit } = settings.getState();
    engine.use({ document: project.document, moves, elementLimit }, (progress) => this.#onProgress(progress));
    void this.#show();
  }

  async #show(): Promise<void> {
    const request = this.#latest.begin();
    if (request.aborted) return;
    this.setState({ busy: true });
    try {
      const { step, drawAll } = this.getState();
      const shown = await this.ask('design', (session) => session.show(step, drawAll ? undefined : DRAW_LIMIT));
      if (!shown) return;
      this.#endProgress();
      // An answer that is already out of date is still drawn, so that the design follows a drag.
      if (request.aborted) return this.setState(shown);
      this.#finish({ ...shown, failure: null, step: step !== null && step < shown.history.applied ? step : null });
      if (this.getState().scrubbing) setTimeout(() => this.#settle(request), SCRUB_REST_MS);
      else this.#settle(request);
    } catch (error) {
      if (!request.aborted) this.#finish({ ...NOTHING, scrubbing: false, failure: messageOf(error) });
    }
  }

  #finish(change: Partial<DerivationState>): void {
    this.#endProgress();
    this.setState({ ...change, busy: false });
  }

  #settle(request: AbortSignal): void {
    if (request.aborted) return;
    this.setState(({ revision }) => ({ revision: revision + 1, scrubbing: false }));
    this.#countMatches(request).catch(() => this.setState({ matchCounts: new Map() }));
  }

  /** Rule by rule, so that a more urgent question need not wait for them all. */
  async #countMatches(request: AbortSignal): Promise<void> {
    const { step } = this.getState();
    const names = await this.ask('counts', (session) => session.enabledRules());
    const matchCounts = new Map<string, MatchCount>();
    for (const name of names ?? []) {
      const count = !request.aborted && (await this.ask('counts', (session) => session.count(step, name)));
      if (!count) return;
      matchCounts.set(name, count);
    }
    if (names && !request.aborted) this.setState({ matchCounts });
  }

  #onProgress(progress: Progress): void {
    if (!this.getState().busy) return;
    this.#reported = progress;
    // By a timer, since a single step may take long without another word from the worker.
    if (this.getState().progress) this.#showProgress();
    else this.#quiet ??= setTimeout(() => this.#showProgress(), QUIET_MS);
  }

  #showProgress(): void {
    const progress = this.#reported;
    if (this.getState().progress?.move !== progress?.move) noteRunningMove(this.#document.project, progress?.move);
    this.setState({ progress });
  }

  #endProgress(): void {
    clearTimeout(this.#quiet);
    this.#quiet = undefined;
    this.#reported = null;
    this.#showProgress();
  }
}
