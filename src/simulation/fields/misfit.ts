/** The errors that a change of order does not show: those of a corner, a hole or a slot that lies within one cell. */
import { type Piece, sizeOf } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import { narrowestGap, SAMPLE } from '../cells/samples.ts';
import type { Field } from './field.ts';

/** The square of a misfit or of a flux, over the modulus: an energy for each unit of volume. */
type Density = (reading: Float64Array, triangle: number) => number;

/** A gap is narrow where its cell is this many times as wide. */
const NARROW = 3;

/**
 * How badly a field meets the conditions on a piece's surface, as an energy: the mean of `misfitAt` (NaN where the
 * condition is not known) times the material under the surface. A piece that bridges a narrow gap takes from its
 * neighbours a load that it should not, and is charged with their `energyAt` too.
 */
export function surfaceMisfit(
  grid: Grid,
  field: Field,
  energyAt: Density,
  misfitAt: Density,
): (piece: Piece) => number {
  const overSurface = (piece: Piece, densityAt: Density): { area: number; mean: number } => {
    const samples = grid.samplesOf(piece);
    let area = 0;
    let sum = 0;
    for (let at = 0; at < samples.length; at += SAMPLE) {
      area += samples[at + 3];
      sum +=
        samples[at + 3] *
        (densityAt(field.read(piece, samples[at], samples[at + 1], samples[at + 2]), samples[at + 4]) || 0);
    }
    return { area, mean: area && sum / area };
  };
  return (piece) => {
    const size = sizeOf(piece.cell);
    const { area, mean } = overSurface(piece, misfitAt);
    const misfit = mean * Math.min(piece.volume, (area * size) / 4);
    const narrowness =
      1 - (NARROW * narrowestGap(grid.samplesOf(piece), grid.model.surface.normals, 2e-3 * size * size)) / size;
    if (!(narrowness > 0)) return misfit;
    const around = [piece, ...piece.neighbours.map((one) => one.piece)].filter((one) => field.covers(one));
    return misfit + narrowness * piece.volume * Math.max(...around.map((one) => overSurface(one, energyAt).mean));
  };
}
