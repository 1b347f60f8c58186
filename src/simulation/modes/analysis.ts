/** Natural frequencies and their modes. */
import type { Vector } from '../../geometry/frame.ts';
import { InputError } from '../../grammar/problem.ts';
import type { ModesStudy } from '../../grammar/studies.ts';
import type { Piece } from '../cells/cell-tree.ts';
import { type Grid, type Moments, perPiece } from '../cells/grid.ts';
import type { Equations } from '../equations/equations.ts';
import { greatest } from '../fields/extremes.ts';
import type { Field } from '../fields/field.ts';
import { type Plots, plotsOf } from '../fields/plot.ts';
import { integralsWith, productPlaces } from '../fields/polynomials.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { displacementOf, strainProduct, tractionMisfit } from '../mechanics/elasticity.ts';
import { rigidMotion } from '../mechanics/linear-field.ts';
import { addBodyForce } from '../mechanics/load-integrals.ts';
import { neckNotices } from '../mechanics/neck-notices.ts';
import { notchesOf, usualAveraging } from '../mechanics/notches.ts';
import { supportSprings } from '../mechanics/supports.ts';
import type { ModesResults } from '../results/results.ts';
import { estimate, rounded } from '../results/wording.ts';
import type { Aims } from '../solving/accuracy.ts';
import { firstGrid } from '../solving/first-grid.ts';
import type { Analysis, Pass } from '../solving/refine.ts';
import type { Subject } from '../surface/subject.ts';
import { lowestEigenpairs, vectorsHeld } from './eigenpairs.ts';
import { modesProblem } from './problem.ts';

/** Adds a multiple of the mass to the springs, in each direction. */
function withMass(grid: Grid, springs: Moments, perVolume: number): Moments {
  return perPiece((piece) => {
    const volume = grid.volumeMoments(piece) as Float64Array;
    const sum = springs(piece)?.slice() ?? new Float64Array(volume.length);
    for (const list of sum.length > volume.length ? [0, 2, 5] : [0])
      for (let m = 0; m < volume.length; m++) sum[list * volume.length + m] += perVolume * volume[m];
    return sum;
  });
}

/** The inertia of a field's motion in one piece, against the monomials of its own basis. */
function inertiaOf(grid: Grid, field: Field, density: number): (piece: Piece) => Float64Array {
  const { size } = field.basis;
  const products = productPlaces(field.basis, grid.monomials);
  return (piece) => {
    const integrals = new Float64Array(3 * size);
    const moments = grid.volumeMoments(piece) as Float64Array;
    for (let at = 0; at < 3 * size; at += size)
      integralsWith(field.polynomial(piece).subarray(at, at + size), products, moments, integrals.subarray(at));
    for (let k = 0; k < integrals.length; k++) integrals[k] *= density;
    return integrals;
  };
}

/** Each mode is scaled to move by 1 at most. */
function modePlots(grid: Grid, fields: Field[]): Plots {
  return plotsOf(
    grid,
    fields.map((field, k) => {
      const { value } = greatest(grid, (piece, x, y, z) => displacementOf(field.read(piece, x, y, z)));
      return {
        name: `mode ${k + 1}`,
        field,
        components: 3,
        of: (r): Vector => [r[0] / value, r[4] / value, r[8] / value],
      };
    }),
  );
}

export function modesAnalysis(
  subject: Subject,
  study: ModesStudy,
  kernels: Kernels,
  aims: Aims,
): Analysis<ModesResults> {
  const { model } = subject;
  const { elasticity, density, patches, held, free } = modesProblem(subject, study);
  const { necks } = notchesOf(model, [], [], 0, usualAveraging(model) / 2).sharp;
  const grid = firstGrid(model, kernels, aims, patches, necks);
  const supports = supportSprings(grid, held, elasticity.youngsModulus);
  // A part that can move freely has a singular stiffness. This much mass mends that, and is well below its first mode.
  const shift = free.length ? (elasticity.youngsModulus / density) * (model.thickness / model.size ** 2) ** 2 : 0;
  const tractions = new Float64Array(model.surface.normals.length);
  for (const { triangle } of held) tractions[3 * triangle] = Number.NaN;

  function solve(high: Equations, lowerOrder: () => Equations): Pass<ModesResults> {
    const { basis } = high.unknowns;
    const pairs = high.factorised((solve) => {
      const pushes = free.map(({ shift: along, turn, about }) =>
        high.side((piece) => {
          const integrals = new Float64Array(3 * basis.size);
          addBodyForce(integrals, grid, basis, piece, rigidMotion(along, turn, about));
          return integrals;
        }),
      );
      const massTimes = (vector: Float64Array): Float64Array => high.side(inertiaOf(grid, high.field(vector), density));
      return lowestEigenpairs({ size: high.size, solve, massTimes, rigid: solve(pushes) }, study.count);
    });
    if (!pairs.every(({ value }) => value > shift * 1.001))
      throw new InputError('the solve failed: some of the part hangs by too thin a joint');
    const fields = pairs.map(({ vector }) => high.field(vector));
    // The lower order is bent by the forces of each mode. Its own modes might come in another order.
    const low = lowerOrder();
    const forces = fields.map((field, k) => low.side(inertiaOf(grid, field, density * pairs[k].value)));
    const roughs = low.factorised((solve) => solve(forces)).map((values) => low.field(values));
    const misfits = fields.map((field) => tractionMisfit(elasticity, grid, field, tractions));
    const meanOf = (energyOf: (mode: number) => number): number =>
      pairs.reduce((sum, { value }, k) => sum + energyOf(k) / (value - shift), 0) / pairs.length;
    return {
      changes: grid.leaves.map((piece) =>
        meanOf((k) => strainProduct(elasticity, grid, fields[k], piece, fields[k].excessOver(roughs[k], piece))),
      ),
      misfit: (piece) => meanOf((k) => misfits[k](piece)),
      localError: 0,
      needsDividing: () => false,
      // A frequency is off by half of its mode's error in energy, and the worst mode's may be twice the mean.
      results: (error) => ({
        type: 'modes',
        frequencies: pairs.map(({ value }) => rounded(Math.sqrt(value - shift) / (2 * Math.PI))),
        error: { frequencies: estimate(error + aims.floor) },
        notices: neckNotices(model, necks),
      }),
      plots: modePlots(grid, fields),
    };
  }

  const springs = shift ? withMass(grid, supports, shift * density) : supports;
  return {
    grid,
    physics: { components: 3, moduli: [elasticity.lambda, elasticity.mu], springs },
    vectors: vectorsHeld(study.count),
    solve,
  };
}
