/**
 * The part that a design stands for: the union of `add` minus the union of `cut`.
 *
 * Faces that touch after a turn are a rounding error apart, and an exact Boolean keeps such a gap. So every solid is
 * grown by a tiny margin, and a cut by twice that; the result's faces are moved back; and what is then flat is collapsed. Solids that
 * share a face become one body, a flush hole opens, and solids that share only an edge stay two.
 */

import type { Manifold, Mat4 } from 'manifold-3d';
import { boundsOfPoints } from '../geometry/bounds.ts';
import type { Element } from '../geometry/element.ts';
import { shapeOf } from '../geometry/element.ts';
import { type Frame, originOf, type Vector } from '../geometry/frame.ts';
import type { SolidMesh } from '../geometry/mesh.ts';
import { openTurnOf } from '../geometry/symmetry.ts';
import { DEFAULT_TOLERANCE, type Tolerance } from '../geometry/tolerance.ts';
import { cross, distance, lerp, norm, unit } from '../geometry/vector.ts';
import { InputError } from '../grammar/problem.ts';
import { freeing, type Own } from './freeing.ts';
import { loadKernel } from './kernel.ts';
import { offsetCorners, unfoldedArea } from './offset.ts';
import { allCutAway, extentsOf, meshOf, type Solid, type SolidShape, shapeKey, solidsOf } from './solids-of.ts';
import { Sources } from './sources.ts';
import { volumeAndArea } from './triangles.ts';
import { type Welded, weld } from './weld.ts';

/** Facets to a whole turn. A cylinder's volume comes out 1.1%, 0.41%, 0.07% and 0.02% short. */
export const SEGMENTS = { coarse: 24, medium: 40, fine: 96, print: 192 } as const;
export type Quality = keyof typeof SEGMENTS;

const PART_LIMITS = { solids: 50_000, triangles: 2_000_000, size: 1e30 };

export interface PartSettings {
  quality?: Quality;
  tolerance?: Partial<Tolerance>;
}

/** A closed surface. In `print` quality every edge has exactly two triangles. */
export interface Part extends Omit<Welded, 'origins'> {
  volume: number;
  area: number;
  /** The elements that add material, then those that cut, each in the design's order. */
  solids: Solid[];
  /** For each triangle, the place in `solids` of the element on whose surface it lies. */
  solidIndexes: Uint32Array;
  /** The different shapes of those solids. */
  shapes: SolidShape[];
  /** For each triangle, the place in `shapes` of its element's shape. */
  shapeIndexes: Uint32Array;
  /** For each of `shapes`, the names of its faces. */
  faceNames: string[][];
  /** For each triangle, which face of its element it lies on. */
  faceIndexes: Uint32Array;
}

/** The name of the face, of `part.solids[part.solidIndexes[triangle]]`, on which a triangle lies. */
export const faceNameAt = (part: Part, triangle: number): string =>
  part.faceNames[part.shapeIndexes[triangle]][part.faceIndexes[triangle]];

/** The solids of one shape, which share a mesh. */
type Kind = Solid[];

export async function buildPart(elements: readonly Element[], settings: PartSettings = {}): Promise<Part> {
  const { quality = 'fine' } = settings;
  const solids = solidsOf(elements);
  const all = [...solids.adds, ...solids.cuts];
  const kinds = kindsOf(all);
  const meshes = meshesOf(kinds, SEGMENTS[quality]);
  const shapes = kinds.map(([first]) => shapeOf(first) as SolidShape);
  const size = shapes.reduce((most, shape) => (shape.role === 'add' ? Math.max(most, ...extentsOf(shape)) : most), 0);
  if (!(size < PART_LIMITS.size)) throw new InputError(`A solid of a part is at most ${PART_LIMITS.size} units long.`);
  const margin = marginFor(size, settings.tolerance?.length ?? DEFAULT_TOLERANCE.length);
  const origin = workingOrigin(solids.adds, size);
  const kernel = await loadKernel();

  return freeing((own) => {
    const sources = new Sources(kernel, own);
    const places = new Map(all.map((solid, index) => [solid, index]));
    const placed: Record<string, Manifold[]> = { add: [], cut: [] };
    kinds.forEach((kind, index) => {
      const { role } = kind[0];
      const positions = offsetCorners(meshes[index], () => (role === 'cut' ? 2 * margin : margin));
      const place = sources.addShape({ ...meshes[index], positions });
      const round = ['z', 'any'].includes(openTurnOf(kind[0], DEFAULT_TOLERANCE));
      for (const solid of kind) {
        const frame = round ? withFacetsInStep(solid.frame) : solid.frame;
        placed[role].push(place(places.get(solid) ?? 0, columnsOf(frame, origin)));
      }
    });

    let grown = own(kernel.Manifold.union(placed.add));
    if (placed.cut.length) grown = own(grown.subtract(own(kernel.Manifold.union(placed.cut))));
    if (grown.isEmpty()) throw allCutAway(solids);

    const result = grown.getMesh();
    const { shapeIndexes, solidIndexes, faceIndexes } = sources.of(result);
    const expanded = { positions: cornersOf(grown, own), triangles: result.triVerts };
    const back = (triangle: number): number => (shapes[shapeIndexes[triangle]].role === 'cut' ? 2 * margin : -margin);
    const restored = { ...expanded, positions: offsetCorners(expanded, back) };
    const { volume } = volumeAndArea(restored);
    const area = unfoldedArea(restored, expanded);
    if (!(volume > Math.abs(area * margin) / 4 + margin ** 2 * size)) throw allCutAway(solids);

    const { origins, ...part } = weld(restored, expanded, margin, quality === 'print');
    for (let at = 0; at < part.positions.length; at++) part.positions[at] += origin[at % 3];
    const kept = (indexes: Uint32Array): Uint32Array => origins.map((triangle) => indexes[triangle]);
    return {
      ...part,
      volume,
      area,
      solids: all,
      solidIndexes: kept(solidIndexes),
      shapes,
      shapeIndexes: kept(shapeIndexes),
      faceNames: meshes.map(({ faceNames }) => faceNames),
      faceIndexes: kept(faceIndexes),
    };
  });
}

