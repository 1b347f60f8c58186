/** Starts and stops the work that fills the gallery. One exploration runs at a time. */
import { batch, JOBS_AHEAD, seededRuns, variationsOf } from '../../../explore/batch.ts';
import type { Candidate, Derived } from '../../../explore/candidate.ts';
import { DesignSet } from '../../../explore/identity/design-set.ts';
import { inOrder } from '../../../explore/in-order.ts';
import { defaultChains, requireGoals, search } from '../../../explore/search.ts';
import { unpack } from '../../../geometry/packed.ts';
import { requireGrammar } from '../../../grammar/check.ts';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import type { Grammar } from '../../../grammar/grammar.ts';
import { currentProject } from '../../model/commands/editing.ts';
import type { ExploreRequest } from '../../model/commands/explore.ts';
import { perWorkspace } from '../../model/workspace/studio.ts';
import { Cancelled, messageOf } from '../../services/workers/errors.ts';
import { Latest } from '../../services/workers/latest.ts';
import { changeSettings, distinctOf, type Exploration, exploreStore, type Sort } from './explore-store.ts';
import { openPool, type WorkerPool } from './worker-pool.ts';

export const GALLERY_LIMITS = { designs: 20_000, elements: 3_000_000, partTriangles: 10_000_000 };
const VARIATIONS = 24;
const REFRESH_MS = 500;

interface Work {
  pool: WorkerPool;
  grammar: Grammar;
  /** Null counts a duplicate. */
  add(candidate: Candidate | null): void;
}

type ExplorationStart = Pick<Exploration, 'kind' | 'total' | 'note' | 'from'> & {
  sort: Sort;
  document?: GrammarDocument;
};

const explorations = perWorkspace(({ lifetime }) => new Latest(lifetime));

export const stopExploring = (): void => explorations().cancel();

/** `work` may end with a note for the gallery. */
async function explore(start: ExplorationStart, work: (work: Work) => Promise<string | undefined>): Promise<void> {
  const request = explorations().begin();
  const store = exploreStore();
  const { sort, document = currentProject().document, ...rest } = start;
  const pool = openPool({ document, measure: store.getState().settings.measure });
  const candidates: Candidate[] = [];
  const held = { duplicates: 0, elements: 0, triangles: 0 };
  let shown: Exploration = { ...rest, document, candidates: [], duplicates: 0, state: 'running' };
  store.setState({ exploration: shown, sort, shelf: 'passed', selected: null, compared: [], frontOnly: false });

  function show(change: Partial<Exploration> = {}): void {
    if (shown.state !== 'running') return;
    shown = { ...shown, candidates: [...candidates], duplicates: held.duplicates, ...change };
    store.setState({ exploration: shown });
  }
  const timer = setInterval(() => {
    if (candidates.length > shown.candidates.length || held.duplicates > shown.duplicates) show();
  }, REFRESH_MS);
  function end(change: Partial<Exploration>): void {
    clearInterval(timer);
    pool.close();
    show(change);
  }
  function add(candidate: Candidate | null): void {
    if (!candidate) return void held.duplicates++;
    held.elements += candidate.design.count;
    held.triangles += (candidate.part?.triangles.length ?? 0) / 3;
    if (candidates.length === GALLERY_LIMITS.designs || held.elements > GALLERY_LIMITS.elements) {
      const limits = `${GALLERY_LIMITS.designs.toLocaleString('en')} designs or ${GALLERY_LIMITS.elements.toLocaleString('en')} elements`;
      end({ state: 'stopped', note: `There are more, but a gallery holds ${limits}. The command line goes further.` });
    } else
      candidates.push(held.triangles > GALLERY_LIMITS.partTriangles ? { ...candidate, part: undefined } : candidate);
  }
  request.addEventListener('abort', () => end({ state: 'stopped' }));

  try {
    const note = await work({ pool, grammar: requireGrammar(document), add });
    end({ state: 'done', note: note ?? shown.note });
  } catch (error) {
    end({ state: 'stopped', error: error instanceof Cancelled ? undefined : messageOf(error) });
  }
}

