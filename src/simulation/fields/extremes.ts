import type { Vector } from '../../geometry/frame.ts';
import type { Piece } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import { SAMPLE } from '../cells/samples.ts';

export type ValueAt = (piece: Piece, x: number, y: number, z: number) => number;

export interface Extreme {
  piece: Piece;
  point: Vector;
  value: number;
}

/** Of the pieces that look best at a glance, this many are searched closely. */
const SEARCHED = 24;

/** The greatest value of a smooth field on the part's surface. */
export function greatest(grid: Grid, valueAt: ValueAt): Extreme {
  const glances = grid.leaves.map((piece) => {
    const samples = grid.samplesOf(piece);
    let value = -Infinity;
    for (let at = 0; at < samples.length; at += 2 * SAMPLE)
      value = Math.max(value, valueAt(piece, samples[at], samples[at + 1], samples[at + 2]));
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
