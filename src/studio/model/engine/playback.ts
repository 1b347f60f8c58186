import type { Derivation } from '../../../engine/derivation.ts';
import { replay } from '../../../engine/replay.ts';
import type { RunReport } from '../../../engine/results.ts';
import type { Move } from '../../../grammar/document.ts';
import type { Grammar } from '../../../grammar/grammar.ts';
import { startDerivation } from '../../../interpreter/start.ts';
import { sameJson } from './same-json.ts';

export interface Progress {
  /** The place of the move being played. */
  move: number;
  applied: number;
  size: number;
}

/** How often a rule was applied, and at which step first. */
export interface Use {
  count: number;
  first: number;
}

/** What came of playing a list of moves. */
export interface History {
  applied: number;
  /** The number of applications after each move that was played. */
  ends: number[];
  reports: (RunReport | null)[];
  /** By name, for the rules that were applied, in the order of their first steps. */
  uses: Map<string, Use>;
  /** The first choice that no longer fits. No later move is played. */
  broken: { move: number; step: number; message: string } | null;
}

/** A derivation that knows its moves, so that more can be played on it without starting again. */
export class Playback {
  readonly derivation: Derivation;
  readonly history: History = { applied: 0, ends: [], reports: [], uses: new Map(), broken: null };
  private readonly moves: Move[] = [];

  constructor(grammar: Grammar, elementLimit: number) {
    this.derivation = startDerivation(grammar, { elementLimit });
  }

  leadsTo(moves: readonly Move[]): boolean {
    return this.moves.length <= moves.length && this.moves.every((move, place) => sameJson(move, moves[place]));
  }

  /** Plays those of `moves` that it has not played yet. */
  advance(moves: readonly Move[], onProgress?: (progress: Progress) => void): this {
    const { derivation, history } = this;
    for (let move = this.moves.length; move < moves.length && !history.broken; move++) {
      const report = (applied: number, size: number): void => onProgress?.({ move, applied, size });
      report(derivation.applied, derivation.size);
      const { reports, broken } = replay(derivation, [moves[move]], report);
      this.moves.push(moves[move]);
      this.countUses();
      if (broken) history.broken = { ...broken, move };
      else {
        history.ends.push(derivation.applied);
        history.reports.push(reports[0]);
      }
    }
    return this;
  }

  private countUses(): void {
    const { derivation, history } = this;
    while (history.applied < derivation.applied) {
      const rule = derivation.ruleAt(++history.applied);
      const use = history.uses.get(rule);
      if (use) use.count++;
      else history.uses.set(rule, { count: 1, first: history.applied });
    }
  }
}
