/** Straight walks over a part's surface, which find how far a wall reaches and how it ends. */
import type { Vector } from '../../../geometry/frame.ts';
import { add, cross, distance, dot, norm, scaled, subtract, unit } from '../../../geometry/vector.ts';
import { cornersOf, innerTurn, normalOf, type Surface } from '../../surface/surface.ts';

export interface Spot {
  point: Vector;
  triangle: number;
}

/** `triangle` is the first one beyond the wall. */
export interface WallEnd extends Spot {
  length: number;
  /** Whether the surface falls away there. If not, it rises in the air's way. */
  isOpen: boolean;
}

/** A wall ends where it has turned by a radian: so a cylinder's or a sphere's is as long as its diameter. */
const SAME_WALL = Math.cos(1);
/** In radians. Less is rounding. */
const LEAST_TURN = 2e-3;

/** Follows the cut by a plane with the normal `left`, and shows `goesOn` each side that it crosses. Gives the last crossing. */
export function follow(
  { positions: p, triangles, twins }: Surface,
  start: Spot,
  left: Vector,
  goesOn: (side: number, next: number) => boolean,
): Spot & { length: number } {
  const [lx, ly, lz] = left;
  const offset = dot(start.point, left);
  let [x, y, z] = start.point;
  let { triangle } = start;
  let length = 0;
  do {
    // The way out is the side that runs from the right of the plane to its left.
    let side = 3 * triangle + 2;
    let a = 3 * triangles[side];
    let from = p[a] * lx + p[a + 1] * ly + p[a + 2] * lz - offset;
    let b = a;
    let to = from;
    for (let k = 0; k < 3; k++) {
      b = 3 * triangles[3 * triangle + k];
      to = p[b] * lx + p[b + 1] * ly + p[b + 2] * lz - offset;
      if (from < 0 && to >= 0) break;
      side = 3 * triangle + k;
      a = b;
      from = to;
    }
    if (a === b || twins[side] < 0) break;
    const share = from / (from - to);
    const dx = p[a] + share * (p[b] - p[a]) - x;
    const dy = p[a + 1] + share * (p[b + 1] - p[a + 1]) - y;
    const dz = p[a + 2] + share * (p[b + 2] - p[a + 2]) - z;
    length += Math.sqrt(dx * dx + dy * dy + dz * dz);
    x += dx;
    y += dy;
    z += dz;
    triangle = (twins[side] / 3) | 0;
    if (!goesOn(side, triangle)) break;
  } while (triangle !== start.triangle);
  return { point: [x, y, z], triangle, length };
}

export function wallEnd(surface: Surface, start: Spot, direction: Vector): WallEnd {
  const { normals: n, areas } = surface;
  const normal = normalOf(surface, start.triangle);
  const { point, triangle, length } = follow(
    surface,
    start,
    cross(normal, direction),
    (_, k) => !areas[k] || n[3 * k] * normal[0] + n[3 * k + 1] * normal[1] + n[3 * k + 2] * normal[2] > SAME_WALL,
  );
  return { point, triangle, length, isOpen: dot(normalOf(surface, triangle), direction) > 0 };
}

/** The direction of a triangle's longest side at which the surface bends: an edge of a plate, the axis of a pin or a bore. */
export function grainOf(surface: Surface, triangle: number): Vector {
  const corners = cornersOf(surface, triangle);
  const scores = corners.map(
    (corner, k) =>
      distance(corner, corners[(k + 1) % 3]) * (Math.abs(innerTurn(surface, 3 * triangle + k)) > LEAST_TURN ? 1 : 1e-6),
  );
  const best = scores.indexOf(Math.max(...scores));
  return unit(subtract(corners[(best + 1) % 3], corners[best]));
}

export const moved = (point: Vector, direction: Vector, by: number): Vector => add(point, scaled(direction, by));

/** The direction nearest to `direction` in the plane with this normal, or `otherwise` if all are as near. */
export function flattened(direction: Vector, normal: Vector, otherwise: Vector): Vector {
  const flat = moved(direction, normal, -dot(direction, normal));
  return norm(flat) > 1e-6 ? unit(flat) : otherwise;
}

/** The sine of the angle between two directions. */
export const sineBetween = (a: Vector, b: Vector): number => norm(cross(a, b));
