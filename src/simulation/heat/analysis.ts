/** Steady conduction. */
import type { Vector } from '../../geometry/frame.ts';
import { InputError } from '../../grammar/problem.ts';
import type { HeatStudy } from '../../grammar/studies.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import type { Equations } from '../equations/equations.ts';
import { greatest, type ValueAt } from '../fields/extremes.ts';
import type { Field } from '../fields/field.ts';
import { surfaceMisfit } from '../fields/misfit.ts';
import { plotsOf } from '../fields/plot.ts';
import { productPlaces, squareIntegral } from '../fields/polynomials.ts';
import type { Kernels } from '../kernels/kernels.ts';
import type { HeatResults } from '../results/results.ts';
import { estimate, LARGEST_IMBALANCE, percent, placeIn, rounded } from '../results/wording.ts';
import type { Aims } from '../solving/accuracy.ts';
import { firstGrid } from '../solving/first-grid.ts';
import type { Analysis, Pass } from '../solving/refine.ts';
import { probesOf } from '../surface/probes.ts';
import type { Subject } from '../surface/subject.ts';
import { Boundary } from './boundary.ts';
import { heatNotices } from './notices.ts';
import { type HeatProblem, heatProblem } from './problem.ts';
import { firstGuess, settle } from './wall-temperatures.ts';

const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** ∫ |∇T|² over a piece, for a polynomial of the field's basis. */
function gradientSquare(grid: Grid, field: Field, piece: Piece, polynomial: Float64Array): number {
  const slope = new Float64Array(field.basis.size);
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) {
    field.addDerivative(slope.fill(0), polynomial, piece, 0, axis);
    sum += squareIntegral(slope, productPlaces(field.basis, grid.monomials), grid.volumeMoments(piece) as Float64Array);
  }
  return sum;
}

/** Each flow of heat times the fall in temperature that drives it: what the errors in a heat study are measured by. */
function dissipationOf(grid: Grid, { conductivity, cooled }: HeatProblem, boundary: Boundary, field: Field): number {
  const means = boundary.meanTemperatures(field);
  const toAir = cooled.map(({ ambient }, k) =>
    Math.abs(sumOf(boundary.inflows(boundary.cooled[k], field)) * (means[k] - ambient)),
  );
  return (
    sumOf(toAir) +
    conductivity * sumOf(grid.leaves.map((piece) => gradientSquare(grid, field, piece, field.polynomial(piece))))
  );
}

/** With no power in or out, the temperature stays between those that are given. */
function limitsOf({ held, heated, cooled }: HeatProblem): [number, number] {
  const levels = [...new Set(held.map(({ temperature }) => temperature)), ...cooled.map(({ ambient }) => ambient)];
  const has = (sign: number): boolean => heated.some(({ flux }) => flux * sign > 0);
  return [has(-1) ? -Infinity : Math.min(...levels), has(1) ? Infinity : Math.max(...levels)];
}

