/** A solution: on each piece, a polynomial in the cell's coordinates for each component. */
import type { Basis } from '../cells/basis.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Monomials } from '../cells/moments.ts';
import type { PieceUnknowns, Unknowns } from '../cells/unknowns.ts';

const sparseShapes = new Map<Basis, { monomials: number[]; weights: number[] }[]>();

function shapesOf(basis: Basis): { monomials: number[]; weights: number[] }[] {
  const { size, shapes } = basis;
  const found =
    sparseShapes.get(basis) ??
    Array.from({ length: size }, (_, shape) => {
      const monomials = [...Array(size).keys()].filter((k) => shapes[shape * size + k]);
      return { monomials, weights: monomials.map((k) => shapes[shape * size + k]) };
    });
  sparseShapes.set(basis, found);
  return found;
}

/** The coefficients of one piece, component after component, from the values of all unknowns. */
export function polynomialOf(basis: Basis, own: PieceUnknowns, components: number, values: Float64Array): Float64Array {
  const shapes = shapesOf(basis);
  const polynomial = new Float64Array(components * basis.size);
  for (let term = 0; term < own.weights.length; term++) {
    const { monomials, weights } = shapes[own.places[2 * term + 1]];
    for (let c = 0; c < components; c++) {
      const value = own.weights[term] * values[components * own.unknowns[own.places[2 * term]] + c];
      for (let k = 0; k < monomials.length; k++) polynomial[c * basis.size + monomials[k]] += value * weights[k];
    }
  }
  return polynomial;
}

/** The transpose of `polynomialOf`: adds a piece's integrals against each monomial to the right-hand side. */
export function addToSide(
  basis: Basis,
  own: PieceUnknowns,
  components: number,
  integrals: Float64Array,
  side: Float64Array,
): void {
  const shapes = shapesOf(basis);
  const stride = integrals.length / components;
  for (let term = 0; term < own.weights.length; term++) {
    const { monomials, weights } = shapes[own.places[2 * term + 1]];
    for (let c = 0; c < components; c++) {
      let sum = 0;
      for (let k = 0; k < monomials.length; k++) sum += weights[k] * integrals[c * stride + monomials[k]];
      side[components * own.unknowns[own.places[2 * term]] + c] += own.weights[term] * sum;
    }
  }
}

export const keysOf = ({ exponents: e, size }: Basis, { side }: Monomials): Int32Array =>
  new Int32Array(size).map((_, k) => e[3 * k] + side * (e[3 * k + 1] + side * e[3 * k + 2]));

const productTables = new WeakMap<Monomials, Int32Array[]>();

/** For each two monomials of the basis, the place of their product among the moments. */
export function productPlaces(basis: Basis, monomials: Monomials): Int32Array {
  const tables = productTables.get(monomials) ?? [];
  productTables.set(monomials, tables);
  if (!tables[basis.order]) {
    const keys = keysOf(basis, monomials);
    const { size } = basis;
    tables[basis.order] = new Int32Array(size * size).map(
      (_, k) => monomials.places[keys[k % size] + keys[Math.floor(k / size)]],
    );
  }
  return tables[basis.order];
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

/** For each axis, the powers of the coordinate and then their derivatives. */
const POWERS = 8;
const powers = new Float64Array(6 * POWERS);

export class Field {
  readonly basis: Basis;
  /** For each component: its value, and its derivatives along x, y and z. `read` writes it. */
  readonly reading = new Float64Array(12);
  readonly #polynomials = new Map<Piece, Float64Array>();
  /** For each monomial and axis, the place of the monomial that is one lower. */
  readonly #lower: Int32Array;

  constructor(
    readonly leaves: Piece[],
    { basis, ofPieces }: Unknowns,
    readonly components: number,
    values: Float64Array,
  ) {
    this.basis = basis;
    leaves.forEach((piece, k) => {
      this.#polynomials.set(piece, polynomialOf(basis, ofPieces[k], components, values));
    });
    const e = basis.exponents;
    const keys = [...Array(basis.size).keys()].map((k) => e[3 * k] + POWERS * (e[3 * k + 1] + POWERS * e[3 * k + 2]));
    this.#lower = e.map((_, at) => Math.max(0, keys.indexOf(keys[Math.floor(at / 3)] - POWERS ** (at % 3))));
  }

  /** Component after component. */
  polynomial(piece: Piece): Float64Array {
    return this.#polynomials.get(piece) as Float64Array;
  }

  /** The derivative along an axis of one component of a polynomial of this basis, times `factor`, added to `sum`. */
  addDerivative(
    sum: Float64Array,
    polynomial: Float64Array,
    piece: Piece,
    component: number,
    axis: number,
    factor: number,
  ): void {
    const { exponents, size } = this.basis;
    const scale = factor / piece.cell.half[axis];
    for (let k = 0; k < size; k++)
      sum[this.#lower[3 * k + axis]] += scale * exponents[3 * k + axis] * polynomial[component * size + k];
  }

  /** What this field has more than one of a lower order on the same cells. */
  excessOver(lower: Field, piece: Piece): Float64Array {
    const excess = this.polynomial(piece).slice();
    const other = lower.polynomial(piece);
    for (let c = 0; c < this.components; c++)
      for (let k = 0; k < lower.basis.size; k++) excess[c * this.basis.size + k] -= other[c * lower.basis.size + k];
    return excess;
  }

  /** Whether the piece is one of the leaves, or has been cut from one since. */
  covers(piece: Piece | null): boolean {
    return piece !== null && (this.#polynomials.has(piece) || this.covers(piece.parent));
  }

  /** The piece may have been cut from one of the leaves since. */
  read(piece: Piece, x: number, y: number, z: number): Float64Array {
    const polynomial = this.#polynomials.get(piece);
    if (!polynomial) return this.read(piece.parent as Piece, x, y, z);
    const { centre, half } = piece.cell;
    const { exponents, size, order } = this.basis;
    for (let axis = 0, at = 0; axis < 3; axis++, at += 2 * POWERS) {
      const place = ((axis === 0 ? x : axis === 1 ? y : z) - centre[axis]) / half[axis];
      powers[at] = 1;
      for (let n = 1; n <= order; n++) {
        powers[at + n] = powers[at + n - 1] * place;
        powers[at + POWERS + n] = (n * powers[at + n - 1]) / half[axis];
      }
    }
    const { reading, components } = this;
    reading.fill(0);
    for (let k = 0; k < size; k++) {
      const i = exponents[3 * k];
      const j = 2 * POWERS + exponents[3 * k + 1];
      const l = 4 * POWERS + exponents[3 * k + 2];
      const yz = powers[j] * powers[l];
      const value = powers[i] * yz;
      const alongX = powers[i + POWERS] * yz;
      const alongY = powers[i] * powers[j + POWERS] * powers[l];
      const alongZ = powers[i] * powers[j] * powers[l + POWERS];
      for (let c = 0; c < components; c++) {
        const coefficient = polynomial[c * size + k];
        reading[4 * c] += coefficient * value;
        reading[4 * c + 1] += coefficient * alongX;
        reading[4 * c + 2] += coefficient * alongY;
        reading[4 * c + 3] += coefficient * alongZ;
      }
    }
    return reading;
  }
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

/** The integral of a polynomial against one of several lists of moments. */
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
