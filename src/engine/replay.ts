import { checkStages } from '../grammar/check.ts';
import type { Move } from '../grammar/document.ts';
import { InputError } from '../grammar/problem.ts';
import type { Derivation } from './derivation.ts';
import type { ApplyMove, RunReport } from './results.ts';
import type { ProgressListener } from './seeded-chooser.ts';

export interface Replay {
  /** For each move played, the report of its run, or null for a single application. */
  reports: (RunReport | null)[];
  /** The derivation's number of applications after each move played. */
  ends: number[];
  /** The first move that no longer fits the grammar; none after it is played. */
  broken: { move: number; step: number; message: string } | null;
}

function applyAgain(derivation: Derivation, { rule, match: key, values }: ApplyMove): null {
  const match = derivation.findMatch(rule, key);
  if (!match) throw new InputError(`Rule "${rule}" no longer matches where it was applied.`);
  const { refusal } = derivation.apply(match, values);
  if (refusal) throw new InputError(`Rule "${rule}" is now refused. ${refusal.message}`);
  return null;
}

/** A chosen value stays while it is in its range; a run would never have drawn one outside it. */
function checkRanges(derivation: Derivation, { rule, values }: ApplyMove): void {
  for (const { name, min, max } of derivation.freeValues({ rule })) {
    const value = Object.hasOwn(values, name) ? values[name] : min;
    if (value < min - 1e-9 || value > max + 1e-9) {
      throw new InputError(`The chosen ${name} of ${value} is outside the range of rule "${rule}", ${min} to ${max}.`);
    }
  }
}

export function replay(derivation: Derivation, moves: readonly Move[], onProgress?: ProgressListener): Replay {
  const played: Replay = { reports: [], ends: [], broken: null };
  for (const [index, move] of moves.entries()) {
    try {
      if (move.kind === 'apply') {
        checkRanges(derivation, move);
        played.reports.push(applyAgain(derivation, move));
      } else {
        const stages = move.stages && checkStages(derivation.grammar, move.stages);
        played.reports.push(derivation.run({ ...move, stages, onProgress }));
      }
      played.ends.push(derivation.applied);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...played, broken: { move: index, step: derivation.applied + 1, message: error.message } };
    }
  }
  return played;
}

/** The moves that lead to the design after `step` applications, with a run cut short if need be. */
export function movesUpTo(moves: readonly Move[], ends: readonly number[], step: number): Move[] {
  return moves.slice(0, ends.length).flatMap((move, index) => {
    const start = ends[index - 1] ?? 0;
    if (start >= step) return [];
    return move.kind === 'run' && ends[index] > step ? { ...move, upTo: step - start } : move;
  });
}
