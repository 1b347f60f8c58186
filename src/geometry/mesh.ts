import earcut from 'earcut';
import { cosDegrees, sinDegrees } from './frame.ts';
import { anticlockwise, type Polygon, turn, withoutRepeats } from './polygon.ts';

/** Triangles that run anticlockwise seen from outside, and share their corners. */
export interface Mesh {
  positions: Float64Array | Float32Array;
  triangles: Uint32Array;
}

/** The corners to draw: anticlockwise, and none in the middle of an edge, where a cap's triangles would skip it. */
function outlineOf(profile: Polygon): Polygon {
  const corners = anticlockwise(withoutRepeats(profile));
  return corners.filter(
    (corner, k) => turn(corners.at(k - 1) ?? corner, corner, corners[(k + 1) % corners.length]) !== 0,
  );
}

/** Closes both ends of a swept outline. The `front` cap keeps the outline's direction. */
function addCaps(
  triangles: number[],
  outline: Polygon,
  front: (k: number) => number,
  back: (k: number) => number,
): void {
  const cap = earcut(outline.flat());
  triangles.push(...cap.map(front), ...cap.toReversed().map(back));
}

export function extrudedMesh(profile: Polygon, height: number): Mesh {
  const outline = outlineOf(profile);
  const count = outline.length;
  const positions = [0, height].flatMap((z) => outline.flatMap(([x, y]) => [x, y, z]));
  const triangles = outline.flatMap((_, k) => {
    const next = (k + 1) % count;
    return [k, next, next + count, k, next + count, k + count];
  });
  addCaps(
    triangles,
    outline,
    (k) => k + count,
    (k) => k,
  );
  return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
}

export function revolvedMesh(profile: Polygon, sweep: number, segments: number): Mesh {
  const outline = outlineOf(profile);
  const closed = sweep >= 360 - 1e-9;
  const steps = Math.max(1, Math.ceil((segments * sweep) / 360 - 1e-9));
  const positions: number[] = [];
  // A corner on the axis is one vertex; any other is a ring of them.
  const rings = outline.map(([radius, z]) => {
    const first = positions.length / 3;
    const count = radius < 1e-9 ? 1 : closed ? steps : steps + 1;
    for (let step = 0; step < count; step++) {
      const angle = (sweep * step) / steps;
      positions.push(radius * cosDegrees(angle), radius * sinDegrees(angle), z);
    }
    return { first, count };
  });
  const vertex = (k: number, step: number): number => rings[k].first + (step % rings[k].count);
  const triangles: number[] = [];
  outline.forEach((_, k) => {
    const next = (k + 1) % outline.length;
    for (let step = 0; step < steps; step++) {
      if (rings[k].count > 1) triangles.push(vertex(k, step), vertex(k, step + 1), vertex(next, step + 1));
      if (rings[next].count > 1) triangles.push(vertex(k, step), vertex(next, step + 1), vertex(next, step));
    }
  });
  if (!closed)
    addCaps(
      triangles,
      outline,
      (k) => vertex(k, 0),
      (k) => vertex(k, steps),
    );
  return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
}
