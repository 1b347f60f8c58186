/** A closed surface whose triangles know their neighbours. */
import type { Bounds } from '../../geometry/bounds.ts';
import type { Vector } from '../../geometry/frame.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { DisjointSets } from '../../solids/disjoint-sets.ts';
import { cornerOf, faceOf, nextCorner, volumeAndArea } from '../../solids/triangles.ts';
import { aroundMaterial } from '../../solids/weld.ts';

export interface Surface extends Mesh {
  positions: Float64Array;
  /** Three for each triangle. */
  normals: Float64Array;
  areas: Float64Array;
  /** For the side that starts at each place of `triangles`, the place of the side that runs back along it. */
  twins: Int32Array;
  volume: number;
  area: number;
  bounds: Bounds;
}

export const normalOf = ({ normals }: Surface, triangle: number): Vector => [
  normals[3 * triangle],
  normals[3 * triangle + 1],
  normals[3 * triangle + 2],
];

export const cornersOf = (mesh: Mesh, triangle: number): Vector[] => [
  cornerOf(mesh, mesh.triangles[3 * triangle]),
  cornerOf(mesh, mesh.triangles[3 * triangle + 1]),
  cornerOf(mesh, mesh.triangles[3 * triangle + 2]),
];

function twinsOf(mesh: Mesh): Int32Array {
  const { triangles, positions } = mesh;
  const twins = new Int32Array(triangles.length).fill(-1);
  // Each corner has a chain of the sides whose lower end it is.
  const heads = new Int32Array(positions.length / 3).fill(-1);
  const links = new Int32Array(triangles.length);
  const upperEnd = (at: number): number => Math.max(triangles[at], triangles[nextCorner(at)]);
  for (let at = 0; at < triangles.length; at++) {
    const lower = Math.min(triangles[at], triangles[nextCorner(at)]);
    links[at] = heads[lower];
    heads[lower] = at;
  }
  const pair = (a: number, b: number): void => {
    if (twins[a] >= 0 || twins[b] >= 0 || triangles[a] === triangles[b]) return;
    twins[a] = b;
    twins[b] = a;
  };
  for (const head of heads) {
    for (let at = head; at >= 0; at = links[at]) {
      if (twins[at] >= 0) continue;
      const sides = [at];
      for (let other = links[at]; other >= 0; other = links[other])
        if (upperEnd(other) === upperEnd(at)) sides.push(other);
      if (sides.length === 2) pair(at, sides[1]);
      if (sides.length <= 2) continue;
      for (const [a, b] of aroundMaterial(mesh, sides)) pair(a, b);
      for (const a of sides) for (const b of sides) pair(a, b);
    }
  }
  return twins;
}

/** Joins the places of `triangles` that are one corner seen from both triangles of a chosen side. */
export function cornerFans(twins: Int32Array, joins: (side: number) => boolean): Uint32Array {
  const fans = new DisjointSets(twins.length);
  for (let at = 0; at < twins.length; at++) if (twins[at] >= 0 && joins(at)) fans.join(at, nextCorner(twins[at]));
  return fans.leaders();
}

/** Where material touches only along an edge or at a point it carries nothing, so there the corners are doubled. */
export function surfaceOf(mesh: Mesh): Surface {
  const twins = twinsOf(mesh);
  const numbers = new Int32Array(twins.length).fill(-1);
  const places: number[] = [];
  const bounds: Bounds = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
  const triangles = cornerFans(twins, () => true).map((fan) => {
    if (numbers[fan] >= 0) return numbers[fan];
    numbers[fan] = places.length / 3;
    for (let axis = 0; axis < 3; axis++) {
      const value = mesh.positions[3 * mesh.triangles[fan] + axis];
      places.push(value);
      bounds.min[axis] = Math.min(bounds.min[axis], value);
      bounds.max[axis] = Math.max(bounds.max[axis], value);
    }
    return numbers[fan];
  });
  const own = { positions: Float64Array.from(places), triangles };
  const normals = new Float64Array(triangles.length);
  const normal: Vector = [0, 0, 0];
  const areas = new Float64Array(triangles.length / 3).map((_, triangle) => {
    const area = faceOf(own, triangle, normal);
    normals.set(normal, 3 * triangle);
    return area;
  });
  return { ...own, normals, areas, twins, bounds, ...volumeAndArea(own) };
}

/** The angle by which the surface turns across a side, in radians. It is positive at an inner edge. */
export function innerTurn({ positions: p, triangles, normals: n, twins }: Surface, side: number): number {
  if (twins[side] < 0) return 0;
  const a = side - (side % 3);
  const b = twins[side] - (twins[side] % 3);
  const from = 3 * triangles[side];
  const to = 3 * triangles[nextCorner(side)];
  const x = p[to] - p[from];
  const y = p[to + 1] - p[from + 1];
  const z = p[to + 2] - p[from + 2];
  const outer =
    x * (n[a + 1] * n[b + 2] - n[a + 2] * n[b + 1]) +
    y * (n[a + 2] * n[b] - n[a] * n[b + 2]) +
    z * (n[a] * n[b + 1] - n[a + 1] * n[b]);
  const along = n[a] * n[b] + n[a + 1] * n[b + 1] + n[a + 2] * n[b + 2];
  return Math.atan2(-outer, along * Math.sqrt(x * x + y * y + z * z));
}
