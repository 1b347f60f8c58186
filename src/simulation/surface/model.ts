/** A part as the solver takes it: in millimetres, and in axes of its own that fit it best. */
import { MILLIMETRES_PER_UNIT, type Units } from '../../expressions/units.ts';
import type { Element } from '../../geometry/element.ts';
import {
  type Frame,
  identity,
  invert,
  isMirrored,
  multiply,
  originOf,
  transformPoint,
  turned,
  type Vector,
} from '../../geometry/frame.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { DEFAULT_TOLERANCE, type Tolerance } from '../../geometry/tolerance.ts';
import { distance, scaled } from '../../geometry/vector.ts';
import { buildPart, type Part, type Quality, SEGMENTS } from '../../solids/part.ts';
import { extentsOf, meshOf, type Solid } from '../../solids/solids-of.ts';
import { SolidSurface } from './solid-surface.ts';
import { type Surface, surfaceOf } from './surface.ts';
import { TriangleTree } from './triangle-tree.ts';

export interface ModelSettings {
  units?: Units;
  tolerance?: Partial<Tolerance>;
  quality?: Quality;
  /** The model's axes in the design's. If left out, those of a large solid, so that cells lie along a turned part. */
  axes?: Frame;
}

const CANDIDATE_AXES = 6;

function movedPositions({ positions: p }: Mesh, f: Frame, scale: number): Float64Array {
  const moved = new Float64Array(p.length);
  for (let at = 0; at < p.length; at += 3)
    for (let row = 0; row < 3; row++)
      moved[at + row] =
        scale * (f[4 * row] * p[at] + f[4 * row + 1] * p[at + 1] + f[4 * row + 2] * p[at + 2] + f[4 * row + 3]);
  return moved;
}

function boxVolume(part: Part, axes: Frame): number {
  const moved = movedPositions(part, invert(axes), 1);
  let volume = 1;
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < moved.length; at += 3) {
      low = Math.min(low, moved[at]);
      high = Math.max(high, moved[at]);
    }
    volume *= high - low;
  }
  return volume;
}

function fittingAxes(part: Part): Frame {
  const bulkOf = (solid: Solid): number => extentsOf(solid).reduce((all, one) => all * one, 1);
  const adds = part.solids.filter(({ role }) => role === 'add').map((solid) => ({ solid, bulk: bulkOf(solid) }));
  const largest = adds.sort((a, b) => b.bulk - a.bulk).slice(0, CANDIDATE_AXES);
  const frames = largest.map(({ solid: { frame } }) =>
    frame.map((value, k) => (isMirrored(frame) && k % 4 === 1 ? -value : value)),
  );
  let best = { axes: frames[0].map((value, k) => (k % 4 === 3 ? value : identity()[k])), volume: 0 };
  best.volume = boxVolume(part, best.axes);
  for (const axes of frames.filter((frame) =>
    frame.some((value, k) => k % 4 < 3 && value !== 0 && Math.abs(value) !== 1),
  )) {
    const volume = boxVolume(part, axes);
    if (volume < 0.98 * best.volume) best = { axes, volume };
  }
  return best.axes;
}

export class Model {
  /** Its triangles are the part's, in their order. */
  readonly surface: Surface;
  readonly units: Units;
  /** In one of the grammar's units. */
  readonly millimetres: number;
  /** Places this close are one, in millimetres. */
  readonly tolerance: number;
  /** The diagonal of its box. */
  readonly size: number;
  readonly axes: Frame;
  readonly #fromDesign: Frame;
  /** Facets to a whole turn. */
  readonly segments: number;
  readonly #solids = new Map<Element, SolidSurface>();
  #tree?: TriangleTree;

  constructor(
    readonly part: Part,
    readonly elements: readonly Element[],
    { units = 'mm', tolerance, quality = 'fine', axes = fittingAxes(part) }: ModelSettings,
  ) {
    this.units = units;
    this.millimetres = MILLIMETRES_PER_UNIT[units];
    this.axes = axes;
    this.#fromDesign = invert(axes);
    this.segments = SEGMENTS[quality];
    this.surface = surfaceOf({
      positions: movedPositions(part, this.#fromDesign, this.millimetres),
      triangles: part.triangles,
    });
    this.size = distance(this.surface.bounds.min, this.surface.bounds.max);
    // The Boolean kernel works in single precision.
    const written = (tolerance?.length ?? DEFAULT_TOLERANCE.length) * this.millimetres;
    this.tolerance = Math.min(Math.max(2 * written, 4e-6 * this.size), 1e-4 * this.size);
  }

  /** The mean thickness of a wall. */
  get thickness(): number {
    return (2 * this.surface.volume) / this.surface.area;
  }

  get tree(): TriangleTree {
    this.#tree ??= new TriangleTree(this.surface);
    return this.#tree;
  }

  pointFromDesign(point: Vector): Vector {
    return scaled(transformPoint(this.#fromDesign, point), this.millimetres);
  }

  pointInDesign(point: Vector): Vector {
    return transformPoint(this.axes, scaled(point, 1 / this.millimetres));
  }

  /** Turns a vector, and leaves its length. */
  vectorFromDesign(vector: Vector): Vector {
    return turned(this.#fromDesign, vector);
  }

  vectorInDesign(vector: Vector): Vector {
    return turned(this.axes, vector);
  }

  placeOf({ frame }: Element): Vector {
    return this.pointFromDesign(originOf(frame));
  }

  /** The element on whose surface a triangle lies. */
  solidAt(triangle: number): Solid {
    return this.part.solids[this.part.solidIndexes[triangle]];
  }

  surfaceOf(solid: Solid): SolidSurface {
    let found = this.#solids.get(solid);
    if (!found) {
      const mesh = meshOf(solid, this.segments);
      const positions = movedPositions(mesh, multiply(this.#fromDesign, solid.frame), this.millimetres);
      const triangles = isMirrored(solid.frame)
        ? mesh.triangles.map((_, at) => mesh.triangles[at + 2 - 2 * (at % 3)])
        : mesh.triangles;
      found = new SolidSurface({ ...mesh, positions, triangles }, this.tolerance);
      this.#solids.set(solid, found);
    }
    return found;
  }
}

export async function modelOf(elements: readonly Element[], settings: ModelSettings): Promise<Model> {
  return new Model(await buildPart(elements, settings), elements, settings);
}
