/**
 * A field's derivatives jump from cell to cell, and are at their worst in the corners of cells and in slivers. So near
 * a cell's side they are blended with those of the pieces beyond it. A piece counts by how full its cell is, and the
 * less the farther the point is from its material, outside which its polynomial means nothing.
 */
import { type Piece, volumeOf } from '../cells/cell-tree.ts';
import { type Grid, perPiece } from '../cells/grid.ts';
import type { Field } from './field.ts';

/** In halves of its cell: how far beyond its cell a piece's polynomial counts. */
const REACH = 0.4;
/** The square of the farthest that it counts from its centroid, in standard deviations. A box's corner is at 9. */
const FARTHEST = 16;
/** A piece always counts this much in itself. */
const LEAST_OWN = 0.05;

export type Read = (piece: Piece, x: number, y: number, z: number) => Float64Array;

/** The inverse of the covariance of a piece's material, in its cell's coordinates: xx, yy, zz, xy, yz and zx. */
function inverseSpread(grid: Grid, piece: Piece): number[] {
  const { places, side } = grid.monomials;
  const moments = grid.volumeMoments(piece) as Float64Array;
  const meanOf = (key: number): number => moments[places[key]] / moments[0];
  const of = (a: number, b: number): number =>
    meanOf(side ** a + side ** b) - meanOf(side ** a) * meanOf(side ** b) + (a === b ? 1e-5 : 0);
  const [xx, yy, zz, xy, yz, zx] = [of(0, 0), of(1, 1), of(2, 2), of(0, 1), of(1, 2), of(2, 0)];
  const minors = [
    yy * zz - yz * yz,
    xx * zz - zx * zx,
    xx * yy - xy * xy,
    yz * zx - xy * zz,
    xy * zx - xx * yz,
    xy * yz - yy * zx,
  ];
  const determinant = xx * minors[0] + xy * minors[3] + zx * minors[5];
  return minors.map((minor) => minor / determinant);
}

export function smoothed(grid: Grid, field: Field): Read {
  const around = perPiece((leaf) => leaf.neighbours.map(({ piece }) => piece).filter((piece) => field.has(piece)));
  const spreadOf = perPiece((piece) => inverseSpread(grid, piece));
  const weightOf = (piece: Piece, x: number, y: number, z: number, least: number): number => {
    const { centroid, cell } = piece;
    const { centre, half } = cell;
    const out =
      Math.max(
        1,
        Math.abs(x - centre[0]) / half[0],
        Math.abs(y - centre[1]) / half[1],
        Math.abs(z - centre[2]) / half[2],
      ) - 1;
    if (out >= REACH && !least) return 0;
    const u = (x - centroid[0]) / half[0];
    const v = (y - centroid[1]) / half[1];
    const w = (z - centroid[2]) / half[2];
    const s = spreadOf(piece);
    const away = s[0] * u * u + s[1] * v * v + s[2] * w * w + 2 * (s[3] * u * v + s[4] * v * w + s[5] * w * u);
    return (Math.max(least, (1 - out / REACH) ** 2 * (1 - away / FARTHEST) || 0) * piece.volume) / volumeOf(cell);
  };
  const blend = new Float64Array(12);
  return (own, x, y, z) => {
    const leaf = field.leafOf(own);
    let whole = weightOf(leaf, x, y, z, LEAST_OWN);
    blend.set(field.read(leaf, x, y, z));
    for (const piece of around(leaf)) {
      const weight = weightOf(piece, x, y, z, 0);
      if (!weight) continue;
      whole += weight;
      const reading = field.read(piece, x, y, z);
      for (let k = 0; k < 12; k++) if (k % 4) blend[k] += ((reading[k] - blend[k]) * weight) / whole;
    }
    return blend;
  };
}
