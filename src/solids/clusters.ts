/** Which corners of a part are one, once the faces of its grown solids have moved back by the margin. */
import type { Vector } from '../geometry/frame.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { distance, dot, subtract } from '../geometry/vector.ts';
import { DisjointSets } from './disjoint-sets.ts';
import { cornerOf, edgeLength, faceOf, nextCorner } from './triangles.ts';

/** In margins: how far apart growing puts corners that belong in one place. */
const NEAR = 4;
/** In margins: how far along an edge the diagonal of a slender face may cross it. */
const SLIDE = 2000;

/** For each corner, the one that stands for its cluster. */
export function clustersOf(mesh: Mesh, grown: Mesh, margin: number): Uint32Array {
  const clusters = new DisjointSets(mesh.positions.length / 3);
  joinNear(clusters, mesh, grown, NEAR * margin);
  joinIdle(clusters, mesh, grown, margin);
  return clusters.leaders();
}

/** The corner that moved farthest leads, being held by the most faces. */
function joinNear(clusters: DisjointSets, mesh: Mesh, grown: Mesh, length: number): void {
  const { positions: p } = mesh;
  const count = p.length / 3;
  // Along a direction that no face is likely to be square to, near corners are neighbours and few others are.
  const depths = new Float64Array(count).map(
    (_, k) => 0.4177 * p[3 * k] + 0.5813 * p[3 * k + 1] + 0.6983 * p[3 * k + 2],
  );
  const order = new Uint32Array(count).map((_, corner) => corner).sort((a, b) => depths[a] - depths[b]);
  const moved = (corner: number): number => distance(cornerOf(mesh, corner), cornerOf(grown, corner));
  for (let k = 0; k < count; k++) {
    for (let next = k + 1; next < count && depths[order[next]] - depths[order[k]] < length; next++) {
      if (edgeLength(mesh, order[k], order[next]) >= length) continue;
      const [a, b] = [clusters.leader(order[k]), clusters.leader(order[next])];
      if (moved(a) < moved(b)) clusters.join(b, a);
      else clusters.join(a, b);
    }
  }
}

/** A corner that can slide to a close neighbour without leaving any of its faces shapes nothing, and joins it. */
function joinIdle(clusters: DisjointSets, mesh: Mesh, grown: Mesh, margin: number): void {
  const leaders = clusters.leaders();
  const { triangles } = mesh;
  const targets = new Int32Array(leaders.length).fill(-1);
  const reaches = new Float64Array(leaders.length).fill(SLIDE * margin);
  for (let at = 0; at < triangles.length; at++) {
    const from = leaders[triangles[at]];
    const to = leaders[triangles[nextCorner(at)]];
    const length = edgeLength(mesh, from, to);
    if (from === to || length >= reaches[from]) continue;
    targets[from] = to;
    reaches[from] = length;
  }
  const normal: Vector = [0, 0, 0];
  for (let at = 0; at < triangles.length; at++) {
    const from = leaders[triangles[at]];
    if (targets[from] < 0 || faceOf(grown, Math.floor(at / 3), normal) < margin * margin) continue;
    if (Math.abs(dot(normal, subtract(cornerOf(mesh, targets[from]), cornerOf(mesh, from)))) > margin)
      targets[from] = -1;
  }
  targets.forEach((to, from) => {
    if (to >= 0) clusters.join(to, from);
  });
}
