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

const holds = ({ min, max }: Bounds, p: Vector): boolean =>
  p[0] >= min[0] && p[0] <= max[0] && p[1] >= min[1] && p[1] <= max[1] && p[2] >= min[2] && p[2] <= max[2];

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

  within(bounds: Bounds): Item[] {
    const { min, max } = bounds;
    const found: Item[] = [];
    const left = this.#placeOf(min, 0);
    const right = this.#placeOf(max, 0);
    const front = this.#placeOf(min, 1);
    const back = this.#placeOf(max, 1);
    for (let k = this.#placeOf(min, 2), top = this.#placeOf(max, 2); k <= top && this.#buckets.size; k++) {
      for (let j = front; j <= back; j++) {
        for (let i = left; i <= right; i++) {
          for (const item of this.#buckets.get(i + 128 * j + 16384 * k) ?? [])
            if (holds(bounds, item.point)) found.push(item);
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

function stretchesOf(edge: SharpEdge, longest: number): Stretch[] {
  const { from, to } = edge;
  const count = Math.ceil(distance(from, to) / longest);
  return Array.from({ length: count }, (_, k) => ({
    edge,
    from: lerp(from, to, k / count),
    to: lerp(from, to, (k + 1) / count),
    point: lerp(from, to, (k + 0.5) / count),
  }));
}

/** How far it is through the material to an inner edge on the other side of a joint: of a neck, and of a rib's root. */
function widthsAt({ edge: own, point }: Stretch, others: Stretch[]): { neck: number; rib: number } {
  const { inward } = own;
  const widths = { neck: Infinity, rib: Infinity };
  for (const { edge, from, to } of others) {
    if (!inward || !edge.inward) continue;
    const facing = dot(inward, edge.inward);
    const kind = facing > -0.3 ? 'rib' : 'neck';
    // Edges that only meet at a corner of a joint are not on its two sides.
    if (facing > 0.3 || (kind === 'rib' && Math.abs(dot(alongOf(own), alongOf(edge))) < 0.9)) continue;
    const across = subtract(nearestOnSegment(point, from, to), point);
    const length = Math.sqrt(dot(across, across));
    if (dot(across, inward) > 0.4 * length && -dot(across, edge.inward) > 0.4 * length)
      widths[kind] = Math.min(widths[kind], length);
  }
  return widths;
}

/** A stretch whose points are made when they are first asked for. Most lie where the stress is low, and never are. */
interface Span extends Stretch {
  radius: number;
  points: SharpPoint[] | null;
}

function pointsOn({ edge, from, to, radius }: Span): SharpPoint[] {
  const count = Math.ceil(distance(from, to) / radius);
  const points = Array.from({ length: count }, (_, k) => ({ point: lerp(from, to, (k + 0.5) / count), radius }));
  return points.filter(({ point }) => edge.isSharpAt?.(point) ?? true);
}

export class SharpPoints {
  /** Joints that are narrower than the part's walls, with the size of cell that sees each. */
  readonly necks: { point: Vector; width: number; size: number }[] = [];
  readonly #spans: Buckets<Span>;

  /** A mean over more than a joint's own width would hide that it is too thin, so `radius` is less at a narrow one. */
  constructor(
    { surface, size }: Model,
    edges: SharpEdge[],
    private readonly radius: number,
  ) {
    const bucket = Math.max(6 * radius, size / MOST_BUCKETS);
    const stretches = edges.flatMap((edge) => stretchesOf(edge, 4 * radius));
    const index = new Buckets<Stretch>(surface.bounds.min, bucket);
    for (const stretch of stretches) index.add(stretch);
    this.#spans = new Buckets(surface.bounds.min, bucket);
    for (const stretch of stretches) {
      const { edge, from, to, point } = stretch;
      const { neck, rib } = widthsAt(stretch, edge.inward ? index.within(around(point, 7 * radius)) : []);
      // A neck has no faces that run on from it to show its bending, and needs the smaller ball.
      const own = Math.max(LEAST_RADIUS * radius, Math.min(edge.radius, rib / 4, neck / 7));
      if (neck < 4 * radius) this.necks.push({ point, width: neck, size: 3 * neck });
      // The short edges of a finely faceted curve need not have a point each.
      const isCrowded = distance(from, to) < own / 2 && this.within(around(point, own / 3)).length > 0;
      if (!isCrowded) this.#spans.add({ edge, from, to, point, radius: own, points: null });
    }
  }

  within(bounds: Bounds): SharpPoint[] {
    const found: SharpPoint[] = [];
    for (const span of this.#spans.within(grown(bounds, 2 * this.radius))) {
      span.points ??= pointsOn(span);
      for (const one of span.points) if (holds(bounds, one.point)) found.push(one);
    }
    return found;
  }
}
