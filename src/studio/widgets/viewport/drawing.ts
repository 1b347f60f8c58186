/** Layers and parts as three.js objects, for the viewports and the thumbnails alike. */
import { type BufferGeometry, Group, type Object3D } from 'three';
import type { Bounds } from '../../../geometry/bounds.ts';
import { isSolid } from '../../../geometry/element.ts';
import type { Vector } from '../../../geometry/frame.ts';
import type { Mesh } from '../../../geometry/mesh.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { distance } from '../../../geometry/vector.ts';
import { type Batch, batchSolids, partObjects } from './batches.ts';
import { boundsOfPart, cornersOfBounds } from './extent.ts';
import type { Appearance, PartMesh } from './layer.ts';
import type { Materials } from './materials.ts';
import type { Projection } from './projection.ts';
import { EDGELESS_PIXELS } from './shaders.ts';
import { strokeObjects } from './strokes.ts';
import { type Surface, surfaceOf } from './surface.ts';

export function disposeOf(object: Object3D): void {
  object.traverse((child) => (child as { geometry?: BufferGeometry }).geometry?.dispose());
}

/** Skips the edges of a batch whose solids are all too small to show any, which halves the work on a huge design. */
export function hideFadedEdges(scene: Object3D, projection: Projection, bounds: Bounds): void {
  const finest = Math.min(...cornersOfBounds(bounds).map((corner) => projection.pixelAt(corner)));
  scene.traverse((object) => {
    if ('breadth' in object.userData) object.visible = object.userData.breadth > EDGELESS_PIXELS * finest;
  });
}

const sameAppearances = (a: ReadonlyMap<number, Appearance>, b: ReadonlyMap<number, Appearance>): boolean =>
  a.size === b.size && [...a].every(([index, appearance]) => b.get(index) === appearance);

/** One design in one appearance. Giving single elements other appearances leaves the buffers of all the rest as they are. */
export class LayerDrawing extends Group {
  private readonly design: PackedDesign;
  private readonly appearance: Appearance;
  private readonly materials: Materials;
  private readonly origin: Vector;
  private readonly batches: Batch[];
  private readonly solids = new Group();
  private exceptions: Object3D[] = [];
  private appearances: ReadonlyMap<number, Appearance> | undefined;

  constructor(design: PackedDesign, appearance: Appearance = 'plain', materials: Materials) {
    super();
    this.design = design;
    this.appearance = appearance;
    this.materials = materials;
    this.origin = design.count ? [design.frames[3] || 0, design.frames[7] || 0, design.frames[11] || 0] : [0, 0, 0];
    this.position.set(...this.origin);
    this.batches = batchSolids(design, design.shapeIndexes.keys(), appearance, this.origin, materials);
    for (const { objects } of this.batches) this.solids.add(...objects);
    this.add(this.solids);
  }

  /** Those with an appearance of their own stay. */
  hideSolids(hidden: boolean): void {
    this.solids.visible = !hidden;
  }

  /** Lines, points and markers are drawn here, so it is called even with no appearances. Says whether anything changed. */
  show(appearances: ReadonlyMap<number, Appearance> = new Map()): boolean {
    if (this.appearances && sameAppearances(this.appearances, appearances)) return false;
    this.appearances = appearances;
    const { design, origin, materials } = this;
    const apart = new Uint8Array(design.count);
    const byAppearance = new Map<Appearance, number[]>();
    for (const [index, appearance] of appearances) {
      if (appearance === this.appearance || !(index >= 0 && index < design.count)) continue;
      apart[index] = 1;
      if (!byAppearance.get(appearance)?.push(index)) byAppearance.set(appearance, [index]);
    }

    for (const { indexes, tints } of this.batches) {
      indexes.forEach((index, place) => {
        const alpha = apart[index] ? 0 : 255;
        if (tints.array[4 * place + 3] === alpha) return;
        tints.array[4 * place + 3] = alpha;
        tints.needsUpdate = true;
      });
    }

    for (const object of this.exceptions) disposeOf(object.removeFromParent());
    const { shapes, shapeIndexes } = design;
    const rest: number[] = [];
    if (shapes.some(({ type }) => !isSolid(type))) for (const k of shapeIndexes.keys()) if (!apart[k]) rest.push(k);
    this.exceptions = strokeObjects(design, rest, this.appearance, origin, materials);
    for (const [appearance, indexes] of byAppearance) {
      for (const { objects } of batchSolids(design, indexes, appearance, origin, materials))
        this.exceptions.push(...objects);
      this.exceptions.push(...strokeObjects(design, indexes, appearance, origin, materials));
    }
    for (const object of this.exceptions) this.add(object);
    return true;
  }
}

const partSurfaces = new WeakMap<Mesh, Surface>();

export function drawPart(part: PartMesh, materials: Materials): Group {
  const group = new Group();
  if (!part.triangles.length) return group;
  const { min, max } = boundsOfPart(part);
  const size = distance(min, max);
  const surface =
    partSurfaces.get(part) ??
    surfaceOf({ ...part, positions: Float64Array.from(part.positions, (value, k) => (value - min[k % 3]) / size) });
  partSurfaces.set(part, surface);
  group.position.set(...min);
  return group.add(...partObjects(surface, size, materials, part.color));
}
