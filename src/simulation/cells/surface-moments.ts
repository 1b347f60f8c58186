/** Moments over patches of the surface: what supports and loads add to the equations. */
import type { Vector } from '../../geometry/frame.ts';
import { lerp } from '../../geometry/vector.ts';
import { below, type Convex, fanOf, triangleArea } from '../surface/convex.ts';
import type { Patch } from '../surface/regions.ts';
import { type Cell, type Piece, sizeOf } from './cell-tree.ts';
import type { Grid, Moments } from './grid.ts';
import { pushInCell } from './moments.ts';
import { areaOf } from './samples.ts';

/** The weights on one patch in one piece: the same all over it, or given point by point. */
export type Weights = number[] | ((point: Vector) => number[]);

/** Gauss and Legendre's four points on 0 to 1, with their weights. */
const GAUSS = [
  [0.06943184420297371, 0.17392742256872692],
  [0.33000947820757187, 0.32607257743127305],
  [0.6699905217924281, 0.32607257743127305],
  [0.9305681557970263, 0.17392742256872692],
];

/**
 * A surface is held at its value by springs, as stiff as a layer of the material that is this thick. It is thin enough
 * to change a result by a few parts in a thousand, and soft enough for polynomials to follow a curved surface.
 */
export const springLength = ({ model }: Grid, { cell }: Piece): number => Math.min(sizeOf(cell), model.thickness) / 200;

function clippedTo({ centre, half }: Cell, corners: Convex): Convex {
  for (let side = 0; side < 6; side++) {
    const axis = side >> 1;
    const sign = side & 1 ? 1 : -1;
    if (corners.every((corner) => sign * (corner[axis] - centre[axis]) > half[axis])) return [];
  }
  let kept = corners;
  for (let side = 0; side < 6; side++) {
    const normal: Vector = [0, 0, 0];
    normal[side >> 1] = side & 1 ? 1 : -1;
    kept = below(kept, normal, normal[side >> 1] * centre[side >> 1] + half[side >> 1]);
  }
  return kept;
}

function pushTriangle(list: number[], cell: Cell, t: number[], area: number, weights: number[]): void {
  for (let at = 0; at < 9; at += 3) pushInCell(list, cell, t[at], t[at + 1], t[at + 2]);
  for (const weight of weights) list.push(area * weight);
}

/** A point is a triangle with its corners in one place. */
function pushPoints(list: number[], cell: Cell, [a, b, c]: Convex, weightsAt: (point: Vector) => number[]): void {
  const area = triangleArea([a, b, c]);
  for (const [u, alongU] of GAUSS) {
    for (const [v, alongV] of GAUSS) {
      const point = lerp(a, lerp(b, c, v), u);
      pushTriangle(list, cell, [...point, ...point, ...point], 2 * area * u * alongU * alongV, weightsAt(point));
    }
  }
}

/** For each piece, `count` lists of moments over those of the patches that lie in it. */
export function surfaceMoments<P extends Patch>(
  grid: Grid,
  patches: readonly P[],
  count: number,
  weightsOf: (patch: P, piece: Piece) => Weights,
): Moments {
  const { areas } = grid.model.surface;
  const byTriangle: (P[] | null)[] = Array.from(areas, () => null);
  for (const patch of patches) if (!byTriangle[patch.triangle]?.push(patch)) byTriangle[patch.triangle] = [patch];

  return grid.moments(2, count, (piece) => {
    const { faces, cell } = piece;
    const { xyz } = grid.tree.corners;
    const list: number[] = [];
    for (let at = 0; at < faces.length; at += 2 + faces[at + 1]) {
      for (const patch of byTriangle[faces[at]] ?? []) {
        const isWhole = patch.area > (1 - 1e-12) * areas[patch.triangle];
        const corners = isWhole
          ? faces.slice(at + 2, at + 2 + faces[at + 1]).map((k): Vector => [xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]])
          : clippedTo(cell, patch.corners);
        if (corners.length < 3) continue;
        const weights = weightsOf(patch, piece);
        for (const [a, b, c] of fanOf(corners)) {
          const t = [a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2]];
          if (typeof weights === 'function') pushPoints(list, cell, [a, b, c], weights);
          else pushTriangle(list, cell, t, areaOf(t), weights);
        }
      }
    }
    return list;
  });
}
