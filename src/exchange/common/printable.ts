import type { Element } from '../../geometry/element.ts';
import { isCurve } from '../../geometry/element.ts';
import type { Vector } from '../../geometry/frame.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { add, dot, norm, scaled, subtract, unit } from '../../geometry/vector.ts';
import { buildPart, type Part } from '../../solids/part.ts';
import { addsMaterial } from '../../solids/solids-of.ts';
import { cornerOf, faceOf } from '../../solids/triangles.ts';
import type { ExportOptions } from './options.ts';

export type Printable = Mesh & Pick<Part, 'shapes' | 'shapeIndexes'> & { positions: Float32Array };

/** The part as a slicer wants it: finely faceted, in single precision, and with no two corners in one place. */
export async function printablePart(
  elements: readonly Element[],
  options: ExportOptions,
  scale: number,
): Promise<Printable> {
  noteLines(elements, options);
  const part = await buildPart(elements, { tolerance: options.tolerance, quality: 'print' });
  const printable = { ...part, positions: new Float32Array(part.positions.map((value) => value * scale)) };
  partCorners(printable);
  return printable;
}

export function noteLines(elements: readonly Element[], { onNote }: ExportOptions): void {
  const lines = elements.filter(({ type }) => isCurve(type)).length;
  if (lines && elements.some(addsMaterial))
    onNote?.(`The file holds only solids, so ${lines === 1 ? '1 line is' : `${lines} lines are`} left out.`);
}

/**
 * A slicer joins triangles by where their corners are, so bodies that touch along an edge would have four triangles
 * on it. Each corner that shares its place steps back into its own body by a few last bits.
 */
function partCorners(mesh: Printable): void {
  const { positions } = mesh;
  const keyOf = (corner: number): string => cornerOf(mesh, corner).join();
  const crowds = new Map<string, number[]>();
  for (let corner = 0; corner < positions.length / 3; corner++) {
    const key = keyOf(corner);
    if (!crowds.get(key)?.push(corner)) crowds.set(key, [corner]);
  }
  const crowded = [...crowds.values()].filter((crowd) => crowd.length > 1).flat();
  const step = positions.reduce((most, value) => Math.max(most, Math.abs(value)), 0) * 2 ** -21;
  for (const [corner, outward] of outwardsOf(mesh, crowded)) {
    const start = cornerOf(mesh, corner);
    const way: Vector = norm(outward) > 1e-6 ? unit(outward) : [0, 0, 1];
    for (let steps = 1; crowds.has(keyOf(corner)); steps++)
      positions.set(subtract(start, scaled(way, steps * step)), 3 * corner);
    crowds.set(keyOf(corner), [corner]);
  }
}

/** For each of the corners, the sum of the normals around it, weighted by their triangles' angles there. */
function outwardsOf(mesh: Mesh, corners: number[]): Map<number, Vector> {
  const outwards = new Map(corners.map((corner): [number, Vector] => [corner, [0, 0, 0]]));
  const normal: Vector = [0, 0, 0];
  mesh.triangles.forEach((corner, at) => {
    const sum = outwards.get(corner);
    if (!sum) return;
    const first = at - (at % 3);
    const area = faceOf(mesh, first / 3, normal);
    const [a, b] = [1, 2].map((k) =>
      subtract(cornerOf(mesh, mesh.triangles[first + ((at + k) % 3)]), cornerOf(mesh, corner)),
    );
    outwards.set(corner, add(sum, scaled(normal, Math.atan2(2 * area, dot(a, b)))));
  });
  return outwards;
}
