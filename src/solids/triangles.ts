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

export function volumeAndArea(mesh: Mesh): { volume: number; area: number } {
  const normal: Vector = [0, 0, 0];
  const { positions: p, triangles } = mesh;
  let [volume, area] = [0, 0];
  for (let at = 0; at < triangles.length; at += 3) {
    const base = faceOf(mesh, at / 3, normal);
    const a = 3 * triangles[at];
    area += base;
    volume += (base * (normal[0] * (p[a] - p[0]) + normal[1] * (p[a + 1] - p[1]) + normal[2] * (p[a + 2] - p[2]))) / 3;
  }
  return { volume, area };
}
