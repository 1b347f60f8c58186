/**
 * A field's derivatives jump from cell to cell, and are at their worst in the corners of cells and in slivers. So near
 * a cell's side they are blended with those of the pieces beyond it, each by how full its cell is.
 */
import { type Piece, volumeOf } from '../cells/cell-tree.ts';
import { perPiece } from '../cells/grid.ts';
import type { Field } from './field.ts';

/** In halves of its cell: how far beyond its cell a piece's polynomial counts. */
const REACH = 0.4;

export type Read = (piece: Piece, x: number, y: number, z: number) => Float64Array;

/** The field's leaves into which a leaf's material goes on. */
function touching(field: Field, leaf: Piece): Piece[] {
  const below = (piece: Piece, side: number): Piece[] => {
    if (field.covers(piece)) return [piece];
    const axis = side >> 1;
    const isNearHalf = ({ cell }: Piece): boolean =>
      (cell.centre[axis] - piece.cell.centre[axis]) * (side & 1 ? 1 : -1) < 1e-6 * cell.half[axis];
    return piece.children
      .filter((child) => child.sides & (1 << (side ^ 1)) && isNearHalf(child))
      .flatMap((child) => below(child, side));
  };
  const own = leaf.neighbours.filter(({ piece }) => !field.covers(piece.parent));
  const open = own.reduce((sides, { side }) => sides & ~(1 << side), leaf.sides);
  const coarser = (leaf.parent?.neighbours ?? []).filter(
    ({ side, piece }) => open & (1 << side) && field.covers(piece),
  );
  return [...own.flatMap(({ side, piece }) => below(piece, side)), ...coarser.map(({ piece }) => piece)];
}

export function smoothed(field: Field): Read {
  const around = perPiece((leaf) => touching(field, leaf));
  const blend = new Float64Array(12);
  return (leaf, x, y, z) => {
    let whole = leaf.volume / volumeOf(leaf.cell);
    blend.set(field.read(leaf, x, y, z));
    for (const piece of around(leaf)) {
      const { centre, half } = piece.cell;
      const out =
        Math.max(
          Math.abs(x - centre[0]) / half[0],
          Math.abs(y - centre[1]) / half[1],
          Math.abs(z - centre[2]) / half[2],
        ) - 1;
      if (out >= REACH) continue;
      const weight = ((1 - out / REACH) ** 2 * piece.volume) / volumeOf(piece.cell);
      whole += weight;
      const reading = field.read(piece, x, y, z);
      for (let k = 0; k < 12; k++) if (k % 4) blend[k] += ((reading[k] - blend[k]) * weight) / whole;
    }
    return blend;
  };
}
