/** Where a plane passes through a piece, as small triangles. */
import type { Vector } from '../../geometry/frame.ts';
import { cross, dot, unit } from '../../geometry/vector.ts';
import type { Piece } from './cell-tree.ts';
import type { Corners } from './polyhedron.ts';

/** A stretch of the outline, in the plane's coordinates, with its lower end first. */
interface Stretch {
  low: number[];
  high: number[];
  /** 1 where the material starts, going along the first coordinate, and -1 where it ends. */
  winding: number;
}

function outlineOf({ xyz }: Corners, { triangles }: Piece, [u, v, normal]: Vector[], offset: number): Stretch[] {
  const outline: Stretch[] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const corners = triangles.slice(at, at + 3).map((k): Vector => [xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]]);
    const heights = corners.map((corner) => dot(corner, normal) - offset);
    const ends: number[][] = [];
    for (let k = 0; k < 3; k++) {
      const [from, to] = heights[k] < 0 ? [k, (k + 1) % 3] : [(k + 1) % 3, k];
      if (!(heights[from] < 0 && heights[to] >= 0)) continue;
      const share = heights[from] / (heights[from] - heights[to]);
      ends[Number(from === k)] = [u, v].map(
        (way) => dot(corners[from], way) * (1 - share) + dot(corners[to], way) * share,
      );
    }
    if (!ends.length) continue;
    const rises = ends[1][1] > ends[0][1];
    outline.push({ low: ends[Number(!rises)], high: ends[Number(rises)], winding: rises ? -1 : 1 });
  }
  return outline;
}

/** The outline is swept in bands between its corners, so holes and overlapping stretches need no care. */
export function sliceOf(
  corners: Corners,
  piece: Piece,
  normal: Vector,
  offset: number,
  step: number,
  visit: (corners: number[]) => void,
): void {
  const { centre, half } = piece.cell;
  if (Math.abs(dot(centre, normal) - offset) > half.reduce((sum, one, axis) => sum + one * Math.abs(normal[axis]), 0))
    return;
  const u = unit(cross(Math.abs(normal[0]) < 0.8 ? [1, 0, 0] : [0, 1, 0], normal));
  const v = cross(normal, u);
  const outline = outlineOf(corners, piece, [u, v, normal], offset);
  const longest = step * Math.max(...half);
  const heights = outline.flatMap(({ low, high }) => [low[1], high[1]]);
  for (let height = Math.min(...heights), top = Math.max(...heights); height < top; height += longest)
    heights.push(height);
  heights.sort((a, b) => a - b);
  const inSpace = (a: number, b: number): number[] =>
    normal.map((value, axis) => value * offset + a * u[axis] + b * v[axis]);

  for (let band = 1; band < heights.length; band++) {
    const [bottom, top] = [heights[band - 1], heights[band]];
    if (top - bottom < 1e-7 * longest) continue;
    const sides = outline
      .filter(({ low, high }) => low[1] <= bottom && high[1] >= top)
      .map(({ low, high, winding }) => {
        const at = (height: number): number => low[0] + ((high[0] - low[0]) * (height - low[1])) / (high[1] - low[1]);
        return { bottom: at(bottom), top: at(top), winding };
      })
      .sort((a, b) => a.bottom + a.top - b.bottom - b.top);
    for (let k = 0, winding = 0; k + 1 < sides.length; k++) {
      winding += sides[k].winding;
      const [left, right] = [sides[k], sides[k + 1]];
      const count = Math.ceil(Math.max(right.bottom - left.bottom, right.top - left.top) / longest - 1e-7);
      const below = (n: number): number[] => inSpace(left.bottom + ((right.bottom - left.bottom) * n) / count, bottom);
      const above = (n: number): number[] => inSpace(left.top + ((right.top - left.top) * n) / count, top);
      for (let n = 0; n < count && winding > 0; n++) {
        visit([...below(n), ...below(n + 1), ...above(n + 1)]);
        visit([...below(n), ...above(n + 1), ...above(n)]);
      }
    }
  }
}
