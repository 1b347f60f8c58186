import type { Derivation } from '../../engine/derivation.ts';
import type { ApplyMove } from '../../engine/results.ts';
import { type ResolvedStage, resolveStages } from '../../engine/stages.ts';
import { Random } from '../../geometry/random.ts';
import { checkStages } from '../../grammar/check.ts';
import type { Move } from '../../grammar/document.ts';
import type { Choice, Plan, StagePlan } from './plan.ts';
import { follow } from './plan-chooser.ts';

function makeAgain(derivation: Derivation, { rule, match: key, values }: ApplyMove): Choice {
  const match = derivation.findMatch(rule, key);
  if (match) derivation.apply(match, values);
  return { rule, at: match?.transform, values };
}

/** The moves with each run spelled out. */
function applicationsOf(derivation: Derivation, moves: readonly Move[]): ApplyMove[] {
  const applications: ApplyMove[] = [];
  for (const move of moves) {
    if (move.kind === 'apply') {
      makeAgain(derivation, move);
      applications.push(move);
    } else {
      const stages = move.stages && checkStages(derivation.grammar, move.stages);
      derivation.run({ ...move, stages, onApplied: (application) => applications.push(application) });
    }
  }
  return applications;
}

/** Each stage takes as many of the choices, from the first on, as could be its own. */
function splitByStage(choices: Choice[], stages: ResolvedStage[]): StagePlan[] {
  let end = 0;
  return stages.map(({ rules, steps, pick }) => {
    const start = end;
    while ((pick === 'all' || end - start < steps) && rules.some(({ name }) => name === choices[end]?.rule)) end++;
    return { choices: choices.slice(start, end), steps };
  });
}

/** The plan keeps to the stages if following them gives the same derivation; otherwise any rule may come anywhere. */
export function planOf(start: () => Derivation, moves: readonly Move[]): Plan {
  const derivation = start();
  const applications = applicationsOf(start(), moves);
  const choices = applications.map((application) => makeAgain(derivation, application));
  const staged = follow(
    start(),
    { staged: true, stages: splitByStage(choices, resolveStages(derivation.grammar)) },
    new Random(0),
  );
  // The matches of a parallel step may be played in another order, so only the rules and their counts are compared.
  const tally = (list: ApplyMove[]): string => JSON.stringify(list.map(({ rule }) => rule).sort());
  if (tally(staged.applications) === tally(applications)) return staged.plan;
  return follow(start(), { staged: false, stages: [{ choices, steps: choices.length }] }, new Random(0)).plan;
}
