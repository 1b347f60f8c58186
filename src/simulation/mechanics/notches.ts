/** Where stress gathers: sharp inner edges and the edges of supports, where it has no finite value, and inner curves. */
import { RADIANS_PER_DEGREE, type Vector } from '../../geometry/frame.ts';
import { add, cross, distance, dot, lerp, scaled, subtract, unit } from '../../geometry/vector.ts';
import { cornerOf, edgeLength, nextCorner } from '../../solids/triangles.ts';
import { nearestOn } from '../surface/convex.ts';
import type { Model } from '../surface/model.ts';
import { type Patch, totalArea } from '../surface/regions.ts';
import { cornersOf, innerTurn, normalOf, type Surface } from '../surface/surface.ts';
import { type SharpEdge, SharpPoints } from './sharp-points.ts';
import type { HeldPatch } from './supports.ts';

/** A smaller turn between two faces is a facet of a curve, and raises the stress by too little to matter. */
const SHARP = 10 * RADIANS_PER_DEGREE;
const FOLDED = 150 * RADIANS_PER_DEGREE;
/** As a share of the averaging radius: a smaller step is what is left where two curved faces touch, and no real corner. */
const LEAST_STEP = 1 / 25;

function widthOf(surface: Surface, triangle: number): number {
  const corners = cornersOf(surface, triangle);
  return (
    (2 * surface.areas[triangle]) / Math.max(...corners.map((corner, k) => distance(corner, corners[(k + 1) % 3])))
  );
}

/** Whether a triangle's face goes on as far as a point. */
function goesOnTo({ surface, tree }: Model, triangle: number, point: Vector, step: number): boolean {
  const isAlike = (near: number): boolean =>
    dot(normalOf(surface, near), normalOf(surface, triangle)) > 0.9 && widthOf(surface, near) > step / 20;
  return widthOf(surface, triangle) > 4 * step || tree.nearest(point, step / 4, isAlike) !== null;
}

function innerEdgeAt(model: Model, side: number, turn: number, radius: number): SharpEdge | null {
  const { surface } = model;
  const step = LEAST_STEP * radius;
  const [from, to] = [side, nextCorner(side)].map((at) => cornerOf(surface, surface.triangles[at]));
  if (turn > FOLDED && distance(from, to) < step) return null;
  const along = unit(subtract(to, from));
  const triangles = [side, surface.twins[side]].map((at) => Math.floor(at / 3));
  const ways = [cross(normalOf(surface, triangles[0]), along), cross(along, normalOf(surface, triangles[1]))];
  if (
    !triangles.every((triangle, k) => goesOnTo(model, triangle, add(lerp(from, to, 0.5), scaled(ways[k], step)), step))
  )
    return null;
  return { from, to, inward: scaled(unit(add(ways[0], ways[1])), -1), radius };
}

/** The sharp inner edges, and for each triangle the mean radius of its face's inner curve, or Infinity. */
function innerEdges(model: Model, radius: number): { edges: SharpEdge[]; radii: Float64Array } {
  const { surface, part } = model;
  const { twins, triangles, areas } = surface;
  const faces = new Map<number, { area: number; turning: number }>();
  const faceAt = Array.from(areas, (area, triangle) => {
    const key = part.solidIndexes[triangle] * 2 ** 20 + part.faceIndexes[triangle];
    const face = faces.get(key) ?? { area: 0, turning: 0 };
    faces.set(key, face);
    face.area += area;
    return face;
  });
  const edges: SharpEdge[] = [];
  twins.forEach((twin, side) => {
    const turn = twin > side ? innerTurn(surface, side) : 0;
    if (!(turn > 1e-3)) return;
    const own = faceAt[Math.floor(side / 3)];
    const other = faceAt[Math.floor(twin / 3)];
    if (turn < (own === other ? 3 * SHARP : SHARP)) {
      const turning = (turn * edgeLength(surface, triangles[side], triangles[nextCorner(side)])) / 2;
      own.turning += turning;
      other.turning += turning;
      return;
    }
    const edge = innerEdgeAt(model, side, turn, radius);
    if (edge) edges.push(edge);
  });
  return { edges, radii: Float64Array.from(faceAt, ({ area, turning }) => (turning ? area / turning : Infinity)) };
}

/** A sliding face that ends at a square or sharper outer edge is a plane of symmetry, where the stress is finite. */
const SQUARE = Math.sin(SHARP);

function supportEdges(model: Model, patches: Patch[], held: HeldPatch[], supports: number, most: number): SharpEdge[] {
  const free = new Map<number, Patch[]>();
  for (const patch of patches) {
    if (!patch.regions.some((region) => region < supports) && !free.get(patch.triangle)?.push(patch))
      free.set(patch.triangle, [patch]);
  }
  const areas = Array.from({ length: supports }, (_, k) =>
    totalArea(held.filter(({ regions }) => regions.includes(k))),
  );
  return held.flatMap(({ triangle, corners, normal, normalAt, regions }) => {
    const around = [triangle, ...[0, 1, 2].map((k) => Math.floor(model.surface.twins[3 * triangle + k] / 3))];
    const beside = around
      .flatMap((one) => free.get(one) ?? [])
      .filter((patch) => !normalAt || dot(patch.normal, normal) > SQUARE);
    const radius = Math.min(most, Math.sqrt(areas[regions[0]]) / 4);
    return (beside.length ? corners : []).map((from, k) => {
      const to = corners[(k + 1) % corners.length];
      const isSharpAt = (point: Vector): boolean =>
        beside.some((patch) => distance(point, nearestOn(point, patch.corners, patch.normal)) < model.tolerance);
      return { from, to, radius, isSharpAt };
    });
  });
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
  const { edges, radii } = innerEdges(model, radius);
  return {
    sharp: new SharpPoints(model, [...supportEdges(model, patches, held, supports, radius), ...edges], radius),
    radii,
  };
}

/** The diameter of that ball unless a study gives one: half the mean thickness of the walls, and less in a compact part. */
export const usualAveraging = ({ thickness, surface }: Model): number =>
  Math.min(thickness / 2, Math.sqrt(surface.area) / 32);
