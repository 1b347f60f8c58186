import type { Assessment, Derived, Executor, Recipe } from '../../../explore/candidate.ts';
import { type EnumerationSettings, enumerate } from '../../../explore/enumerate.ts';
import { localExecutor } from '../../../explore/local-executor.ts';
import { requireGrammar } from '../../../grammar/check.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { colorOfPart } from '../../model/part/color.ts';
import { serve } from '../../services/workers/serve.ts';
import type { PartMesh } from '../../widgets/viewport/layer.ts';

/** A gallery holds many designs at once, so each must be far smaller than a single run may be. */
const ELEMENT_LIMIT = 100_000;
const CHUNK_MS = 100;

export interface Setup {
  document: GrammarDocument;
  measure: boolean;
}

// A worker serves one exploration. Each job brings the setup, in case it is the first that this worker sees.
let executor: Executor | undefined;
let listing: ReturnType<typeof enumerate> | undefined;

function executorFor({ document, measure }: Setup): Executor {
  executor ??= localExecutor(requireGrammar(document), { measure, parts: true, elementLimit: ELEMENT_LIMIT });
  return executor;
}

const api = {
  derive: (setup: Setup, recipe: Recipe) => executorFor(setup).derive(recipe),

  async assess(setup: Setup, derived: Derived): Promise<Assessment> {
    const { part, ...rest } = await executorFor(setup).assess(derived);
    const colored: PartMesh | undefined = part && { ...part, color: colorOfPart(derived.design.shapes) };
    return { ...rest, part: colored };
  },

  /** The next designs of the enumeration; at its end, also what it left out, if anything. */
  enumerate(document: GrammarDocument, settings: EnumerationSettings): { found: Derived[]; end?: string[] } {
    listing ??= enumerate(requireGrammar(document), settings);
    const found: Derived[] = [];
    for (const until = performance.now() + CHUNK_MS; performance.now() < until; ) {
      const next = listing.next();
      if (next.done) return { found, end: next.value };
      found.push(next.value);
    }
    return { found };
  },
};

export type ExploreApi = typeof api;

serve(api);
