import { isSolid } from '../../../geometry/element.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { addsMaterial } from '../../../solids/solids-of.ts';
import { Store } from '../../services/state/store.ts';
import { Cancelled, messageOf } from '../../services/workers/errors.ts';
import { LatestJob } from '../../services/workers/latest.ts';
import type { Measured, PartApi } from '../part/part.worker.ts';
import { measuring } from '../part/workers.ts';
import type { DerivationStore } from './derivation.ts';
import type { DocumentStore } from './document.ts';

/** A larger design is measured only on request. */
export const LIVE_LIMIT = 1000;

export type Showing = 'elements' | 'part';

export interface PartState {
  /** Null until the user chooses: a design with cuts then shows as its part. */
  showing: Showing | null;
  status: 'none' | 'held' | 'busy' | 'ready' | 'failed';
  /** While busy, that of the design before. */
  measured: Measured | null;
  /** The design that `measured` is of. */
  of: PackedDesign | null;
  failure: string;
}

const UNMEASURED = { measured: null, of: null };

export const hasRole = ({ shapes }: PackedDesign, wanted: string): boolean =>
  shapes.some(({ type, role }) => role === wanted && isSolid(type));

/** The part of the current working shape, and its measurements. */
export class PartStore extends Store<PartState> {
  readonly #document: DocumentStore;
  readonly #derivation: DerivationStore;
  readonly #job: LatestJob<PartApi>;

  constructor(document: DocumentStore, derivation: DerivationStore, lifetime: AbortSignal) {
    super({ ...UNMEASURED, showing: null, status: 'none', failure: '' });
    this.#document = document;
    this.#derivation = derivation;
    this.#job = new LatestJob(measuring, { lifetime, delayMs: 120, graceMs: 1500 });
  }

  /** Measures again whenever the design changes, until the function that it returns is called. */
  followDesign(): () => void {
    const stop = this.#derivation.subscribe(({ design }, before) => design !== before.design && this.#refresh());
    this.#refresh();
    return () => {
      stop();
      this.#stop('none');
    };
  }

  async measure(): Promise<void> {
    this.setState({ status: 'busy' });
    const { design, size } = this.#derivation.getState();
    try {
      const measured = await this.#job.run(async (api) => {
        const whole = design.count === size ? design : await this.#derivation.wholeDesign();
        const { document, units, tolerance } = this.#document.checked.grammar;
        const { material, cooling, part } = document;
        return api.measure(whole, { units, tolerance, material, cooling, part });
      });
      this.setState({ status: 'ready', measured, of: design });
    } catch (error) {
      if (!(error instanceof Cancelled)) this.setState({ ...UNMEASURED, status: 'failed', failure: messageOf(error) });
    }
  }

  cancel(): void {
    this.#stop('held');
  }

  show(showing: Showing): void {
    this.setState({ showing });
    if (showing === 'part' && this.getState().status === 'held') void this.measure();
  }

  #refresh(): void {
    const { design, size } = this.#derivation.getState();
    if (!design.shapes.some(addsMaterial) && !hasRole(design, 'cut')) this.#stop('none');
    else if (size > LIVE_LIMIT) this.#stop('held');
    else void this.measure();
  }

  #stop(status: PartState['status']): void {
    this.#job.cancel();
    this.setState({ ...UNMEASURED, status });
  }
}
