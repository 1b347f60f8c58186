/**
 * The shape functions of a cell: the hierarchic serendipity (trunk) space of Szabó and Babuška. Each is a product of
 * three functions of one coordinate, of which 0 and 1 belong to the two ends and the others vanish at both.
 */
import type { Vector } from '../../geometry/frame.ts';

/** As coefficients of 1, x, x², ... From the third on they are integrals of Legendre's polynomials. */
const ALONG_AXIS = [
  [1 / 2, -1 / 2],
  [1 / 2, 1 / 2],
  [-1 / 2, 0, 1 / 2],
  [0, -1 / 2, 0, 1 / 2],
  [1 / 8, 0, -6 / 8, 0, 5 / 8],
  [0, 3 / 8, 0, -10 / 8, 0, 7 / 8],
];

export interface Term {
  shape: number;
  weight: number;
}

export interface Basis {
  order: number;
  /** The number of shape functions, and of monomials. Those of a lower order come first. */
  size: number;
  /** Three for each: a monomial's exponents, and likewise a shape function's factors. */
  exponents: Int32Array;
  /** For each shape function, its coefficient of each monomial. */
  shapes: Float64Array;
  /** The same without the zeros: a shape function and a monomial for each of the weights. */
  entries: Int32Array;
  entryWeights: Float64Array;
  /** For each monomial and axis, the place of the monomial that is one lower; 0 if there is none. */
  lower: Int32Array;
  /** For each side of the cell, the shape functions that do not vanish there, in one order for opposite sides. */
  onSide: number[][];
  /**
   * For each of `onSide[side]`, its coefficient in each shape function of a larger cell beyond that side. `halves` tells
   * for each axis whether the side is that cell's lower half (-1), its upper half (1) or all of it (0).
   */
  onLargerSide(side: number, halves: Vector): Term[][];
}

const degreeOf = (triple: Vector): number => triple.reduce((sum, one) => sum + (one > 1 ? one : 0), 0);

function triplesOf(order: number): Vector[] {
  const range = [...Array(order + 1).keys()];
  const all = range.flatMap((k) => range.flatMap((j) => range.map((i): Vector => [i, j, k])));
  return all.filter((triple) => degreeOf(triple) <= order).sort((a, b) => degreeOf(a) - degreeOf(b));
}

/** One function of an axis, on a half of it, as a sum of the functions of that half. */
function onHalf(index: number, half: number): number[] {
  if (!half) return ALONG_AXIS.map((_, k) => Number(k === index));
  let rest = ALONG_AXIS.map(() => 0);
  for (const coefficient of ALONG_AXIS[index].toReversed())
    rest = rest.map((value, power, old) => (half * value + (old[power - 1] ?? 0)) / 2 + (power ? 0 : coefficient));
  const weights = ALONG_AXIS.map(() => 0);
  for (let k = index; k > 1; k--) {
    weights[k] = rest[k] / ALONG_AXIS[k][k];
    rest = rest.map((value, power) => value - weights[k] * (ALONG_AXIS[k][power] ?? 0));
  }
  return weights.with(0, rest[0] - rest[1]).with(1, rest[0] + rest[1]);
}

function makeBasis(order: number): Basis {
  const triples = triplesOf(order);
  const product = (factor: (axis: number) => number): number => factor(0) * factor(1) * factor(2);
  const restrictions = new Map<number, Term[][]>();
  const onSide = [0, 1, 2, 3, 4, 5].map((side) =>
    [...triples.keys()].filter((k) => triples[k][side >> 1] === (side & 1)),
  );
  const restrict = (side: number, halves: Vector): Term[][] => {
    const tables = halves.map((half) => ALONG_AXIS.map((_, index) => onHalf(index, half)));
    return onSide[side].map((own) =>
      onSide[side]
        .map((larger, k) => ({
          shape: onSide[side ^ 1][k],
          weight: product((axis) => tables[axis][triples[larger][axis]][triples[own][axis]]),
        }))
        .filter(({ weight }) => Math.abs(weight) > 1e-12),
    );
  };
  const size = triples.length;
  const shapes = triples.flatMap((shape) =>
    triples.map((powers) => product((axis) => ALONG_AXIS[shape[axis]][powers[axis]] ?? 0)),
  );
  const placeOf = (wanted: number[]): number =>
    triples.findIndex((triple) => triple.every((n, axis) => n === wanted[axis]));
  return {
    order,
    size,
    exponents: Int32Array.from(triples.flat()),
    shapes: Float64Array.from(shapes),
    entries: Int32Array.from(shapes.flatMap((weight, k) => (weight ? [Math.floor(k / size), k % size] : []))),
    entryWeights: Float64Array.from(shapes.filter(Boolean)),
    lower: Int32Array.from(
      triples.flatMap((triple) => triple.map((n, axis) => Math.max(0, placeOf(triple.with(axis, n - 1))))),
    ),
    onSide,
    onLargerSide(side, halves) {
      const key = 27 * side + halves[0] + 3 * halves[1] + 9 * halves[2];
      const terms = restrictions.get(key) ?? restrict(side, halves);
      restrictions.set(key, terms);
      return terms;
    },
  };
}

const bases: Basis[] = [];

export function basisOf(order: number): Basis {
  bases[order] ??= makeBasis(order);
  return bases[order];
}
