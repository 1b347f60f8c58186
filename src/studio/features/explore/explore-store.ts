import type { Candidate } from '../../../explore/candidate.ts';
import type { Distinct } from '../../../explore/identity/design-set.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { perWorkspace } from '../../model/workspace/studio.ts';
import { Store } from '../../services/state/store.ts';
import { workspaceHook } from '../shared/hooks.ts';

export type Method = 'batch' | 'enumerate' | 'search';

export interface Settings {
  method: Method;
  count: number;
  seed: number;
  depth: number;
  stages: boolean;
  /** Null until the user chooses. */
  distinct: Distinct | null;
  evaluations: number;
  measure: boolean;
}

/** An enumeration would otherwise list each design once for every way that it can lie. */
export const distinctOf = ({ distinct, method }: Settings): Distinct =>
  distinct ?? (method === 'enumerate' ? 'congruence' : 'placed');

export interface Exploration {
  kind: Method | 'variations' | 'given';
  /** The grammar as it stood. */
  document: GrammarDocument;
  candidates: Candidate[];
  duplicates: number;
  /** How many candidates and duplicates there are to be, if that is known. */
  total?: number;
  state: 'running' | 'done' | 'stopped';
  note?: string;
  error?: string;
  /** For variations, the gallery that they were asked from. */
  from?: Exploration;
}

/** A measurement's name, or one of the orders that no single number gives. */
export type Sort = { by: 'found' | 'variety' } | { by: 'number'; name: string; descending: boolean };

export interface Axis {
  name: string;
  higherIsBetter: boolean;
}

export type Picture = 'part' | 'elements' | 'plan';
export type PlotKind = 'progress' | 'front' | 'likeness';
export type Shelf = 'passed' | 'filtered' | 'kept';

export interface ExploreState {
  settings: Settings;
  exploration: Exploration | null;
  shelf: Shelf;
  sort: Sort;
  filter: string;
  finishedOnly: boolean;
  frontOnly: boolean;
  /** These are null where the view chooses for itself. */
  picture: Picture | null;
  plot: PlotKind | null;
  axes: [Axis | null, Axis | null];
  selected: Candidate | null;
  compared: Candidate[];
}

function firstMethod({ goals }: GrammarDocument): Method {
  return goals?.minimize?.length || goals?.maximize?.length ? 'search' : 'batch';
}

const initialState = (document: GrammarDocument): ExploreState => ({
  settings: {
    method: firstMethod(document),
    count: 24,
    seed: 1,
    depth: 4,
    stages: false,
    distinct: null,
    evaluations: 300,
    measure: true,
  },
  exploration: null,
  shelf: 'passed',
  sort: { by: 'found' },
  filter: '',
  finishedOnly: true,
  frontOnly: false,
  picture: null,
  plot: null,
  axes: [null, null],
  selected: null,
  compared: [],
});

export const exploreStore = perWorkspace(({ document }) => new Store(initialState(document.project.document)));

export const useExplore = workspaceHook(exploreStore);

export function changeSettings(change: Partial<Settings>): void {
  exploreStore().setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

/** The second one chosen opens the comparison. */
export function toggleCompared(candidate: Candidate): void {
  exploreStore().setState(({ compared }) => ({
    compared: compared.includes(candidate) ? [] : [...compared.slice(0, 1), candidate],
  }));
}
