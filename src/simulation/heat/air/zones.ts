/** Divides a region into zones that are measured once each. */
import type { Vector } from '../../../geometry/frame.ts';
import { distance, lerp, scaled } from '../../../geometry/vector.ts';
import { below, type Convex } from '../../surface/convex.ts';
import type { Model } from '../../surface/model.ts';
import { type Patch, patchOf, totalArea } from '../../surface/regions.ts';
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
/** Zones smaller than this share of a box's side are gathered in boxes, and steps of the normal, so many times as large. */
const SMALL_ZONE = 0.15;
const COARSER = 3;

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
    const step = this.#steps[axis];
    let low = Infinity;
    let high = -Infinity;
    for (const corner of corners) {
      low = Math.min(low, corner[axis]);
      high = Math.max(high, corner[axis]);
    }
    if (high - low < 0.99 * step) return this.cut(corners, axis + 1);
    const normal: Vector = [0, 0, 0];
    normal[axis] = 1;
    const slices: Convex[] = [];
    let rest = corners;
    let level = this.#origin[axis] + step * Math.ceil((low - this.#origin[axis]) / step + 0.1);
    for (; level < high - 0.1 * step; level += step) {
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

function gather<Key>(groups: Map<Key, Piece[]>, key: Key, piece: Piece): void {
  const group = groups.get(key);
  if (group) group.push(piece);
  else groups.set(key, [piece]);
}

/** `pieces` has those of each patch. */
export function zonesOf(model: Model, patches: Patch[], survey: Survey): { coolings: Cooling[]; pieces: Piece[][] } {
  const { surface } = model;
  const faces = joinedTriangles(surface, (side) => Math.abs(innerTurn(surface, side)) < SMOOTH_TURN);
  const boxes = new Boxes(model);
  const keyOf = ({ triangle, normal: n, centroid }: Patch, scale: number): string => {
    const box = (axis: number): number => Math.floor(boxes.indexOf(centroid, axis) / scale);
    const turn = (axis: number): number => Math.round(n[axis] / (NORMAL_STEP * scale));
    return `${scale} ${faces[triangle]} ${box(0)} ${box(1)} ${box(2)} ${turn(0)} ${turn(1)} ${turn(2)}`;
  };
  const known = new Map<Cooling, Piece[]>();
  const fine = new Map<string, Piece[]>();
  const pieces = patches.map((whole) => {
    const { triangle, corners, normal, regions } = whole;
    const cooling = survey.ofTriangle(triangle);
    const cut = cooling ? [corners] : boxes.cut(corners);
    return cut.map((one) => {
      const piece = { patch: cut.length > 1 ? patchOf(triangle, one, normal, regions) : whole, zone: -1 };
      if (cooling) gather(known, cooling, piece);
      else gather(fine, keyOf(piece.patch, 1), piece);
      return piece;
    });
  });

  const zones = new Map<string, Piece[]>();
  for (const [key, members] of fine) {
    const own = members.map(({ patch }) => patch);
    const isSmall = totalArea(own) < SMALL_ZONE * (model.size / DIVISIONS) ** 2;
    const wider = isSmall ? keyOf(own[0], COARSER) : key;
    for (const piece of members) gather(zones, wider, piece);
  }
  [...known.values(), ...zones.values()].forEach((members, zone) => {
    for (const piece of members) piece.zone = zone;
  });
  const measured = [...zones.values()].map((members) => {
    const { centroid, triangle } = middlemost(members.map(({ patch }) => patch));
    return survey.at({ point: centroid, triangle });
  });
  return { coolings: [...known.keys(), ...measured], pieces };
}
