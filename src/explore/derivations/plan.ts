/**
 * A derivation in a form that survives being changed. It names matches by where they lie, not by their elements,
 * so after an earlier application is redrawn or undone, the later ones still find their places.
 */
import type { Derivation } from '../../engine/derivation.ts';
import type { FreeValue, Match } from '../../engine/results.ts';
import type { ApplyMove } from '../../engine/run.ts';
import type { Random } from '../../geometry/random.ts';
import type { Rule } from '../../grammar/grammar.ts';
import { byPreference, courseOf, freeCourse, type Leg, rulesInTurn, turnAfter } from './course.ts';
import type { Values } from './values.ts';

/** A wish for one application. What it leaves out, or what no longer fits, is drawn at random. */
export interface Wish {
  rule?: string;
  /** The transformation of the match. */
  at?: number[];
  values?: Values;
  ranges?: FreeValue[];
  /** Whether another rule or match could have been taken. */
  open?: boolean;
}

export interface LegPlan {
  wishes: Wish[];
  /** The leg ends after this many steps, if not by itself. */
  steps: number;
}

export interface Plan {
  /** Whether it keeps to the grammar's stages. */
  staged: boolean;
  legs: LegPlan[];
}

export const courseFor = ({ staged }: Pick<Plan, 'staged'>, { grammar }: Derivation): Leg[] =>
  staged ? courseOf(grammar) : freeCourse(grammar);

/** Draws of the free values before a match is given up. */
const DRAWS = 8;

const BORROWED_SHARE = 0.7;

/** By place first, and then by turn. */
function gapBetween(a: number[], b: number[]): number {
  return a.reduce((sum, value, k) => sum + (k % 4 === 3 ? 1 : 1e-3) * (value - b[k]) ** 2, 0);
}

class Player {
  readonly applications: ApplyMove[] = [];

  constructor(
    private readonly derivation: Derivation,
    private readonly random: Random,
  ) {}

  /** Returns what was done, as the wishes that would do it again. */
  playLeg(leg: Leg, { wishes, steps }: LegPlan): Wish[] {
    const done: Wish[] = [];
    const unused = new Set(wishes);
    for (let step = 0, turn = 0; step < Math.min(steps, leg.steps); step++) {
      const before = done.length;
      if (leg.pick === 'all') for (const made of this.parallelStep(leg, unused)) done.push(made);
      else done.push(...this.singleStep(leg, turn, wishes[step] ?? this.borrowed(wishes)));
      if (done.length === before) break;
      turn = turnAfter(leg, leg.rules.find(({ name }) => name === done[before].rule) as Rule);
    }
    return done;
  }

  /** An application that no wish foresaw mostly takes after one that did, whose values have proved themselves. */
  private borrowed(wishes: Wish[]): Wish {
    const { rule, values } = wishes[this.random.below(wishes.length)] ?? {};
    return this.random.next() < BORROWED_SHARE ? { rule, values } : {};
  }

  /** A random order in which heavier items tend to come first. */
  private shuffled<Item>(items: Item[], weightOf: (item: Item) => number): Item[] {
    const keyed = items.map((item) => ({ item, key: -Math.log1p(-this.random.next()) / weightOf(item) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }

  private singleStep(leg: Leg, turn: number, wish: Wish): Wish[] {
    const chooses = leg.order === 'random' && leg.rules.length > 1;
    const rules = chooses
      ? this.shuffled(leg.rules, ({ name, weight }) => (name === wish.rule ? Infinity : weight))
      : rulesInTurn(leg, turn);
    for (const { name } of rules) {
      for (const group of byPreference(this.derivation, this.derivation.matches(name).matches, leg.pick)) {
        const { at } = wish;
        const matches = at
          ? group.toSorted((a, b) => gapBetween(at, a.transform) - gapBetween(at, b.transform))
          : this.random.shuffle([...group]);
        for (const match of matches) {
          const made = this.apply(match, wish.rule === name ? wish.values : undefined);
          if (made) return [{ ...made, open: chooses || group.length > 1 }];
        }
      }
    }
    return [];
  }

  private *parallelStep(leg: Leg, unused: Set<Wish>): Generator<Wish> {
    const placeOf = (rule?: string, at: number[] = []): string => `${at.map((value) => value.toPrecision(9))} ${rule}`;
    const byPlace = new Map([...unused].reverse().map((wish) => [placeOf(wish.rule, wish.at), wish]));
    const found = leg.rules.flatMap((rule) =>
      this.derivation.matches(rule.name).matches.map((match) => ({
        match,
        weight: rule.weight,
        wish: byPlace.get(placeOf(rule.name, match.transform)),
      })),
    );
    // Matches that have moved take the wishes that are left, in their order.
    for (const { wish } of found) if (wish) unused.delete(wish);
    const open = leg.order === 'random';
    for (const { match, wish } of open
      ? this.shuffled(found, ({ wish, weight }) => (wish ? Infinity : weight))
      : found) {
      const granted = wish ?? [...unused].find(({ rule }) => rule === match.rule);
      const made = this.apply(match, granted?.values);
      if (made && granted) unused.delete(granted);
      if (made) yield { ...made, open };
    }
  }

  private apply(match: Match, wished: Values | undefined): Wish | null {
    const { derivation, random } = this;
    const ranges = derivation.freeValues(match);
    for (let draw = 0; draw < (ranges.length ? DRAWS : 1); draw++) {
      const { refusal, values } = derivation.apply(match, wished && draw === 0 ? wished : random);
      if (refusal?.reason === 'stale') break;
      if (refusal) continue;
      this.applications.push({ kind: 'apply', rule: match.rule, match: match.key, values });
      return { rule: match.rule, at: match.transform, values, ranges };
    }
    return null;
  }
}

/** Follows the plan as closely as the grammar allows. Returns what was done, and the plan of exactly that. */
export function play(derivation: Derivation, plan: Plan, random: Random): { applications: ApplyMove[]; plan: Plan } {
  const player = new Player(derivation, random);
  const legs = courseFor(plan, derivation).map((leg, place) => ({
    wishes: player.playLeg(leg, plan.legs[place]),
    steps: plan.legs[place].steps,
  }));
  return { applications: player.applications, plan: { staged: plan.staged, legs } };
}
