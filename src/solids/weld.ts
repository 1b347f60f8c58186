/** Clears away the slivers that are left where solids touch, once their faces have moved back. */
import type { Vector } from '../geometry/frame.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { cross, dot, subtract, unit } from '../geometry/vector.ts';
import { clustersOf } from './clusters.ts';
import { DisjointSets } from './disjoint-sets.ts';
import { cornerOf, faceOf, nextCorner, volumeUnder } from './triangles.ts';

export interface Welded extends Mesh {
  positions: Float64Array;
  /** For each triangle, its place in the mesh before welding. */
  origins: Uint32Array;
  bodies: number;
  /** For each triangle, 1 if it is on the wall of a closed cavity. */
  inCavity: Uint8Array;
}

/** A closed shell with less than this share of the volume is left by rounding, and is no body. */
const NEGLIGIBLE_SHARE = 1e-12;

/**
 * Makes one of corners that belong together. Where two bodies touch along an edge, that puts four triangles on
 * it, which no slicer takes. With `printable`, those corners stay at their `grown` places and the bodies overlap by the margin.
 */
export function weld(mesh: Mesh, grown: Mesh, margin: number, printable: boolean): Welded {
  const { positions, triangles } = mesh;
  const leaders = clustersOf(mesh, grown, margin);
  const clustered = new Uint8Array(leaders.length);
  leaders.forEach((leader, corner) => {
    if (leader !== corner) clustered[leader] = clustered[corner] = 1;
  });
  let welded = triangles.map((corner) => leaders[corner]);
  let edges = edgesAt(welded, clustered);
  const shells = shellsOf({ positions, triangles: welded }, clustered, edges);
  const volumes = shellVolumes({ positions, triangles: welded }, shells);
  const negligible = NEGLIGIBLE_SHARE * volumes.reduce((sum, volume) => sum + volume, 0);

  const apart = new Set<number>();
  while (printable) {
    const before = apart.size;
    for (const sides of edges.values()) if (sides.length > 2) for (const at of sides) apart.add(leaders[triangles[at]]);
    if (apart.size === before) break;
    welded = triangles.map((corner) => (apart.has(leaders[corner]) ? corner : leaders[corner]));
    edges = edgesAt(welded, clustered);
  }
  const origins = shells.map((_, triangle) => triangle).filter((triangle) => !isCollapsed(welded, triangle));
  return {
    ...compacted(welded, origins, (corner) => (apart.has(leaders[corner]) ? grown.positions : positions)),
    origins,
    bodies: volumes.filter((volume) => volume > negligible).length,
    inCavity: new Uint8Array(origins.length).map((_, at) => Number(volumes[shells[origins[at]]] < -negligible)),
  };
}

function isCollapsed(triangles: Uint32Array, triangle: number): boolean {
  const at = 3 * triangle;
  return (
    triangles[at] === triangles[at + 1] ||
    triangles[at] === triangles[at + 2] ||
    triangles[at + 1] === triangles[at + 2]
  );
}

/** For each edge with a clustered end, the triangles' sides on it, as the places in `triangles` where they start. */
function edgesAt(triangles: Uint32Array, clustered: Uint8Array): Map<number, number[]> {
  const edges = new Map<number, number[]>();
  for (let at = 0; at < triangles.length; at++) {
    const from = triangles[at];
    const to = triangles[nextCorner(at)];
    if (!(clustered[from] || clustered[to]) || isCollapsed(triangles, Math.floor(at / 3))) continue;
    const key = Math.min(from, to) * clustered.length + Math.max(from, to);
    if (!edges.get(key)?.push(at)) edges.set(key, [at]);
  }
  return edges;
}

/** For each triangle, one that stands for its whole shell. Shells that touch at a corner or along an edge are two. */
function shellsOf(mesh: Mesh, clustered: Uint8Array, edges: Map<number, number[]>): Uint32Array {
  const { triangles } = mesh;
  const shells = new DisjointSets(triangles.length / 3);
  const lastAt = new Int32Array(clustered.length).fill(-1);
  for (let at = 0; at < triangles.length; at++) {
    const corner = triangles[at];
    const triangle = Math.floor(at / 3);
    if (clustered[corner]) continue;
    if (lastAt[corner] >= 0) shells.join(lastAt[corner], triangle);
    lastAt[corner] = triangle;
  }
  for (const sides of edges.values())
    for (const [a, b] of sides.length > 2 ? aroundMaterial(mesh, sides) : [sides])
      shells.join(Math.floor(a / 3), Math.floor(b / 3));
  return shells.leaders();
}

/** Pairs the sides on one edge so that each pair has a wedge of material between its triangles. */
export function aroundMaterial(mesh: Mesh, sides: number[]): number[][] {
  const { triangles } = mesh;
  const start = triangles[sides[0]];
  const along = unit(subtract(cornerOf(mesh, triangles[nextCorner(sides[0])]), cornerOf(mesh, start)));
  const reference: Vector = [0, 0, 0];
  faceOf(mesh, Math.floor(sides[0] / 3), reference);
  const fan = sides.map((at) => {
    const wing = subtract(cornerOf(mesh, triangles[nextCorner(nextCorner(at))]), cornerOf(mesh, start));
    return { at, angle: Math.atan2(dot(wing, cross(along, reference)), dot(wing, reference)) };
  });
  fan.sort((a, b) => a.angle - b.angle);
  // A side that runs against `along` has its material anticlockwise of it.
  return fan.flatMap(({ at }, k) => (triangles[at] === start ? [] : [[at, fan[(k + 1) % fan.length].at]]));
}

/** Each is summed from a corner of its own, so that a small shell far away loses no digits. A cavity's is negative. */
function shellVolumes(mesh: Mesh, shells: Uint32Array): Float64Array {
  const volumes = new Float64Array(shells.length);
  shells.forEach((shell, triangle) => {
    volumes[shell] += volumeUnder(mesh, triangle, mesh.triangles[3 * shell]);
  });
  return volumes;
}

/** The chosen triangles, without the corners that none of them uses. */
function compacted(
  triangles: Uint32Array,
  origins: Uint32Array,
  placesOf: (corner: number) => Mesh['positions'],
): Pick<Welded, 'positions' | 'triangles'> {
  const renumbered = new Int32Array(triangles.length).fill(-1);
  const kept = new Uint32Array(3 * origins.length);
  const positions = new Float64Array(3 * kept.length);
  let count = 0;
  for (let at = 0; at < kept.length; at++) {
    const corner = triangles[3 * origins[Math.floor(at / 3)] + (at % 3)];
    if (renumbered[corner] < 0) {
      const places = placesOf(corner);
      for (let axis = 0; axis < 3; axis++) positions[3 * count + axis] = places[3 * corner + axis];
      renumbered[corner] = count++;
    }
    kept[at] = renumbered[corner];
  }
  return { positions: positions.slice(0, 3 * count), triangles: kept };
}
