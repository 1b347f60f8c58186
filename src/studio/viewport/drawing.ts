/** Layers and parts as three.js objects, for the viewports and the thumbnails alike. */
import { type BufferGeometry, Group, type Object3D } from 'three';
import type { Bounds } from '../../geometry/bounds.ts';
import { isSolid } from '../../geometry/element.ts';
import type { Vector } from '../../geometry/frame.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import type { PackedDesign } from '../../geometry/packed.ts';
import { distance } from '../../geometry/vector.ts';
import { type Batch, batchSolids, partObjects } from './batches.ts';
import { boundsOfPart, cornersOfBounds } from './extent.ts';
import type { Look, PartMesh } from './layer.ts';
import type { Lens } from './lens.ts';
import type { Paints } from './paints.ts';
import { EDGELESS_PIXELS } from './shaders.ts';
import { strokeObjects } from './strokes.ts';
import { type Surface, surfaceOf } from './surface.ts';

export function disposeOf(object: Object3D): void {
  object.traverse((child) => (child as { geometry?: BufferGeometry }).geometry?.dispose());
}

/** Skips the edges of a batch whose solids are all too small to show any, which halves the work on a huge design. */
export function hideFadedEdges(scene: Object3D, lens: Lens, bounds: Bounds): void {
  const finest = Math.min(...cornersOfBounds(bounds).map((corner) => lens.pixelAt(corner)));
  scene.traverse((object) => {
    if ('breadth' in object.userData) object.visible = object.userData.breadth > EDGELESS_PIXELS * finest;
  });
}

const sameLooks = (a: ReadonlyMap<number, Look>, b: ReadonlyMap<number, Look>): boolean =>
  a.size === b.size && [...a].every(([index, look]) => b.get(index) === look);

/** One design in one look. Giving single elements other looks leaves the buffers of all the rest as they are. */
export class LayerDrawing extends Group {
  private readonly design: PackedDesign;
  private readonly look: Look;
  private readonly paints: Paints;
  private readonly origin: Vector;
  private readonly batches: Batch[];
  private readonly solids = new Group();
  private exceptions: Object3D[] = [];
  private looks: ReadonlyMap<number, Look> | undefined;

  constructor(design: PackedDesign, look: Look = 'plain', paints: Paints) {
    super();
    this.design = design;
    this.look = look;
    this.paints = paints;
    this.origin = design.count ? [design.frames[3] || 0, design.frames[7] || 0, design.frames[11] || 0] : [0, 0, 0];
    this.position.set(...this.origin);
    this.batches = batchSolids(design, design.shapeIndexes.keys(), look, this.origin, paints);
    for (const { objects } of this.batches) this.solids.add(...objects);
    this.add(this.solids);
  }

  /** Those with a look of their own stay. */
  hideSolids(hidden: boolean): void {
    this.solids.visible = !hidden;
  }

  /** Lines, points and markers are drawn here, so it is called even with no looks. Says whether anything changed. */
  show(looks: ReadonlyMap<number, Look> = new Map()): boolean {
    if (this.looks && sameLooks(this.looks, looks)) return false;
    this.looks = looks;
    const { design, origin, paints } = this;
    const apart = new Uint8Array(design.count);
    const byLook = new Map<Look, number[]>();
    for (const [index, look] of looks) {
      if (look === this.look || !(index >= 0 && index < design.count)) continue;
      apart[index] = 1;
      if (!byLook.get(look)?.push(index)) byLook.set(look, [index]);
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
    this.exceptions = strokeObjects(design, rest, this.look, origin, paints);
    for (const [look, indexes] of byLook) {
      for (const { objects } of batchSolids(design, indexes, look, origin, paints)) this.exceptions.push(...objects);
      this.exceptions.push(...strokeObjects(design, indexes, look, origin, paints));
    }
    for (const object of this.exceptions) this.add(object);
    return true;
  }
}

const partSurfaces = new WeakMap<Mesh, Surface>();

export function drawPart(part: PartMesh, paints: Paints): Group {
  const group = new Group();
  if (!part.triangles.length) return group;
  const { min, max } = boundsOfPart(part);
  const size = distance(min, max);
  const surface =
    partSurfaces.get(part) ??
    surfaceOf({ ...part, positions: Float64Array.from(part.positions, (value, k) => (value - min[k % 3]) / size) });
  partSurfaces.set(part, surface);
  group.position.set(...min);
  return group.add(...partObjects(surface, size, paints, part.color));
}
