/** The free values of an application, and the steps that they may take. */
import type { Derivation } from '../../engine/derivation.ts';
import { choiceAt, choiceCount } from '../../engine/free-values.ts';
import type { FreeValue, Match, Outcome } from '../../engine/results.ts';
import { tidy } from '../../geometry/tolerance.ts';
import { countText } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';

export type Values = Record<string, number>;

const MOST_COMBINATIONS = 1_000_000;

/** The range of a value, also where it belongs to a later copy of a repeated element: `R1.yaw[2]`. */
export const rangeOf = (name: string, ranges: readonly FreeValue[]): FreeValue | undefined =>
  ranges.find((range) => range.name === name.replace(/\[\d+\]$/, ''));

function requireSteps(match: Match, range: FreeValue): void {
  if (choiceCount(range) < Infinity) return;
  const [element, key] = range.name.includes('.') ? range.name.split('.') : [undefined, range.name];
  const message = `the range from ${tidy(range.min)} to ${tidy(range.max)} is continuous, so its designs cannot be listed; give it a "step" or a fixed value, or sample it by exploring a batch`;
  throw new InputError([{ rule: match.rule, element, key, message }]);
}

/** Every way to choose the values that `chosen` leaves open. */
function* completions(derivation: Derivation, match: Match, chosen: Values): Generator<Values> {
  const ranges = derivation.freeValues(match);
  const isOpen = (name: string): boolean => !Object.hasOwn(chosen, name);
  // How many copies a `repeat` makes, each with values of its own, can depend on the values chosen so far.
  const open =
    ranges.map(({ name }) => name).find(isOpen) ?? Object.keys(derivation.preview(match, chosen).values).find(isOpen);
  const range = open && rangeOf(open, ranges);
  if (!range) return yield chosen;
  for (let index = 0; index < choiceCount(range); index++)
    yield* completions(derivation, match, { ...chosen, [open]: choiceAt(range, index) });
}

/** Applies the match with every combination of its free values. Each stands applied while it is yielded, unless refused. */
export function* everyOutcome(derivation: Derivation, match: Match): Generator<Outcome> {
  const ranges = derivation.freeValues(match);
  for (const range of ranges) requireSteps(match, range);
  const atLeast = ranges.reduce((product, range) => product * choiceCount(range), 1);
  let combinations = 0;
  for (const values of ranges.length ? completions(derivation, match, {}) : [{}]) {
    if (Math.max(atLeast, ++combinations) > MOST_COMBINATIONS) {
      const message = `its free values have more than the limit of ${countText(MOST_COMBINATIONS)} combinations`;
      throw new InputError([{ rule: match.rule, message }]);
    }
    const outcome = derivation.apply(match, values);
    yield outcome;
    if (!outcome.refusal) derivation.undo();
  }
}
