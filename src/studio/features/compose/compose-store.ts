/** What the Compose view holds. It makes grammars, so it outlasts the one that is open. */
import { create } from 'zustand';
import type { Decomposition, Heuristic } from '../../../compose/drawings/ranking.ts';
import type { NamedShape } from '../../../compose/relations/catalogue.ts';
import type { InferOptions } from '../../../compose/relations/infer.ts';
import type { Choice, Growth } from '../../../compose/relations/marked-grammar.ts';
import { KINDERGARTEN_BLOCKS, POLYGONS } from '../../../compose/relations/vocabularies.ts';
import { BRIEFS, type Brief } from '../../../compose/rooms/brief.ts';
import type { Element } from '../../../geometry/element.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { Background } from '../../services/workers/background.ts';
import { TrackedJob } from '../../services/workers/tracked-job.ts';
import type { ComposeApi } from './compose.worker.ts';

export type TabName = 'vocabulary' | 'example' | 'room';

export type Family = 'polygons' | 'blocks';

export interface VocabularyState {
  family: Family;
  /** What can be picked, the user's own shapes last. */
  offered: Record<Family, NamedShape[]>;
  picked: NamedShape[];
  /** How many relations are on the page. */
  shown: number;
  choices: Choice[];
  growth: Growth;
}

export const RELATIONS_AT_ONCE = 120;

export interface Example {
  design: Element[];
  source: GrammarDocument;
  /** What an importer had to leave out or change. */
  notes?: string[];
}

export interface ExampleState {
  example: Example | null;
  pairs: InferOptions['pairs'];
  heuristic: Heuristic;
  chosen: Decomposition | null;
}

export const useCompose = create<{ tab: TabName; brief: Brief } & VocabularyState & ExampleState>(() => ({
  tab: 'vocabulary',
  family: 'polygons',
  offered: { polygons: POLYGONS, blocks: KINDERGARTEN_BLOCKS },
  picked: [],
  shown: RELATIONS_AT_ONCE,
  choices: [],
  growth: { marks: 'move', avoidOverlaps: false },
  example: null,
  pairs: 'all',
  heuristic: 'similar',
  chosen: null,
  brief: BRIEFS['Single dorm'],
}));

/** A search that runs in a worker of its own. */
export const createJob = <Result>(): TrackedJob<ComposeApi, Result> =>
  new TrackedJob(new Background(() => new Worker(new URL('./compose.worker.ts', import.meta.url), { type: 'module' })));
