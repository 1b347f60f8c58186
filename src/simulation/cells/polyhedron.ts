/**
 * The material in a box, as a closed polyhedron that can be halved again and again.
 *
 * A corner is on one side of a plane or the other, never on it, and a cut edge gets one new corner for all its faces.
 * So both halves are closed whatever the rounding, and their integrals are right even for tangent or coincident faces.
 */
import type { Mesh } from '../../geometry/mesh.ts';

/** The corners of all polyhedra that are cut from one part. */
export class Corners {
  xyz: Float64Array;
  count: number;

  constructor(positions: ArrayLike<number>) {
    this.xyz = new Float64Array(4 * positions.length);
    this.xyz.set(positions);
    this.count = positions.length / 3;
  }

  /** Adds the point where the edge from a to b has `value` on `axis`. */
  between(a: number, b: number, axis: number, value: number): number {
    if (3 * this.count + 3 > this.xyz.length) {
      const larger = new Float64Array(2 * this.xyz.length);
      larger.set(this.xyz);
      this.xyz = larger;
    }
    const { xyz } = this;
    const share = (value - xyz[3 * a + axis]) / (xyz[3 * b + axis] - xyz[3 * a + axis]);
    for (let k = 0; k < 3; k++) xyz[3 * this.count + k] = xyz[3 * a + k] + share * (xyz[3 * b + k] - xyz[3 * a + k]);
    xyz[3 * this.count + axis] = value;
    return this.count++;
  }
}

export interface Polyhedron {
  /** The part's surface, as convex polygons. For each: its triangle of the part, its number of corners, the corners. */
  faces: number[];
  /**
   * The outlines of the material on the box's sides, as loose edges. For each: the side (2 × axis, plus 1 for the high
   * one), the part's triangle along which it runs or ALONG_BOX, its start and its end.
   */
  edges: number[];
}

export const ALONG_BOX = -1;

export function wholePolyhedron({ triangles }: Mesh): Polyhedron {
  const faces: number[] = [];
  for (let at = 0; at < triangles.length; at += 3)
    faces.push(at / 3, 3, triangles[at], triangles[at + 1], triangles[at + 2]);
  return { faces, edges: [] };
}

export const isEmpty = ({ faces, edges }: Polyhedron): boolean => !faces.length && !edges.length;

/** The halves below and above `value` on `axis`. */
export function halve(corners: Corners, { faces, edges }: Polyhedron, axis: number, value: number): Polyhedron[] {
  const halves: Polyhedron[] = [
    { faces: [], edges: [] },
    { faces: [], edges: [] },
  ];
  // Only new corners are added meanwhile, so the old array serves.
  const { xyz, count: oldCount } = corners;
  const halfOf = (corner: number): number => (xyz[3 * corner + axis] < value ? 0 : 1);
  const cuts = new Map<number, number>();
  const cut = (a: number, b: number): number => {
    const key = a < b ? a * oldCount + b : b * oldCount + a;
    let corner = cuts.get(key);
    if (corner === undefined) {
      corner = halfOf(a) ? corners.between(b, a, axis, value) : corners.between(a, b, axis, value);
      cuts.set(key, corner);
    }
    return corner;
  };
  const newSide = (half: number): number => 2 * axis + 1 - half;

  for (let at = 0; at < faces.length; at += 2 + faces[at + 1]) {
    const size = faces[at + 1];
    const first = at + 2;
    let above = 0;
    for (let k = 0; k < size; k++) above += halfOf(faces[first + k]);
    if (above === 0 || above === size) {
      const kept = halves[above ? 1 : 0].faces;
      for (let k = at; k < first + size; k++) kept.push(faces[k]);
      continue;
    }
    for (let half = 0; half < 2; half++) {
      const kept = halves[half].faces;
      const head = kept.length;
      kept.push(faces[at], 0);
      let start = 0;
      while (halfOf(faces[first + start]) !== half) start++;
      for (let step = 0, from = faces[first + start]; step < size; step++) {
        const to = faces[first + ((start + step + 1) % size)];
        const inside = halfOf(from) === half;
        if (inside) kept.push(from);
        if (inside !== (halfOf(to) === half)) {
          const corner = cut(from, to);
          if (!inside) halves[half].edges.push(newSide(half), faces[at], corner, kept[kept.length - 1]);
          kept.push(corner);
        }
        from = to;
      }
      kept[head + 1] = kept.length - head - 2;
    }
  }

  // For each side, the corners where its outlines leave the lower half, and then those where they leave the upper.
  const leaving: number[][] = [];
  for (let at = 0; at < edges.length; at += 4) {
    const side = edges[at];
    const from = edges[at + 2];
    const to = edges[at + 3];
    const half = halfOf(from);
    if (half === halfOf(to)) {
      halves[half].edges.push(side, edges[at + 1], from, to);
      continue;
    }
    const corner = cut(from, to);
    halves[half].edges.push(side, edges[at + 1], from, corner);
    halves[1 - half].edges.push(side, edges[at + 1], corner, to);
    leaving[2 * side + half] ??= [];
    leaving[2 * side + half].push(corner);
  }
  for (let side = 0; side < 6; side++) {
    const ups = leaving[2 * side];
    const downs = leaving[2 * side + 1];
    if (!ups) continue;
    const along = 3 - axis - (side >> 1);
    const rising = (a: number, b: number): number => corners.xyz[3 * a + along] - corners.xyz[3 * b + along];
    if (ups.length > 1) for (const list of [ups, downs]) list.sort(rising);
    ups.forEach((up, k) => {
      halves[0].edges.push(side, ALONG_BOX, up, downs[k], newSide(0), ALONG_BOX, downs[k], up);
      halves[1].edges.push(side, ALONG_BOX, downs[k], up, newSide(1), ALONG_BOX, up, downs[k]);
    });
  }
  return halves;
}

/** Three corners for each triangle. Those on the box's sides may overlap, and cancel where they face opposite ways. */
export function trianglesOf({ faces, edges }: Polyhedron): number[] {
  const triangles: number[] = [];
  for (let at = 0; at < faces.length; at += 2 + faces[at + 1])
    for (let k = at + 3; k <= at + faces[at + 1]; k++) triangles.push(faces[at + 2], faces[k], faces[k + 1]);
  const apexes = [-1, -1, -1, -1, -1, -1];
  for (let at = 0; at < edges.length; at += 4) {
    const apex = apexes[edges[at]];
    if (apex < 0) apexes[edges[at]] = edges[at + 2];
    else if (apex !== edges[at + 2] && apex !== edges[at + 3]) triangles.push(apex, edges[at + 2], edges[at + 3]);
  }
  return triangles;
}