export function heatAnalysis(subject: Subject, study: HeatStudy, kernels: Kernels, aims: Aims): Analysis<HeatResults> {
  const { model } = subject;
  const problem = heatProblem(subject, study);
  const { conductivity, cooled } = problem;
  const { probes, notices: probeNotices } = probesOf(model);
  const grid = firstGrid(model, kernels, aims, problem.patches);
  const datum = cooled[0]?.ambient ?? problem.held[0].temperature;
  const boundary = new Boundary(grid, problem, datum);
  let walls = firstGuess(problem);
  boundary.coolAt(walls);
  // Polynomials overshoot a little at the edge of a held surface, which the true temperature cannot.
  const [coldest, hottest] = limitsOf(problem);
  const temperatureOf = (reading: Float64Array): number => Math.min(hottest, Math.max(coldest, datum + reading[0]));
  const temperatureIn =
    (field: Field): ValueAt =>
    (piece, x, y, z) =>
      temperatureOf(field.read(piece, x, y, z));

  function solved(equations: Equations): Field {
    const products = productPlaces(equations.unknowns.basis, grid.monomials).subarray(0, equations.unknowns.basis.size);
    const side = equations.side((piece) => {
      const source = boundary.sum(piece, 1);
      return source && Float64Array.from(products, (place) => source[place]);
    });
    return equations.field(equations.factorised((solve) => solve([side]))[0]);
  }

  function solve(high: Equations, low: () => Equations): Pass<HeatResults> {
    let field!: Field;
    const before = walls;
    walls = settle(cooled, walls, (temperatures) => {
      if (temperatures !== before) boundary.coolAt(temperatures);
      field = solved(high);
      return boundary.meanTemperatures(field);
    });
    const rough = solved(low());
    const toAir = boundary.cooled.map((condition) => -sumOf(boundary.inflows(condition, field)));
    const flows = [
      ...toAir.map((heat) => -heat),
      ...[boundary.held, boundary.heated].flatMap((one) => boundary.inflows(one, field)),
    ];
    const throughput = sumOf(flows.map(Math.abs)) / 2;
    const imbalance = Math.abs(sumOf(flows)) / throughput;
    if (!(imbalance < LARGEST_IMBALANCE))
      throw new InputError(`the solve failed: the heat that leaves misses that which enters by ${percent(imbalance)}`);

    const highest = greatest(grid, temperatureIn(field));
    const lowest = greatest(grid, (...place) => -temperatureIn(field)(...place));
    const span =
      Math.max(highest.value, ...cooled.map(({ ambient }) => ambient)) -
      Math.min(-lowest.value, ...cooled.map(({ ambient }) => ambient));
    const readings = [highest, lowest, ...probes.map(({ point }) => ({ point, piece: grid.pieceNear(point) }))].map(
      ({ piece, point }) => {
        const temperature = temperatureIn(field)(piece, ...point);
        const changeAt = (at: Vector): number => field.read(piece, ...at)[0] - rough.read(piece, ...at)[0];
        const change = temperature === coldest || temperature === hottest ? 0 : changeAt(point);
        // A change that the whole piece shares comes from elsewhere, and dividing the piece would not lessen it.
        return {
          piece,
          temperature,
          change: Math.abs(change),
          local: change && Math.abs(change - changeAt(piece.centroid)),
        };
      },
    );
    const unsettled = new Set(
      readings.filter(({ local }) => local > (aims.error / 3) * span).map(({ piece }) => piece),
    );

    const dissipation = dissipationOf(grid, problem, boundary, field);
    const { normals } = model.surface;
    const conditions = boundary.ofTriangles.slice();
    const energyAt = (r: Float64Array): number => conductivity * (r[1] ** 2 + r[2] ** 2 + r[3] ** 2);
    const misfit = surfaceMisfit(grid, field, energyAt, (r, k) => {
      const outward = r[1] * normals[3 * k] + r[2] * normals[3 * k + 1] + r[3] * normals[3 * k + 2];
      return (conductivity * outward + conditions[2 * k] * r[0] - conditions[2 * k + 1]) ** 2 / conductivity;
    });
    const { notices, uncertainty } = boundary;
    return {
      changes: grid.leaves.map(
        (piece) => (conductivity * gradientSquare(grid, field, piece, field.excessOver(rough, piece))) / dissipation,
      ),
      misfit: (piece) => misfit(piece) / dissipation,
      localError: unsettled.size ? Infinity : 0,
      needsDividing: (piece) => unsettled.has(piece),
      results: (error) => ({
        type: 'heat',
        maxTemperature: rounded(highest.value, Math.max(span, Math.abs(highest.value))),
        maxTemperatureAt: placeIn(model, highest.point),
        minTemperature: rounded(-lowest.value, Math.max(span, Math.abs(lowest.value))),
        heat: rounded(sumOf(toAir), throughput),
        imbalance: estimate(imbalance),
        probes: Object.fromEntries(
          probes.map(({ id }, k) => [id, { temperature: rounded(readings[k + 2].temperature) }]),
        ),
        error: {
          heat: estimate(problem.held.length ? error + aims.floor + uncertainty : imbalance),
          temperature: estimate(
            Math.max(...readings.map(({ change }) => change / 2)) + (error + aims.floor + uncertainty) * span,
          ),
        },
        notices: [...heatNotices(highest.value), ...notices, ...probeNotices],
      }),
      plots: plotsOf(grid, [{ name: 'temperature', field, components: 1, of: temperatureOf }]),
    };
  }

  return {
    grid,
    physics: { components: 1, moduli: [0, conductivity], springs: (piece) => boundary.sum(piece, 0) },
    solve,
  };
}
