/** A solution: on each piece, a polynomial in the cell's coordinates for each component. */
import type { Basis } from '../cells/basis.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Unknowns } from '../cells/unknowns.ts';
import { polynomialsOf } from './polynomials.ts';

/** For each axis, the powers of the coordinate and then their derivatives. */
const POWERS = 8;
const powers = new Float64Array(6 * POWERS);

function writePowers(at: number, order: number, offset: number, half: number): void {
  powers[at] = 1;
  for (let n = 1, power = 1; n <= order; n++) {
    powers[at + POWERS + n] = (n * power) / half;
    power *= offset / half;
    powers[at + n] = power;
  }
}

export class Field {
  readonly basis: Basis;
  /** For each component: its value, and its derivatives along x, y and z. `read` writes it. */
  readonly #reading = new Float64Array(12);
  readonly #coefficients: Float64Array;
  /** By a leaf's id, where its coefficients start; -1 for other pieces. */
  readonly #starts: Int32Array;

  constructor(
    readonly leaves: Piece[],
    unknowns: Unknowns,
    readonly components: number,
    values: Float64Array,
  ) {
    this.basis = unknowns.basis;
    this.#coefficients = polynomialsOf(unknowns, components, values);
    this.#starts = new Int32Array(leaves[leaves.length - 1].id + 1).fill(-1);
    for (let k = 0; k < leaves.length; k++) this.#starts[leaves[k].id] = k * components * this.basis.size;
  }

  #startOf({ id }: Piece): number {
    return id < this.#starts.length ? this.#starts[id] : -1;
  }

  /** A leaf's coefficients, component after component. */
  polynomial(leaf: Piece): Float64Array {
    const start = this.#startOf(leaf);
    return this.#coefficients.subarray(start, start + this.components * this.basis.size);
  }

  /** The derivative along an axis of one component of a polynomial of this basis, added to `sum`. */
  addDerivative(sum: Float64Array, polynomial: Float64Array, piece: Piece, component: number, axis: number): void {
    const { exponents, lower, size } = this.basis;
    const scale = 1 / piece.cell.half[axis];
    for (let k = 0; k < size; k++)
      sum[lower[3 * k + axis]] += scale * exponents[3 * k + axis] * polynomial[component * size + k];
  }

  /** What this field has more than one of a lower order on the same cells. */
  excessOver(lower: Field, leaf: Piece): Float64Array {
    const excess = this.polynomial(leaf).slice();
    const other = lower.polynomial(leaf);
    for (let c = 0; c < this.components; c++)
      for (let k = 0; k < lower.basis.size; k++) excess[c * this.basis.size + k] -= other[c * lower.basis.size + k];
    return excess;
  }

  has(leaf: Piece): boolean {
    return this.#startOf(leaf) >= 0;
  }

  /** Whether the piece is one of the leaves, or has been cut from one since. */
  covers(piece: Piece | null): boolean {
    return piece !== null && (this.has(piece) || this.covers(piece.parent));
  }

  /** The array is used again by the next call. */
  read(piece: Piece, x: number, y: number, z: number): Float64Array {
    let leaf = piece;
    while (this.#startOf(leaf) < 0) leaf = leaf.parent as Piece;
    const { centre, half } = leaf.cell;
    const { order, size } = this.basis;
    writePowers(0, order, x - centre[0], half[0]);
    writePowers(2 * POWERS, order, y - centre[1], half[1]);
    writePowers(4 * POWERS, order, z - centre[2], half[2]);
    for (let c = 0; c < this.components; c++) this.#readComponent(4 * c, this.#starts[leaf.id] + c * size);
    return this.#reading;
  }

  /** The powers of x are summed first, in each run of monomials that differ only in those. */
  #readComponent(at: number, start: number): void {
    const { runs } = this.basis;
    const coefficients = this.#coefficients;
    let value = 0;
    let alongX = 0;
    let alongY = 0;
    let alongZ = 0;
    for (let k = 0; k < runs.length; ) {
      const y = 2 * POWERS + runs[k++];
      const z = 4 * POWERS + runs[k++];
      let sum = 0;
      let slope = 0;
      for (let n = 0, count = runs[k++]; n < count; n++) {
        const coefficient = coefficients[start + runs[k++]];
        sum += coefficient * powers[n];
        slope += coefficient * powers[POWERS + n];
      }
      value += sum * powers[y] * powers[z];
      alongX += slope * powers[y] * powers[z];
      alongY += sum * powers[y + POWERS] * powers[z];
      alongZ += sum * powers[y] * powers[z + POWERS];
    }
    this.#reading[at] = value;
    this.#reading[at + 1] = alongX;
    this.#reading[at + 2] = alongY;
    this.#reading[at + 3] = alongZ;
  }
}
