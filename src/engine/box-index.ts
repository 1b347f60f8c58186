import type { Bounds } from '../geometry/bounds.ts';
import type { Vector } from '../geometry/frame.ts';
import { CellTable, cellKey } from './cell-table.ts';
import { IntList, withRoom } from './int-list.ts';

/** Least x, y, z, then greatest x, y, z. */
export type Box = Float64Array;

export const newBox = (): Box => new Float64Array(6);

/** The box, in the design's coordinates, around bounds that are given in the frame at `frames[at]`. */
export function boxAround({ min, max }: Bounds, frames: Float64Array, at: number, margin: number, out: Box): Box {
  for (let axis = 0; axis < 3; axis++) {
    const row = at + 4 * axis;
    let low = frames[row + 3] - margin;
    let high = frames[row + 3] + margin;
    for (let k = 0; k < 3; k++) {
      const a = frames[row + k] * min[k];
      const b = frames[row + k] * max[k];
      low += Math.min(a, b);
      high += Math.max(a, b);
    }
    out[axis] = low;
    out[3 + axis] = high;
  }
  return out;
}

/** Boxes of about one size, filed by their least corners in cells at least as wide as they are. */
interface Level {
  cell: number;
  table: CellTable;
  entries: IntList;
  /** How far any of them reaches past the start of its cell, on each axis. */
  reach: Vector;
}

const extentOf = (box: Box): number => Math.max(box[3] - box[0], box[4] - box[1], box[5] - box[2]);

/** Finds the boxes that meet a box, among boxes of any sizes. Values that are gone are dropped as searches meet them. */
export class BoxIndex {
  private readonly levels = new Map<number, Level>();
  private readonly values = new IntList();
  private readonly met = new IntList();
  private boxes: Float64Array = new Float64Array(0);

  /** Boxes smaller than `finest` are filed as if they were of that size. */
  constructor(
    private readonly isGone: (value: number) => boolean,
    private readonly finest = 1e-9,
  ) {}

  /** Makes room for this many boxes in all. */
  reserve(count: number): void {
    this.boxes = withRoom(this.boxes, 6 * count);
  }

  add(box: Box, value: number, least = this.finest): void {
    const entry = this.values.length;
    this.values.push(value);
    this.boxes = withRoom(this.boxes, 6 * entry + 6);
    this.boxes.set(box, 6 * entry);
    const power = Math.ceil(Math.log2(Math.max(extentOf(box), least)));
    let level = this.levels.get(power);
    if (!level) {
      level = { cell: 2 ** power, table: new CellTable(), entries: new IntList(), reach: [0, 0, 0] };
      this.levels.set(power, level);
    }
    const { cell, reach } = level;
    const corner = (axis: number): number => {
      const place = Math.floor(box[axis] / cell);
      reach[axis] = Math.max(reach[axis], box[3 + axis] - place * cell);
      return place;
    };
    level.table.add(cellKey(corner(0), corner(1), corner(2)), entry);
    level.entries.push(entry);
  }

  /** In no particular order. */
  meeting(box: Box): number[] {
    const found: number[] = [];
    for (const level of this.levels.values()) {
      const { cell, reach } = level;
      const first = (axis: number): number => Math.ceil((box[axis] - reach[axis]) / cell - 1e-6);
      const span = (axis: number): number => Math.floor(box[3 + axis] / cell) - first(axis) + 1;
      const [x, y, z, wide, deep, high] = [first(0), first(1), first(2), span(0), span(1), span(2)];
      if (!(wide * deep * high <= level.entries.length / 4)) {
        this.scan(level.entries, box, found);
        continue;
      }
      for (let i = 0; i < wide; i++) {
        for (let j = 0; j < deep; j++) {
          for (let k = 0; k < high; k++) this.searchCell(level.table, cellKey(x + i, y + j, z + k), box, found);
        }
      }
    }
    return found;
  }

  private meets(entry: number, box: Box): boolean {
    const { boxes } = this;
    for (let axis = 0; axis < 3; axis++) {
      if (boxes[6 * entry + axis] > box[3 + axis] || boxes[6 * entry + 3 + axis] < box[axis]) return false;
    }
    return true;
  }

  private scan(entries: IntList, box: Box, found: number[]): void {
    let kept = 0;
    for (let n = 0; n < entries.length; n++) {
      const entry = entries.data[n];
      if (this.isGone(this.values.data[entry])) continue;
      entries.data[kept++] = entry;
      if (this.meets(entry, box)) found.push(this.values.data[entry]);
    }
    entries.length = kept;
  }

  private searchCell(table: CellTable, key: number, box: Box, found: number[]): void {
    const { met } = this;
    met.length = 0;
    table.collect(key, met);
    for (let n = 0; n < met.length; n++) {
      const entry = met.data[n];
      if (!this.meets(entry, box)) continue;
      if (this.isGone(this.values.data[entry])) table.remove(key, entry);
      else found.push(this.values.data[entry]);
    }
  }
}
