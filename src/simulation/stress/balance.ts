/** The check that the supports' forces, read from the solution, balance the loads. */
import type { Vector } from '../../geometry/frame.ts';
import { add, norm } from '../../geometry/vector.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Grid, Moments } from '../cells/grid.ts';
import type { Field } from '../fields/field.ts';
import { integralsWith, productPlaces } from '../fields/polynomials.ts';
import { resultantOf } from '../mechanics/load-integrals.ts';

/** The springs' forces on a piece, as integrals against its monomials. */
function springForces(grid: Grid, field: Field, piece: Piece, springs: Float64Array): Float64Array {
  const { size } = field.basis;
  const { count } = grid.monomials;
  const forces = new Float64Array(3 * size);
  const share = new Float64Array(size);
  for (let a = 0; a < 3; a++) {
    for (let b = 0; b < 3; b++) {
      if (springs.length === count && a !== b) continue;
      const list = springs.length === count ? 0 : (Math.max(a, b) * (Math.max(a, b) + 1)) / 2 + Math.min(a, b);
      const displacement = field.polynomial(piece).subarray(b * size, (b + 1) * size);
      integralsWith(displacement, productPlaces(field.basis, grid.monomials), springs.subarray(list * count), share);
      for (let s = 0; s < size; s++) forces[a * size + s] -= share[s];
    }
  }
  return forces;
}

export function balanceOf(
  grid: Grid,
  field: Field,
  springs: Moments,
  loadsOn: (piece: Piece) => Float64Array | null,
): { reaction: Vector; imbalance: number; loadScale: number } {
  let reaction: Vector = [0, 0, 0];
  let force: Vector = [0, 0, 0];
  let moment: Vector = [0, 0, 0];
  let loadScale = 0;
  for (const piece of grid.leaves) {
    const own = springs(piece);
    const [held, loaded] = [own && springForces(grid, field, piece, own), loadsOn(piece)].map(
      (one) => one && resultantOf(one, piece),
    );
    if (held) reaction = add(reaction, held.force);
    if (loaded) loadScale += norm(loaded.force) + norm(loaded.moment) / grid.model.size;
    for (const one of [held, loaded]) if (one) [force, moment] = [add(force, one.force), add(moment, one.moment)];
  }
  return { reaction, imbalance: Math.max(norm(force), norm(moment) / grid.model.size) / loadScale, loadScale };
}
