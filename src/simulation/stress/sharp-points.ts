/** Points along the edges at which stress has no finite value, each with the length over which it is averaged there. */
import type { Bounds } from '../../geometry/bounds.ts';
import type { Vector } from '../../geometry/frame.ts';
import { distance, dot, lerp, subtract, unit } from '../../geometry/vector.ts';
import { nearestOnSegment } from '../surface/convex.ts';
import type { Model } from '../surface/model.ts';
import { grown } from '../surface/triangle-tree.ts';

export interface SharpEdge {
  from: Vector;
  to: Vector;
  /** The way into the material, at an inner edge. */
  inward?: Vector;
  /** The most that its points' radius may be. */
  radius: number;
  /** For an edge that is sharp only in places. */
  isSharpAt?(point: Vector): boolean;
}

export interface SharpPoint {
  point: Vector;
  radius: number;
}

const MOST_BUCKETS = 100;
/** At the narrowest joint the radius is this share of the usual one. */
const LEAST_RADIUS = 1 / 15;

class Buckets<Item extends { point: Vector }> {
  readonly #buckets = new Map<number, Item[]>();

  constructor(
    private readonly origin: Vector,
    private readonly size: number,
  ) {}

  #placeOf(point: Vector, axis: number): number {
    return Math.max(0, Math.min(MOST_BUCKETS, Math.floor((point[axis] - this.origin[axis]) / this.size)));
  }

  add(item: Item): void {
    const key =
      this.#placeOf(item.point, 0) + 128 * this.#placeOf(item.point, 1) + 16384 * this.#placeOf(item.point, 2);
    if (!this.#buckets.get(key)?.push(item)) this.#buckets.set(key, [item]);
  }

  within({ min, max }: Bounds): Item[] {
    const found: Item[] = [];
    for (let k = this.#placeOf(min, 2); k <= this.#placeOf(max, 2) && this.#buckets.size; k++) {
      for (let j = this.#placeOf(min, 1); j <= this.#placeOf(max, 1); j++) {
        for (let i = this.#placeOf(min, 0); i <= this.#placeOf(max, 0); i++) {
          for (const item of this.#buckets.get(i + 128 * j + 16384 * k) ?? []) {
            const p = item.point;
            if (
              p[0] >= min[0] &&
              p[0] <= max[0] &&
              p[1] >= min[1] &&
              p[1] <= max[1] &&
              p[2] >= min[2] &&
              p[2] <= max[2]
            )
              found.push(item);
          }
        }
      }
    }
    return found;
  }
}

const alongOf = ({ from, to }: SharpEdge): Vector => unit(subtract(to, from));

const around = (point: Vector, reach: number): Bounds => grown({ min: point, max: point }, reach);

interface Stretch {
  edge: SharpEdge;
  from: Vector;
  to: Vector;
  point: Vector;
}

function stretchesOf(edge: SharpEdge, from: Vector, to: Vector, longest: number): Stretch[] {
  const count = Math.ceil(distance(from, to) / longest);
  return Array.from({ length: count }, (_, k) => ({
    edge,
    from: lerp(from, to, k / count),
    to: lerp(from, to, (k + 1) / count),
    point: lerp(from, to, (k + 0.5) / count),
  }));
}

/**
 * The radius that suits the joint at an inner edge, from how far it is to one on its other side. At the root of a rib it
 * is a quarter of that width. A neck has no faces that run on from it to show its bending, and needs a smaller ball.
 */
function radiusAt({ edge: own, point }: Stretch, others: Stretch[]): number {
  const { inward } = own;
  let radius = Infinity;
  for (const { edge, from, to } of others) {
    if (!inward || !edge.inward) continue;
    // Edges that only meet at a corner of a joint are not on its two sides.
    const facing = dot(inward, edge.inward);
    if (facing > 0.3 || (facing > -0.3 && Math.abs(dot(alongOf(own), alongOf(edge))) < 0.9)) continue;
    const across = subtract(nearestOnSegment(point, from, to), point);
    const length = Math.sqrt(dot(across, across));
    if (dot(across, inward) > 0.4 * length && -dot(across, edge.inward) > 0.4 * length)
      radius = Math.min(radius, length / (facing > -0.3 ? 4 : 7));
  }
  return radius;
}

export class SharpPoints {
  readonly #points: Buckets<SharpPoint>;

  /** A mean over more than a joint's own width would hide that it is too thin, so `radius` is less at a narrow one. */
  constructor({ surface, size }: Model, edges: SharpEdge[], radius: number) {
    const bucket = Math.max(6 * radius, size / MOST_BUCKETS);
    const stretches = edges.flatMap((edge) => stretchesOf(edge, edge.from, edge.to, 4 * radius));
    const index = new Buckets<Stretch>(surface.bounds.min, bucket);
    for (const stretch of stretches) index.add(stretch);
    this.#points = new Buckets(surface.bounds.min, bucket);
    let last: Vector = [Infinity, Infinity, Infinity];
    for (const stretch of stretches) {
      const { edge } = stretch;
      const atJoint = edge.inward ? radiusAt(stretch, index.within(around(stretch.point, 7 * radius))) : Infinity;
      const own = Math.max(LEAST_RADIUS * radius, Math.min(edge.radius, atJoint));
      for (const { point } of stretchesOf(edge, stretch.from, stretch.to, own)) {
        const isCrowded = distance(last, point) < own / 2.2 || this.#points.within(around(point, own / 4)).length > 0;
        if (isCrowded || edge.isSharpAt?.(point) === false) continue;
        this.#points.add({ point, radius: own });
        last = point;
      }
    }
  }

  within(bounds: Bounds): SharpPoint[] {
    return this.#points.within(bounds);
  }
}
