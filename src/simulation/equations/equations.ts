/** The equations of one physics on a grid: from the moments of its pieces to a factorised system. */
import { InputError } from '../../grammar/problem.ts';
import { type Piece, volumeOf } from '../cells/cell-tree.ts';
import type { Grid, Moments } from '../cells/grid.ts';
import type { Unknowns } from '../cells/unknowns.ts';
import { Field } from '../fields/field.ts';
import { addToSide } from '../fields/polynomials.ts';
import { bytesNeeded, type Solve, type System, withFactor } from './cholesky.ts';
import { type Dissection, dissect } from './dissection.ts';
import { planFronts } from './fronts.ts';

export interface Physics {
  components: 1 | 3;
  moduli: [number, number];
  springs: Moments;
}

/**
 * The void of a cell is given this share of the material's stiffness, which keeps the unknowns of a sliver determined.
 * The next is tried if rounding still makes a pivot negative.
 */
const VOID_STIFFNESS = [1e-10, 1e-8, 1e-6];
/** Stiff springs bring larger rounding errors with them. */
const VOID_AT_SPRINGS = 100;
/** Memory is judged as if for this many threads, so that a result does not depend on the machine. */
const NOMINAL_THREADS = 2;

const dissections = new WeakMap<Piece[], Dissection>();

export class Equations {
  readonly unknowns: Unknowns;
  readonly #system: System;
  #voidStiffness = 0;

  constructor(
    private readonly grid: Grid,
    private readonly physics: Physics,
    order: number,
  ) {
    const { leaves, monomials } = grid;
    const dissection =
      dissections.get(leaves) ??
      dissect(
        leaves.map(({ centroid }) => centroid),
        grid.unknowns(1),
      );
    dissections.set(leaves, dissection);
    this.unknowns = grid.unknowns(order);
    this.#system = {
      plan: planFronts(dissection, this.unknowns, physics.components),
      unknowns: this.unknowns,
      monomials,
      moduli: physics.moduli,
      integralsOf: (k) => {
        const piece = leaves[k];
        const springs = physics.springs(piece);
        const filler = this.#voidStiffness * volumeOf(piece.cell) * (springs ? VOID_AT_SPRINGS : 1);
        return { half: piece.cell.half, volume: grid.volumeMoments(piece) as Float64Array, filler, springs };
      },
    };
  }

  get size(): number {
    return this.unknowns.count * this.physics.components;
  }

  get bytes(): number {
    return bytesNeeded(this.#system, NOMINAL_THREADS);
  }

  /** Multiplications. */
  get work(): number {
    return this.#system.plan.fronts.at(-1)?.work ?? 0;
  }

  /** A right-hand side, from each piece's integrals against the monomials, component after component. */
  side(integralsOf: (piece: Piece) => Float64Array | null): Float64Array {
    const side = new Float64Array(this.size);
    this.grid.leaves.forEach((piece, k) => {
      const integrals = integralsOf(piece);
      if (integrals) addToSide(this.unknowns, k, this.physics.components, integrals, side);
    });
    return side;
  }

  field(values: Float64Array): Field {
    return new Field(this.grid.kernels.evaluator, this.grid.leaves, this.unknowns, this.physics.components, values);
  }

  factorised<Result>(use: (solve: Solve) => Result): Result {
    for (const stiffness of VOID_STIFFNESS) {
      this.#voidStiffness = stiffness;
      const result = withFactor(this.grid.kernels, this.#system, use);
      if (result !== null) return result;
    }
    throw new InputError(
      'the equations could not be solved: some of the part is held too weakly, or is far too thin for its size',
    );
  }
}

export function dotProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}
