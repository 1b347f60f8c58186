/** Whether a convex set holds the origin, by the method of Gilbert, Johnson and Keerthi. */
import type { Vector } from './frame.ts';
import { cross, dot, lerp, scaled, subtract } from './vector.ts';

const MAX_ROUNDS = 100;

/** The point of a simplex nearest to the origin, and the corners of the face on which it lies. */
interface Nearest {
  point: Vector;
  face: Vector[];
}

const nearer = (a: Nearest, b: Nearest): Nearest => (dot(a.point, a.point) <= dot(b.point, b.point) ? a : b);

function nearestOnEdge(a: Vector, b: Vector): Nearest {
  const edge = subtract(b, a);
  const share = -dot(a, edge) / dot(edge, edge);
  if (!(share > 0)) return { point: a, face: [a] };
  return share >= 1 ? { point: b, face: [b] } : { point: lerp(a, b, share), face: [a, b] };
}

// Here and below `a` is the newest corner, and the nearest face always has it.
function nearestOnTriangle(a: Vector, b: Vector, c: Vector): Nearest {
  const normal = cross(subtract(b, a), subtract(c, a));
  const within = (from: Vector, to: Vector): boolean => dot(cross(from, subtract(to, from)), normal) > 0;
  if (within(a, b) && within(b, c) && within(c, a)) {
    return { point: scaled(normal, dot(normal, a) / dot(normal, normal)), face: [a, b, c] };
  }
  return nearer(nearestOnEdge(a, b), nearestOnEdge(a, c));
}

function nearestOnSimplex(corners: Vector[]): Nearest {
  const [a, b, c, d] = corners;
  if (!b) return { point: a, face: corners };
  if (!c) return nearestOnEdge(a, b);
  if (!d) return nearestOnTriangle(a, b, c);
  const within = (p: Vector, q: Vector, r: Vector, opposite: Vector): boolean => {
    const normal = cross(subtract(q, p), subtract(r, p));
    return dot(normal, p) * dot(normal, subtract(opposite, p)) < 0;
  };
  if (within(a, b, c, d) && within(a, c, d, b) && within(a, d, b, c) && within(b, c, d, a)) {
    return { point: [0, 0, 0], face: corners };
  }
  return [nearestOnTriangle(a, b, c), nearestOnTriangle(a, c, d), nearestOnTriangle(a, d, b)].reduce(nearer);
}

/** A set that comes within `precision` of the origin may count as holding it. */
export function holdsOrigin(support: (direction: Vector) => Vector, precision: number): boolean {
  let nearest: Nearest = { point: [1, 0.37, 0.61], face: [] };
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const corner = support(scaled(nearest.point, -1));
    if (dot(corner, nearest.point) > 0) return false;
    nearest = nearestOnSimplex([corner, ...nearest.face]);
    if (dot(nearest.point, nearest.point) <= precision * precision) return true;
  }
  // Only a set whose surface is at the origin converges this slowly.
  return false;
}
