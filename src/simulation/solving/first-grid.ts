import type { Vector } from '../../geometry/frame.ts';
import { InputError } from '../../grammar/problem.ts';
import { DEEPEST_LEVEL, sizeOf } from '../cells/cell-tree.ts';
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

/** A place where cells must be small, though no solve on large ones would show it. */
export interface Detail {
  point: Vector;
  size: number;
}

/** Polynomials cannot tell where in a cell a small support or load acts. */
function smallRegions(patches: Patch[]): Detail[] {
  const areas: number[] = [];
  for (const { regions, area } of patches) for (const region of regions) areas[region] = (areas[region] ?? 0) + area;
  return patches
    .filter(({ regions }) => regions.length)
    .map(({ regions, centroid }) => ({
      point: centroid,
      size: 2 * Math.sqrt(Math.min(...regions.map((region) => areas[region]))),
    }));
}

/** Level by level, so that all details are resolved alike if there is no room for the rest. */
function resolve(grid: Grid, details: Detail[], mostPieces: number): void {
  for (let level = 0; level < DEEPEST_LEVEL && grid.leaves.length < mostPieces; level++) {
    const cells = details.flatMap(({ point, size }) => {
      const cell = grid.tree.leafAt(point);
      return cell && sizeOf(cell) > size ? cell : [];
    });
    if (!cells.length) return;
    grid.divide(cells);
  }
}

export function firstGrid(model: Model, kernels: Kernels, aims: Aims, patches: Patch[], necks: Detail[] = []): Grid {
  const grid = new Grid(model, kernels, cellSize(model, aims), aims.order);
  const volume = grid.leaves.reduce((sum, piece) => sum + piece.volume, 0);
  if (!(Math.abs(volume / model.surface.volume - 1) < 1e-4))
    throw new InputError('the part could not be cut into cells: its surface is not closed');
  resolve(grid, [...smallRegions(patches), ...necks], grid.leaves.length + 2 * aims.firstPieces);
  return grid;
}
