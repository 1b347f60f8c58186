/** Linear static stress. */
import type { Vector } from '../../geometry/frame.ts';
import { InputError } from '../../grammar/problem.ts';
import type { StressStudy } from '../../grammar/studies.ts';
import type { Basis } from '../cells/basis.ts';
import { type Piece, sizeOf, volumeOf } from '../cells/cell-tree.ts';
import { perPiece } from '../cells/grid.ts';
import { surfaceMoments } from '../cells/surface-moments.ts';
import type { Solve } from '../equations/cholesky.ts';
import { dotProduct, type Equations } from '../equations/equations.ts';
import type { ValueAt } from '../fields/extremes.ts';
import type { Field } from '../fields/field.ts';
import { plotsOf } from '../fields/plot.ts';
import { smoothed } from '../fields/smoothed.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { displacementOf, rotationOf, strainProduct, tractionMisfit, vonMises } from '../mechanics/elasticity.ts';
import { inCell } from '../mechanics/linear-field.ts';
import { addBodyForce, addTraction } from '../mechanics/load-integrals.ts';
import { neckNotices } from '../mechanics/neck-notices.ts';
import { notchesOf } from '../mechanics/notches.ts';
import { supportSprings } from '../mechanics/supports.ts';
import type { StressResults } from '../results/results.ts';
import { estimate, LARGEST_IMBALANCE, percent, placeIn, rounded } from '../results/wording.ts';
import type { Aims } from '../solving/accuracy.ts';
import { firstGrid } from '../solving/first-grid.ts';
import type { Analysis, Pass } from '../solving/refine.ts';
import { probesOf } from '../surface/probes.ts';
import type { Subject } from '../surface/subject.ts';
import { balanceOf } from './balance.ts';
import { farthestPlace } from './farthest.ts';
import { stressNotices } from './notices.ts';
import { PeakFinder } from './peak.ts';
import { averagingLength, knownTractions, stressProblem } from './problem.ts';
import { reportedStresses } from './reported.ts';

/** A piece that fills less of its cell than this takes its stress mostly from its neighbours. */
const SLIVER = 0.05;
/** Polynomials that slide on a curved face do so a little stiffly, which neither measure of the error sees. */
const SLIDING_ON_CURVES = 0.01;
const JOULES_PER_NMM = 1e-3;

