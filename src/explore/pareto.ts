import { levelled } from './noise.ts';

/** Costs are lists of numbers, each of which is better when lower. */
export type Costs = readonly number[];

export const dominates = (a: Costs, b: Costs): boolean =>
  a.every((cost, k) => cost <= b[k]) && a.some((cost, k) => cost < b[k]);

function compareCosts(a: Costs, b: Costs): number {
  const k = a.findIndex((cost, at) => cost !== b[at]);
  return k < 0 ? 0 : a[k] - b[k];
}

/** The items that no other beats by more than noise, by their first cost. A cost that is no number rules one out. */
export function paretoFront<Item>(items: readonly Item[], costsOf: (item: Item) => Costs): Item[] {
  const rows = items.map(costsOf);
  const count = rows.reduce((most, costs) => Math.max(most, costs.length), 0);
  const columns = Array.from({ length: count }, (_, k) => levelled(rows.map((costs) => costs[k])));
  const ranked = items
    .map((item, index) => ({ item, costs: columns.map((column) => column[index]) }))
    .filter(({ costs }) => costs.every(Number.isFinite))
    .sort((a, b) => compareCosts(a.costs, b.costs));
  const front: typeof ranked = [];
  // In this order an item can be beaten only by an earlier one.
  for (const entry of ranked) if (!front.findLast(({ costs }) => dominates(costs, entry.costs))) front.push(entry);
  return front.map(({ item }) => item);
}
