import type { Derivation } from '../../../engine/derivation.ts';
import type { Match, Outcome } from '../../../engine/results.ts';
import { DesignSet } from '../../../explore/identity/design-set.ts';
import { Random } from '../../../geometry/random.ts';

export interface NextDesign {
  match: Match;
  outcome: Outcome;
}

const REDRAWS = 4;

function outcomeAt(derivation: Derivation, match: Match): Outcome {
  const random = new Random(1);
  let outcome = derivation.preview(match);
  const draws = outcome.refusal && derivation.freeValues(match).length ? REDRAWS : 0;
  for (let draw = 0; outcome.refusal && draw < draws; draw++) outcome = derivation.preview(match, random);
  return outcome;
}

/** Up to `limit` different designs one application away, taking from each list of matches in turn. */
export function nextDesigns(derivation: Derivation, lists: readonly (readonly Match[])[], limit: number): NextDesign[] {
  const seen = new DesignSet(derivation.grammar, 'placed');
  function* different(matches: readonly Match[]): Generator<NextDesign> {
    for (const match of matches) {
      const outcome = outcomeAt(derivation, match);
      if (!outcome.refusal && seen.add(outcome.added, JSON.stringify(outcome.removed.toSorted())))
        yield { match, outcome };
    }
  }

  const found: NextDesign[] = [];
  const turns = lists.map(different);
  for (let turn = turns.shift(); turn && found.length < limit; turn = turns.shift()) {
    const next = turn.next();
    if (next.done) continue;
    found.push(next.value);
    turns.push(turn);
  }
  return found;
}
