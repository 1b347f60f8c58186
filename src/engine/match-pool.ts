import type { PickMode } from '../grammar/document.ts';
import { IntList } from './int-list.ts';
import { ageOrder } from './stages.ts';

export const RECORD_AGE = 0;
export const RECORD_VARIANT = 1;
export const RECORD_SLOTS = 2;

/**
 * Matches as records of whole numbers: the age of the youngest element, the variant, then the slots.
 * Under `newest` and `oldest` they form a binary heap with the next one first; under `random`, a bag.
 */
export class MatchPool {
  readonly records = new IntList();
  count = 0;
  private readonly direction: number;

  constructor(
    readonly width: number,
    pick: PickMode,
  ) {
    this.direction = ageOrder(pick);
  }

  get isOrdered(): boolean {
    return this.direction !== 0;
  }

  /** Adds the record at `source[from]`. */
  add(source: Int32Array, from: number): void {
    const at = this.records.extend(this.width);
    const { data } = this.records;
    for (let k = 0; k < this.width; k++) data[at + k] = source[from + k];
    let index = this.count++;
    if (!this.isOrdered) return;
    for (; index > 0 && this.precedes(index, (index - 1) >> 1); index = (index - 1) >> 1)
      this.swap(index, (index - 1) >> 1);
  }

  /** In a heap, only the first. */
  remove(index: number): void {
    const { width, records } = this;
    records.length = --this.count * width;
    for (let k = 0; k < width; k++) records.data[index * width + k] = records.data[records.length + k];
    if (!this.isOrdered) return;
    for (let parent = index, child = 2 * index + 1; child < this.count; parent = child, child = 2 * child + 1) {
      if (child + 1 < this.count && this.precedes(child + 1, child)) child++;
      if (!this.precedes(child, parent)) break;
      this.swap(parent, child);
    }
  }

  private precedes(a: number, b: number): boolean {
    const { width } = this;
    const { data } = this.records;
    for (let k = 0; k < width; k++) {
      const difference = data[a * width + k] - data[b * width + k];
      // Either way, an element's own frame comes before its symmetric ones.
      if (difference !== 0) return (k === RECORD_VARIANT ? difference : difference * this.direction) < 0;
    }
    return false;
  }

  private swap(a: number, b: number): void {
    const { width } = this;
    const { data } = this.records;
    for (let k = 0; k < width; k++) {
      const held = data[a * width + k];
      data[a * width + k] = data[b * width + k];
      data[b * width + k] = held;
    }
  }
}
