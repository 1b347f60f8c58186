/**
 * The place that moves farthest may be the end of a light part that holds little of the energy, whose errors the energy
 * does not show. The response to a push at that place tells which cells its displacement depends on.
 */
import type { Vector } from '../../geometry/frame.ts';
import { leavesAround } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import type { Solve } from '../equations/cholesky.ts';
import { dotProduct, type Equations } from '../equations/equations.ts';
import { type Extreme, greatest } from '../fields/extremes.ts';
import type { Field } from '../fields/field.ts';
import { displacementOf } from '../mechanics/elasticity.ts';
import { uniform } from '../mechanics/linear-field.ts';
import { addBodyForce } from '../mechanics/load-integrals.ts';

export interface Farthest extends Extreme {
  /** The response, scaled so that its strains and the solution's do a work of 1. Null if it is much like the solution. */
  influence: Field | null;
}

/** The ratio of the two energies to the work between the two solutions, up to which they count as alike. */
const ALIKE = 2;

/** `work` is that of the loads on `values`. */
export function farthestPlace(
  grid: Grid,
  equations: Equations,
  solve: Solve,
  field: Field,
  values: Float64Array,
  work: number,
  needsInfluence: boolean,
): Farthest {
  const farthest = greatest(grid, (piece, x, y, z) => displacementOf(field.read(piece, x, y, z)));
  if (!needsInfluence) return { ...farthest, influence: null };
  const reading = field.read(farthest.piece, ...farthest.point);
  const push = uniform([reading[0], reading[4], reading[8]] as Vector);
  const pushed = new Set([farthest.piece, ...leavesAround(farthest.piece).map(({ piece }) => piece)]);
  const side = equations.side((piece) => {
    if (!pushed.has(piece)) return null;
    const integrals = new Float64Array(3 * field.basis.size);
    addBodyForce(integrals, grid, field.basis, piece, push);
    return integrals;
  });
  const [response] = solve([side]);
  const between = dotProduct(side, values);
  const isAlike = !(between > 0 && Math.sqrt(work * dotProduct(side, response)) > ALIKE * between);
  return { ...farthest, influence: isAlike ? null : equations.field(response.map((value) => value / between)) };
}
