/** Loads that vary linearly, as integrals against the monomials of a basis: component after component. */
import type { Vector } from '../../geometry/frame.ts';
import { cross } from '../../geometry/vector.ts';
import type { Basis } from '../cells/basis.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import { productPlaces } from '../fields/polynomials.ts';
import { inCell, type LinearField } from './linear-field.ts';

/** The places in every basis of the monomials 1, x, y and z. */
const LINEAR = [0, 1, 2, 4];

function addLinear(
  integrals: Float64Array,
  grid: Grid,
  basis: Basis,
  termOf: (term: number, moment: number) => number,
): void {
  const products = productPlaces(basis, grid.monomials);
  const { size } = basis;
  for (let term = 0; term < 12; term++)
    for (let s = 0; s < size; s++)
      integrals[(term >> 2) * size + s] += termOf(term, products[LINEAR[term % 4] * size + s]);
}

/** `moments` has a list for each of the twelve terms of a traction, in the cell's coordinates. */
export function addTraction(integrals: Float64Array, grid: Grid, basis: Basis, moments: Float64Array): void {
  addLinear(integrals, grid, basis, (term, moment) => moments[term * grid.monomials.count + moment]);
}

export function addBodyForce(
  integrals: Float64Array,
  grid: Grid,
  basis: Basis,
  piece: Piece,
  force: LinearField,
): void {
  const terms = inCell(force, piece.cell);
  const moments = grid.volumeMoments(piece) as Float64Array;
  addLinear(integrals, grid, basis, (term, moment) => terms[term] * moments[moment]);
}

/** The force, and the moment about the origin, that a piece's integrals stand for. */
export function resultantOf(
  integrals: Float64Array,
  { cell: { centre, half } }: Piece,
): { force: Vector; moment: Vector } {
  const size = integrals.length / 3;
  const force: Vector = [integrals[0], integrals[size], integrals[2 * size]];
  const lever = (axis: number, c: number): number =>
    half[axis % 3] * integrals[(c % 3) * size + LINEAR[1 + (axis % 3)]];
  return {
    force,
    moment: cross(centre, force).map((value, k) => value + lever(k + 1, k + 2) - lever(k + 2, k + 1)) as Vector,
  };
}