export function stressAnalysis(
  subject: Subject,
  study: StressStudy,
  kernels: Kernels,
  aims: Aims,
): Analysis<StressResults> {
  const { model } = subject;
  const problem = stressProblem(subject, study);
  const { elasticity, yieldStrength, patches, held, loaded, bodyForce } = problem;
  const { probes, notices: probeNotices } = probesOf(model);
  const radius = averagingLength(model, study) / 2;
  const notches = notchesOf(model, patches, held, study.supports.length, radius);
  const grid = firstGrid(model, kernels, aims, patches, notches.sharp.necks);
  const springs = supportSprings(grid, held, elasticity.youngsModulus);
  const tractions = surfaceMoments(grid, loaded, 12, ({ traction }, { cell }) => inCell(traction, cell));
  const known = knownTractions(model, problem);
  const finder = new PeakFinder(grid, notches, radius);

  const floor = aims.floor + (held.some(({ isCurved }) => isCurved) ? SLIDING_ON_CURVES : 0);

  const loadsOn = (basis: Basis) => (piece: Piece) => {
    const moments = tractions(piece);
    if (!moments && !bodyForce) return null;
    const integrals = new Float64Array(3 * basis.size);
    if (moments) addTraction(integrals, grid, basis, moments);
    if (bodyForce) addBodyForce(integrals, grid, basis, piece, bodyForce);
    return integrals;
  };
  const solved = <More>(
    equations: Equations,
    more: (solve: Solve, field: Field, values: Float64Array, work: number) => More,
  ) => {
    const side = equations.side(loadsOn(equations.unknowns.basis));
    return equations.factorised((solve) => {
      const [values] = solve([side]);
      const [field, work] = [equations.field(values), dotProduct(values, side)];
      return { field, work, more: more(solve, field, values, work) };
    });
  };
  const stressIn = (field: Field): ValueAt => {
    const read = smoothed(grid, field);
    return (piece, x, y, z) => vonMises(elasticity, read(piece, x, y, z));
  };
  const displacementIn =
    (field: Field): ValueAt =>
    (piece, x, y, z) =>
      displacementOf(field.read(piece, x, y, z));

  let last: Field | null = null;
  let isInfluenceAlike = false;
  function solve(high: Equations, low: () => Equations, isCostly: boolean): Pass<StressResults> {
    const lower = isCostly && last ? null : solved(low(), () => null);
    const rough = lower?.field ?? (last as Field);
    const {
      field,
      work,
      more: farthest,
    } = solved(high, (solve, found, values, own) => {
      // It is not worth finding in a first pass that is plainly too coarse, nor again in a large one.
      const isKnown = isCostly && isInfluenceAlike;
      const isTooEarly = !last && lower !== null && lower.work < (1 - 0.7 * aims.error) * own;
      const place = farthestPlace(grid, high, solve, found, values, own, !isKnown && !isTooEarly);
      isInfluenceAlike = !isTooEarly && !place.influence;
      return place;
    });
    const hasOrders = lower !== null;
    last = field;
    const { reaction, imbalance, loadScale } = balanceOf(grid, field, springs, loadsOn(field.basis));
    if (!(imbalance < LARGEST_IMBALANCE && work > 0))
      throw new InputError(
        `the solve failed: the reactions miss the loads by ${percent(imbalance)}. Some of the part hangs by too thin a joint`,
      );

    const change = perPiece((piece) => strainProduct(elasticity, grid, field, piece, field.excessOver(rough, piece)));
    const misfit = perPiece(tractionMisfit(elasticity, grid, field, known));
    const influence =
      farthest.influence &&
      tractionMisfit(
        elasticity,
        grid,
        farthest.influence,
        known.map((value) => 0 * value),
      );
    const errorOf = (piece: Piece): number =>
      Math.sqrt(
        (Math.max(0, hasOrders ? (change(piece) + misfit(piece)) / 2 : misfit(piece)) /
          Math.max(piece.volume, SLIVER * volumeOf(piece.cell))) *
          elasticity.youngsModulus,
      );
    const glanceAt: ValueAt = (piece, x, y, z) => vonMises(elasticity, field.read(piece, x, y, z));
    // A lower order has about twice the error. With the size of cells, the error falls at least as its square.
    const shareOfChange = (piece: Piece): number =>
      Math.min(0.5, (sizeOf(piece.cell) / sizeOf(rough.leafOf(piece).cell)) ** 2);
    const readings = { stressAt: stressIn(field), roughAt: stressIn(rough), glanceAt, shareOfChange, errorOf };
    const stresses = reportedStresses(grid, finder, probes, readings, aims);
    const { peak } = stresses;

    const results = (error: number): StressResults => {
      const moved = Math.abs(1 - displacementIn(rough)(farthest.piece, ...farthest.point) / farthest.value);
      const rotation = grid.leaves.reduce(
        (most, piece) => Math.max(most, rotationOf(field.read(piece, ...piece.centroid))),
        0,
      );
      const safetyFactor = yieldStrength / peak.stress;
      const averagedOver = peak.sharp && Number(((2 * peak.sharp.radius) / model.millimetres).toPrecision(3));
      return {
        type: 'stress',
        maxDisplacement: rounded(farthest.value / model.millimetres),
        maxStress: rounded(peak.stress),
        maxStressAt: placeIn(model, peak.point),
        singular: Boolean(peak.sharp),
        averagedOver,
        safetyFactor: rounded(safetyFactor),
        strainEnergy: rounded((work / 2) * JOULES_PER_NMM),
        reaction: model.vectorInDesign(reaction).map((value) => rounded(value, loadScale)) as Vector,
        imbalance: estimate(imbalance),
        probes: Object.fromEntries(
          stresses.probes.map(({ id, stress, piece, point }) => [
            id,
            {
              displacement: rounded(displacementIn(field)(piece, ...point) / model.millimetres),
              stress: rounded(stress),
            },
          ]),
        ),
        error: {
          maxDisplacement: estimate(Math.max(error, hasOrders ? moved / 2 : 0) + floor),
          maxStress: estimate(stresses.peakError + error + floor),
          strainEnergy: estimate(error + floor),
        },
        notices: [
          ...stressNotices(model, { averagedOver, safetyFactor, rotation, displacement: farthest.value }),
          ...neckNotices(model, notches.sharp.necks),
          ...probeNotices,
        ],
      };
    };
    return {
      changes: hasOrders ? grid.leaves.map((piece) => change(piece) / work) : null,
      misfit: (piece) => Math.max(misfit(piece) / work, influence ? Math.sqrt(misfit(piece) * influence(piece)) : 0),
      localError: stresses.error,
      needsDividing: stresses.needsDividing,
      results,
      plots: plotsOf(grid, [
        { name: 'stress', field, components: 1, isSlope: true, of: (reading) => vonMises(elasticity, reading) },
        {
          name: 'displacement',
          field,
          components: 3,
          of: (r) => [r[0], r[4], r[8]].map((value) => value / model.millimetres) as Vector,
        },
      ]),
    };
  }

  return { grid, physics: { components: 3, moduli: [elasticity.lambda, elasticity.mu], springs }, solve };
}
