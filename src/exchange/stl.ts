import { MILLIMETRES_PER_UNIT } from '../expressions/units.ts';
import type { Element } from '../geometry/element.ts';
import type { Vector } from '../geometry/frame.ts';
import { cornerOf, faceOf } from '../solids/triangles.ts';
import { printablePart } from './common/printable.ts';
import type { ExportOptions } from './format.ts';

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

/** Binary STL. The format has no units and slicers read it as millimetres, so that is what is written. */
export async function writeStl(elements: readonly Element[], options: ExportOptions): Promise<Uint8Array> {
  const part = await printablePart(elements, options, MILLIMETRES_PER_UNIT[options.units ?? 'mm']);
  const count = part.triangles.length / 3;
  const bytes = new Uint8Array(HEADER_BYTES + 4 + count * TRIANGLE_BYTES);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto('Shapewright part, in millimetres', bytes);
  view.setUint32(HEADER_BYTES, count, true);
  const write = (at: number, vector: Vector): void => {
    for (let axis = 0; axis < 3; axis++) view.setFloat32(at + 4 * axis, vector[axis], true);
  };
  const normal: Vector = [0, 0, 0];
  for (let triangle = 0; triangle < count; triangle++) {
    const at = HEADER_BYTES + 4 + triangle * TRIANGLE_BYTES;
    faceOf(part, triangle, normal);
    write(at, normal);
    for (let k = 0; k < 3; k++) write(at + 12 * (k + 1), cornerOf(part, part.triangles[3 * triangle + k]));
  }
  return bytes;
}
