/** A hierarchy of boxes over a surface's triangles, for what is near a place and what a ray meets. */
import type { Bounds } from '../../geometry/bounds.ts';
import type { Vector } from '../../geometry/frame.ts';
import { distance, dot } from '../../geometry/vector.ts';
import { nearestOn } from './convex.ts';
import { cornersOf, normalOf, type Surface } from './surface.ts';

interface Box extends Bounds {
  from: number;
  to: number;
  halves: Box[] | null;
}

export interface Hit {
  triangle: number;
  distance: number;
}

const LEAF_TRIANGLES = 6;
/** No face of a part is likely to lie along it, and no edge to be on it. */
const ODD_DIRECTION: Vector = [0.4177, 0.5813, 0.6983];

export const grown = ({ min, max }: Bounds, by: number): Bounds => ({
  min: [min[0] - by, min[1] - by, min[2] - by],
  max: [max[0] + by, max[1] + by, max[2] + by],
});

export const overlap = (a: Bounds, b: Bounds): boolean =>
  a.min[0] <= b.max[0] &&
  b.min[0] <= a.max[0] &&
  a.min[1] <= b.max[1] &&
  b.min[1] <= a.max[1] &&
  a.min[2] <= b.max[2] &&
  b.min[2] <= a.max[2];

export class TriangleTree {
  readonly #root: Box;
  /** For each triangle, its least and its greatest x, y and z. */
  readonly #extents: Float64Array;

  /** Each box has a stretch of these. */
  readonly #triangles: Int32Array;

  constructor(readonly surface: Surface) {
    const { positions: p, triangles: t, areas } = surface;
    this.#extents = new Float64Array(2 * t.length);
    for (let at = 0; at < t.length; at += 3) {
      for (let axis = 0; axis < 3; axis++) {
        const a = p[3 * t[at] + axis];
        const b = p[3 * t[at + 1] + axis];
        const c = p[3 * t[at + 2] + axis];
        this.#extents[2 * at + axis] = Math.min(a, b, c);
        this.#extents[2 * at + 3 + axis] = Math.max(a, b, c);
      }
    }
    this.#triangles = new Int32Array(areas.length).map((_, k) => k).filter((triangle) => areas[triangle] > 0);
    this.#root = this.#boxOf(0, this.#triangles.length);
  }

