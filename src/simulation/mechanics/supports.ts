/** Where a part is held, the springs that hold it there, and the ways in which it can still move. */
import { EigenvalueDecomposition } from 'ml-matrix';
import type { Vector } from '../../geometry/frame.ts';
import { add, cross, distance, dot, lerp, norm, scaled, subtract } from '../../geometry/vector.ts';
import type { Support } from '../../grammar/studies.ts';
import type { Grid, Moments } from '../cells/grid.ts';
import { springLength, surfaceMoments, type Weights } from '../cells/surface-moments.ts';
import type { Bodies } from '../surface/bodies.ts';
import { triangleArea } from '../surface/convex.ts';
import type { Model } from '../surface/model.ts';
import { type Patch, patchesIn, totalArea } from '../surface/regions.ts';
import { cornersOf } from '../surface/surface.ts';
import { AXES, centroidOf, overPatch } from './linear-field.ts';

export interface HeldPatch extends Patch {
  /** The one direction in which a sliding patch is held. Null if it is fixed. */
  normalAt: ((point: Vector) => Vector) | null;
  isCurved: boolean;
}

/** A facet's own normal would stop a round face from turning in its seat. */
function sliding(model: Model, patch: Patch): HeldPatch {
  const corners = cornersOf(model.surface, patch.triangle);
  const solid = model.surfaceOf(model.solidAt(patch.triangle));
  const normals = corners.map((corner) => solid.smoothNormal(lerp(corner, patch.centroid, 1e-4), patch.normal));
  const isCurved = normals.some((normal) => distance(normal, normals[0]) > 1e-6);
  const area = model.surface.areas[patch.triangle];
  const blend = (point: Vector): Vector =>
    normals.reduce(
      (sum, normal, k) => add(sum, scaled(normal, triangleArea(corners.with(k, point)) / area)),
      [0, 0, 0],
    );
  return { ...patch, isCurved, normalAt: isCurved ? blend : () => normals[0] };
}

/** `patches` were cut for regions of which the supports are the first. */
export function heldPatches(model: Model, patches: Patch[], supports: Support[]): HeldPatch[] {
  const held = new Set(supports.flatMap((support, k) => patchesIn(model, patches, k, support, `support ${k + 1}`)));
  return [...held].map((patch) =>
    patch.regions.some((region) => supports[region]?.type === 'fixed')
      ? { ...patch, normalAt: null, isCurved: false }
      : sliding(model, patch),
  );
}

export function supportSprings(grid: Grid, held: HeldPatch[], youngsModulus: number): Moments {
  const slides = held.some(({ normalAt }) => normalAt);
  return surfaceMoments(grid, held, slides ? 6 : 1, ({ normalAt, isCurved, centroid }, piece): Weights => {
    const k = youngsModulus / springLength(grid, piece);
    if (!normalAt) return slides ? [k, 0, k, 0, 0, k] : [k];
    const at = (point: Vector): number[] => {
      const [x, y, z] = normalAt(point);
      return [k * x * x, k * y * x, k * y * y, k * z * x, k * z * y, k * z * z];
    };
    return isCurved ? at : at(centroid);
  });
}

export interface FreeMotion {
  shift: Vector;
  turn: Vector;
  about: Vector;
}

/** A motion that the supports resist by less than this share of the best held one is free. */
const FREE = 1e-6;

/** The rigid motions of one body that its supports allow. */
export function freeMotions(model: Model, held: HeldPatch[], { ofTriangle }: Bodies, body: number): FreeMotion[] {
  const own = held.filter(({ triangle }) => ofTriangle[triangle] === body);
  const about = own.length ? centroidOf(own) : model.surface.bounds.min;
  const reach =
    own.reduce((most, { corners }) => Math.max(most, ...corners.map((corner) => distance(corner, about))), 0) ||
    model.size;
  const resistance = Array.from({ length: 6 }, () => Array<number>(6).fill(0));
  // Each support counts alike, however small.
  for (const region of new Set(own.map(({ regions }) => regions[0]))) {
    const patches = own.filter(({ regions }) => regions[0] === region);
    const whole = totalArea(patches);
    for (const patch of patches) {
      overPatch(patch, (point, area) => {
        for (const direction of patch.normalAt ? [patch.normalAt(point)] : AXES) {
          const row = [...direction, ...cross(scaled(subtract(point, about), 1 / reach), direction)];
          for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) resistance[i][j] += (row[i] * row[j] * area) / whole;
        }
      });
    }
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(resistance, { assumeSymmetric: true });
  // A fixed patch holds every motion, however slender it is.
  const least = own.some(({ normalAt }) => !normalAt) ? -1 : FREE * Math.max(...realEigenvalues);
  return realEigenvalues.flatMap((value, k) => {
    const motion = eigenvectorMatrix.getColumn(k);
    return value > least
      ? []
      : { shift: motion.slice(0, 3) as Vector, turn: scaled(motion.slice(3) as Vector, 1 / reach), about };
  });
}

export function describeMotion(model: Model, motions: FreeMotion[]): string {
  const turnOf = ({ turn }: FreeMotion): number => norm(turn) * model.size;
  const motion = motions.reduce((best, one) => (turnOf(one) < turnOf(best) ? one : best));
  const slides = turnOf(motion) < 0.1;
  const way = model.vectorInDesign(slides ? motion.shift : motion.turn);
  const axis = AXES.findIndex((one) => Math.abs(dot(one, way)) > 0.999 * norm(way));
  const name =
    axis < 0 ? `[${way.map((value) => Number((value / norm(way)).toFixed(2)) + 0).join(', ')}]` : 'xyz'[axis];
  return slides ? `slide along ${name}` : `turn about ${name}`;
}
