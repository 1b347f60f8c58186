/** A grammar's stages, ready for the stage runner. */
import type { Order, PickMode } from '../grammar/document.ts';
import type { Grammar, Rule, Stage } from '../grammar/grammar.ts';
import { scopeOutsideRules } from './sketch.ts';

/** A stage with its rules looked up and its steps worked out. */
export interface ResolvedStage extends Omit<Stage, 'rules' | 'steps'> {
  rules: Rule[];
  steps: number;
}

function stepsOf(grammar: Grammar, stage: Stage): number {
  const scope = scopeOutsideRules(grammar);
  return Math.max(0, Math.floor(scope.rightEvaluator(stage.steps)(scope.blank()) + 1e-6)) || 0;
}

export function resolveStages(grammar: Grammar, stages: readonly Stage[] = grammar.stages): ResolvedStage[] {
  return stages.map((stage) => ({
    ...stage,
    rules: stage.rules
      .map((place) => grammar.rules[place])
      .filter(({ weight }) => stage.order !== 'random' || weight > 0),
    steps: stepsOf(grammar, stage),
  }));
}

/** Any enabled rule at any match, for as long as one likes. */
export function openStage({ rules }: Grammar, order: Order = 'random'): ResolvedStage {
  return { rules: rules.filter(({ enabled }) => enabled), steps: Infinity, order, pick: 'random' };
}

/** The factor on a match's age by which the match that `pick` prefers sorts first; 0 if it prefers none. */
export const ageOrder = (pick: PickMode): number => (pick === 'oldest' ? 1 : pick === 'newest' ? -1 : 0);

/** The order of drawing by weight without putting back, found by sorting exponential waiting times. */
export function shuffledByWeight<Item>(
  items: readonly Item[],
  weightOf: (item: Item) => number,
  uniform: () => number,
): Item[] {
  const timed = items.map((item) => ({ item, time: -Math.log(1 - uniform()) / weightOf(item) }));
  return timed.sort((a, b) => a.time - b.time).map(({ item }) => item);
}
