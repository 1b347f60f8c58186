/** Where stress gathers: sharp inner edges and the edges of supports, where it has no finite value, and inner curves. */
import type { Bounds } from '../../geometry/bounds.ts';
import { RADIANS_PER_DEGREE, type Vector } from '../../geometry/frame.ts';
import { add, cross, distance, dot, lerp, scaled, subtract, unit } from '../../geometry/vector.ts';
import { cornerOf, edgeLength, nextCorner } from '../../solids/triangles.ts';
import type { HeldPatch } from '../mechanics/supports.ts';
import { nearestOn } from '../surface/convex.ts';
import type { Model } from '../surface/model.ts';
import type { Patch } from '../surface/regions.ts';
import { cornersOf, innerTurn, normalOf, type Surface } from '../surface/surface.ts';

/** A smaller turn between two faces is a facet of a curve, and raises the stress by too little to matter. */
const SHARP = 10 * RADIANS_PER_DEGREE;

export interface SharpPoint {
  point: Vector;
  /** The ways straight away from the edge, along the free faces that meet there. */
  ways: Vector[];
}

/** Points along the sharp edges, no farther apart than `spacing`. */
export class SharpPoints {
  readonly #buckets = new Map<number, SharpPoint[]>();
  readonly #bucket: number;
  readonly #origin: Vector;

  constructor(
    { surface, size }: Model,
    private readonly spacing: number,
  ) {
    this.#bucket = Math.max(8 * spacing, size / 100);
    this.#origin = surface.bounds.min;
  }

  #placeOf(point: Vector, axis: number): number {
    return Math.floor((point[axis] - this.#origin[axis]) / this.#bucket);
  }

  addEdge(from: Vector, to: Vector, waysAt: (point: Vector) => Vector[] | null): void {
    const count = Math.ceil(distance(from, to) / this.spacing);
    for (let k = 0; k < count; k++) {
      const point = lerp(from, to, (k + 0.5) / count);
      const ways = waysAt(point);
      if (!ways) continue;
      const key = this.#placeOf(point, 0) + 256 * this.#placeOf(point, 1) + 65536 * this.#placeOf(point, 2);
      const bucket = this.#buckets.get(key) ?? [];
      this.#buckets.set(key, bucket);
      if (!bucket.some((other) => distance(other.point, point) < 0.45 * this.spacing)) bucket.push({ point, ways });
    }
  }

  within({ min, max }: Bounds): SharpPoint[] {
    const found: SharpPoint[] = [];
    if (!this.#buckets.size) return found;
    const [low, high] = [min, max].map((end) =>
      [0, 1, 2].map((axis) => Math.max(-1, Math.min(101, this.#placeOf(end, axis)))),
    );
    for (let k = low[2]; k <= high[2]; k++) {
      for (let j = low[1]; j <= high[1]; j++) {
        for (let i = low[0]; i <= high[0]; i++) {
          for (const one of this.#buckets.get(i + 256 * j + 65536 * k) ?? [])
            if (one.point.every((value, axis) => value >= min[axis] && value <= max[axis])) found.push(one);
        }
      }
    }
    return found;
  }
}

const faceKey = ({ part }: Model, triangle: number): number =>
  part.solidIndexes[triangle] * 2 ** 20 + part.faceIndexes[triangle];

function widthOf(surface: Surface, triangle: number): number {
  const corners = cornersOf(surface, triangle);
  return (
    (2 * surface.areas[triangle]) / Math.max(...corners.map((corner, k) => distance(corner, corners[(k + 1) % 3])))
  );
}

/** Adds the sharp inner edges, and gives each triangle the mean radius of its face's inner curve, or Infinity. */
function innerEdges(model: Model, sharp: SharpPoints, leastWidth: number): Float64Array {
  const { surface } = model;
  const { twins, triangles, areas } = surface;
  const faces = new Map<number, { area: number; turning: number }>();
  const faceAt = Array.from(areas, (area, triangle) => {
    const face = faces.get(faceKey(model, triangle)) ?? { area: 0, turning: 0 };
    faces.set(faceKey(model, triangle), face);
    face.area += area;
    return face;
  });
  twins.forEach((twin, side) => {
    const turn = twin > side ? innerTurn(surface, side) : 0;
    if (!(turn > 1e-3)) return;
    const [own, other] = [Math.floor(side / 3), Math.floor(twin / 3)];
    const length = edgeLength(surface, triangles[side], triangles[nextCorner(side)]);
    if (turn < SHARP || faceAt[own] === faceAt[other]) {
      if (turn < 3 * SHARP) for (const triangle of [own, other]) faceAt[triangle].turning += (turn * length) / 2;
      return;
    }
    const [from, to] = [side, nextCorner(side)].map((at) => cornerOf(surface, triangles[at]));
    const along = unit(subtract(to, from));
    const ways = [cross(normalOf(surface, own), along), cross(along, normalOf(surface, other))];
    // What is left where two curved faces touch is no corner that a real part would have.
    const goesOn = (triangle: number, k: number): boolean =>
      widthOf(surface, triangle) > 4 * leastWidth ||
      model.tree.nearest(
        add(lerp(from, to, 0.5), scaled(ways[k], leastWidth)),
        leastWidth / 4,
        (near) =>
          dot(normalOf(surface, near), normalOf(surface, triangle)) > 0.9 && widthOf(surface, near) > leastWidth / 20,
      ) !== null;
    if ([own, other].every(goesOn)) sharp.addEdge(from, to, () => ways);
  });
  return Float64Array.from(faceAt, ({ area, turning }) => (turning ? area / turning : Infinity));
}

/** A sliding face that ends at a square or sharper outer edge is a plane of symmetry, where the stress is finite. */
const SQUARE = Math.sin(SHARP);

function supportEdges(model: Model, sharp: SharpPoints, patches: Patch[], held: HeldPatch[], supports: number): void {
  const free = new Map<number, Patch[]>();
  for (const patch of patches) {
    if (!patch.regions.some((region) => region < supports) && !free.get(patch.triangle)?.push(patch))
      free.set(patch.triangle, [patch]);
  }
  for (const { triangle, corners, normal, normalAt } of held) {
    const around = [triangle, ...[0, 1, 2].map((k) => Math.floor(model.surface.twins[3 * triangle + k] / 3))];
    const beside = around
      .flatMap((one) => free.get(one) ?? [])
      .filter((patch) => !normalAt || dot(patch.normal, normal) > SQUARE);
    if (!beside.length) continue;
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % corners.length];
      sharp.addEdge(from, to, (point) => {
        const other = beside.find(
          (patch) => distance(point, nearestOn(point, patch.corners, patch.normal)) < model.tolerance,
        );
        return other ? [scaled(unit(cross(other.normal, subtract(to, from))), -1)] : null;
      });
    });
  }
}

export interface Notches {
  sharp: SharpPoints;
  /** For each triangle, the radius of the inner curve that it lies on. */
  radii: Float64Array;
}

/** `radius` is that of the ball in which stress at a sharp edge is averaged. */
export function notchesOf(
  model: Model,
  patches: Patch[],
  held: HeldPatch[],
  supports: number,
  radius: number,
): Notches {
  const sharp = new SharpPoints(model, radius / 2);
  supportEdges(model, sharp, patches, held, supports);
  return { sharp, radii: innerEdges(model, sharp, radius / 50) };
}
