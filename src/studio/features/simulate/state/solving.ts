/** The solution of the study on show: a draft first, and then better ones. */
import type { Remote } from 'comlink';
import type { Path } from '../../../../grammar/problem.ts';
import type { Plane } from '../../../../simulation/fields/plot.ts';
import { perWorkspace } from '../../../model/workspace/studio.ts';
import { Store } from '../../../services/state/store.ts';
import { Background } from '../../../services/workers/background.ts';
import { Cancelled, messageOf } from '../../../services/workers/errors.ts';
import { Latest, LatestJob, pause, throwIfCancelled } from '../../../services/workers/latest.ts';
import { useDerivation, workspaceHook } from '../../shared/hooks.ts';
import type { Triangles } from '../workers/drawn-surface.ts';
import type { Solved, SolveRequest, SolverApi } from '../workers/solver.worker.ts';

export interface Fault {
  fault: string;
  /** Where it is in the document, if that is known. */
  path?: Path;
  /** Whether it is not the input's, so that another try may go better. */
  isAccident?: boolean;
}

/** Why there is no result: a step that the user has yet to take, or a fault. */
export type Obstacle = { step: string } | Fault;

export interface SolvingState {
  solved: Solved | null;
  /** Whether `solved` is of an earlier design or study. */
  stale: boolean;
  status: 'idle' | 'solving' | 'done' | 'cancelled';
  obstacle: Obstacle | null;
}

/** A step that is younger than this is left to finish, since a new worker is slow at first. */
const GRACE_MS = 2000;
/** Edits that follow each other more closely, as in a drag, get drafts alone. */
const REST_MS = 250;

const worker = new Background<SolverApi>(
  () => new Worker(new URL('../workers/solver.worker.ts', import.meta.url), { type: 'module' }),
  { restartsAfterFault: true },
);

/** The view says which study it is. */
const withoutStudy = (message: string): string => message.replace(/^study ".*?"[,:] /, '');

class SolvingStore extends Store<SolvingState> {
  readonly #job: LatestJob<SolverApi>;
  readonly #latest: Latest;
  #wanted?: { request: SolveRequest; key: string; subject: string };

  constructor(lifetime: AbortSignal) {
    super({ solved: null, stale: false, status: 'idle', obstacle: null });
    this.#job = new LatestJob(worker, { lifetime, graceMs: GRACE_MS });
    this.#latest = new Latest(lifetime);
  }

  /** The last result of the study at this place in the list stays on show meanwhile. */
  solve(request: SolveRequest, place: number): void {
    const { input, material, accuracy, study } = request;
    const key = JSON.stringify([input.key, material, accuracy, { ...study, name: '' }]);
    const subject = `${place} ${study.type}`;
    const before = this.#wanted;
    this.#wanted = { request, key, subject };
    if (key === before?.key) return;
    if (subject !== before?.subject) this.setState({ solved: null });
    this.restart();
  }

  restart(): void {
    if (!this.#wanted) return;
    const signal = this.#latest.begin();
    this.setState({ stale: true, status: 'solving', obstacle: null });
    this.#refine(this.#wanted.request, this.#wanted.subject, signal).catch((error) => {
      if (error instanceof Cancelled || signal.aborted) return;
      const obstacle = { fault: withoutStudy(messageOf(error)), isAccident: error?.name !== 'InputError' };
      this.setState({ solved: null, status: 'idle', obstacle });
    });
  }

  refuse(obstacle: Obstacle): void {
    this.#wanted = undefined;
    this.#stop();
    this.setState({ solved: null, status: 'idle', obstacle });
  }

  cancel(): void {
    this.#stop();
    this.setState({ status: 'cancelled' });
  }

  /** Gives up an unfinished solve, to start it again when it is next asked for. */
  suspend(): void {
    if (this.getState().status !== 'solving' || !this.#wanted) return;
    this.#wanted.key = '';
    this.cancel();
  }

  /** Waits for the step that is under way. Null if the solution has ended with its worker. */
  section(plane: Plane): Promise<Triangles | null> {
    return worker.run((api) => api.section(plane)).catch(() => null);
  }

  vtu(): Promise<Uint8Array | null> {
    return worker.run((api) => api.vtu());
  }

  #stop(): void {
    this.#latest.cancel();
    this.#job.cancel();
  }

  async #refine(request: SolveRequest, subject: string, signal: AbortSignal): Promise<void> {
    const step = (work: (api: Remote<SolverApi>) => Promise<Solved>): Promise<Solved> =>
      this.#job.run(async (api) => {
        const solved = await work(api);
        // An answer that is already out of date is still drawn, so that the result follows a drag.
        if (subject === this.#wanted?.subject) this.setState({ solved, stale: signal.aborted });
        return solved;
      });
    let { progress } = await step((api) => api.first(request));
    for (let rest = REST_MS; progress < 1; rest = 0) {
      // Even no pause lets the view ask for its section ahead of the next step.
      await pause(rest);
      throwIfCancelled(signal);
      ({ progress } = await step((api) => api.next()));
    }
    if (!signal.aborted) this.setState({ status: 'done' });
  }
}

export const solving = perWorkspace(({ lifetime }) => new SolvingStore(lifetime));
export const useSolving = workspaceHook(solving);

/** Also while a long derivation has yet to give the design that is to be solved. */
export function useStale(): boolean {
  const deriving = useDerivation(({ progress }) => progress !== null);
  return useSolving(({ stale }) => stale) || deriving;
}
