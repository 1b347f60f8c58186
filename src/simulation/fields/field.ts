/** A solution: on each piece, a polynomial in the cell's coordinates for each component. */
import type { Basis } from '../cells/basis.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Unknowns } from '../cells/unknowns.ts';
import type { Evaluator } from '../kernels/evaluator.ts';
import { polynomialsOf } from './polynomials.ts';

export class Field {
  readonly basis: Basis;
  readonly #coefficients: Float64Array;
  /** By a leaf's id, where its coefficients start; -1 for other pieces. */
  readonly #starts: Int32Array;

  constructor(
    private readonly evaluator: Evaluator,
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

  /** The leaf that a piece is, or has been cut from since. */
  leafOf(piece: Piece): Piece {
    let leaf = piece;
    while (!this.has(leaf)) leaf = leaf.parent as Piece;
    return leaf;
  }

  /** For each component: its value, and its derivatives along x, y and z. The next call writes over the array. */
  read(piece: Piece, x: number, y: number, z: number): Float64Array {
    const { evaluator, basis } = this;
    if (evaluator.owner !== this || evaluator.place !== piece.id) {
      const leaf = this.leafOf(piece);
      evaluator.load(basis.exponents, leaf.cell.centre, leaf.cell.half, this.polynomial(leaf));
      evaluator.owner = this;
      evaluator.place = piece.id;
    }
    return evaluator.evaluate(basis.size, basis.order, this.components, x, y, z);
  }
}
