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

/** For each corner, one corner that stands for all those joined to it by the chosen edges, which start at `triangles[at]`. */
export function joinedCorners({ positions, triangles }: Mesh, chosen?: (at: number) => boolean): Uint32Array {
  const parents = new Uint32Array(positions.length / 3).map((_, corner) => corner);
  const find = (start: number): number => {
    let corner = start;
    while (parents[corner] !== corner) {
      parents[corner] = parents[parents[corner]];
      corner = parents[corner];
    }
    return corner;
  };
  for (let at = 0; at < triangles.length; at++)
    if (!chosen || chosen(at)) parents[find(triangles[nextCorner(at)])] = find(triangles[at]);
  return parents.map((_, corner) => find(corner));
}
