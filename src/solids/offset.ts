import type { Vector } from '../geometry/frame.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { dot } from '../geometry/vector.ts';
import { edgeLength, faceOf } from './triangles.ts';

/** Holds a corner back in directions that its faces leave open, and at knife edges. */
const DAMPING = 1e-4;

/**
 * The corners after each triangle has moved outwards by its own tiny distance. Each corner goes to where the moved
 * planes around it meet, by least squares.
 */
export function offsetCorners(mesh: Mesh, distanceOf: (triangle: number) => number): Float64Array {
  const { positions, triangles } = mesh;
  // For each corner, the normal equations: xx xy xz yy yz zz of the matrix, then the right-hand side.
  const sums = new Float64Array(3 * positions.length);
  const normal: Vector = [0, 0, 0];
  for (let at = 0; at < triangles.length; at += 3) {
    const area = faceOf(mesh, at / 3, normal);
    const distance = distanceOf(at / 3);
    const twoSides =
      edgeLength(mesh, triangles[at], triangles[at + 1]) + edgeLength(mesh, triangles[at], triangles[at + 2]);
    // The normal of a triangle much narrower than the move is only rounding noise.
    if (area < (twoSides * Math.abs(distance)) / 100) continue;
    const [x, y, z] = normal;
    for (let k = 0; k < 3; k++) {
      const s = 9 * triangles[at + k];
      sums[s] += x * x;
      sums[s + 1] += x * y;
      sums[s + 2] += x * z;
      sums[s + 3] += y * y;
      sums[s + 4] += y * z;
      sums[s + 5] += z * z;
      sums[s + 6] += x * distance;
      sums[s + 7] += y * distance;
      sums[s + 8] += z * distance;
    }
  }
  const moved = Float64Array.from(positions);
  for (let at = 0; at < moved.length; at += 3) addSolution(sums, 3 * at, moved, at);
  return moved;
}

/** A sliver that the move has folded over lies on its neighbours, so it counts against the area. */
export function unfoldedArea(moved: Mesh, before: Mesh): number {
  const [normal, normalBefore]: Vector[] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  let area = 0;
  for (let triangle = 0; triangle < moved.triangles.length / 3; triangle++) {
    faceOf(before, triangle, normalBefore);
    area += faceOf(moved, triangle, normal) * (dot(normal, normalBefore) < 0 ? -1 : 1);
  }
  return area;
}

function addSolution(sums: Float64Array, s: number, out: Float64Array, at: number): void {
  const xx = sums[s] + DAMPING;
  const xy = sums[s + 1];
  const xz = sums[s + 2];
  const yy = sums[s + 3] + DAMPING;
  const yz = sums[s + 4];
  const zz = sums[s + 5] + DAMPING;
  const a = yy * zz - yz * yz;
  const b = xz * yz - xy * zz;
  const c = xy * yz - xz * yy;
  const e = xy * xz - xx * yz;
  const determinant = xx * a + xy * b + xz * c;
  out[at] += (a * sums[s + 6] + b * sums[s + 7] + c * sums[s + 8]) / determinant;
  out[at + 1] += (b * sums[s + 6] + (xx * zz - xz * xz) * sums[s + 7] + e * sums[s + 8]) / determinant;
  out[at + 2] += (c * sums[s + 6] + e * sums[s + 7] + (xx * yy - xy * xy) * sums[s + 8]) / determinant;
}
