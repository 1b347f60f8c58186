/**
 * The unknowns of a field that is continuous through the material, and nowhere else. Pieces that meet share the shape
 * functions on their common side. One that borders on a larger cell follows its parent's (a hanging node).
 */
import type { Vector } from '../../geometry/frame.ts';
import { DisjointSets } from '../../solids/disjoint-sets.ts';
import type { Basis } from './basis.ts';
import type { CellTree, Piece } from './cell-tree.ts';

/** The field on a piece is the sum, over its terms, of weight × unknown × shape function. */
export interface PieceUnknowns {
  unknowns: number[];
  /** Two for each term: the place of its unknown in `unknowns`, and its shape function. */
  places: number[];
  weights: number[];
}

export interface Unknowns {
  basis: Basis;
  count: number;
  /** In the order of the leaves. */
  ofPieces: PieceUnknowns[];
}

export function numberUnknowns(tree: CellTree, leaves: Piece[], basis: Basis): Unknowns {
  const { size, onSide } = basis;
  const shared = new DisjointSets(tree.pieces.length * size);
  for (const { id, neighbours } of tree.pieces) {
    for (const { side, piece } of neighbours) {
      if (side & 1)
        for (let k = 0; k < onSide[side].length; k++)
          shared.join(id * size + onSide[side][k], piece.id * size + onSide[side ^ 1][k]);
    }
  }
  const hanging = new Uint8Array(tree.pieces.length * size);
  for (const { id, cell, sides } of tree.pieces) {
    for (let side = 0; side < 6 && cell.level; side++) {
      if (sides & (1 << side) && tree.coarserNeighbour(cell, side))
        for (const shape of onSide[side]) hanging[shared.leader(id * size + shape)] = 1;
    }
  }

  const numbers = new Int32Array(hanging.length).fill(-1);
  let count = 0;
  const restrictions = tree.pieces.map(({ cell, parent }) => {
    if (!parent) return [];
    const halves = cell.centre.map((middle, axis) => Math.round((middle - parent.cell.centre[axis]) / cell.half[axis]));
    return basis.inParent(halves as Vector);
  });
  /** Adds `weight` times the coefficient of one shape function of `piece` to the terms of the leaf's `target`. */
  const addTerms = (own: PieceUnknowns, target: number, piece: Piece, shape: number, weight: number): void => {
    const leader = shared.leader(piece.id * size + shape);
    if (hanging[leader] && piece.parent) {
      for (const term of restrictions[piece.id][shape])
        addTerms(own, target, piece.parent, term.shape, weight * term.weight);
      return;
    }
    if (numbers[leader] < 0) numbers[leader] = count++;
    const place = own.unknowns.indexOf(numbers[leader]);
    own.places.push(place < 0 ? own.unknowns.push(numbers[leader]) - 1 : place, target);
    own.weights.push(weight);
  };
  const ofPieces = leaves.map((piece) => {
    const own: PieceUnknowns = { unknowns: [], places: [], weights: [] };
    for (let shape = 0; shape < size; shape++) addTerms(own, shape, piece, shape, 1);
    return own;
  });
  return { basis, count, ofPieces };
}