  #boxOf(from: number, to: number): Box {
    const box: Box = { min: [0, 0, 0], max: [0, 0, 0], from, to, halves: null };
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let k = from; k < to; k++) {
        low = Math.min(low, this.#extents[6 * this.#triangles[k] + axis]);
        high = Math.max(high, this.#extents[6 * this.#triangles[k] + 3 + axis]);
      }
      box.min[axis] = low;
      box.max[axis] = high;
    }
    return box;
  }

  /** Halves a box where its triangles' middles are most spread. Only boxes that a question enters are ever halved. */
  #halvesOf({ from, to }: Box): Box[] {
    if (to - from <= LEAF_TRIANGLES) return [];
    const triangles = this.#triangles;
    const middleOf = (k: number, axis: number): number =>
      this.#extents[6 * triangles[k] + axis] + this.#extents[6 * triangles[k] + 3 + axis];
    const best = { axis: 0, mean: 0, spread: -1 };
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      let squares = 0;
      for (let k = from; k < to; k++) {
        sum += middleOf(k, axis);
        squares += middleOf(k, axis) ** 2;
      }
      const spread = squares - sum ** 2 / (to - from);
      if (spread > best.spread) Object.assign(best, { axis, mean: sum / (to - from), spread });
    }
    let middle = from;
    for (let k = from; k < to; k++) {
      if (middleOf(k, best.axis) > best.mean) continue;
      const triangle = triangles[k];
      triangles[k] = triangles[middle];
      triangles[middle++] = triangle;
    }
    return middle === from || middle === to ? [] : [this.#boxOf(from, middle), this.#boxOf(middle, to)];
  }

  #walk(enters: (box: Bounds) => boolean, visit: (triangle: number) => void): void {
    const waiting = [this.#root];
    for (let box = waiting.pop(); box; box = waiting.pop()) {
      if (!enters(box)) continue;
      box.halves ??= this.#halvesOf(box);
      if (box.halves.length) waiting.push(box.halves[0], box.halves[1]);
      else for (let k = box.from; k < box.to; k++) visit(this.#triangles[k]);
    }
  }

  /** The triangles whose own boxes overlap this one. */
  within(bounds: Bounds): number[] {
    const { min, max } = bounds;
    const e = this.#extents;
    const found: number[] = [];
    this.#walk(
      (box) => overlap(box, bounds),
      (triangle) => {
        for (let axis = 0; axis < 3; axis++)
          if (e[6 * triangle + axis] > max[axis] || e[6 * triangle + 3 + axis] < min[axis]) return;
        found.push(triangle);
      },
    );
    return found;
  }

  /** The nearest of the accepted triangles within `reach`, with its nearest point. */
  nearest(point: Vector, reach: number, accepts?: (triangle: number) => boolean): (Hit & { point: Vector }) | null {
    let best: (Hit & { point: Vector }) | null = null;
    for (const triangle of this.within(grown({ min: point, max: point }, reach))) {
      if (accepts && !accepts(triangle)) continue;
      const found = nearestOn(point, cornersOf(this.surface, triangle), normalOf(this.surface, triangle));
      const away = distance(point, found);
      if (away <= (best?.distance ?? reach)) best = { triangle, distance: away, point: found };
    }
    return best;
  }

  /** The first triangle that a ray meets beyond `from`. Distances are in lengths of `direction`. */
  firstHit(origin: Vector, direction: Vector, from = 0): Hit | null {
    const best = { triangle: -1, distance: Infinity };
    const enters = ({ min, max }: Bounds): boolean => {
      let near = from;
      let far = best.distance;
      for (let axis = 0; axis < 3; axis++) {
        const a = (min[axis] - origin[axis]) / direction[axis];
        const b = (max[axis] - origin[axis]) / direction[axis];
        if (Math.min(a, b) > near) near = Math.min(a, b);
        if (Math.max(a, b) < far) far = Math.max(a, b);
      }
      return near <= far * (1 + 1e-12);
    };
    this.#walk(enters, (triangle) => {
      const away = this.#crossing(triangle, origin, direction);
      if (!(away > from && away < best.distance)) return;
      best.triangle = triangle;
      best.distance = away;
    });
    return best.triangle < 0 ? null : best;
  }

  contains(point: Vector): boolean {
    if (!overlap(this.#root, { min: point, max: point })) return false;
    const hit = this.firstHit(point, ODD_DIRECTION);
    return hit !== null && dot(normalOf(this.surface, hit.triangle), ODD_DIRECTION) > 0;
  }

  /** How far along the ray it crosses the triangle, or NaN. */
  #crossing(triangle: number, origin: Vector, direction: Vector): number {
    const { positions: p, triangles, normals: n } = this.surface;
    const at = 3 * triangle;
    const facing = n[at] * direction[0] + n[at + 1] * direction[1] + n[at + 2] * direction[2];
    let height = 0;
    for (let k = 0; k < 3; k++) {
      const a = 3 * triangles[at + k];
      const b = 3 * triangles[at + ((k + 1) % 3)];
      const ax = p[a] - origin[0];
      const ay = p[a + 1] - origin[1];
      const az = p[a + 2] - origin[2];
      const bx = p[b] - origin[0];
      const by = p[b + 1] - origin[1];
      const bz = p[b + 2] - origin[2];
      const turn =
        direction[0] * (ay * bz - az * by) + direction[1] * (az * bx - ax * bz) + direction[2] * (ax * by - ay * bx);
      if (turn * facing < 0) return Number.NaN;
      height = n[at] * ax + n[at + 1] * ay + n[at + 2] * az;
    }
    return height / facing;
  }
}
