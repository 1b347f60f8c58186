/** What a derivation answers with. All of it is plain data, so it can cross to and from a worker. */
import type { Element } from '../geometry/element.ts';
import type { Move, Stopped } from '../grammar/document.ts';

export type ApplyMove = Extract<Move, { kind: 'apply' }>;

export interface Match {
  rule: string;
  /** Tells this match from the rule's others, also after the design is derived again with other sizes. */
  key: string;
  /** For each left-side id, the id of the design's element. */
  elements: Record<string, string>;
  /** 16 numbers, row by row. */
  transform: number[];
  /** For a left side of lines: where it lies, which may be only a part of each of `elements`. */
  embedded?: Element[];
}

export interface MatchList {
  matches: Match[];
  /** The number of different parts of the design among `matches`. */
  distinctParts: number;
  /** Why there are more matches than those listed, if there are. */
  more?: string;
}

/** A right-side value that is chosen at each application, with both ends of its range filled in. */
export interface FreeValue {
  /** `R1.yaw`, or a variable's name. */
  name: string;
  value: number;
  min: number;
  max: number;
  step?: number;
}

export interface Refusal {
  reason: 'invalid' | 'avoid' | 'within' | 'unchanged' | 'limit' | 'stale';
  message: string;
  /** Ids of the design's elements that are in the way. */
  blockers: string[];
}

/** What an application does, or would do. */
export interface Outcome {
  refusal: Refusal | null;
  /** Under a refusal, what would have been added. */
  added: Element[];
  /** Ids. An element whose label changes is both removed and added. */
  removed: string[];
  /** The free values used. A repeated element's later copies are `R1.yaw[1]`, `R1.yaw[2]`, ... */
  values: Record<string, number>;
}

/** The nearest that a left side comes to matching. */
export interface NearMiss {
  /** "L1 needs a width of 7 to 12; C3 has 13" */
  message: string;
  /** Ids of the design's elements that do fit. */
  fitting: string[];
  /** Ids of those that do not. */
  offending: string[];
  /** Where the missing or unfitting elements would have to be. */
  wanted: Element[];
}

export interface RunReport {
  seed: number;
  applied: number;
  stopped: Stopped;
  /** Why the run stopped, in words. */
  message: string;
}
