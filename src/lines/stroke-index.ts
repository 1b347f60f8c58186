import RBush, { type BBox } from 'rbush';
import type { Vector } from '../geometry/frame.ts';
import { covers, type Stroke } from './stroke.ts';

interface Entry extends BBox {
  stroke: Stroke;
}

function boxAround(start: Vector, end: Vector, reach: number): BBox {
  return {
    minX: Math.min(start[0], end[0]) - reach,
    minY: Math.min(start[1], end[1]) - reach,
    maxX: Math.max(start[0], end[0]) + reach,
    maxY: Math.max(start[1], end[1]) + reach,
  };
}

export const fitsLabel = (wanted: string | null, label: string | null): boolean => wanted === label || wanted === '*';

/** Strokes by their place in the plan. */
export class StrokeIndex {
  private readonly tree = new RBush<Entry>();
  private readonly entries = new Map<Stroke, Entry>();

  constructor(strokes: readonly Stroke[] = []) {
    this.tree.load(strokes.map((stroke) => this.enter(stroke)));
  }

  private enter(stroke: Stroke): Entry {
    const { minX, minY, maxX, maxY } = boxAround(stroke.start, stroke.end, 0);
    const entry = { minX, minY, maxX, maxY, stroke };
    this.entries.set(stroke, entry);
    return entry;
  }

  /** In the order in which they were added. */
  all(): Stroke[] {
    return [...this.entries.keys()];
  }

  has(stroke: Stroke): boolean {
    return this.entries.has(stroke);
  }

  add(stroke: Stroke): void {
    this.tree.insert(this.enter(stroke));
  }

  /** False if it was not there. */
  remove(stroke: Stroke): boolean {
    const entry = this.entries.get(stroke);
    if (entry) this.tree.remove(entry);
    return this.entries.delete(stroke);
  }

  /** Every stroke within `reach` of the line from `start` to `end`, and maybe others, in no set order. */
  around(start: Vector, end: Vector, reach: number): Stroke[] {
    const low = Math.min(start[2], end[2]) - reach;
    const high = Math.max(start[2], end[2]) + reach;
    const found: Stroke[] = [];
    for (const { stroke } of this.tree.search(boxAround(start, end, reach))) {
      if (Math.max(stroke.start[2], stroke.end[2]) >= low && Math.min(stroke.start[2], stroke.end[2]) <= high)
        found.push(stroke);
    }
    return found;
  }

  /** The oldest stroke, of the type and label of `kind`, in which the line from `start` to `end` lies. */
  hostOf(kind: Pick<Stroke, 'type' | 'label'>, start: Vector, end: Vector, tolerance: number): Stroke | null {
    const middle: Vector = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2, 0];
    let host: Stroke | null = null;
    for (const { stroke } of this.tree.search(boxAround(middle, middle, tolerance))) {
      if (stroke.type !== kind.type || !fitsLabel(kind.label, stroke.label)) continue;
      if ((!host || stroke.rank < host.rank) && covers(stroke, start, end, tolerance)) host = stroke;
    }
    return host;
  }
}
