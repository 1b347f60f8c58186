/** The surface that a support or a load takes, and places on it for its symbols. */
import type { Vector } from '../../../../geometry/frame.ts';
import { add, distance, lerp, scaled } from '../../../../geometry/vector.ts';
import { fanOf } from '../../../../simulation/surface/convex.ts';
import type { Model } from '../../../../simulation/surface/model.ts';
import { type Patch, totalArea } from '../../../../simulation/surface/regions.ts';
import type { Triangles } from './drawn-surface.ts';

export interface Spot {
  point: Vector;
  normal: Vector;
}

export interface DrawnRegion extends Triangles {
  centroid: Vector;
  /** How far its furthest spot lies from the centroid. */
  reach: number;
  /** Any first few of them are spread evenly. */
  spots: Spot[];
}

const CANDIDATES = 600;
const SPOTS = 96;
const [GOLDEN, SILVER] = [0.618034, 0.414214];

/** Evenly by area, and away from the rims of the patches. */
function candidatesOn(patches: Patch[]): Spot[] {
  const step = totalArea(patches) / CANDIDATES;
  const spots: Spot[] = [];
  let covered = 0;
  for (const { corners, centroid, normal, area } of patches) {
    covered += area;
    for (let k = spots.length; (k + 0.5) * step < covered; k++) {
      const onRim = lerp(corners[k % corners.length], corners[(k + 1) % corners.length], (k * GOLDEN) % 1);
      spots.push({ point: lerp(centroid, onRim, 0.7 * Math.sqrt((k * SILVER) % 1)), normal });
    }
  }
  return spots;
}

/** The one nearest to the middle, then always the one furthest from those taken. */
function spread(candidates: Spot[], middle: Vector): Spot[] {
  const gaps = candidates.map(() => Infinity);
  const offCentre = candidates.map(({ point }) => distance(point, middle));
  const taken = [candidates[offCentre.indexOf(Math.min(...offCentre))]];
  while (taken.length < Math.min(SPOTS, candidates.length)) {
    const last = taken[taken.length - 1].point;
    for (const [k, { point }] of candidates.entries()) gaps[k] = Math.min(gaps[k], distance(point, last));
    taken.push(candidates[gaps.indexOf(Math.max(...gaps))]);
  }
  return taken;
}

export function drawnRegion(model: Model, patches: Patch[]): DrawnRegion {
  const [positions, normals]: number[][] = [[], []];
  let moment: Vector = [0, 0, 0];
  for (const { corners, normal, centroid, area } of patches) {
    moment = add(moment, scaled(centroid, area));
    for (const corner of fanOf(corners).flat()) {
      positions.push(...model.pointInDesign(corner));
      normals.push(...model.vectorInDesign(normal));
    }
  }
  const middle = scaled(moment, 1 / totalArea(patches));
  const centroid = model.pointInDesign(middle);
  const spots = spread(candidatesOn(patches), middle).map(({ point, normal }) => ({
    point: model.pointInDesign(point),
    normal: model.vectorInDesign(normal),
  }));
  return {
    positions: Float32Array.from(positions),
    normals: Float32Array.from(normals),
    quantities: [],
    centroid,
    reach: Math.max(...spots.map(({ point }) => distance(point, centroid))),
    spots,
  };
}
