/** The part, and where the supports and loads of the study lie on it. */
import type { Remote } from 'comlink';
import type { Region } from '../../../../grammar/studies.ts';
import { perWorkspace } from '../../../model/workspace/studio.ts';
import { Store } from '../../../services/state/store.ts';
import { Background } from '../../../services/workers/background.ts';
import { Cancelled, messageOf } from '../../../services/workers/errors.ts';
import { LatestJob } from '../../../services/workers/latest.ts';
import { workspaceHook } from '../../shared/hooks.ts';
import type { DesignInput } from '../workers/design-input.ts';
import type { DrawnPart, RegionAnswer, SetupApi } from '../workers/setup.worker.ts';
import type { Condition } from './kinds.ts';

export interface SetupState {
  /** What `part` is made from. */
  input: DesignInput | null;
  part: DrawnPart | null;
  /** By `regionKey`. */
  regions: ReadonlyMap<string, RegionAnswer>;
  failure: string | null;
}

const NOTHING = { input: null, part: null, regions: new Map() };

const worker = new Background<SetupApi>(
  () => new Worker(new URL('../workers/setup.worker.ts', import.meta.url), { type: 'module' }),
  { restartsAfterFault: true },
);

export const regionKey = ({ on, face }: Partial<Region>): string => JSON.stringify([on, face]);

class SetupStore extends Store<SetupState> {
  readonly #job: LatestJob<SetupApi>;
  #asked = '';

  constructor(lifetime: AbortSignal) {
    super({ ...NOTHING, failure: null });
    this.#job = new LatestJob(worker, { lifetime, graceMs: 5000 });
  }

  show(input: DesignInput, conditions: Condition[]): void {
    const wanted = conditions.map(({ written: { on, face } }) => ({ on, face }));
    const asked = JSON.stringify([input.key, wanted]);
    if (asked === this.#asked) return;
    this.#asked = asked;
    const work = async (api: Remote<SetupApi>): Promise<void> => {
      const shown = this.getState();
      const part = shown.input === input ? shown.part : await api.part(input);
      const answers = await api.regions(input, wanted);
      // An answer that is already out of date is still drawn, so that the part follows a drag.
      const regions = new Map(answers.map((answer, k) => [regionKey(wanted[k]), answer]));
      this.setState({ input, part, regions, failure: null });
    };
    this.#job.run(work).catch((error) => error instanceof Cancelled || this.clear(messageOf(error)));
  }

  clear(failure: string): void {
    this.#asked = '';
    this.#job.cancel();
    this.setState({ ...NOTHING, failure });
  }

  ask<Answer>(question: (api: Remote<SetupApi>) => Promise<Answer>): Promise<Answer> {
    return worker.run(question);
  }
}

export const setup = perWorkspace(({ lifetime }) => new SetupStore(lifetime));
export const useSetup = workspaceHook(setup);
