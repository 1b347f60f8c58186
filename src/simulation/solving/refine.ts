/** Solves, estimates the error cell by cell, divides the cells that have most of it, and solves again. */
import { InputError } from '../../grammar/problem.ts';
import { type Cell, DEEPEST_LEVEL, type Piece } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import { Equations, type Physics } from '../equations/equations.ts';
import type { Plots } from '../fields/plot.ts';
import type { Aims } from './accuracy.ts';

/** One solve of a study on the grid as it stands. Energies are shares of the solution's own. */
export interface Pass<Results> {
  /** For each leaf, the energy of the change from the lower order; null if that was not solved. */
  changes: number[] | null;
  /** See `surfaceMisfit`. It also takes the pieces that are cut from the leaves afterwards. */
  misfit(piece: Piece): number;
  /** The error of the results that are read at one place, as a share. */
  localError: number;
  /** Whether a piece must be divided for their sake, if results may yet change everywhere by the share `margin`. */
  needsDividing(piece: Piece, margin: number): boolean;
  /** `error` is the estimated error in energy. */
  results(error: number): Results;
  plots: Plots;
}

export interface Analysis<Results> {
  grid: Grid;
  physics: Physics;
  /** How many vectors of all the unknowns a solve holds at once, if that is more than a few. */
  vectors?: number;
  /** `low` gives the equations of one order less. If `isCostly`, the last pass's solution may be compared with instead. */
  solve(high: Equations, low: () => Equations, isCostly: boolean): Pass<Results>;
}

export interface Step<Results> {
  results: Results;
  plots: Plots;
  cells: number;
  unknowns: number;
  /** Why this is the last step; null if another follows. */
  end: 'accurate' | 'memory' | 'effort' | null;
  /** A rough share of the whole work that is done. */
  progress: number;
}

/** Of a cell's error, this share is left once it is divided. At a sharp edge it is about a half; elsewhere far less. */
const LEFT_BY_DIVIDING = 0.38;
/** No pass aims further than this below the last, since the estimate cannot see that far. */
const LONGEST_STEP = 4;
/** Each round divides the cells that hold this share of the error. */
const ROUND = 0.25;
const BYTES_PER_MEGABYTE = 2 ** 20;
/** What a piece's geometry, moments and samples take beside the equations. */
const BYTES_PER_PIECE = 16_000;

const sumOf = (values: Iterable<number>): number => [...values].reduce((sum, value) => sum + value, 0);

/** The errors that the leaves are expected to have, as cells are divided with no new solve. */
class ExpectedErrors {
  readonly #errors = new Map<Piece, number>();

