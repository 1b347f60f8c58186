/** The way into the Explore view for other features. It is light: the work is loaded when it is asked for. */
import type { Move } from '../../../grammar/document.ts';
import { changeSettings, useExplore } from '../../features/explore/explore-store.ts';
import { reportError } from '../../widgets/controls/index.ts';
import { showView } from '../workspace/editor.ts';

export interface ExploreOptions {
  /** How many seeds to run. */
  count?: number;
  /** Exactly these designs, in place of runs. */
  derivations?: Move[][];
  /** A line above the gallery. */
  note?: string;
  /** Pictures from above. */
  plan?: boolean;
  /** False skips the Booleans, and with them mass, volume and the like. */
  measure?: boolean;
}

/** Shows the Explore view and fills its gallery with designs of the open grammar. */
export function exploreOpenGrammar({ count, derivations, note, plan, measure = true }: ExploreOptions = {}): void {
  changeSettings({ method: 'batch', measure, ...(count ? { count } : {}) });
  if (plan !== undefined) useExplore.setState({ picture: plan ? 'plan' : 'part' });
  showView('explore');
  import('../../features/explore/explorations.ts')
    .then(({ runBatch, showDerivations }) => (derivations ? showDerivations(derivations, note) : runBatch(note)))
    .catch(reportError);
}
