/** What the Explore view holds. Only kept designs are saved, with the project. */
import { create } from 'zustand';
import type { Candidate } from '../../explore/candidate.ts';
import type { Distinct } from '../../explore/identity/design-set.ts';
import type { GrammarDocument } from '../../grammar/document.ts';
import { useDocument } from '../state/document-store.ts';

export type Method = 'batch' | 'enumerate' | 'search';

export interface Settings {
  method: Method;
  count: number;
  seed: number;
  depth: number;
  stages: boolean;
  distinct: Distinct;
  evaluations: number;
  measure: boolean;
}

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
export type Shelf = 'passed' | 'filtered' | 'kept';

interface ExploreState {
  settings: Settings;
  exploration: Exploration | null;
  shelf: Shelf;
  sort: Sort;
  filter: string;
  finishedOnly: boolean;
  frontOnly: boolean;
  picture: Picture;
  /** Null where the plot chooses for itself. */
  axes: [Axis | null, Axis | null];
  selected: Candidate | null;
  compared: Candidate[];
}

const fresh = (): ExploreState => ({
  settings: {
    method: 'batch',
    count: 24,
    seed: 1,
    depth: 4,
    stages: false,
    distinct: 'placed',
    evaluations: 300,
    measure: true,
  },
  exploration: null,
  shelf: 'passed',
  sort: { by: 'found' },
  filter: '',
  finishedOnly: true,
  frontOnly: false,
  picture: useDocument.getState().project.document.dimensions === 2 ? 'plan' : 'part',
  axes: [null, null],
  selected: null,
  compared: [],
});

export const useExplore = create<ExploreState>(fresh);

useDocument.subscribe((now, before) => {
  if (now.opened !== before.opened) useExplore.setState(fresh());
});

export function changeSettings(change: Partial<Settings>): void {
  useExplore.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

/** The second one chosen opens the comparison. */
export function toggleCompared(candidate: Candidate): void {
  useExplore.setState(({ compared }) => ({
    compared: compared.includes(candidate) ? [] : [...compared.slice(0, 1), candidate],
  }));
}
