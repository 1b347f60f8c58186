/** Nested dissection: halves the pieces again and again, where the halves share the fewest unknowns. */
import type { Vector } from '../../geometry/frame.ts';
import { dot } from '../../geometry/vector.ts';
import type { Unknowns } from '../cells/unknowns.ts';

/** A stretch of `Dissection.pieces`. */
export interface Branch {
  from: number;
  to: number;
  halves: Branch[];
}

export interface Dissection {
  pieces: number[];
  root: Branch;
}

const LEAF_PIECES = 4;
const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** Worth trying only for the large fronts, where most of the work is. */
const DIAGONALS: Vector[] = [
  [1, 1, 0],
  [1, -1, 0],
  [1, 0, 1],
  [1, 0, -1],
  [0, 1, 1],
  [0, 1, -1],
];
const MANY_PIECES = 60;

export function dissect(centroids: Vector[], { count, ofPieces }: Unknowns): Dissection {
  const pieces = [...centroids.keys()];
  const separated = new Uint8Array(count);
  const firstUse = new Int32Array(count);
  const lastUse = new Int32Array(count);

  /** Calls back with each unknown that is still inside, and the first and the last of the pieces that have it. */
  function spans(order: number[], visit: (unknown: number, first: number, last: number) => void): void {
    for (let k = order.length - 1; k >= 0; k--)
      for (const unknown of ofPieces[order[k]].unknowns) firstUse[unknown] = k;
    for (let k = 0; k < order.length; k++) for (const unknown of ofPieces[order[k]].unknowns) lastUse[unknown] = k;
    for (let k = 0; k < order.length; k++) {
      for (const unknown of ofPieces[order[k]].unknowns)
        if (firstUse[unknown] === k && !separated[unknown]) visit(unknown, k, lastUse[unknown]);
    }
  }

  function bestCut(order: number[]): { order: number[]; before: number; cost: number } {
    const changes = new Int32Array(order.length + 1);
    spans(order, (_, first, last) => {
      changes[first + 1]++;
      changes[last + 1]--;
    });
    const best = { order, before: 1, cost: Infinity };
    for (let before = 1, shared = 0; before < order.length; before++) {
      shared += changes[before];
      const cost = (shared + 1) / (before * (order.length - before));
      if (cost < best.cost && Math.min(before, order.length - before) > order.length / 8)
        Object.assign(best, { before, cost });
    }
    return best;
  }

  function branch(from: number, to: number): Branch {
    if (to - from <= LEAF_PIECES) return { from, to, halves: [] };
    const own = pieces.slice(from, to);
    const cuts = (own.length > MANY_PIECES ? [...AXES, ...DIAGONALS] : AXES).map((direction) =>
      bestCut(own.toSorted((a, b) => dot(centroids[a], direction) - dot(centroids[b], direction))),
    );
    const { order, before } = cuts.reduce((best, cut) => (cut.cost < best.cost ? cut : best));
    spans(order, (unknown, first, last) => {
      if (first < before && before <= last) separated[unknown] = 1;
    });
    order.forEach((piece, k) => {
      pieces[from + k] = piece;
    });
    return { from, to, halves: [branch(from, from + before), branch(from + before, to)] };
  }

  return { pieces, root: branch(0, pieces.length) };
}
