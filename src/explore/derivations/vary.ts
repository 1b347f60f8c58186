/** A derivation's neighbours: the same with an application added, undone or drawn again. */
import type { Derivation } from '../../engine/derivation.ts';
import { choiceAt, choiceCount } from '../../engine/free-values.ts';
import type { FreeValue } from '../../engine/results.ts';
import type { ResolvedStage } from '../../engine/stages.ts';
import type { PackedDesign } from '../../geometry/packed.ts';
import { Random } from '../../geometry/random.ts';
import { tidy } from '../../geometry/tolerance.ts';
import type { Move } from '../../grammar/document.ts';
import { type Choice, type Plan, type StagePlan, stagesFor } from './plan.ts';
import { type Followed, follow } from './plan-chooser.ts';
import { planOf } from './plan-of-moves.ts';
import { rangeOf } from './values.ts';

/** A way to change one stage. It is chosen as often as `weight` says. */
interface Change {
  weight: number;
  make(): void;
}

const anyOf = <Item>(items: readonly Item[], random: Random): Item => items[random.below(items.length)];

/** Moves a value by `share` of its range, and by at least one step. */
function nudged(value: number, range: FreeValue, share: number): number {
  const { min, max, step } = range;
  const way = value >= max ? -1 : value <= min ? 1 : Math.sign(share);
  const distance = Math.abs(share) * (max - min);
  if (!step) return tidy(Math.min(max, Math.max(min, value + way * distance)));
  const index = Math.round((value - min) / step) + way * Math.max(1, Math.round(distance / step));
  return choiceAt(range, Math.min(choiceCount(range) - 1, Math.max(0, index)));
}

function changesTo(stage: ResolvedStage, plan: StagePlan, random: Random): Change[] {
  const { choices } = plan;
  const placesWhere = (test: (choice: Choice) => unknown): number[] =>
    [...choices.keys()].filter((k) => test(choices[k]));
  const valued = placesWhere(({ values = {} }) => Object.keys(values).length);
  const open = placesWhere((choice) => choice.open);
  const single = stage.pick !== 'all';

  /** Changes one value in one application, or makes it the same in all of the rule's. */
  function nudge(everywhere: boolean): void {
    const chosen = choices[anyOf(valued, random)];
    const [name, value] = anyOf(Object.entries(chosen.values ?? {}), random);
    const range = rangeOf(name, chosen.ranges ?? []);
    if (!range) return;
    const share = (random.next() < 0.5 ? -1 : 1) * 0.8 * 12 ** -random.next();
    const levels = random.next() < 0.5;
    for (const [place, choice] of choices.entries()) {
      if (everywhere ? choice.rule !== chosen.rule : choice !== chosen) continue;
      const from = levels ? value : (choice.values?.[name] ?? value);
      choices[place] = { ...choice, values: { ...choice.values, [name]: nudged(from, range, share) } };
    }
  }
  function redraw(places: number[], kept: (choice: Choice) => Choice): void {
    const place = anyOf(places, random);
    choices[place] = kept(choices[place]);
  }
  /** One more application, or now and then all that the stage still has room for. */
  function add(): void {
    plan.steps = stage.steps < Infinity && random.next() < 0.3 ? stage.steps : plan.steps + 1;
  }
  function undo(): void {
    choices.splice(stage.order === 'list' && stage.rules.length > 1 ? -1 : random.below(choices.length), 1);
    plan.steps = choices.length;
  }

  // A long stage gets more attention than a short one, but does not drown it.
  const valueCount = valued.reduce((sum, place) => sum + Object.keys(choices[place].values ?? {}).length, 0);
  const [values, options] = [Math.sqrt(valueCount), Math.sqrt(open.length)];
  // How many applications there are is seldom the question where a stage has one, or leaves nothing to choose.
  const counts = stage.steps > 1 ? 1.5 * Math.max(values, options) : 0;
  const endedEarly = single && plan.steps < stage.steps && choices.length >= plan.steps;
  return [
    { weight: 3 * values, make: () => nudge(false) },
    { weight: valued.length > 1 ? 6 * values : 0, make: () => nudge(true) },
    { weight: values / 2, make: () => redraw(valued, ({ rule, at }) => ({ rule, at })) },
    { weight: single ? options : 0, make: () => redraw(open, ({ rule, values }) => ({ rule, values })) },
    { weight: options, make: () => redraw(open, ({ at }) => (single && random.next() < 0.5 ? { at } : {})) },
    { weight: endedEarly ? 2 + counts : 0, make: add },
    { weight: single && choices.length ? 0.1 + counts : 0, make: undo },
  ];
}

function changed(plan: Plan, resolved: ResolvedStage[], count: number, random: Random): Plan {
  const stages = plan.stages.map(({ choices, steps }) => ({ choices: [...choices], steps }));
  for (let made = 0; made < count; made++) {
    const changes = stages.flatMap((stage, place) => changesTo(resolved[place], stage, random));
    let rest = random.next() * changes.reduce((sum, { weight }) => sum + weight, 0);
    for (const { weight, make } of changes) {
      rest -= weight;
      if (rest >= 0) continue;
      make();
      break;
    }
  }
  return { ...plan, stages };
}

/** `start` gives a new derivation of the grammar. */
export function vary(
  start: () => Derivation,
  like: Plan | Move[],
  seed: number,
  changes: number,
): Followed & { design: PackedDesign } {
  const [derivation, random] = [start(), new Random(seed)];
  const original = Array.isArray(like) ? planOf(start, like) : like;
  const plan = changed(original, stagesFor(derivation.grammar, original.staged), changes, random);
  return { ...follow(derivation, plan, random), design: derivation.pack() };
}
