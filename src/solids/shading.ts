import type { Vector } from '../geometry/frame.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { add, dot, unit } from '../geometry/vector.ts';
import { cornerOf, faceOf } from './triangles.ts';

export interface ShadedMesh {
  positions: Float32Array<ArrayBuffer>;
  normals: Float32Array<ArrayBuffer>;
  triangles: Uint32Array<ArrayBuffer>;
}

/** Facets closer than about 18° belong to one curved face. */
const SMOOTH = 0.95;

/** The mesh with normals: a corner is shared within a curved face, and doubled across a sharp edge. */
export function shaded(mesh: Mesh): ShadedMesh {
  const copies = new Map<number, number[]>();
  const corners: { corner: number; first: Vector; sum: Vector }[] = [];
  const triangles: number[] = [];
  for (let at = 0; at < mesh.triangles.length; at += 3) {
    const normal: Vector = [0, 0, 0];
    if (!faceOf(mesh, at / 3, normal)) continue;
    for (const corner of mesh.triangles.subarray(at, at + 3)) {
      const known = copies.get(corner) ?? [];
      let copy = known.find((index) => dot(corners[index].first, normal) > SMOOTH);
      if (copy === undefined) {
        copy = corners.push({ corner, first: normal, sum: [0, 0, 0] }) - 1;
        copies.set(corner, [...known, copy]);
      }
      corners[copy].sum = add(corners[copy].sum, normal);
      triangles.push(copy);
    }
  }
  return {
    positions: new Float32Array(corners.flatMap(({ corner }) => cornerOf(mesh, corner))),
    normals: new Float32Array(corners.flatMap(({ sum }) => unit(sum))),
    triangles: new Uint32Array(triangles),
  };
}
