/** Draws solids by instancing: one batch for each form, style and handedness, however many elements it has. */
import {
  BufferAttribute,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  LineSegments,
  Mesh,
  type Object3D,
  Sphere,
} from 'three';
import { FRAME_LENGTH, identity, type Vector } from '../../../geometry/frame.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { SHOWING_THROUGH, type Style, solidColor, styleOf } from './appearances.ts';
import { type Form, formsOf } from './forms.ts';
import type { Appearance } from './layer.ts';
import type { Materials } from './materials.ts';
import { EDGE_END_LENGTH, type Surface } from './surface.ts';

export interface Batch {
  objects: Object3D[];
  /** The place in the design of each instance. */
  indexes: number[];
  tints: InstancedBufferAttribute;
}

const MOST_WITH_XRAY = 2000;

export function writeTint(tints: Uint8Array, place: number, color: number, alpha: number): void {
  tints[4 * place] = color >> 16;
  tints[4 * place + 1] = color >> 8;
  tints[4 * place + 2] = color;
  tints[4 * place + 3] = alpha;
}

/** The measure by which the edge shader fades a solid's edges, for the broadest in a batch. */
function breadthOf(rows: Float32Array): number {
  let broadest = 0;
  const along = (k: number): number => Math.sqrt(rows[k] ** 2 + rows[k + 4] ** 2 + rows[k + 8] ** 2);
  for (let k = 0; k < rows.length; k += FRAME_LENGTH) {
    const [x, y, z] = [along(k), along(k + 1), along(k + 2)];
    const most = Math.max(x, y, z);
    broadest = Math.max(broadest, x + y + z - most - Math.min(x, y, z), most / 4);
  }
  return broadest;
}

function instancedObjects(
  surface: Surface,
  rows: Float32Array,
  tints: InstancedBufferAttribute,
  style: Style,
  mirrored: boolean,
  materials: Materials,
): Object3D[] {
  const frames = new InstancedInterleavedBuffer(rows, FRAME_LENGTH);
  const instanced = (): InstancedBufferGeometry => {
    const geometry = new InstancedBufferGeometry().setAttribute('tint', tints);
    ['rowX', 'rowY', 'rowZ'].forEach((name, row) => {
      geometry.setAttribute(name, new InterleavedBufferAttribute(frames, 4, 4 * row));
    });
    geometry.instanceCount = tints.count;
    geometry.boundingSphere = new Sphere();
    return geometry;
  };

  const faces = instanced()
    .setAttribute('position', new BufferAttribute(surface.positions, 3))
    .setAttribute('normal', new BufferAttribute(surface.normals, 3))
    .setIndex(new BufferAttribute(surface.triangles, 1));
  const objects: Object3D[] = [new Mesh(faces, materials.faces(style, mirrored))];
  objects[0].userData = { material: style.opacity === 1, mirrored };

  const xray = style.xray && tints.count <= MOST_WITH_XRAY;
  if (xray && style.facesToo) objects.push(new Mesh(faces, materials.faces(SHOWING_THROUGH, mirrored, true)));

  const edges = instanced();
  const ends = new InterleavedBuffer(surface.edges, EDGE_END_LENGTH);
  ['position', 'otherEnd', 'leftNormal', 'rightNormal'].forEach((name, k) => {
    edges.setAttribute(name, new InterleavedBufferAttribute(ends, 3, 3 * k));
  });
  const traits = { renderOrder: 1 + style.rank, userData: { breadth: breadthOf(rows) } };
  for (const hidden of xray ? [false, true] : [false]) {
    objects.push(Object.assign(new LineSegments(edges, materials.edges(style, hidden)), traits));
  }
  for (const object of objects) object.frustumCulled = false;
  return objects;
}

function mirroredAt(f: Float64Array, k: number): boolean {
  const x = f[k] * (f[k + 5] * f[k + 10] - f[k + 6] * f[k + 9]);
  const y = f[k + 1] * (f[k + 4] * f[k + 10] - f[k + 6] * f[k + 8]);
  return x - y + f[k + 2] * (f[k + 4] * f[k + 9] - f[k + 5] * f[k + 8]) < 0;
}

/** Places are written from `origin`, so that a design far from zero keeps its detail in 32 bits. */
export function batchSolids(
  design: PackedDesign,
  indexes: Iterable<number>,
  appearance: Appearance,
  origin: Vector,
  materials: Materials,
): Batch[] {
  const { frames, shapes, shapeIndexes } = design;
  const { forms, stretches } = formsOf(design);
  const groups = new Map<Form, number[][]>();
  for (const index of indexes) {
    const form = forms[shapeIndexes[index]];
    if (!form) continue;
    const { role } = shapes[shapeIndexes[index]];
    const kind = (role === 'add' ? 0 : role === 'cut' ? 2 : 4) + Number(mirroredAt(frames, index * FRAME_LENGTH));
    const kinds = groups.get(form) ?? [[], [], [], [], [], []];
    groups.set(form, kinds);
    kinds[kind].push(index);
  }

  const batchOf = (form: Form, members: number[]): Batch => {
    const rows = new Float32Array(members.length * FRAME_LENGTH);
    const colors = new Uint8Array(members.length * 4);
    members.forEach((index, place) => {
      const shape = shapeIndexes[index];
      for (let k = 0; k < FRAME_LENGTH; k++) {
        const value = frames[index * FRAME_LENGTH + k];
        rows[place * FRAME_LENGTH + k] = (k & 3) < 3 ? value * stretches[3 * shape + (k & 3)] : value - origin[k >> 2];
      }
      writeTint(colors, place, solidColor(shapes[shape], appearance), 255);
    });
    const tints = new InstancedBufferAttribute(colors, 4, true);
    const style = styleOf(appearance, shapes[shapeIndexes[members[0]]].role);
    const mirrored = mirroredAt(frames, members[0] * FRAME_LENGTH);
    return {
      objects: instancedObjects(form.surface, rows, tints, style, mirrored, materials),
      indexes: members,
      tints,
    };
  };
  return [...groups].flatMap(([form, kinds]) => kinds.filter((kind) => kind.length).map((kind) => batchOf(form, kind)));
}

/** A finished part: one instance of a form that is `size` times smaller. */
export function partObjects(
  surface: Surface,
  size: number,
  materials: Materials,
  own: string | null = null,
): Object3D[] {
  const color = new Uint8Array(4);
  writeTint(color, 0, solidColor({ color: own, label: null, role: 'add' }, 'plain'), 255);
  const rows = Float32Array.from(identity(), (value) => value * size);
  const tints = new InstancedBufferAttribute(color, 4, true);
  return instancedObjects(surface, rows, tints, styleOf('plain', 'add'), false, materials);
}
