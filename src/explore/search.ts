/** Simulated annealing over derivations. */
import { unpack } from '../geometry/packed.ts';
import { Random } from '../geometry/random.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { InputError } from '../grammar/problem.ts';
import { type Shard, shareOf, WHOLE } from './batch.ts';
import type { Candidate, Derived, Executor, Recipe } from './candidate.ts';
import { type CheckedGoals, checkGoals, judge, type Verdict } from './goals.ts';
import { DesignSet } from './identity/design-set.ts';

export interface SearchSettings {
  seed: number;
  /** How many designs to measure, in all chains together. */
  evaluations: number;
  /** Chains run side by side and know nothing of each other, so neither workers nor shards change what they find. */
  chains: number;
  shard?: Shard;
}

export const defaultChains = ({ objectives }: CheckedGoals): number => (objectives.length > 1 ? 4 : 2);

/** The evaluations that fall to a chain, counted from 0. */
export const budgetOf = ({ evaluations, chains }: SearchSettings, chain: number): number =>
  Math.max(0, Math.ceil((evaluations - chain) / chains));

/** Throws an InputError unless the grammar's goals can guide a search. */
export function requireGoals(grammar: Grammar, anyName = false): CheckedGoals {
  const { goals, problems } = checkGoals(grammar, anyName);
  if (problems.length) throw new InputError(problems);
  if (goals.objectives.length) return goals;
  const message = 'a search needs something to minimize or maximize, such as "goals": { "minimize": ["mass"] }';
  throw new InputError([{ key: 'goals', message }]);
}

interface Trial extends Verdict {
  /** All that is needed to vary it. */
  like: Recipe['like'];
}

/** The share of a chain's evaluations that goes to plain runs, which give it a start and the objectives' scales. */
const SAMPLED_SHARE = 0.12;
const MOST_SAMPLES = 20;
/** In standard deviations of the sampled costs. */
const [FIRST_TEMPERATURE, LAST_TEMPERATURE] = [0.15, 0.003];
/** Missing a constraint by a tenth more weighs as much as one standard deviation of a cost. */
const VIOLATION_SCALE = 10;
/** With several objectives, a chain changes their weights after this many evaluations. */
const EVALUATIONS_PER_WEIGHTING = 10;
/** So many known designs in a row mean that the chain has seen all that it can reach. */
const PATIENCE = 150;

function deviation(values: number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const spread = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
  return spread || Math.abs(mean) / 10 || 1;
}

class Chain {
  private readonly trials: Trial[] = [];
  private readonly seen: DesignSet;
  private readonly random: Random;
  private repeats = 0;

  constructor(
    private readonly executor: Executor,
    grammar: Grammar,
    private readonly goals: CheckedGoals,
    private readonly settings: SearchSettings,
    private readonly index: number,
    private readonly onCandidate: (candidate: Candidate) => void,
  ) {
    this.seen = new DesignSet(grammar, 'placed');
    this.random = new Random(new Random(settings.seed).below(2 ** 31) + index);
  }

  async run(): Promise<void> {
    const { random, trials } = this;
    const budget = budgetOf(this.settings, this.index);
    const samples = Math.min(budget, MOST_SAMPLES, Math.max(3, Math.round(SAMPLED_SHARE * budget)));
    for (let sample = 0; sample < samples; sample++) await this.attempt({});

    const scales = this.goals.objectives.map((_, k) =>
      deviation(trials.map(({ costs }) => costs[k]).filter(Number.isFinite)),
    );
    let weights = scales;
    const energy = ({ costs }: Trial): number => costs.reduce((sum, cost, k) => sum + cost * weights[k], 0);
    // Passing comes first: a chain anneals towards a design that passes, and never leaves such designs again.
    const rise = (from: Trial, to: Trial): number => {
      if (from.violation === 0) return to.violation === 0 ? energy(to) - energy(from) : Infinity;
      return to.violation === from.violation ? 0 : VIOLATION_SCALE * (to.violation - from.violation);
    };

    let current = trials[0];
    for (let reweighAt = 0; trials.length < budget && this.repeats < PATIENCE; ) {
      const progress = Math.max(0, trials.length - samples) / Math.max(1, budget - samples);
      if (trials.length >= reweighAt) {
        weights = this.objectiveWeights(progress).map((weight, k) => weight / scales[k]);
        current = trials.reduce((best, trial) => (rise(best, trial) < 0 ? trial : best));
        reweighAt = scales.length > 1 ? trials.length + EVALUATIONS_PER_WEIGHTING : Infinity;
      }
      // Larger leaps as the neighbourhood runs out.
      let changes = 1 + Math.floor(this.repeats / 10);
      while (random.next() < 0.5) changes++;
      const next = await this.attempt({ like: current.like, changes });
      const temperature = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** progress;
      if (random.next() < Math.exp(-rise(current, next) / temperature)) current = next;
    }
  }

  /** Weights for the objectives. With two, each chain sweeps its own stretch of the front. */
  private objectiveWeights(progress: number): number[] {
    const { objectives } = this.goals;
    const share = (this.index + progress) / this.settings.chains;
    const weights =
      objectives.length === 2 ? [share, 1 - share] : objectives.map(() => -Math.log1p(-this.random.next()));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map((weight) => weight / total);
  }

  /** A design that the chain has measured before costs no evaluation. */
  private async attempt(recipe: Omit<Recipe, 'seed'>): Promise<Trial> {
    const derived: Derived = await this.executor.derive({ ...recipe, seed: this.random.below(2 ** 31) });
    const like = derived.plan ?? derived.moves;
    const place = this.seen.placeOf(unpack(derived.design));
    this.repeats = place < this.trials.length ? this.repeats + 1 : 0;
    if (this.repeats) return { ...this.trials[place], like };
    const name = `chain-${this.index + 1}-${place + 1}`;
    const candidate = { name, ...derived, ...(await this.executor.assess(derived)) };
    this.trials.push({ ...judge(candidate, this.goals), like });
    this.onCandidate(candidate);
    return this.trials[place];
  }
}

/** Tells `onCandidate` of every design that is measured. To stop a search, make the executor fail. */
export async function search(
  executor: Executor,
  grammar: Grammar,
  goals: CheckedGoals,
  settings: SearchSettings,
  onCandidate: (candidate: Candidate) => void,
): Promise<void> {
  const chains = [...shareOf(Math.min(settings.chains, settings.evaluations), settings.shard ?? WHOLE)];
  await Promise.all(chains.map((index) => new Chain(executor, grammar, goals, settings, index, onCandidate).run()));
}
