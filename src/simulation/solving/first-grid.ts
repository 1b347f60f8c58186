import { InputError } from '../../grammar/problem.ts';
import { type Piece, sizeOf } from '../cells/cell-tree.ts';
import { Grid } from '../cells/grid.ts';
import type { Kernels } from '../kernels/kernels.ts';
import type { Model } from '../surface/model.ts';
import type { Patch } from '../surface/regions.ts';
import type { Aims } from './accuracy.ts';

/** About how many pieces cells of this size cut the part into. */
const piecesAt = ({ surface, size: length }: Model, size: number): number =>
  surface.volume / size ** 3 + (0.7 * surface.area) / size ** 2 + length / size;

/** Cells of two or three walls' thickness, or larger ones if those would be too many. */
function cellSize(model: Model, { firstPieces }: Aims): number {
  let size = 2.5 * model.thickness;
  while (piecesAt(model, size) < firstPieces / 5) size /= 1.05;
  while (piecesAt(model, size) > firstPieces) size *= 1.05;
  return size;
}

/** Polynomials cannot tell where in a cell a small support or load acts, so cells there are cut to about its size. */
function resolveRegions(grid: Grid, patches: Patch[]): void {
  const areas: number[] = [];
  for (const { regions, area } of patches) for (const region of regions) areas[region] = (areas[region] ?? 0) + area;
  for (const { regions, centroid } of patches) {
    const wanted = 2 * Math.sqrt(Math.min(...regions.map((region) => areas[region])));
    for (let cell = grid.tree.leafAt(centroid); cell && sizeOf(cell) > wanted; ) {
      grid.divide([cell]);
      cell = cell.divided ? grid.tree.leafAt(centroid) : null;
    }
  }
}

export function firstGrid(model: Model, kernels: Kernels, aims: Aims, patches: Patch[]): Grid {
  const grid = new Grid(model, kernels, cellSize(model, aims), aims.order);
  const volume = grid.leaves.reduce((sum: number, piece: Piece) => sum + piece.volume, 0);
  if (!(Math.abs(volume / model.surface.volume - 1) < 1e-4))
    throw new InputError('the part could not be cut into cells: its surface is not closed');
  resolveRegions(
    grid,
    patches.filter(({ regions }) => regions.length),
  );
  return grid;
}
