/** Finds places on painted triangles as they are drawn, with their deflection. */
import type { Vector } from '../../../../geometry/frame.ts';
import { add, dot, scaled, subtract, unit } from '../../../../geometry/vector.ts';
import type { Ray } from '../../../widgets/viewport/projection.ts';
import type { SectionPlane } from '../../../widgets/viewport/section.ts';
import type { Painted } from './plotted.ts';

export interface Picked {
  triangle: number;
  /** Along the ray. */
  depth: number;
  /** Where it lies on the part at rest. */
  point: Vector;
  normal: Vector;
  value: number | undefined;
  /** Whether it is seen from within, which is to say through the face that a section has made. */
  isInside: boolean;
}

export const isKept = (section: SectionPlane | undefined, point: Vector): boolean =>
  !section || (point[section.axis] - section.offset) * section.keeps >= 0;

const vectorAt = (array: Float32Array, corner: number): Vector => [
  array[3 * corner],
  array[3 * corner + 1],
  array[3 * corner + 2],
];

/** The nearest face that looks at the ray, or under a section the nearest of all, by Möller and Trumbore's test. */
export function pickOn(
  painted: Painted,
  factor: number,
  { origin, direction }: Ray,
  section?: SectionPlane,
): Picked | null {
  const { positions, normals, values, motions = positions } = painted;
  const share = painted.motions ? factor : 0;
  const at = (k: number): number => positions[k] + share * motions[k];
  const [dx, dy, dz] = direction;
  let nearest: Picked | null = null;
  for (let k = 0; k < positions.length; k += 9) {
    const [ax, ay, az] = [at(k), at(k + 1), at(k + 2)];
    const [ux, uy, uz] = [at(k + 3) - ax, at(k + 4) - ay, at(k + 5) - az];
    const [vx, vy, vz] = [at(k + 6) - ax, at(k + 7) - ay, at(k + 8) - az];
    const [px, py, pz] = [dy * vz - dz * vy, dz * vx - dx * vz, dx * vy - dy * vx];
    const area = ux * px + uy * py + uz * pz;
    const [tx, ty, tz] = [origin[0] - ax, origin[1] - ay, origin[2] - az];
    const b = (tx * px + ty * py + tz * pz) / area;
    if (!((area > 0 || section) && b >= 0 && b <= 1)) continue;
    const [qx, qy, qz] = [ty * uz - tz * uy, tz * ux - tx * uz, tx * uy - ty * ux];
    const c = (dx * qx + dy * qy + dz * qz) / area;
    const depth = (vx * qx + vy * qy + vz * qz) / area;
    if (c < 0 || b + c > 1 || (nearest && nearest.depth <= depth)) continue;
    const weights = [1 - b - c, b, c];
    const blend = (array: Float32Array): Vector =>
      weights.map((weight, corner) => scaled(vectorAt(array, k / 3 + corner), weight)).reduce(add);
    const point = blend(positions);
    const value = values && weights.reduce((sum, weight, corner) => sum + weight * values[k / 3 + corner], 0);
    if (isKept(section, point))
      nearest = { triangle: k / 9, depth, point, normal: unit(blend(normals)), value, isInside: area < 0 };
  }
  return nearest;
}

/** Whether the ray meets the surface more than `slack` before it comes to the point. */
export function isHidden(point: Vector, ray: Ray, met: Picked | null, slack: number): boolean {
  return met !== null && met.depth < dot(subtract(point, ray.origin), ray.direction) - slack;
}

export interface Place {
  point: Vector;
  motion: Vector;
}

function bestCorner({ positions, motions }: Painted, score: (corner: number) => number): Place {
  let [best, most] = [0, -Infinity];
  for (let corner = 0; 3 * corner < positions.length; corner++) {
    const own = score(corner);
    if (own > most) [best, most] = [corner, own];
  }
  return { point: vectorAt(positions, best), motion: motions ? vectorAt(motions, best) : [0, 0, 0] };
}

export const greatestOn = (painted: Painted): Place => bestCorner(painted, (corner) => painted.values?.[corner] ?? 0);

/** The point, with the motion of the surface next to it. */
export function placeAt(painted: Painted, point: Vector): Place {
  const { positions: p } = painted;
  const [x, y, z] = point;
  const nearness = (k: number): number => -((p[3 * k] - x) ** 2 + (p[3 * k + 1] - y) ** 2 + (p[3 * k + 2] - z) ** 2);
  return { ...bestCorner(painted, nearness), point };
}
