/** A plot of the part as the view draws it and points at it. */
import type { Vector } from '../../../../geometry/frame.ts';
import { cross, dot, norm, subtract } from '../../../../geometry/vector.ts';
import type { Plot, Quantity } from '../../../../simulation/fields/plot.ts';
import type { Model } from '../../../../simulation/surface/model.ts';
import { cornersOf, normalOf } from '../../../../simulation/surface/surface.ts';
import { faceNameAt } from '../../../../solids/part.ts';
import { surfaceOf } from '../../../widgets/viewport/surface.ts';

/** The faces of one name, of all the solids of a label, or of one solid that has none. */
export interface Face {
  label: string | null;
  name: string;
  /** The ids of the solids that show it. */
  solids: string[];
}

/** Three corners for each triangle, in the design's axes. */
export interface Triangles {
  positions: Float32Array;
  normals: Float32Array;
  quantities: Quantity[];
}

export interface DrawnSurface extends Triangles {
  faces: Face[];
  /** For each triangle, its place in `faces`. */
  faceIndexes: Uint32Array;
  /** The pairs of corners that lie along the part's creases. */
  edges: Uint32Array;
}

/** The cosine of 25°, at which the viewport draws an edge too. */
const CREASE = 0.906;
/** As a share of the part's size: what single precision leaves of lying on a line. */
const ON_EDGE = 2e-6;

function facesOf(model: Model): { faces: Face[]; ofTriangle: Uint32Array } {
  const found = new Map<string, { place: number; label: string | null; name: string; solids: Set<string> }>();
  const ofTriangle = model.part.solidIndexes.map((_, triangle) => {
    const { label, id } = model.solidAt(triangle);
    const name = faceNameAt(model.part, triangle);
    const key = JSON.stringify([name, label ?? [id]]);
    const face = found.get(key) ?? { place: found.size, label, name, solids: new Set() };
    found.set(key, face);
    face.solids.add(id);
    return face.place;
  });
  const faces = [...found.values()].map(({ label, name, solids }) => ({ label, name, solids: [...solids] }));
  return { faces, ofTriangle };
}

/** For each side of a triangle: its unit normal within the triangle's plane, the offset along that, and the height over it. */
function sidesOf(corners: Vector[]): { inward: Vector; offset: number; height: number }[] {
  const normal = cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]));
  return corners.map((from, side) => {
    const across = cross(normal, subtract(corners[(side + 1) % 3], from));
    const length = norm(across) || 1;
    const inward = across.map((value) => value / length) as Vector;
    const offset = dot(inward, from);
    return { inward, offset, height: dot(inward, corners[(side + 2) % 3]) - offset || 1 };
  });
}

/** Gives what turns any plot of the model's surface into one to draw: smooth normals, edges and faces. */
export function surfaceDrawer(model: Model): (plot: Plot) => DrawnSurface {
  const { part, surface } = model;
  const { faces, ofTriangle } = facesOf(model);
  const smooth = surfaceOf(part);
  const sides = Array.from(surface.areas, (_, triangle) => sidesOf(cornersOf(part, triangle)));
  const near = ON_EDGE * (model.size / model.millimetres + norm(cornersOf(part, 0)[0]));
  const isCrease = Array.from(
    surface.twins,
    (twin, side) =>
      twin > side && dot(normalOf(surface, Math.floor(side / 3)), normalOf(surface, Math.floor(twin / 3))) < CREASE,
  );

  return ({ positions, sources, quantities }) => {
    const normals = new Float32Array(positions.length);
    const edges: number[] = [];
    sources.forEach((source, triangle) => {
      sides[source].forEach(({ inward, offset, height }, side) => {
        const opposite = 3 * smooth.triangles[3 * source + ((side + 2) % 3)];
        let touching = -1;
        for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
          const at = 3 * corner;
          const above =
            inward[0] * positions[at] + inward[1] * positions[at + 1] + inward[2] * positions[at + 2] - offset;
          const weight = Math.min(1, Math.max(1e-3, above / height));
          for (let axis = 0; axis < 3; axis++) normals[at + axis] += weight * smooth.normals[opposite + axis];
          if (above > near || !isCrease[3 * source + side]) continue;
          if (touching >= 0) edges.push(touching, corner);
          touching = corner;
        }
      });
    });
    const faceIndexes = Uint32Array.from(sources, (source) => ofTriangle[source]);
    return { positions, normals, quantities, faces, faceIndexes, edges: Uint32Array.from(edges) };
  };
}

export const buffersOf = ({ positions, normals, quantities }: Triangles): ArrayBuffer[] =>
  [positions, normals, ...quantities.map(({ values }) => values)].map(({ buffer }) => buffer as ArrayBuffer);
