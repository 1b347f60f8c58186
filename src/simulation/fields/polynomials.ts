/** Between unknowns and the monomials of each piece, and integrals of polynomials from a piece's moments. */
import type { Basis } from '../cells/basis.ts';
import type { Monomials } from '../cells/moments.ts';
import type { Unknowns } from '../cells/unknowns.ts';

/** The coefficients of all leaves, each component after component, from the values of the unknowns. */
export function polynomialsOf(unknowns: Unknowns, components: number, values: Float64Array): Float64Array {
  const { basis, starts, numbers, termStarts, places, weights } = unknowns;
  const { size, entries, entryWeights } = basis;
  const polynomials = new Float64Array((starts.length - 1) * components * size);
  const shapes = new Float64Array(size);
  for (let leaf = 0, start = 0; leaf + 1 < starts.length; leaf++) {
    for (let c = 0; c < components; c++, start += size) {
      shapes.fill(0);
      for (let term = termStarts[leaf]; term < termStarts[leaf + 1]; term++)
        shapes[places[2 * term + 1]] +=
          weights[term] * values[components * numbers[starts[leaf] + places[2 * term]] + c];
      for (let k = 0; k < entryWeights.length; k++)
        polynomials[start + entries[2 * k + 1]] += entryWeights[k] * shapes[entries[2 * k]];
    }
  }
  return polynomials;
}

const shapeIntegrals = new Float64Array(256);

/** The transpose of `polynomialsOf`: adds one leaf's integrals against each monomial to a right-hand side. */
export function addToSide(
  unknowns: Unknowns,
  leaf: number,
  components: number,
  integrals: Float64Array,
  side: Float64Array,
): void {
  const { basis, starts, numbers, termStarts, places, weights } = unknowns;
  const { size, entries, entryWeights } = basis;
  const stride = integrals.length / components;
  for (let c = 0; c < components; c++) {
    shapeIntegrals.fill(0, 0, size);
    for (let k = 0; k < entryWeights.length; k++)
      shapeIntegrals[entries[2 * k]] += entryWeights[k] * integrals[c * stride + entries[2 * k + 1]];
    for (let term = termStarts[leaf]; term < termStarts[leaf + 1]; term++)
      side[components * numbers[starts[leaf] + places[2 * term]] + c] +=
        weights[term] * shapeIntegrals[places[2 * term + 1]];
  }
}

const productTables = new WeakMap<Monomials, Int32Array[]>();

/** For each two monomials of the basis, the place of their product among the moments. */
export function productPlaces({ exponents: e, size, order }: Basis, monomials: Monomials): Int32Array {
  const tables = productTables.get(monomials) ?? [];
  if (!tables[order]) {
    const keyOf = (k: number): number => e[3 * k] + monomials.side * (e[3 * k + 1] + monomials.side * e[3 * k + 2]);
    tables[order] = new Int32Array(size * size).map(
      (_, k) => monomials.places[keyOf(k % size) + keyOf(Math.floor(k / size))],
    );
    productTables.set(monomials, tables);
  }
  return tables[order];
}

/** The integral of a polynomial's square. */
export function squareIntegral(polynomial: Float64Array, products: Int32Array, moments: Float64Array): number {
  const size = polynomial.length;
  let total = 0;
  for (let s = 0; s < size; s++) {
    if (!polynomial[s]) continue;
    let sum = 0;
    for (let t = 0; t < s; t++) sum += polynomial[t] * moments[products[s * size + t]];
    total += polynomial[s] * (2 * sum + polynomial[s] * moments[products[s * size + s]]);
  }
  return total;
}

/** For each monomial of the basis, its integral times a polynomial. */
export function integralsWith(
  polynomial: Float64Array,
  products: Int32Array,
  moments: Float64Array,
  out: Float64Array,
): void {
  const size = polynomial.length;
  for (let s = 0; s < size; s++) {
    let sum = 0;
    for (let t = 0; t < size; t++) sum += polynomial[t] * moments[products[s * size + t]];
    out[s] = sum;
  }
}

/** The integral of a polynomial against the list of moments that starts at `from`. */
export function integralOf(
  polynomial: Float64Array,
  products: Int32Array,
  moments: Float64Array,
  from: number,
): number {
  let sum = 0;
  for (let s = 0; s < polynomial.length; s++) sum += polynomial[s] * moments[from + products[s]];
  return sum;
}
