import type { Vector } from '../geometry/frame.ts';
import type { Mesh } from '../geometry/mesh.ts';

export const cornerOf = ({ positions }: Mesh, corner: number): Vector => [
  positions[3 * corner],
  positions[3 * corner + 1],
  positions[3 * corner + 2],
];

/** Writes the triangle's unit normal to `normal` and returns its area. */
export function faceOf({ positions: p, triangles }: Mesh, triangle: number, normal: Vector): number {
  const a = 3 * triangles[3 * triangle];
  const b = 3 * triangles[3 * triangle + 1];
  const c = 3 * triangles[3 * triangle + 2];
  const ux = p[b] - p[a];
  const uy = p[b + 1] - p[a + 1];
  const uz = p[b + 2] - p[a + 2];
  const vx = p[c] - p[a];
  const vy = p[c + 1] - p[a + 1];
  const vz = p[c + 2] - p[a + 2];
  const x = uy * vz - uz * vy;
  const y = uz * vx - ux * vz;
  const z = ux * vy - uy * vx;
  const length = Math.sqrt(x * x + y * y + z * z);
  normal[0] = length && x / length;
  normal[1] = length && y / length;
  normal[2] = length && z / length;
  return length / 2;
}

export function edgeLength({ positions: p }: Mesh, from: number, to: number): number {
  return Math.sqrt(
    (p[3 * from] - p[3 * to]) ** 2 + (p[3 * from + 1] - p[3 * to + 1]) ** 2 + (p[3 * from + 2] - p[3 * to + 2]) ** 2,
  );
}

/** The corner after this one in its triangle, both as places in `triangles`. */
export const nextCorner = (at: number): number => (at % 3 === 2 ? at - 2 : at + 1);

const scratch: Vector = [0, 0, 0];

/** Of the tetrahedron between a triangle and a corner; negative if the corner sees the triangle's outside. */
export function volumeUnder(mesh: Mesh, triangle: number, apex: number): number {
  const { positions, triangles } = mesh;
  const area = faceOf(mesh, triangle, scratch);
  let height = 0;
  for (let axis = 0; axis < 3; axis++)
    height += scratch[axis] * (positions[3 * triangles[3 * triangle] + axis] - positions[3 * apex + axis]);
  return (area * height) / 3;
}

export function volumeAndArea(mesh: Mesh): { volume: number; area: number } {
  let [volume, area] = [0, 0];
  for (let triangle = 0; triangle < mesh.triangles.length / 3; triangle++) {
    volume += volumeUnder(mesh, triangle, 0);
    area += faceOf(mesh, triangle, scratch);
  }
  return { volume, area };
}
