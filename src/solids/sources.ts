/** Hands solids to the kernel, and tells afterwards which solid and which face each triangle of a result lies on. */
import type { Mesh as KernelMesh, Manifold, ManifoldToplevel, Mat4 } from 'manifold-3d';
import type { SolidMesh } from '../geometry/mesh.ts';
import type { Own } from './freeing.ts';

interface Source {
  shapeIndex: number;
  /** The named face, by the number that the kernel gives to each flat patch. */
  faces: Uint32Array;
  /** Copies share the mesh and its id in the kernel, so only their transforms tell them apart. */
  copies: Map<string, number>;
}

type Indexes = Record<'shapeIndexes' | 'solidIndexes' | 'faceIndexes', Uint32Array>;

const UNMOVED = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];

const bits = new Int32Array(12);
const singles = new Float32Array(bits.buffer);

/** The kernel hands a transform back in single precision, and may lose the sign of a zero. */
function transformKey(columns: ArrayLike<number>, at: number, stride: 3 | 4): string {
  for (let k = 0; k < 12; k++) singles[k] = Math.fround(columns[at + stride * Math.floor(k / 3) + (k % 3)]) + 0;
  return bits.join();
}

export class Sources {
  private readonly byId = new Map<number, Source>();

  constructor(
    private readonly kernel: ManifoldToplevel,
    private readonly own: Own,
  ) {}

  /** Gives the function that places a copy of the shape, as the solid with that index. */
  addShape({ positions, triangles, faceIndexes }: SolidMesh): (solidIndex: number, transform: Mat4) => Manifold {
    const { kernel, own } = this;
    const vertProperties = new Float32Array(positions);
    const mesh = new kernel.Mesh({ numProp: 3, vertProperties, triVerts: triangles, faceID: faceIndexes });
    // The kernel would allow a single-precision mesh an error of nearly the margin by which solids are grown.
    const named = own(own(new kernel.Manifold(mesh)).setTolerance(0));
    // This finds the flat patches anew at that tolerance, and numbers them in place of the faces.
    const original = own(named.asOriginal());
    const namedFaces = named.getMesh().faceID;
    const faces = new Uint32Array(namedFaces.length);
    original.getMesh().faceID.forEach((patch, triangle) => {
      faces[patch] = namedFaces[triangle];
    });
    const copies = new Map<string, number>();
    this.byId.set(original.originalID(), { shapeIndex: this.byId.size, faces, copies });
    return (solidIndex, transform) => {
      copies.set(transformKey(transform, 0, 4), solidIndex);
      return own(original.transform(transform));
    };
  }

  of({ numTri, runIndex, runOriginalID, runTransform, faceID }: KernelMesh): Indexes {
    const [shapeIndexes, solidIndexes, faceIndexes] = [0, 1, 2].map(() => new Uint32Array(numTri));
    // One solid that stands unmoved comes back with no transform.
    const transforms = runTransform.length ? runTransform : UNMOVED;
    runOriginalID.forEach((id, run) => {
      const source = this.byId.get(id);
      const solidIndex = source?.copies.get(transformKey(transforms, 12 * run, 3));
      if (!source || solidIndex === undefined) throw new Error('The kernel gave a surface that is of no solid.');
      for (let triangle = runIndex[run] / 3; triangle < runIndex[run + 1] / 3; triangle++) {
        shapeIndexes[triangle] = source.shapeIndex;
        solidIndexes[triangle] = solidIndex;
        faceIndexes[triangle] = source.faces[faceID[triangle]];
      }
    });
    return { shapeIndexes, solidIndexes, faceIndexes };
  }
}
