import type { IntList } from './int-list.ts';

/** Linear in the cell's coordinates, so the few neighbouring cells of one search never share a key. */
export function cellKey(x: number, y: number, z: number): number {
  return (Math.imul(x, 0x2c1b3c6d) + Math.imul(y, 0x5bd1e995) + Math.imul(z, 0x27d4eb2f)) | 0;
}

/** A cell's values past this many are kept aside, where they lengthen no other cell's search. */
const CROWDED = 16;

/** A hash table from the keys of grid cells to any number of values each. */
export class CellTable {
  // Pairs of key and value + 1, so that 0 is an empty place.
  private places = new Int32Array(2 * 16);
  private shift = 28;
  private count = 0;
  private crowds: Map<number, Set<number>> | undefined;

  private home(key: number): number {
    return (Math.imul(key ^ (key >>> 15), 0x9e3779b1) >>> this.shift) << 1;
  }

  /** False if the cell is crowded, so that only `collect` finds the value, and `collectFirst` does not. */
  add(key: number, value: number): boolean {
    if (4 * (this.count + 1) > this.places.length) this.reserve(1);
    if (this.put(key, value + 1)) {
      this.count++;
      return true;
    }
    this.crowds ??= new Map();
    this.crowds.set(key, (this.crowds.get(key) ?? new Set<number>()).add(value));
    return false;
  }

  private put(key: number, stored: number): boolean {
    const { places } = this;
    let at = this.home(key);
    for (let fellows = 0; places[at + 1] !== 0; at = (at + 2) & (places.length - 1))
      if (places[at] === key && ++fellows === CROWDED) return false;
    places[at] = key;
    places[at + 1] = stored;
    return true;
  }

  /** Makes room for `more` values, and keeps the table at most half full. */
  reserve(more: number): void {
    const old = this.places;
    if (4 * (this.count + more) <= old.length) return;
    this.shift = Math.clz32(2 * (this.count + more) - 1);
    this.places = new Int32Array(2 << (32 - this.shift));
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.put(old[at], old[at + 1]);
  }

  /** Appends the key's values to `found`. */
  collect(key: number, found: IntList): void {
    this.collectFirst(key, found);
    if (this.crowds) for (const value of this.crowds.get(key) ?? []) found.push(value);
  }

  collectFirst(key: number, found: IntList): void {
    const { places } = this;
    for (let at = this.home(key); places[at + 1] !== 0; at = (at + 2) & (places.length - 1)) {
      if (places[at] === key) found.push(places[at + 1] - 1);
    }
  }

  remove(key: number, value: number): void {
    if (this.crowds?.get(key)?.delete(value)) return;
    const { places } = this;
    const mask = places.length - 1;
    let hole = this.home(key);
    for (; places[hole] !== key || places[hole + 1] !== value + 1; hole = (hole + 2) & mask) {
      if (places[hole + 1] === 0) return;
    }
    // Later entries that were pushed past the hole move back, or a search would stop short of them.
    for (let at = (hole + 2) & mask; places[at + 1] !== 0; at = (at + 2) & mask) {
      if (((at - this.home(places[at])) & mask) < ((at - hole) & mask)) continue;
      places[hole] = places[at];
      places[hole + 1] = places[at + 1];
      hole = at;
    }
    places[hole + 1] = 0;
    this.count--;
  }
}
