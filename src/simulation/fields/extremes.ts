import type { Vector } from '../../geometry/frame.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';

export type ValueAt = (piece: Piece, x: number, y: number, z: number) => number;

export interface Extreme {
  piece: Piece;
  point: Vector;
  value: number;
}

/** Of the pieces that look best at a glance, this many are searched closely. */
const SEARCHED = 32;
const GLANCES = 5;

/** The greatest value of a smooth field on the part's surface. */
export function greatest(grid: Grid, valueAt: ValueAt): Extreme {
  // A piece's own corners lie all round it: a few of them show how high it reaches.
  const { xyz } = grid.tree.corners;
  const glances = grid.leaves.map((piece) => {
    const { triangles } = piece;
    let value = -Infinity;
    for (let at = 0; at < triangles.length; at += Math.ceil(triangles.length / GLANCES)) {
      const corner = 3 * triangles[at];
      value = Math.max(value, valueAt(piece, xyz[corner], xyz[corner + 1], xyz[corner + 2]));
    }
    return { piece, value };
  });
  let best: Extreme = { piece: grid.leaves[0], point: grid.leaves[0].centroid, value: -Infinity };
  for (const { piece } of glances.sort((a, b) => b.value - a.value || 0).slice(0, SEARCHED)) {
    const points = grid.densePointsOf(piece);
    for (let at = 0; at < points.length; at += 3) {
      const value = valueAt(piece, points[at], points[at + 1], points[at + 2]);
      if (value > best.value) best = { piece, point: [points[at], points[at + 1], points[at + 2]], value };
    }
  }
  return best;
}