  constructor(
    private readonly grid: Grid,
    private readonly pass: Pass<unknown>,
    before: ExpectedErrors | null,
  ) {
    // Either measure alone comes near the true error where both see it.
    grid.leaves.forEach((piece, k) => {
      const change = pass.changes?.[k] ?? before?.of(piece) ?? 0;
      this.#errors.set(piece, (change + pass.misfit(piece)) / 2);
    });
    // Cells that are far too stiff also hide how much the rest of the part would deform.
    const hidden = 1 + Math.min(1, 8 * this.total ** 2);
    for (const [piece, error] of this.#errors) this.#errors.set(piece, hidden * error);
  }

  of(piece: Piece): number | undefined {
    return this.#errors.get(piece);
  }

  get total(): number {
    return sumOf(this.#errors.values());
  }

  /** The worst cells, up to this much error in all. */
  worst(amount: number): Cell[] {
    const cells = new Map<Cell, number>();
    for (const [{ cell }, error] of this.#errors)
      if (cell.level < DEEPEST_LEVEL) cells.set(cell, (cells.get(cell) ?? 0) + error);
    let sum = 0;
    return [...cells]
      .sort((a, b) => b[1] - a[1])
      .flatMap(([cell, error]) => {
        sum += error;
        return sum - error < amount ? cell : [];
      });
  }

  /** A piece's error goes mostly to those of its children on whose surface the solution fits worst. */
  divide(cells: Cell[]): void {
    this.grid.divide(cells);
    for (const [piece, error] of this.#errors) {
      if (!piece.cell.divided) continue;
      this.#errors.delete(piece);
      const misfits = piece.children.map(this.pass.misfit);
      const whole = sumOf(misfits);
      piece.children.forEach((child, k) => {
        const byVolume = child.volume / piece.volume;
        this.#errors.set(
          child,
          LEFT_BY_DIVIDING * error * (whole ? (0.8 * misfits[k]) / whole + 0.2 * byVolume : byVolume),
        );
      });
    }
  }
}

/** A small grid is solved so quickly that more is asked of it. */
const strictness = ({ fewPieces }: Aims, pieces: number): number => Math.min(1, Math.max(1 / 4, pieces / fewPieces));

function cellsNeeded(grid: Grid, pass: Pass<unknown>, margin: number): Cell[] {
  return grid.leaves
    .filter((piece) => piece.cell.level < DEEPEST_LEVEL && pass.needsDividing(piece, margin))
    .map(({ cell }) => cell);
}

function refine(grid: Grid, pass: Pass<unknown>, errors: ExpectedErrors, aims: Aims, mostPieces: number): void {
  // Dividing a cell adds about five pieces.
  const room = (cells: Cell[]): Cell[] => cells.slice(0, Math.max(0, (mostPieces - grid.leaves.length) / 5));
  const before = errors.total;
  // The coarser the cells, the more error comes to light when they are divided.
  const below = Math.max(0.5, 0.97 - 1.5 * before);
  // A long way is gone in two even steps, so that the last and largest solve rests on a good estimate.
  const least =
    before > LONGEST_STEP * aims.error ? Math.max(before / LONGEST_STEP, Math.sqrt(before * aims.error * below)) : 0;
  const excess = (): number =>
    errors.total - Math.max(least, below * aims.error * strictness(aims, grid.leaves.length));
  const worst = (): Cell[] => (excess() > 0 ? errors.worst(Math.min(ROUND * errors.total, 2 * excess())) : []);
  for (const next of [worst, () => cellsNeeded(grid, pass, Math.min(0.05, before))])
    for (let cells = room(next()); cells.length; cells = room(next())) errors.divide(cells);
}

/** `memory` is in megabytes. */
export function* refining<Results>(
  { grid, physics, vectors = 0, solve }: Analysis<Results>,
  aims: Aims,
  memory: number,
): Generator<Step<Results>> {
  const megabytes = (equations: Equations): number =>
    (equations.bytes + 8 * vectors * equations.size + BYTES_PER_PIECE * grid.tree.pieces.length) / BYTES_PER_MEGABYTE;
  let high = new Equations(grid, physics, aims.order);
  if (megabytes(high) > memory) {
    const needed = Math.ceil(megabytes(high));
    throw new InputError(
      `the coarsest cells need ${needed} MB of memory, and the limit is ${memory} MB: raise it, or simplify the part`,
    );
  }
  let errors: ExpectedErrors | null = null;
  for (let count = 1; ; count++) {
    // A large grid that is expected to be the last may do without the lower order.
    const isCostly = errors !== null && errors.total < aims.error && grid.leaves.length > aims.fewPieces / 2;
    const pass = solve(high, () => new Equations(grid, physics, aims.order - 1), isCostly);
    errors = new ExpectedErrors(grid, pass, errors);
    const error = errors.total;
    const cells = grid.leaves.length;
    const step = { results: pass.results(error), plots: pass.plots, cells, unknowns: high.size, progress: 1 };
    const local = isCostly ? aims.stressInLarge : 2 * aims.stress;
    const meets = (share: number): boolean =>
      error <= share * aims.error && (pass.localError <= share * local || !cellsNeeded(grid, pass, 0).length);
    // Memory grows as about the 1.3rd power of the pieces, and work as the 1.8th.
    const byMemory = cells * ((0.8 * memory) / megabytes(high)) ** (1 / 1.3);
    const mostPieces = Math.min(byMemory, cells * (aims.work / high.work) ** (1 / 1.8));
    if (meets(strictness(aims, cells)) || count === aims.passes || mostPieces < 1.15 * cells) {
      const limit = mostPieces === byMemory && count < aims.passes ? 'memory' : 'effort';
      yield {
        ...step,
        end: meets(1) ? 'accurate' : limit,
      };
      return;
    }
    yield { ...step, end: null, progress: Math.min(0.9, Math.max(count / aims.passes, (0.8 * aims.error) / error)) };
    refine(grid, pass, errors, aims, mostPieces);
    high = new Equations(grid, physics, aims.order);
    if (megabytes(high) > memory) {
      yield { ...step, end: 'memory' };
      return;
    }
  }
}
