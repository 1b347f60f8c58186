/** The errors that a change of order does not show: those of a corner, a hole or a slot that lies within one cell. */
import { type Piece, sizeOf, volumeOf } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import { SAMPLE } from '../cells/samples.ts';
import type { Field } from './field.ts';

/** The square of a misfit or of a flux, over the modulus: an energy for each unit of volume. */
type Density = (reading: Float64Array, triangle: number) => number;

/** A gap is narrow where its cell is this many times as wide. */
const NARROW = 4;

/** Separate pieces of one cell that go on into this piece are tied together all over that side, however small it is. */
function tiedVolume(piece: Piece): number {
  let most = 0;
  for (const { piece: a } of piece.neighbours) {
    if (a.cell.pieces.length < 2 || a.cell.divided) continue;
    for (const { piece: b } of piece.neighbours)
      if (a !== b && a.cell === b.cell) most = Math.max(most, Math.min(a.volume, b.volume, volumeOf(piece.cell)));
  }
  return most;
}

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
    const bridged = Math.max(piece.volume * (1 - (NARROW * grid.gapOf(piece)) / size), tiedVolume(piece) / 2);
    if (!(bridged > 0)) return misfit;
    const around = [piece, ...piece.neighbours.map((one) => one.piece)].filter((one) => field.covers(one));
    return misfit + bridged * Math.max(...around.map((one) => overSurface(one, energyAt).mean));
  };
}