/** In the order of `getMesh`, which rounds them to single precision. Only a warp sees them whole. */
function cornersOf(manifold: Manifold, own: Own): Float64Array {
  let corners = new Float64Array();
  own(
    manifold.warpBatch((positions) => {
      corners = positions.slice();
    }),
  );
  return corners;
}

function kindsOf(solids: Solid[]): Kind[] {
  if (solids.length > PART_LIMITS.solids)
    throw new InputError(`A part is made from at most ${PART_LIMITS.solids} solids; this design has ${solids.length}.`);
  const kinds = new Map<string, Kind>();
  for (const solid of solids) {
    const key = shapeKey(solid);
    if (!kinds.get(key)?.push(solid)) kinds.set(key, [solid]);
  }
  return [...kinds.values()];
}

/** Finer than `fine` is given up when there would be many triangles. */
function meshesOf(kinds: Kind[], segments: number): SolidMesh[] {
  const optional = segments > SEGMENTS.fine;
  const meshes: SolidMesh[] = [];
  let triangles = 0;
  for (const kind of kinds) {
    const mesh = meshOf(kind[0], segments);
    triangles += (kind.length * mesh.triangles.length) / 3;
    if (optional && triangles > PART_LIMITS.triangles / 20) return meshesOf(kinds, SEGMENTS.fine);
    if (triangles > PART_LIMITS.triangles)
      throw new InputError(`A part is made from at most ${PART_LIMITS.triangles} triangles; these solids need more.`);
    meshes.push(mesh);
  }
  return meshes;
}

/**
 * About half the tolerance, so that gaps within it close, but well above the kernel's single precision and far below
 * the size of a facet. As a power of two it adds to round sizes without error.
 */
function marginFor(size: number, tolerance: number): number {
  return 2 ** Math.ceil(Math.log2(Math.min(Math.max(tolerance / 2, size * 3e-7), size * 1e-5)));
}

/** The kernel hands corners back in single precision, so a part far from the origin is computed near it. */
function workingOrigin(adds: Solid[], size: number): Vector {
  const { min, max } = boundsOfPoints(adds.map(({ frame }) => originOf(frame)));
  const centre = lerp(min, max, 0.5);
  return norm(centre) > 4 * (distance(min, max) + size) ? centre : [0, 0, 0];
}

/** Turns a round solid about its axis in a way that the axis alone decides, so that a shaft's facets fit its ring's. */
function withFacetsInStep(f: Frame): Frame {
  const z: Vector = [f[2], f[6], f[10]];
  const y = unit(cross(z, Math.abs(z[0]) < 0.83 ? [1, 0, 0] : [0, 1, 0]));
  const x = cross(y, z);
  return Float64Array.of(x[0], y[0], z[0], f[3], x[1], y[1], z[1], f[7], x[2], y[2], z[2], f[11]);
}

function columnsOf(f: Frame, [x, y, z]: Vector): Mat4 {
  return [f[0], f[4], f[8], 0, f[1], f[5], f[9], 0, f[2], f[6], f[10], 0, f[3] - x, f[7] - y, f[11] - z, 1];
}
