/** The separate pieces of material in one cell. Each gets unknowns of its own, so a cell does not weld two fins. */
import type { Vector } from '../../geometry/frame.ts';
import { DisjointSets } from '../../solids/disjoint-sets.ts';
import { type Corners, type Polyhedron, trianglesOf } from './polyhedron.ts';

export interface Material extends Polyhedron {
  triangles: number[];
  volume: number;
  centroid: Vector;
}

function measured({ xyz }: Corners, { faces, edges }: Polyhedron): Material {
  const triangles = trianglesOf({ faces, edges });
  const o = 3 * (triangles[0] ?? 0);
  let volume = 0;
  let x = 0;
  let y = 0;
  let z = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 3 * triangles[at];
    const b = 3 * triangles[at + 1];
    const c = 3 * triangles[at + 2];
    const ax = xyz[a] - xyz[o];
    const ay = xyz[a + 1] - xyz[o + 1];
    const az = xyz[a + 2] - xyz[o + 2];
    const bx = xyz[b] - xyz[o];
    const by = xyz[b + 1] - xyz[o + 1];
    const bz = xyz[b + 2] - xyz[o + 2];
    const cx = xyz[c] - xyz[o];
    const cy = xyz[c + 1] - xyz[o + 1];
    const cz = xyz[c + 2] - xyz[o + 2];
    const share = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
    volume += share;
    x += share * (ax + bx + cx);
    y += share * (ay + by + cy);
    z += share * (az + bz + cz);
  }
  const scale = volume && 1 / (4 * volume);
  const centroid: Vector = [xyz[o] + x * scale, xyz[o + 1] + y * scale, xyz[o + 2] + z * scale];
  return { faces, edges, triangles, volume: volume / 6, centroid };
}

/** A ray along z leaves a polyhedron once more often than it enters. A point on the surface may count either way. */
export function contains({ xyz }: Corners, { triangles }: Material, x: number, y: number, z: number): boolean {
  let winding = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 3 * triangles[at];
    const b = 3 * triangles[at + 1];
    const c = 3 * triangles[at + 2];
    const ax = xyz[a] - x;
    const ay = xyz[a + 1] - y;
    const bx = xyz[b] - x;
    const by = xyz[b + 1] - y;
    const cx = xyz[c] - x;
    const cy = xyz[c + 1] - y;
    const u = bx * cy - by * cx;
    const v = cx * ay - cy * ax;
    const w = ax * by - ay * bx;
    const facing = u > 0 && v > 0 && w > 0 ? 1 : u < 0 && v < 0 && w < 0 ? -1 : 0;
    if (facing * (u * (xyz[a + 2] - z) + v * (xyz[b + 2] - z) + w * (xyz[c + 2] - z)) > 0) winding += facing;
  }
  return winding > 0;
}

/** For each corner, its place among those of the polyhedron at hand, plus one. All are 0 between calls. */
let places = new Int32Array(0);

/** The sets of faces and edges that hang together. A hole from side to side is one of its own, of negative volume. */
function connectedSets(corners: Corners, whole: Polyhedron): Polyhedron[] {
  const { faces, edges } = whole;
  if (places.length < corners.count) places = new Int32Array(2 * corners.count);
  const met: number[] = [];
  const placeOf = (corner: number): number => {
    places[corner] ||= met.push(corner);
    return places[corner] - 1;
  };
  const sets = new DisjointSets(faces.length + edges.length / 2);
  for (let at = 0; at < faces.length; at += 2 + faces[at + 1])
    for (let k = at + 3; k < at + 2 + faces[at + 1]; k++) sets.join(placeOf(faces[at + 2]), placeOf(faces[k]));
  for (let at = 0; at < edges.length; at += 4) sets.join(placeOf(edges[at + 2]), placeOf(edges[at + 3]));

  let found = [whole];
  if (met.some((_, place) => sets.leader(place) !== sets.leader(0))) {
    const byLeader = new Map<number, Polyhedron>();
    const setOf = (corner: number): Polyhedron => {
      const leader = sets.leader(placeOf(corner));
      const set = byLeader.get(leader) ?? { faces: [], edges: [] };
      byLeader.set(leader, set);
      return set;
    };
    for (let at = 0; at < faces.length; at += 2 + faces[at + 1])
      setOf(faces[at + 2]).faces.push(...faces.slice(at, at + 2 + faces[at + 1]));
    for (let at = 0; at < edges.length; at += 4) setOf(edges[at + 2]).edges.push(...edges.slice(at, at + 4));
    found = [...byLeader.values()];
  }
  for (const corner of met) places[corner] = 0;
  return found;
}

/** The middles of some faces of a hole. They lie inside the cell, and so inside the piece that has the hole. */
function pointsOn({ xyz }: Corners, { faces }: Polyhedron): Vector[] {
  const points: Vector[] = [];
  for (let at = 0; at < faces.length && points.length < 7; at += 2 + faces[at + 1]) {
    const own = faces.slice(at + 2, at + 2 + faces[at + 1]);
    points.push(
      [0, 1, 2].map((axis) => own.reduce((sum, corner) => sum + xyz[3 * corner + axis], 0) / own.length) as Vector,
    );
  }
  return points;
}

/** Pieces of less than `leastVolume` are left out: they are what rounding leaves where a face lies in a cell's side. */
export function separatePieces(corners: Corners, whole: Polyhedron, leastVolume: number): Material[] {
  const sets = connectedSets(corners, whole).map((set) => measured(corners, set));
  const solids = sets.filter(({ volume }) => volume > leastVolume).sort((a, b) => a.volume - b.volume);
  const holes = sets.filter(({ volume }) => volume < -leastVolume);
  if (!holes.length || !solids.length) return solids;

  const members = solids.map((solid) => [solid]);
  for (const hole of holes) {
    const points = solids.length > 1 ? pointsOn(corners, hole) : [];
    const holds = (solid: Material): boolean =>
      solid.volume > -hole.volume &&
      2 * points.filter((point) => contains(corners, solid, ...point)).length > points.length;
    members.at(solids.findIndex(holds))?.push(hole);
  }
  return members
    .map((all) =>
      measured(corners, { faces: all.flatMap(({ faces }) => faces), edges: all.flatMap(({ edges }) => edges) }),
    )
    .filter(({ volume }) => volume > leastVolume);
}
