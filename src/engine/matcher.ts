/** The one interface behind which solids and lines are matched. */
import type { Element } from '../geometry/element.ts';
import type { Frame } from '../geometry/frame.ts';
import type { Random } from '../geometry/random.ts';
import type { PickMode } from '../grammar/document.ts';
import type { IntList } from './int-list.ts';
import type { NearMiss } from './results.ts';
import type { Scope } from './scope.ts';

/** A left side laid on the design. */
export interface Placement {
  /** Stable, and unique among the rule's placements. */
  key: string;
  /** For each left-side element, the slot of the design's element that it is, or that it lies in. */
  slots: ArrayLike<number>;
  /** The match's transformation is `frame` times a uniform `scale`. */
  frame: Frame;
  scale: number;
  /** The scope's `blank()`, with the left side's values filled in, in the rule's own frame and scale. */
  values: Float64Array;
  /** For a left side of lines and points: its elements, in the design's coordinates. */
  embedded?: Element[];
}

export interface Placements {
  placements: Placement[];
  /** Why there are more than those listed, if there are. */
  more?: string;
  /** Whether the search ended at its limit of tries, so that it may have missed any number. */
  gaveUp?: boolean;
}

export interface Matcher {
  /**
   * At most `limit` placements that satisfy `when` and `unless`, in an order that rounding cannot change.
   * A matcher may leave out those that do not involve the slot `touching`.
   */
  findAll(limit: number, touching?: number): Placements;
  /** Whether the design still has all that an earlier placement lay on. */
  holds(placement: Placement): boolean;
  /** Called only when there is no placement. */
  nearestMiss(): NearMiss;
  /** Quicker ways, where a matcher has them, to do what the engine otherwise does with `findAll`. */
  shortcuts?: Shortcuts;
}

/** Whether some of a rule's matches are missing, so that a run must stop. */
export interface Overflow extends Pick<Placements, 'gaveUp'> {
  /** Whether there are more than may be held. */
  overflowed: boolean;
}

/** A rule's matches during a stage. */
export interface MatchQueue extends Overflow {
  /** A match that holds now, valid until the next draw. */
  draw(random: Random): Placement | null;
  /**
   * Stops offering the match just drawn until one of `blockers` leaves the design; if `blockersUnknown`, also until a
   * container for `within` arrives or a line goes.
   */
  setAside(blockers: IntList, blockersUnknown: boolean): void;
}

/** The matches of a design at one moment, for parallel rewriting. */
export interface Sweep extends Overflow {
  count: number;
  /** Null if it has lost an element since. */
  at(index: number): Placement | null;
}

export interface Shortcuts {
  /** `growing` promises that nothing leaves the design while the queue is in use. */
  queue(pick: PickMode, growing: boolean): MatchQueue;
  sweep(limit: number): Sweep;
  find(key: string): Placement | null;
}

export interface Redrawing {
  /** Slots of the lines and points to take out. */
  removed: number[];
  /** Lines and points to put in; their ids are ignored. Both lists are empty if the shape stays as it is. */
  added: Element[];
}

/** The lines and points of one design. */
export interface Drawing {
  matcher(scope: Scope): Matcher;
  /** The change that makes the design `C - erased + drawn`, with its lines maximal. It does not alter the design. */
  redraw(erased: readonly Element[], drawn: readonly Element[]): Redrawing;
}
