/** Makes a mesh ready to draw: normals that are smooth except across creases, and the edges worth a line. */
import { cosDegrees } from '../../../geometry/frame.ts';
import type { Mesh } from '../../../geometry/mesh.ts';

export interface Surface {
  positions: Float32Array;
  normals: Float32Array;
  triangles: Uint32Array;
  /**
   * For each end of each edge: that end, the other end, and the normals of the two faces. An edge is drawn where just
   * one of them faces the eye, which outlines a round solid. A crease has zero normals, and is always drawn.
   */
  edges: Float32Array;
}

export const EDGE_END_LENGTH = 12;
const FLAT = cosDegrees(0.05);

const at = (array: ArrayLike<number>, index: number): number[] => [
  array[3 * index],
  array[3 * index + 1],
  array[3 * index + 2],
];

const agreement = (normals: Float64Array, a: number, b: number): number =>
  normals[3 * a] * normals[3 * b] + normals[3 * a + 1] * normals[3 * b + 1] + normals[3 * a + 2] * normals[3 * b + 2];

function facesOf({ positions: p, triangles }: Mesh): { normals: Float64Array; areas: Float64Array } {
  const normals = new Float64Array(triangles.length);
  const areas = new Float64Array(triangles.length / 3);
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [3 * triangles[k], 3 * triangles[k + 1], 3 * triangles[k + 2]];
    const [ux, uy, uz] = [p[b] - p[a], p[b + 1] - p[a + 1], p[b + 2] - p[a + 2]];
    const [vx, vy, vz] = [p[c] - p[a], p[c + 1] - p[a + 1], p[c + 2] - p[a + 2]];
    const normal = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
    const area = Math.hypot(...normal);
    areas[k / 3] = area;
    if (area > 0) for (let axis = 0; axis < 3; axis++) normals[k + axis] = normal[axis] / area;
  }
  return { normals, areas };
}

function edgesOf(mesh: Mesh, normals: Float64Array, areas: Float64Array, smooth: number): Float32Array {
  const { positions, triangles } = mesh;
  const waiting = new Map<number, number>();
  const edges: number[] = [];
  triangles.forEach((a, corner) => {
    const face = Math.floor(corner / 3);
    const b = triangles[3 * face + ((corner + 1) % 3)];
    const key = Math.min(a, b) * positions.length + Math.max(a, b);
    const other = waiting.get(key);
    waiting.set(key, face);
    if (other === undefined) return;
    const bend = agreement(normals, face, other);
    if (bend > FLAT || !areas[face] || !areas[other]) return;
    const sides = bend < smooth ? [0, 0, 0, 0, 0, 0] : [...at(normals, face), ...at(normals, other)];
    edges.push(...at(positions, a), ...at(positions, b), ...sides, ...at(positions, b), ...at(positions, a), ...sides);
  });
  return Float32Array.from(edges);
}

/** Faces that meet at more than `creaseAngle` degrees have an edge between them. */
export function surfaceOf(mesh: Mesh, creaseAngle = 25): Surface {
  const smooth = cosDegrees(creaseAngle);
  const faces = facesOf(mesh);
  const cornersAt = Array.from({ length: mesh.positions.length / 3 }, (): number[] => []);
  mesh.triangles.forEach((vertex, corner) => {
    cornersAt[vertex].push(corner);
  });

  const positions: number[] = [];
  const normals: number[] = [];
  const triangles = new Uint32Array(mesh.triangles.length);
  cornersAt.forEach((corners, vertex) => {
    const around = corners.map((corner) => Math.floor(corner / 3));
    const first = normals.length;
    around.forEach((face, k) => {
      const sum = [0, 0, 0];
      for (const other of around) {
        if (agreement(faces.normals, face, other) < smooth) continue;
        for (let axis = 0; axis < 3; axis++) sum[axis] += faces.normals[3 * other + axis] * faces.areas[other];
      }
      const length = Math.hypot(...sum) || 1;
      const [x, y, z] = sum.map((value) => value / length);
      let place = first;
      while (place < normals.length && normals[place] * x + normals[place + 1] * y + normals[place + 2] * z < FLAT) {
        place += 3;
      }
      if (place === normals.length) {
        normals.push(x, y, z);
        positions.push(...at(mesh.positions, vertex));
      }
      triangles[corners[k]] = place / 3;
    });
  });
  return {
    positions: Float32Array.from(positions),
    normals: Float32Array.from(normals),
    triangles,
    edges: edgesOf(mesh, faces.normals, faces.areas, smooth),
  };
}
