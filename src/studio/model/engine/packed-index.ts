import { FRAME_LENGTH } from '../../../geometry/frame.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';

type Finder = (id: string) => number;
const finders = new WeakMap<PackedDesign, Finder>();

function finderOf({ count, serials, naming }: PackedDesign): Finder {
  const written = new Map(naming.written.map((id, serial) => [id, serial]));
  let last = 0;
  for (let index = 0; index < count; index++) last = Math.max(last, serials[index]);
  const places = new Int32Array(last + 1).fill(-1);
  for (let index = 0; index < count; index++) places[serials[index]] = index;
  return (id) => {
    const serial = written.get(id);
    if (serial !== undefined) return places[serial] ?? -1;
    const madeUp = /^C\d+$/.test(id) ? Number(id.slice(1)) - naming.offset : -1;
    return naming.written[madeUp] === undefined ? (places[madeUp] ?? -1) : -1;
  };
}

/** The places in the design of those of `ids` that it has. */
export function indexesOf(design: PackedDesign, ids: readonly string[]): number[] {
  if (!ids.length) return [];
  const find = finders.get(design) ?? finderOf(design);
  finders.set(design, find);
  return ids.map(find).filter((index) => index >= 0);
}

/** The oldest `count` elements, with only the shapes that they use. */
export function oldestOf(design: PackedDesign, count: number): PackedDesign {
  if (design.count <= count) return design;
  const used = new Map<number, number>();
  const shapeIndexes = design.shapeIndexes.slice(0, count).map((shape) => {
    if (!used.has(shape)) used.set(shape, used.size);
    return used.get(shape) as number;
  });
  return {
    count,
    frames: design.frames.slice(0, count * FRAME_LENGTH),
    shapes: Array.from(used.keys(), (shape) => design.shapes[shape]),
    shapeIndexes,
    steps: design.steps.slice(0, count),
    serials: design.serials.slice(0, count),
    naming: design.naming,
  };
}
