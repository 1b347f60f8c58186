import earcut from 'earcut';
import { cosDegrees, sinDegrees } from './frame.ts';
import { anticlockwise, cornerAt, type Polygon, turn, withoutRepeats } from './polygon.ts';

/** Triangles that run anticlockwise seen from outside, and share their corners. */
export interface Mesh {
  positions: Float64Array | Float32Array;
  triangles: Uint32Array;
}

/** A solid's surface, in named faces. A smooth curved face is one, however many facets it has. */
export interface SolidMesh extends Mesh {
  faceNames: string[];
  /** For each triangle, the place of its face in `faceNames`. */
  faceIndexes: Uint32Array;
}

/** Names the face that is swept by the edge from a profile's corner to its next. */
export type EdgeNames = (corner: number, cornerCount: number) => string;

export const numberedSides: EdgeNames = (corner) => `side${corner}`;

export class MeshBuilder {
  readonly positions: number[] = [];
  private readonly triangles: number[] = [];
  private readonly faceIndexes: number[] = [];
  private readonly faces = new Map<string, number>();

  /** Adds triangles, three corners each, to the face of this name. */
  add(face: string, corners: readonly number[]): void {
    if (!corners.length) return;
    const index = this.faces.get(face) ?? this.faces.size;
    this.faces.set(face, index);
    for (const corner of corners) this.triangles.push(corner);
    for (let at = 0; at < corners.length; at += 3) this.faceIndexes.push(index);
  }

  finish(): SolidMesh {
    return {
      positions: Float64Array.from(this.positions),
      triangles: Uint32Array.from(this.triangles),
      faceNames: [...this.faces.keys()],
      faceIndexes: Uint32Array.from(this.faceIndexes),
    };
  }
}

/**
 * The corners to draw, and the face that follows each: anticlockwise, and none in the middle of an edge, where a cap's
 * triangles would skip it. Edges in one line make one face, named after the first.
 */
function outlineOf(profile: Polygon, nameOf: EdgeNames): { outline: Polygon; sides: string[] } {
  const distinct = withoutRepeats(profile);
  const corners = anticlockwise(distinct);
  const outline = corners.filter((corner, k) => turn(cornerAt(corners, k - 1), corner, cornerAt(corners, k + 1)) !== 0);
  const written = new Map(profile.map((corner, k) => [corner, k]));
  const ahead = corners === distinct ? 0 : 1;
  const sides = outline.map((_, k) => nameOf(written.get(cornerAt(outline, k + ahead)) ?? 0, profile.length));
  return { outline, sides };
}

/** Its faces are `bottom`, `top` and the sides. */
export function extrudedMesh(profile: Polygon, height: number, nameOf: EdgeNames = numberedSides): SolidMesh {
  const { outline, sides } = outlineOf(profile, nameOf);
  const count = outline.length;
  const mesh = new MeshBuilder();
  for (const z of [0, height]) for (const [x, y] of outline) mesh.positions.push(x, y, z);
  sides.forEach((side, k) => {
    const next = (k + 1) % count;
    mesh.add(side, [k, next, next + count, k, next + count, k + count]);
  });
  const cap = earcut(outline.flat());
  const top = cap.map((k) => k + count);
  mesh.add('top', top);
  mesh.add('bottom', cap.toReversed());
  return mesh.finish();
}

/** Its faces are the sides and, for less than a whole turn, `start` and `end`. */
export function revolvedMesh(profile: Polygon, sweep: number, segments: number, nameOf: EdgeNames): SolidMesh {
  const { outline, sides } = outlineOf(profile, nameOf);
  const closed = sweep >= 360 - 1e-9;
  const steps = Math.max(1, Math.ceil((segments * sweep) / 360 - 1e-9));
  const mesh = new MeshBuilder();
  // A corner on the axis is one vertex; any other is a ring of them.
  const rings = outline.map(([radius, z]) => {
    const first = mesh.positions.length / 3;
    const count = radius < 1e-9 ? 1 : closed ? steps : steps + 1;
    for (let step = 0; step < count; step++) {
      const angle = (sweep * step) / steps;
      mesh.positions.push(radius * cosDegrees(angle), radius * sinDegrees(angle), z);
    }
    return { first, count };
  });
  const vertex = (k: number, step: number): number => rings[k].first + (step % rings[k].count);
  sides.forEach((side, k) => {
    const next = (k + 1) % outline.length;
    const band: number[] = [];
    for (let step = 0; step < steps; step++) {
      if (rings[k].count > 1) band.push(vertex(k, step), vertex(k, step + 1), vertex(next, step + 1));
      if (rings[next].count > 1) band.push(vertex(k, step), vertex(next, step + 1), vertex(next, step));
    }
    mesh.add(side, band);
  });
  if (!closed) {
    const cap = earcut(outline.flat());
    const [start, end] = [cap.map((k) => vertex(k, 0)), cap.toReversed().map((k) => vertex(k, steps))];
    mesh.add('start', start);
    mesh.add('end', end);
  }
  return mesh.finish();
}
