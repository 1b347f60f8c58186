import { RADIANS_PER_DEGREE } from '../geometry/frame.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import { CellTable, cellKey } from './cell-table.ts';
import { IntList } from './int-list.ts';

const powerOfTwoBelow = (value: number): number => 2 ** Math.floor(Math.log2(value));

/**
 * Finds frames that are equal within tolerance. A frame is filed under a probe point fixed in it a little away from
 * its origin, so that the spokes of a wheel, which share an origin, do not share a cell.
 */
export class FrameIndex {
  private readonly table = new CellTable();
  private readonly found = new IntList();
  private readonly perLength: number;
  /** The probe's distance and the probes' greatest disagreement, both in cells. */
  private readonly arm: number;
  private readonly slack: number;

  constructor(tolerance: Tolerance) {
    const length = Math.max(tolerance.length, 1e-9);
    // Cells of a power of two, centred on its multiples, keep round coordinates away from their borders.
    const cell = powerOfTwoBelow(length * (length > 1e-3 ? 32 : 128));
    this.perLength = 1 / cell;
    this.arm = powerOfTwoBelow(length / Math.max(tolerance.angle * RADIANS_PER_DEGREE, 1e-6) / 2) / cell;
    this.slack = (4 * length) / cell;
  }

  private probe(frames: Float64Array, row: number): number {
    return frames[row + 3] * this.perLength + (frames[row] + frames[row + 1] / 2) * this.arm + 0.5;
  }

  private keyOf(frames: Float64Array, at: number): number {
    return cellKey(
      Math.floor(this.probe(frames, at)),
      Math.floor(this.probe(frames, at + 4)),
      Math.floor(this.probe(frames, at + 8)),
    );
  }

  reserve(more: number): void {
    this.table.reserve(more);
  }

  /** False if the place is crowded, so that `nearFirst` will not find the value. */
  add(frames: Float64Array, at: number, value: number): boolean {
    return this.table.add(this.keyOf(frames, at), value);
  }

  remove(frames: Float64Array, at: number, value: number): void {
    this.table.remove(this.keyOf(frames, at), value);
  }

  /** The values of all frames equal to that at `frames[at]`, and perhaps of others. Valid until the next call. */
  near(frames: Float64Array, at: number, isGone?: (value: number) => boolean): IntList {
    return this.search(frames, at, true, isGone);
  }

  /** The same, without the latecomers to crowded places. */
  nearFirst(frame: Float64Array): IntList {
    return this.search(frame, 0, false);
  }

  private search(frames: Float64Array, at: number, all: boolean, isGone?: (value: number) => boolean): IntList {
    const { slack, found, table } = this;
    const x = this.probe(frames, at);
    const y = this.probe(frames, at + 4);
    const z = this.probe(frames, at + 8);
    const left = Math.floor(x - slack);
    const front = Math.floor(y - slack);
    const bottom = Math.floor(z - slack);
    // The slack is under half a cell, so a search crosses at most one border on each axis.
    const acrossX = Math.floor(x + slack) > left ? 1 : 0;
    const acrossY = Math.floor(y + slack) > front ? 1 : 0;
    const acrossZ = Math.floor(z + slack) > bottom ? 1 : 0;
    found.length = 0;
    for (let i = 0; i <= acrossX; i++) {
      for (let j = 0; j <= acrossY; j++) {
        for (let k = 0; k <= acrossZ; k++) {
          const key = cellKey(left + i, front + j, bottom + k);
          const start: number = found.length;
          if (all) table.collect(key, found);
          else table.collectFirst(key, found);
          if (isGone)
            for (let n = start; n < found.length; n++) if (isGone(found.data[n])) table.remove(key, found.data[n]);
        }
      }
    }
    return found;
  }
}
