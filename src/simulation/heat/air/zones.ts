/** Divides a region into zones that are measured once each. */
import type { Vector } from '../../../geometry/frame.ts';
import { distance, lerp, scaled } from '../../../geometry/vector.ts';
import { below, type Convex } from '../../surface/convex.ts';
import type { Model } from '../../surface/model.ts';
import { type Patch, patchOf } from '../../surface/regions.ts';
import { innerTurn } from '../../surface/surface.ts';
import type { Cooling } from './cooling.ts';
import { joinedTriangles, type Survey } from './survey.ts';

/** A piece of a patch, with the place of its zone. */
export interface Piece {
  patch: Patch;
  zone: number;
}

/** About so many zones span the part's diagonal. */
const DIVISIONS = 10;
/** In radians: a sharper edge ends a zone. */
const SMOOTH_TURN = 0.45;
/** Normals that round to the same multiples of this may share a zone. */
const NORMAL_STEP = 0.45;

/** A grid of boxes over the part. */
class Boxes {
  readonly #origin: Vector;
  readonly #steps: number[];

  constructor({ surface: { bounds }, size, tolerance }: Model) {
    this.#origin = bounds.min.map((least) => least - tolerance) as Vector;
    this.#steps = bounds.max.map((most, axis) => {
      const extent = most + tolerance - this.#origin[axis];
      return extent / Math.ceil((DIVISIONS * extent) / size);
    });
  }

  indexOf(point: Vector, axis: number): number {
    return Math.floor((point[axis] - this.#origin[axis]) / this.#steps[axis]);
  }

  cut(corners: Convex, axis = 0): Convex[] {
    if (axis === 3) return [corners];
    const values = corners.map((corner) => corner[axis]);
    const [low, high, step] = [Math.min(...values), Math.max(...values), this.#steps[axis]];
    const normal: Vector = [0, 0, 0];
    normal[axis] = 1;
    const slices: Convex[] = [];
    let rest = corners;
    let level = this.#origin[axis] + step * Math.ceil((low - this.#origin[axis]) / step + 0.1);
    for (; high - low > step * 0.99 && level < high - 0.1 * step; level += step) {
      slices.push(below(rest, normal, level));
      rest = below(rest, scaled(normal, -1), -level);
    }
    return [...slices, rest].flatMap((slice) => this.cut(slice, axis + 1));
  }
}

/** The large piece that is nearest to the middle of them all. */
function middlemost(patches: Patch[]): Patch {
  let [area, largest, middle] = [0, 0, patches[0].centroid];
  for (const patch of patches) {
    area += patch.area;
    largest = Math.max(largest, patch.area);
    middle = lerp(middle, patch.centroid, patch.area / area || 0);
  }
  return patches
    .filter((patch) => patch.area >= largest / 4)
    .reduce((best, one) => (distance(one.centroid, middle) < distance(best.centroid, middle) ? one : best));
}

/** `pieces` has those of each patch. */
export function zonesOf(model: Model, patches: Patch[], survey: Survey): { coolings: Cooling[]; pieces: Piece[][] } {
  const { surface } = model;
  const faces = joinedTriangles(surface, (side) => Math.abs(innerTurn(surface, side)) < SMOOTH_TURN);
  const boxes = new Boxes(model);
  const zones = new Map<Cooling | string, { zone: number; members: Patch[] }>();
  const enter = (key: Cooling | string, patch: Patch): Piece => {
    const found = zones.get(key) ?? { zone: zones.size, members: [] };
    zones.set(key, found);
    found.members.push(patch);
    return { patch, zone: found.zone };
  };
  const pieces = patches.map((whole) => {
    const { triangle, corners, normal, regions } = whole;
    const known = survey.ofTriangle(triangle);
    if (known) return [enter(known, whole)];
    const face = `${faces[triangle]} ${normal.map((share) => Math.round(share / NORMAL_STEP))}`;
    const cut = boxes.cut(corners);
    const parts = cut.length > 1 ? cut.map((one) => patchOf(triangle, one, normal, regions)) : [whole];
    return parts.map((part) => enter(`${face} ${[0, 1, 2].map((axis) => boxes.indexOf(part.centroid, axis))}`, part));
  });
  const coolings = [...zones].map(([key, { members }]) => {
    if (typeof key !== 'string') return key;
    const { centroid, triangle } = middlemost(members);
    return survey.at({ point: centroid, triangle });
  });
  return { coolings, pieces };
}
