/** The way into the Explore view for other features. */
import type { Move } from '../../../grammar/document.ts';
import { perWorkspace, showView } from '../workspace/studio.ts';

export interface ExploreRequest {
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

/** What the view has yet to take up. */
export const exploreRequests = perWorkspace((): ExploreRequest[] => []);

/** Shows the Explore view, which fills its gallery with designs of the open grammar. */
export function exploreOpenGrammar(request: ExploreRequest): void {
  exploreRequests().push(request);
  showView('explore');
}
