/** The array itself if it has room for `length` numbers, or else a longer copy. */
export function withRoom<Numbers extends Int32Array | Float64Array | Uint8Array>(
  array: Numbers,
  length: number,
): Numbers {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Numbers)(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** A growing list of whole numbers that the garbage collector need not look into. */
export class IntList {
  data: Int32Array = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) this.data = withRoom(this.data, this.length + 1);
    this.data[this.length++] = value;
  }

  /** A view, valid until the list changes. */
  values(): Int32Array {
    return this.data.subarray(0, this.length);
  }

  includes(value: number): boolean {
    for (let n = 0; n < this.length; n++) if (this.data[n] === value) return true;
    return false;
  }

  /** Adds `count` numbers for the caller to fill in, and tells where they start. */
  extend(count: number): number {
    if (this.length + count > this.data.length) this.data = withRoom(this.data, this.length + count);
    this.length += count;
    return this.length - count;
  }
}
