/** The conditions on the surface, for given temperatures of the cooled regions, as moments on the pieces. */
import type { Piece } from '../cells/cell-tree.ts';
import type { Grid, Moments } from '../cells/grid.ts';
import { springLength, surfaceMoments } from '../cells/surface-moments.ts';
import type { Field } from '../fields/field.ts';
import { integralOf, productPlaces } from '../fields/polynomials.ts';
import type { HeatProblem } from './problem.ts';

const PER_MM2 = 1e-6;

/**
 * Heat enters by `source - conductance × temperature` on each unit of area, with temperatures counted from a datum.
 * Each condition has two lists of moments, weighted by these two; a cooled region has a third, of its area.
 */
export class Boundary {
  readonly held: Moments;
  readonly heated: Moments;
  /** For each cooled region. */
  cooled: Moments[] = [];
  notices: string[] = [];
  uncertainty = 0;
  /** For each triangle its mean conductance and source, or NaN. */
  readonly ofTriangles: Float64Array;

  constructor(
    private readonly grid: Grid,
    private readonly problem: HeatProblem,
    readonly datum: number,
  ) {
    this.held = surfaceMoments(grid, problem.held, 2, ({ temperature }, piece) => {
      const conductance = problem.conductivity / springLength(grid, piece);
      return [conductance, conductance * (temperature - datum)];
    });
    this.heated = surfaceMoments(grid, problem.heated, 2, ({ flux }) => [0, flux]);
    this.ofTriangles = new Float64Array(2 * grid.model.surface.areas.length);
  }

  /** Sets the cooling for these mean temperatures of the cooled regions. */
  coolAt(temperatures: number[]): void {
    const { grid, problem, datum, ofTriangles } = this;
    const { areas } = grid.model.surface;
    const states = problem.cooled.map((region, k) => region.at(temperatures[k]));
    this.notices = [...new Set(states.flatMap(({ notices }) => notices))];
    this.uncertainty = Math.max(0, ...states.map(({ uncertainty }) => uncertainty));
    ofTriangles.fill(0);
    this.cooled = problem.cooled.map(({ patches, ambient, varies }, k) => {
      const conductances = new Map(patches.map((patch, at) => [patch, states[k].coefficients[at] * PER_MM2]));
      for (const [{ triangle, area }, conductance] of conductances) {
        ofTriangles[2 * triangle] += (conductance * area) / areas[triangle];
        ofTriangles[2 * triangle + 1] += (conductance * (ambient - datum) * area) / areas[triangle];
      }
      const fresh = (): Moments =>
        surfaceMoments(grid, patches, 3, (patch) => {
          const conductance = conductances.get(patch) ?? 0;
          return [conductance, conductance * (ambient - datum), 1];
        });
      return varies ? fresh() : (this.cooled[k] ?? fresh());
    });
    for (const { triangle, area, flux } of problem.heated)
      ofTriangles[2 * triangle + 1] += area > 0.999 * areas[triangle] ? flux : Number.NaN;
    for (const { triangle } of problem.held) ofTriangles[2 * triangle] = Number.NaN;
  }

  /** The moments of all conditions together: list 0 is the conductance's, and list 1 the source's. */
  sum(piece: Piece, list: 0 | 1): Float64Array | null {
    const { count } = this.grid.monomials;
    let sum: Float64Array | null = null;
    for (const condition of [this.held, this.heated, ...this.cooled]) {
      const moments = condition(piece);
      if (!moments) continue;
      sum ??= new Float64Array(count);
      for (let m = 0; m < count; m++) sum[m] += moments[list * count + m];
    }
    return sum;
  }

  /** The heat that enters each leaf through one of the conditions. */
  inflows(condition: Moments, field: Field): number[] {
    const products = productPlaces(field.basis, this.grid.monomials);
    return field.leaves.map((piece) => {
      const moments = condition(piece);
      return moments
        ? moments[this.grid.monomials.count] - integralOf(field.polynomial(piece), products, moments, 0)
        : 0;
    });
  }

  /** Of each cooled region. */
  meanTemperatures(field: Field): number[] {
    const products = productPlaces(field.basis, this.grid.monomials);
    const from = 2 * this.grid.monomials.count;
    return this.cooled.map((condition) => {
      let [sum, area] = [0, 0];
      for (const piece of field.leaves) {
        const moments = condition(piece);
        if (!moments) continue;
        sum += integralOf(field.polynomial(piece), products, moments, from);
        area += moments[from];
      }
      return this.datum + sum / area;
    });
  }
}
