import type { Derivation } from '../../engine/derivation.ts';
import type { Match, Outcome } from '../../engine/results.ts';
import type { Element } from '../../geometry/element.ts';
import { Random } from '../../geometry/random.ts';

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

const appearanceOf = ({ type, sizes, label, frame }: Element): string =>
  JSON.stringify([type, label, [...sizes, ...frame].map((value) => Math.round(value * 1e4))]);

/** Up to `limit` different designs one application away, taking from each list of matches in turn. */
export function nextDesigns(derivation: Derivation, lists: readonly (readonly Match[])[], limit: number): NextDesign[] {
  const seen = new Set<string>();
  function* different(matches: readonly Match[]): Generator<NextDesign> {
    for (const match of matches) {
      const outcome = outcomeAt(derivation, match);
      if (outcome.refusal) continue;
      const change = JSON.stringify([outcome.removed.toSorted(), outcome.added.map(appearanceOf).sort()]);
      if (seen.has(change)) continue;
      seen.add(change);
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
