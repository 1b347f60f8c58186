/** Exact integrals of monomials, in a cell's own coordinates, over its pieces and over their surfaces. */
import type { Vector } from '../../geometry/frame.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { basisOf } from './basis.ts';
import type { Cell, Piece } from './cell-tree.ts';
import type { Corners } from './polyhedron.ts';

/** The monomials in products of two shape functions, by rising degree. */
export interface Monomials {
  count: number;
  /** The key of exponents i, j, k is i + side · (j + side · k), so that of a product is the sum of its factors'. */
  side: number;
  keys: Int32Array;
  /** For each key, the monomial's place. */
  places: Int32Array;
  exponents: Vector[];
  /** The mean of each over the whole cell. */
  means: Float64Array;
}

const sumOf = ([i, j, k]: Vector): number => i + j + k;
const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

export function monomialsFor(order: number): Monomials {
  const { exponents: own, size } = basisOf(order);
  const side = 2 * order + 1;
  const factors = Array.from({ length: size }, (_, k) => own[3 * k] + side * (own[3 * k + 1] + side * own[3 * k + 2]));
  const exponentsOf = (key: number): Vector => [key % side, Math.floor(key / side) % side, Math.floor(key / side ** 2)];
  const keys = [...new Set(factors.flatMap((a) => factors.map((b) => a + b)))];
  keys.sort((a, b) => sumOf(exponentsOf(a)) - sumOf(exponentsOf(b)));
  const places = new Int32Array(side ** 3);
  keys.forEach((key, place) => {
    places[key] = place;
  });
  const exponents = keys.map(exponentsOf);
  const means = Float64Array.from(exponents, (powers) => powers.reduce((all, n) => (n % 2 ? 0 : all / (n + 1)), 1));
  return { count: keys.length, side, keys: Int32Array.from(keys), places, exponents, means };
}

/** Triangles for one sum. For each: nine coordinates in the cell, and then its weights. */
export type Triangles = number[];

const BATCH = 400_000;
/** The bytes of the kernel's work area for each monomial. */
const ENTRY = 48;

/**
 * For each item, the sums over its triangles of weight × the mean of each monomial: over the triangle in two
 * dimensions, and over the tetrahedron between it and the cell's centre in three. An item with no triangles gets null.
 */
export function integrate<Item>(
  kernels: Kernels,
  monomials: Monomials,
  { dimensions, weights }: { dimensions: 2 | 3; weights: number },
  items: readonly Item[],
  trianglesOf: (item: Item) => Triangles,
): (Float64Array | null)[] {
  const { count, side, keys, places, exponents } = monomials;
  const stride = 9 + weights;
  const toMean = exponents.map(
    (powers) =>
      (powers.reduce((all, n) => all * factorial(n), 1) * factorial(dimensions)) /
      factorial(sumOf(powers) + dimensions),
  );
  const lower = exponents.flatMap((powers, k) =>
    powers.map((n, axis) => n && ENTRY * (1 + places[keys[k] - side ** axis])),
  );
  const results: (Float64Array | null)[] = items.map(() => null);

  for (let next = 0; next < items.length; ) {
    kernels.borrowing(() => {
      const sums: number[] = [];
      const owners: number[] = [];
      for (let written = 0; next < items.length && written < BATCH; next++) {
        const triangles = trianglesOf(items[next]);
        if (!triangles.length) continue;
        if (triangles.length % (2 * stride)) for (let k = 0; k < stride; k++) triangles.push(0);
        sums.push(kernels.putReals(triangles), triangles.length / stride, kernels.allocate(8 * weights * count));
        owners.push(next);
        written += triangles.length;
      }
      const workBytes = 64 * Math.ceil((ENTRY * (count + 1) + 16 * weights * count) / 64);
      const work = kernels.allocate(workBytes * kernels.threads);
      const job = [count, kernels.putIntegers(lower), weights, kernels.putIntegers(sums), work, workBytes];
      kernels.run.moments(kernels.putIntegers(job), owners.length);
      owners.forEach((owner, k) => {
        const start = sums[3 * k + 2] / 8;
        const moments = kernels.reals.slice(start, start + weights * count);
        for (let at = 0; at < moments.length; at += count) for (let m = 0; m < count; m++) moments[at + m] *= toMean[m];
        results[owner] = moments;
      });
    });
  }
  return results;
}

/** Adds a point to the list, in the cell's coordinates. */
export function pushInCell(list: number[], { centre, half }: Cell, x: number, y: number, z: number): void {
  list.push((x - centre[0]) / half[0], (y - centre[1]) / half[1], (z - centre[2]) / half[2]);
}

/** The piece as signed tetrahedra, each weighted by its volume. */
export function tetrahedraOf({ xyz }: Corners, { cell, triangles }: Piece): Triangles {
  const scale = (cell.half[0] * cell.half[1] * cell.half[2]) / 6;
  const t: Triangles = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const k = t.length;
    for (let corner = at; corner < at + 3; corner++) {
      const p = 3 * triangles[corner];
      pushInCell(t, cell, xyz[p], xyz[p + 1], xyz[p + 2]);
    }
    t.push(
      scale *
        (t[k] * (t[k + 4] * t[k + 8] - t[k + 5] * t[k + 7]) +
          t[k + 1] * (t[k + 5] * t[k + 6] - t[k + 3] * t[k + 8]) +
          t[k + 2] * (t[k + 3] * t[k + 7] - t[k + 4] * t[k + 6])),
    );
  }
  return t;
}
