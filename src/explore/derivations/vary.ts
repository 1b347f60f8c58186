/** A derivation's neighbours: the same with an application added, undone or drawn again. */
import type { Derivation } from '../../engine/derivation.ts';
import { choiceAt, choiceCount } from '../../engine/free-values.ts';
import type { FreeValue } from '../../engine/results.ts';
import { Random } from '../../geometry/random.ts';
import { tidy } from '../../geometry/tolerance.ts';
import type { Move } from '../../grammar/document.ts';
import type { Derived } from '../candidate.ts';
import type { Leg } from './course.ts';
import { courseFor, type LegPlan, type Plan, play, type Wish } from './plan.ts';
import { planOf } from './plan-of.ts';
import { rangeOf } from './values.ts';

/** A way to change one leg. It is chosen as often as `weight` says. */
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

function changesTo(leg: Leg, plan: LegPlan, random: Random): Change[] {
  const { wishes } = plan;
  const placesWhere = (test: (wish: Wish) => unknown): number[] => [...wishes.keys()].filter((k) => test(wishes[k]));
  const valued = placesWhere(({ values = {} }) => Object.keys(values).length);
  const open = placesWhere((wish) => wish.open);
  const single = leg.pick !== 'all';

  /** Changes one value in one application, or makes it the same in all of the rule's. */
  function nudge(everywhere: boolean): void {
    const chosen = wishes[anyOf(valued, random)];
    const [name, value] = anyOf(Object.entries(chosen.values ?? {}), random);
    const range = rangeOf(name, chosen.ranges ?? []);
    if (!range) return;
    const share = (random.next() < 0.5 ? -1 : 1) * 0.8 * 12 ** -random.next();
    const levels = random.next() < 0.5;
    for (const [place, wish] of wishes.entries()) {
      if (everywhere ? wish.rule !== chosen.rule : wish !== chosen) continue;
      const from = levels ? value : (wish.values?.[name] ?? value);
      wishes[place] = { ...wish, values: { ...wish.values, [name]: nudged(from, range, share) } };
    }
  }
  function redraw(places: number[], kept: (wish: Wish) => Wish): void {
    const place = anyOf(places, random);
    wishes[place] = kept(wishes[place]);
  }
  /** One more application, or now and then all that the stage still has room for. */
  function add(): void {
    plan.steps = leg.steps < Infinity && random.next() < 0.3 ? leg.steps : plan.steps + 1;
  }
  function undo(): void {
    wishes.splice(leg.order === 'list' && leg.rules.length > 1 ? -1 : random.below(wishes.length), 1);
    plan.steps = wishes.length;
  }

  // A long stage gets more attention than a short one, but does not drown it.
  const valueCount = valued.reduce((sum, place) => sum + Object.keys(wishes[place].values ?? {}).length, 0);
  const [values, choices] = [Math.sqrt(valueCount), Math.sqrt(open.length)];
  // How many applications there are is seldom the question where a stage has one, or leaves nothing to choose.
  const counts = leg.steps > 1 ? 1.5 * Math.max(values, choices) : 0;
  const endedEarly = single && plan.steps < leg.steps && wishes.length >= plan.steps;
  return [
    { weight: 3 * values, make: () => nudge(false) },
    { weight: valued.length > 1 ? 6 * values : 0, make: () => nudge(true) },
    { weight: values / 2, make: () => redraw(valued, ({ rule, at }) => ({ rule, at })) },
    { weight: single ? choices : 0, make: () => redraw(open, ({ rule, values }) => ({ rule, values })) },
    { weight: choices, make: () => redraw(open, ({ at }) => (single && random.next() < 0.5 ? { at } : {})) },
    { weight: endedEarly ? 2 + counts : 0, make: add },
    { weight: single && wishes.length ? 0.1 + counts : 0, make: undo },
  ];
}

function changed(plan: Plan, course: Leg[], count: number, random: Random): Plan {
  const legs = plan.legs.map(({ wishes, steps }) => ({ wishes: [...wishes], steps }));
  for (let made = 0; made < count; made++) {
    const changes = legs.flatMap((leg, place) => changesTo(course[place], leg, random));
    let lot = random.next() * changes.reduce((sum, { weight }) => sum + weight, 0);
    for (const { weight, make } of changes) {
      lot -= weight;
      if (lot >= 0) continue;
      make();
      break;
    }
  }
  return { ...plan, legs };
}

/** `start` gives a new derivation of the grammar. */
export function vary(start: () => Derivation, like: Plan | Move[], seed: number, changes: number): Derived {
  const [derivation, random] = [start(), new Random(seed)];
  const original = Array.isArray(like) ? planOf(start, like) : like;
  const { applications, plan } = play(
    derivation,
    changed(original, courseFor(original, derivation), changes, random),
    random,
  );
  return {
    design: derivation.pack(),
    moves: applications,
    derivation: { seed, applied: applications.length, stopped: 'steps' },
    plan,
  };
}
