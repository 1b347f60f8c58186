import { unpack } from '../geometry/packed.ts';
import type { Candidate, Derived, Executor, Recipe } from './candidate.ts';
import type { DesignSet } from './identity/design-set.ts';
import { inOrder } from './in-order.ts';

/** Jobs queued for each worker, so that none waits for a slow neighbour. */
export const JOBS_AHEAD = 4;

/**
 * Follows each recipe and measures the designs that `seen` does not have yet; a duplicate yields null.
 * The recipes' order decides which of two equal designs is kept, so the number of workers changes nothing.
 */
export function batch(
  executor: Executor,
  recipes: Iterable<Recipe>,
  seen: DesignSet,
): AsyncGenerator<Candidate | null> {
  const width = JOBS_AHEAD * executor.width;
  const designs = inOrder(recipes, width, (recipe) => executor.derive(recipe));
  return inOrder(designs, width, async (derived: Derived) => {
    if (!seen.add(unpack(derived.design))) return null;
    const name = `${derived.plan ? 'variation' : 'seed'}-${derived.derivation.seed}`;
    return { name, ...derived, ...(await executor.assess(derived)) };
  });
}

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

/** The shard's share of 0, 1, ... `total` - 1. */
export function* shareOf(total: number, shard: Shard): Generator<number> {
  for (let item = shard.index - 1; item < total; item += shard.count) yield item;
}

export function* seededRuns(seed: number, count: number, shard = WHOLE): Generator<Recipe> {
  for (const offset of shareOf(count, shard)) yield { seed: seed + offset };
}

/** From one change to four, so that some stay close and some stray. */
export const variationsOf = ({ plan, moves }: Pick<Derived, 'plan' | 'moves'>, seed: number, count: number): Recipe[] =>
  Array.from({ length: count }, (_, offset) => ({
    seed: seed + offset,
    like: plan ?? moves,
    changes: 1 + (offset % 4),
  }));
