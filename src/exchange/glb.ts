import { Document, type Mesh as GltfMesh, type Material, type Node, Primitive, WebIO } from '@gltf-transform/core';
import { MILLIMETRES_PER_UNIT } from '../expressions/units.ts';
import { type Element, endsOf, isCurve } from '../geometry/element.ts';
import { type Frame, isMirrored, originOf, type Vector } from '../geometry/frame.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { buildPart, type Part, SEGMENTS } from '../solids/part.ts';
import { shaded } from '../solids/shading.ts';
import { addsMaterial, meshOf, nameOf, type Solid, shapeKey, solidsOf } from '../solids/solids-of.ts';
import { hexColorOf, linearOf } from './common/colors.ts';
import type { ExportOptions } from './format.ts';

/** glTF is in metres, with y up and z towards the viewer. */
export async function writeGlb(elements: readonly Element[], options: ExportOptions): Promise<Uint8Array> {
  const { name = 'Part', units = 'mm', tolerance } = options;
  const scene = new Scene(name, MILLIMETRES_PER_UNIT[units] / 1000);
  const lines = elements.filter(({ type }) => isCurve(type));
  if (lines.length) scene.addLines(lines);
  if (!lines.length || elements.some(addsMaterial)) {
    const { adds, cuts } = solidsOf(elements);
    if (options.separate) for (const solid of adds) scene.addSolid(solid);
    else scene.addPart(name, await buildPart(elements, { tolerance }));
    if (options.separate && cuts.length)
      options.onNote?.('Separate solids in a GLB file are whole: cuts are left out.');
  }
  return new WebIO().writeBinary(scene.document);
}

class Scene {
  readonly document = new Document();
  private readonly buffer = this.document.createBuffer();
  private readonly root = this.document.createScene();
  private readonly materials = new Map<string, Material>();
  private readonly meshes = new Map<string, GltfMesh>();
  private readonly metres: number;

  constructor(name: string, metres: number) {
    this.metres = metres;
    this.document.getRoot().setDefaultScene(this.root.setName(name)).getAsset().generator = 'Shapewright';
  }

  addPart(name: string, { positions, triangles, shapes, shapeIndexes }: Part): void {
    const mesh = this.document.createMesh(name);
    const colors = shapes.map(hexColorOf);
    for (const color of new Set(colors)) {
      const painted = triangles.filter((_, at) => colors[shapeIndexes[Math.floor(at / 3)]] === color);
      if (painted.length) mesh.addPrimitive(this.surface({ positions, triangles: painted }, color));
    }
    this.node(name, mesh);
  }

  /** Solids of one shape share a mesh. */
  addSolid(solid: Solid): void {
    const key = shapeKey(solid);
    const mesh =
      this.meshes.get(key) ??
      this.document.createMesh().addPrimitive(this.surface(meshOf(solid, SEGMENTS.fine), hexColorOf(solid)));
    this.meshes.set(key, mesh);
    this.place(this.node(nameOf(solid), mesh), solid.frame);
  }

  addLines(lines: Element[]): void {
    const mesh = this.document.createMesh('Lines');
    const colors = lines.map(hexColorOf);
    for (const color of new Set(colors)) {
      const ends = lines.flatMap((line, index) => (colors[index] === color ? endsOf(line).flat() : []));
      mesh.addPrimitive(this.primitive(yUp(ends, this.metres), color).setMode(Primitive.Mode.LINES));
    }
    this.node('Lines', mesh);
  }

  private node(name: string, mesh: GltfMesh): Node {
    const node = this.document.createNode(name).setMesh(mesh);
    this.root.addChild(node);
    return node;
  }

  /** The mesh is already y up, so the frame's axes are written in the order x, z, -y. */
  private place(node: Node, f: Frame): void {
    const axis = (column: number, sign: number): number[] => [
      ...yUp([f[column], f[4 + column], f[8 + column]], sign),
      0,
    ];
    const hand = isMirrored(f) ? -1 : 1;
    node.setMatrix([...axis(0, 1), ...axis(2, 1), ...axis(1, -hand), 0, 0, 0, 1] as Parameters<Node['setMatrix']>[0]);
    node.setScale([1, 1, hand]).setTranslation([...yUp(originOf(f), this.metres)] as Vector);
  }

  private surface(mesh: Mesh, color: string): Primitive {
    const { positions, normals, triangles } = shaded(mesh);
    return this.primitive(yUp(positions, this.metres), color)
      .setAttribute('NORMAL', this.accessor().setType('VEC3').setArray(yUp(normals, 1)))
      .setIndices(this.accessor().setArray(triangles));
  }

  private primitive(positions: Float32Array<ArrayBuffer>, color: string): Primitive {
    const material =
      this.materials.get(color) ??
      this.document
        .createMaterial(color)
        .setBaseColorFactor([...linearOf(color), 1])
        .setMetallicFactor(0.1)
        .setRoughnessFactor(0.55);
    this.materials.set(color, material);
    const accessor = this.accessor().setType('VEC3').setArray(positions);
    return this.document.createPrimitive().setAttribute('POSITION', accessor).setMaterial(material);
  }

  private accessor(): ReturnType<Document['createAccessor']> {
    return this.document.createAccessor().setBuffer(this.buffer);
  }
}

function yUp(values: ArrayLike<number>, scale: number): Float32Array<ArrayBuffer> {
  const turned = new Float32Array(values.length);
  for (let at = 0; at < values.length; at += 3) {
    turned[at] = values[at] * scale;
    turned[at + 1] = values[at + 2] * scale;
    turned[at + 2] = -values[at + 1] * scale;
  }
  return turned;
}
