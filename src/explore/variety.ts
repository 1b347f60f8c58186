/** How alike designs are. */

import { FRAME_LENGTH } from '../geometry/frame.ts';
import { sumOfProducts } from '../geometry/vector.ts';
import type { Candidate } from './candidate.ts';

/** Its numbers, and for each label how many elements bear it and where they are on average. */
function featuresOf({ numbers, design }: Candidate): Map<string, number> {
  const sums = new Map<string | null, number[]>();
  design.shapeIndexes.forEach((shape, index) => {
    const { label } = design.shapes[shape];
    const sum = sums.get(label) ?? [0, 0, 0, 0];
    for (let axis = 0; axis < 3; axis++) sum[axis] += design.frames[index * FRAME_LENGTH + 4 * axis + 3];
    sum[3]++;
    sums.set(label, sum);
  });
  const features = new Map(numbers);
  for (const [label, sum] of sums)
    for (const [k, total] of sum.entries()) features.set(`${k} ${label}`, k < 3 ? total / sum[3] : total);
  return features;
}

const knownFeatures = new WeakMap<Candidate, Map<string, number>>();

/** Each feature that varies, scaled to run from 0 to 1. */
function pointsOf(candidates: readonly Candidate[]): number[][] {
  const tables = candidates.map((candidate) => {
    const features = knownFeatures.get(candidate) ?? featuresOf(candidate);
    knownFeatures.set(candidate, features);
    return features;
  });
  const points = tables.map((): number[] => []);
  for (const name of new Set(tables.flatMap((table) => [...table.keys()]))) {
    const values = tables.map((table) => table.get(name) ?? 0);
    const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    if (most - least <= 1e-6 * Math.max(1e-3, Math.abs(most))) continue;
    for (const [index, value] of values.entries()) points[index].push((value - least) / (most - least));
  }
  return points;
}

/** Only so many are put in order, as each costs a pass over all. The rest follow as they came. */
const MOST_RANKED = 200;

/** The first item, then again and again the one that is least like all before it. */
export function mostDifferentFirst<Item>(items: readonly Item[], candidateOf: (item: Item) => Candidate): Item[] {
  const points = pointsOf(items.map(candidateOf));
  const gaps = points.map(() => Infinity);
  const chosen = new Set<number>();
  while (chosen.size < Math.min(MOST_RANKED, items.length)) {
    const next = gaps.reduce((best, gap, index) => (gap > gaps[best] ? index : best), 0);
    chosen.add(next);
    points.forEach((point, index) => {
      const gap = point.reduce((sum, value, k) => sum + (value - points[next][k]) ** 2, 0);
      gaps[index] = index === next ? -1 : Math.min(gaps[index], gap);
    });
  }
  return [...new Set([...chosen, ...items.keys()])].map((index) => items[index]);
}

const MOST_SAMPLED = 400;
const POWER_ITERATIONS = 40;

/** The direction in which centred points spread most, by power iteration. All zeros if they do not spread. */
function widestDirection(points: readonly number[][]): number[] {
  let direction = points.reduce((far, point) => (sumOfProducts(point, point) > sumOfProducts(far, far) ? point : far));
  for (let round = 0; round < POWER_ITERATIONS; round++) {
    const reaches = points.map((point) => sumOfProducts(point, direction));
    const pulled = direction.map((_, k) => points.reduce((sum, point, index) => sum + point[k] * reaches[index], 0));
    const length = Math.hypot(...pulled);
    direction = pulled.map((value) => (length > 1e-12 ? value / length : 0));
  }
  return direction;
}

/** A place on a map for each design, such that like designs lie close: the two principal components of its features. */
export function likenessMap(candidates: readonly Candidate[]): number[][] {
  if (!candidates.length) return [];
  const raw = pointsOf(candidates);
  const mean = raw[0].map((_, k) => raw.reduce((sum, point) => sum + point[k], 0) / raw.length);
  const points = raw.map((point) => point.map((value, k) => value - mean[k]));
  const stride = Math.ceil(points.length / MOST_SAMPLED);
  const sample = points.filter((_, index) => index % stride === 0);
  const first = widestDirection(sample);
  const second = widestDirection(
    sample.map((point) => {
      const reach = sumOfProducts(point, first);
      return point.map((value, k) => value - reach * first[k]);
    }),
  );
  return points.map((point) => [sumOfProducts(point, first), sumOfProducts(point, second)]);
}
