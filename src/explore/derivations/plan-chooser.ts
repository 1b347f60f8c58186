/** The chooser of a search: it follows a plan as closely as the grammar allows. */
import type { Derivation } from '../../engine/derivation.ts';
import type { ApplyMove, Match } from '../../engine/results.ts';
import { type Chooser, StageRunner } from '../../engine/stage-runner.ts';
import { type ResolvedStage, shuffledByWeight } from '../../engine/stages.ts';
import type { Random } from '../../geometry/random.ts';
import type { Stopped } from '../../grammar/document.ts';
import type { Rule } from '../../grammar/grammar.ts';
import { byPreference } from './pick.ts';
import { type Choice, type Plan, stagesFor } from './plan.ts';
import type { Values } from './values.ts';

/** Draws of the free values before a match is given up. */
const DRAWS = 8;

const BORROWED_SHARE = 0.7;

/** By place first, and then by turn. */
function gapBetween(a: number[], b: number[]): number {
  return a.reduce((sum, value, k) => sum + (k % 4 === 3 ? 1 : 1e-3) * (value - b[k]) ** 2, 0);
}

const placeOf = (rule?: string, at: number[] = []): string => `${at.map((value) => value.toPrecision(9))} ${rule}`;

class PlanChooser implements Chooser {
  halted: Stopped | null = null;
  readonly applications: ApplyMove[] = [];
  /** For each stage begun, the choices that would do again what was done. */
  readonly made: Choice[][] = [];

  private planned: Choice[] = [];
  /** The choice for the present step, and the rules as drawn for it. */
  private choice: Choice = {};
  private drawnRules: number[] = [];
  /** Under `pick: all`: the step's matches, and the stage's choices that no match has taken yet. */
  private matches: { match: Match; weight: number; choice?: Choice }[] = [];
  private unused = new Set<Choice>();

  constructor(
    private readonly derivation: Derivation,
    private readonly plan: Plan,
    private readonly random: Random,
  ) {}

  beginStage(): void {
    this.planned = this.plan.stages[this.made.length].choices;
    this.unused = new Set(this.planned);
    this.made.push([]);
  }

  beginStep({ pick }: ResolvedStage, step: number): void {
    if (pick !== 'all') this.choice = this.planned[step] ?? this.borrowed();
  }

  drawRule(tried: number, { rules }: ResolvedStage): number {
    const { choice } = this;
    if (rules.length === 1) return 0;
    const weightAt = (place: number): number => (rules[place].name === choice.rule ? Infinity : rules[place].weight);
    if (tried === 0) this.drawnRules = shuffledByWeight([...rules.keys()], weightAt, () => this.random.next());
    return this.drawnRules[tried];
  }

  applyRule(place: number, { rules, order, pick }: ResolvedStage): boolean {
    const { rule, at, values } = this.choice;
    for (const group of byPreference(this.derivation, this.matchesOf(rules[place]), pick)) {
      const open = (order === 'random' && rules.length > 1) || group.length > 1;
      const matches = at
        ? group.toSorted((a, b) => gapBetween(at, a.transform) - gapBetween(at, b.transform))
        : this.random.shuffle([...group]);
      if (matches.some((match) => this.apply(match, rule === match.rule ? values : undefined, open))) return true;
    }
    return false;
  }

  findMatches({ rules }: ResolvedStage): number {
    const byPlace = new Map([...this.unused].reverse().map((choice) => [placeOf(choice.rule, choice.at), choice]));
    this.matches = rules.flatMap((rule) =>
      this.matchesOf(rule).map((match) => ({
        match,
        weight: rule.weight,
        choice: byPlace.get(placeOf(rule.name, match.transform)),
      })),
    );
    for (const { choice } of this.matches) if (choice) this.unused.delete(choice);
    return this.matches.length;
  }

  shuffleMatches(): void {
    this.matches = shuffledByWeight(
      this.matches,
      ({ choice, weight }) => (choice ? Infinity : weight),
      () => this.random.next(),
    );
  }

  applyMatch(index: number, { order }: ResolvedStage): boolean {
    const { match, choice: own } = this.matches[index];
    // Matches that have moved take the choices that are left, in their order.
    const choice = own ?? [...this.unused].find(({ rule }) => rule === match.rule);
    const applied = this.apply(match, choice?.values, order === 'random');
    if (applied && choice) this.unused.delete(choice);
    return applied;
  }

  /** An application that the plan did not foresee mostly takes after one that it did, whose values have proved themselves. */
  private borrowed(): Choice {
    const { rule, values } = this.planned[this.random.below(this.planned.length)] ?? {};
    return this.random.next() < BORROWED_SHARE ? { rule, values } : {};
  }

  private matchesOf({ name }: Rule): Match[] {
    const matches = this.derivation.allMatches(name);
    if (!matches) this.halted = 'limit';
    return matches ?? [];
  }

  private apply(match: Match, planned: Values | undefined, open: boolean): boolean {
    const { derivation, random } = this;
    const ranges = derivation.freeValues(match);
    for (let draw = 0; draw < (ranges.length ? DRAWS : 1) && !this.halted; draw++) {
      const { refusal, values } = derivation.apply(match, planned && draw === 0 ? planned : random);
      if (refusal?.reason === 'stale') break;
      if (refusal?.reason === 'limit') this.halted = 'limit';
      if (refusal) continue;
      this.applications.push({ kind: 'apply', rule: match.rule, match: match.key, values });
      this.made.at(-1)?.push({ rule: match.rule, at: match.transform, values, ranges, open });
      return true;
    }
    return false;
  }
}

export interface Followed {
  applications: ApplyMove[];
  /** Of exactly what was done. */
  plan: Plan;
  stopped: Stopped;
}

export function follow(derivation: Derivation, plan: Plan, random: Random): Followed {
  const stages = stagesFor(derivation.grammar, plan.staged).map((stage, index) => ({
    ...stage,
    steps: Math.min(stage.steps, plan.stages[index].steps),
  }));
  const chooser = new PlanChooser(derivation, plan, random);
  const stopped = new StageRunner(stages).run(chooser);
  const done = plan.stages.map(({ steps }, index) => ({ choices: chooser.made[index] ?? [], steps }));
  return { applications: chooser.applications, plan: { staged: plan.staged, stages: done }, stopped };
}