/** A sort by a measurement carries over to the next gallery. */
function lastingSort(): Sort {
  const { sort } = exploreStore().getState();
  return sort.by === 'number' ? sort : { by: 'found' };
}

export function runBatch(note?: string): Promise<void> {
  const { settings } = exploreStore().getState();
  const [{ count, seed }, distinct] = [settings, distinctOf(settings)];
  return explore({ kind: 'batch', total: count, note, sort: lastingSort() }, async ({ pool, grammar, add }) => {
    for await (const found of batch(pool, seededRuns(seed, count), new DesignSet(grammar, distinct))) add(found);
    return undefined;
  });
}

async function measureAll({ pool, add }: Work, designs: AsyncIterable<Derived>): Promise<void> {
  let count = 0;
  const measured = inOrder(designs, JOBS_AHEAD * pool.width, async (derived) => ({
    name: `design-${++count}`,
    ...derived,
    ...(await pool.assess(derived)),
  }));
  for await (const candidate of measured) add(candidate);
}

function showDerivations(derivations: Move[][], note?: string): Promise<void> {
  return explore({ kind: 'given', total: derivations.length, note, sort: { by: 'found' } }, async (work) => {
    const { pool } = work;
    await measureAll(
      work,
      inOrder(derivations, JOBS_AHEAD * pool.width, (moves) => pool.derive({ seed: 1, moves })),
    );
    return undefined;
  });
}

/** Does what another feature has asked of this view. */
export function takeRequest({ count, derivations, note, plan, measure = true }: ExploreRequest): Promise<void> {
  changeSettings({ method: 'batch', measure, ...(count ? { count } : {}) });
  if (plan !== undefined) exploreStore().setState({ picture: plan ? 'plan' : 'part' });
  return derivations ? showDerivations(derivations, note) : runBatch(note);
}

export function runEnumeration(): Promise<void> {
  const { settings } = exploreStore().getState();
  const [{ depth, stages }, distinct] = [settings, distinctOf(settings)];
  return explore({ kind: 'enumerate', sort: lastingSort() }, async (work) => {
    let gaps: string[] | undefined;
    async function* listed(): AsyncGenerator<Derived> {
      while (!gaps) {
        const { found, end } = await work.pool.enumerate({ depth: stages ? Infinity : depth, stages, distinct });
        gaps = end;
        yield* found;
      }
    }
    await measureAll(work, listed());
    return gaps?.length ? `The list is incomplete: ${gaps.join('; ')}.` : undefined;
  });
}

export function runSearch(): Promise<void> {
  const { seed, evaluations } = exploreStore().getState().settings;
  exploreStore().setState({ axes: [null, null], plot: null });
  return explore({ kind: 'search', total: evaluations, sort: { by: 'found' } }, async ({ pool, grammar, add }) => {
    const goals = requireGoals(grammar);
    const [first] = goals.objectives;
    exploreStore().setState({ sort: { by: 'number', name: first.expression.text.trim(), descending: first.sign < 0 } });
    await search(pool, grammar, goals, { seed, evaluations, chains: defaultChains(goals) }, add);
    return undefined;
  });
}

let variationSeed = 1;

export function moreLike(candidate: Candidate): Promise<void> {
  stopExploring();
  const { exploration, settings } = exploreStore().getState();
  const from = exploration ?? undefined;
  const recipes = variationsOf(candidate, variationSeed, VARIATIONS);
  variationSeed += VARIATIONS;
  const start: ExplorationStart = {
    kind: 'variations',
    total: VARIATIONS + 1,
    from,
    document: from?.document,
    sort: { by: 'variety' },
  };
  return explore(start, async ({ pool, grammar, add }) => {
    const seen = new DesignSet(grammar, distinctOf(settings));
    seen.add(unpack(candidate.design));
    add(candidate);
    for await (const found of batch(pool, recipes, seen)) add(found);
    return undefined;
  });
}

export function goBack(): void {
  stopExploring();
  exploreStore().setState(({ exploration }) => ({
    exploration: exploration?.from ?? exploration,
    selected: exploration?.candidates[0] ?? null,
    sort: lastingSort(),
    compared: [],
  }));
}
