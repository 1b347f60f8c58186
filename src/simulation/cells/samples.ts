/** Points on a piece's surface at which to read a field. */
import type { Piece } from './cell-tree.ts';
import type { Corners } from './polyhedron.ts';

/** Called with the nine coordinates of a small triangle, and the part's triangle that it lies in. */
type Visit = (corners: number[], triangle: number) => void;

/** Halves the piece's surface triangles until no edge is longer than `step`, in halves of the cell. */
export function smallTriangles({ xyz }: Corners, { faces, cell: { half } }: Piece, step: number, visit: Visit): void {
  const length = (t: number[], a: number, b: number): number =>
    ((t[a] - t[b]) / half[0]) ** 2 + ((t[a + 1] - t[b + 1]) / half[1]) ** 2 + ((t[a + 2] - t[b + 2]) / half[2]) ** 2;
  const divide = (t: number[], triangle: number): void => {
    let longest = -1;
    for (let from = 0, most = step * step; from < 9; from += 3) {
      const own = length(t, from, (from + 3) % 9);
      if (own <= most) continue;
      longest = from;
      most = own;
    }
    if (longest < 0) {
      visit(t, triangle);
      return;
    }
    const next = (longest + 3) % 9;
    const other = t.slice();
    for (let axis = 0; axis < 3; axis++) {
      const middle = (t[longest + axis] + t[next + axis]) / 2;
      t[next + axis] = middle;
      other[longest + axis] = middle;
    }
    divide(t, triangle);
    divide(other, triangle);
  };
  for (let at = 0; at < faces.length; at += 2 + faces[at + 1]) {
    const a = 3 * faces[at + 2];
    for (let k = at + 3; k <= at + faces[at + 1]; k++) {
      const b = 3 * faces[k];
      const c = 3 * faces[k + 1];
      divide(
        [xyz[a], xyz[a + 1], xyz[a + 2], xyz[b], xyz[b + 1], xyz[b + 2], xyz[c], xyz[c + 1], xyz[c + 2]],
        faces[at],
      );
    }
  }
}

export function areaOf(t: number[]): number {
  const ux = t[3] - t[0];
  const uy = t[4] - t[1];
  const uz = t[5] - t[2];
  const vx = t[6] - t[0];
  const vy = t[7] - t[1];
  const vz = t[8] - t[2];
  return Math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + (ux * vy - uy * vx) ** 2) / 2;
}

/** For each sample: x, y, z, the area that it stands for, and the part's triangle. */
export const SAMPLE = 5;

const BINS = 3;
const binned = new Int32Array(6 * BINS ** 3);

/** A few dozen samples: one for each third of the cell along each axis, and each of six ways that a surface can face. */
export function spreadSamples(corners: Corners, normals: Float64Array, piece: Piece): number[] {
  const { centre, half } = piece.cell;
  const samples: number[] = [];
  const largest: number[] = [];
  binned.fill(-1);
  smallTriangles(corners, piece, 1.3, (t, triangle) => {
    const area = areaOf(t);
    let bin = 0;
    let facing = 0;
    for (let axis = 0; axis < 3; axis++) {
      const place = ((t[axis] + t[axis + 3] + t[axis + 6]) / 3 - centre[axis]) / half[axis];
      bin = bin * BINS + Math.min(BINS - 1, Math.trunc(((place + 1) * BINS) / 2));
      if (Math.abs(normals[3 * triangle + axis]) > Math.abs(normals[3 * triangle + facing])) facing = axis;
    }
    bin = 6 * bin + 2 * facing + Number(normals[3 * triangle + facing] > 0);
    if (binned[bin] < 0) {
      binned[bin] = largest.push(-1) - 1;
      samples.push(0, 0, 0, 0, 0);
    }
    const at = SAMPLE * binned[bin];
    samples[at + 3] += area;
    if (area <= largest[binned[bin]]) return;
    largest[binned[bin]] = area;
    for (let axis = 0; axis < 3; axis++) samples[at + axis] = (t[axis] + t[axis + 3] + t[axis + 6]) / 3;
    samples[at + 4] = triangle;
  });
  return samples;
}

/** The x, y and z of close points all over the piece: on its surface, its edges, and the cell's corners within it. */
export function densePoints(corners: Corners, piece: Piece): number[] {
  const { centre, half } = piece.cell;
  const points: number[] = [];
  const seen = new Set<number>();
  const add = (x: number, y: number, z: number): void => {
    const key =
      Math.round((12 * (x - centre[0])) / half[0]) +
      32 * Math.round((12 * (y - centre[1])) / half[1]) +
      1024 * Math.round((12 * (z - centre[2])) / half[2]);
    if (seen.size < seen.add(key).size) points.push(x, y, z);
  };
  // The surface's own corners come first: an extreme is most often at one.
  const { xyz } = corners;
  for (const corner of piece.triangles) add(xyz[3 * corner], xyz[3 * corner + 1], xyz[3 * corner + 2]);
  smallTriangles(corners, piece, 0.55, (t) => {
    for (let at = 0; at < 9; at += 3) add(t[at], t[at + 1], t[at + 2]);
  });
  return points;
}

/**
 * The least distance at which a face of one piece and a face of another, or of the same, look at each other: across a
 * slot, a hole or between two fins.
 */
export function narrowestGap(own: number[], other: number[], normals: Float64Array, size: number): number {
  const leastArea = 2e-3 * size * size;
  let gap = Infinity;
  for (let a = 0; a < own.length; a += SAMPLE) {
    if (own[a + 3] <= leastArea) continue;
    const x = normals[3 * own[a + 4]];
    const y = normals[3 * own[a + 4] + 1];
    const z = normals[3 * own[a + 4] + 2];
    for (let b = 0, end = own === other ? a : other.length; b < end; b += SAMPLE) {
      const n = 3 * other[b + 4];
      if (x * normals[n] + y * normals[n + 1] + z * normals[n + 2] > -0.7 || other[b + 3] <= leastArea) continue;
      const u = other[b] - own[a];
      const v = other[b + 1] - own[a + 1];
      const w = other[b + 2] - own[a + 2];
      const fromOwn = u * x + v * y + w * z;
      const fromOther = -(u * normals[n] + v * normals[n + 1] + w * normals[n + 2]);
      // Samples of faces that are right opposite each other are still up to a third of the cell apart.
      if (fromOwn > 0 && fromOther > 0)
        gap = Math.min(gap, Math.max(fromOwn, fromOther, Math.sqrt(u * u + v * v + w * w) - size / BINS));
    }
  }
  return gap;
}
