/** Nested dissection: halves the pieces again and again, where the halves share the fewest unknowns. */
import type { Vector } from '../../geometry/frame.ts';
import type { Unknowns } from '../cells/unknowns.ts';

/** A stretch of `Dissection.pieces`. */
export interface Branch {
  from: number;
  to: number;
  halves: Branch[];
}

export interface Dissection {
  pieces: Int32Array;
  root: Branch;
}

const LEAF_PIECES = 4;
/** Cuts are sought across each of these measures of a place, taken from the middle: planes, and cylinders as a wheel wants. */
const MEASURES: ((x: number, y: number, z: number) => number)[] = [
  (x) => x,
  (_, y) => y,
  (_, __, z) => z,
  (x, y) => x + y,
  (x, y) => x - y,
  (x, y) => x * x + y * y,
  (x, _, z) => x * x + z * z,
  (_, y, z) => y * y + z * z,
];
/** Below this many pieces little is at stake, and only the first three measures are tried. */
const MANY_PIECES = 100;
const LEAST_SHARE = 0.1;

class Dissector {
  /** For each measure, the pieces in its order. Each branch has the same stretch of all of them. */
  readonly orders: Int32Array[];
  /** For each unknown, how many pieces have it (0 once a cut has passed through it), and how many are before the cut. */
  readonly #users: Int32Array;
  readonly #before: Int32Array;
  readonly #isFirst: Uint8Array;
  readonly #spare: Int32Array;

  constructor(
    centres: Vector[],
    private readonly unknowns: Unknowns,
  ) {
    const [x, y, z] = [0, 1, 2].map((axis) => {
      const values = centres.map((centre) => centre[axis]);
      return (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
    });
    this.orders = MEASURES.map((measure) => {
      // With the piece's number in the low digits, the typed sort needs no comparison of ours.
      const keys = Float64Array.from(centres, (centre) => measure(centre[0] - x, centre[1] - y, centre[2] - z));
      const scale = 2 ** 24 / (keys.reduce((most, key) => Math.max(most, Math.abs(key)), 0) || 1);
      return Int32Array.from(
        keys.map((key, piece) => (Math.round(key * scale) + 2 ** 24) * 2 ** 26 + piece).sort(),
        (key) => key % 2 ** 26,
      );
    });
    this.#users = new Int32Array(unknowns.count);
    this.#before = new Int32Array(unknowns.count);
    for (const unknown of unknowns.numbers) this.#users[unknown]++;
    this.#isFirst = new Uint8Array(centres.length);
    this.#spare = new Int32Array(centres.length);
  }

  /** Moves a piece to before the cut, and gives by how many the shared unknowns grow. */
  #move(piece: number): number {
    const { starts, numbers } = this.unknowns;
    const users = this.#users;
    const before = this.#before;
    let change = 0;
    for (let at = starts[piece]; at < starts[piece + 1]; at++) {
      const unknown = numbers[at];
      if (!users[unknown]) continue;
      if (before[unknown]++ === 0) change++;
      if (before[unknown] === users[unknown]) change--;
    }
    return change;
  }

  #clear(order: Int32Array, from: number, to: number): void {
    const { starts, numbers } = this.unknowns;
    for (let k = from; k < to; k++)
      for (let at = starts[order[k]]; at < starts[order[k] + 1]; at++) this.#before[numbers[at]] = 0;
  }

  #bestCut(order: Int32Array, from: number, to: number): { order: Int32Array; middle: number; cost: number } {
    const least = Math.ceil(LEAST_SHARE * (to - from));
    let [middle, cost, shared] = [from + least, Infinity, 0];
    for (let k = from + 1; k <= to - least; k++) {
      shared += this.#move(order[k - 1]);
      const own = (shared + 1) / ((k - from) * (to - k));
      if (k - from < least || own >= cost) continue;
      middle = k;
      cost = own;
    }
    this.#clear(order, from, to);
    return { order, middle, cost };
  }

  #cut(order: Int32Array, from: number, middle: number, to: number): void {
    const { starts, numbers } = this.unknowns;
    for (let k = from; k < to; k++) this.#isFirst[order[k]] = Number(k < middle);
    for (let k = from; k < middle; k++) this.#move(order[k]);
    for (let k = from; k < middle; k++) {
      for (let at = starts[order[k]]; at < starts[order[k] + 1]; at++)
        if (this.#before[numbers[at]] < this.#users[numbers[at]]) this.#users[numbers[at]] = 0;
    }
    this.#clear(order, from, middle);
  }

  branch(from: number, to: number): Branch {
    if (to - from <= LEAF_PIECES) return { from, to, halves: [] };
    const orders = to - from > MANY_PIECES ? this.orders : this.orders.slice(0, 3);
    const best = orders.map((order) => this.#bestCut(order, from, to)).reduce((a, b) => (b.cost < a.cost ? b : a));
    const { middle } = best;
    this.#cut(best.order, from, middle, to);
    for (const order of orders) {
      let [first, second] = [from, middle];
      for (let k = from; k < to; k++) this.#spare[this.#isFirst[order[k]] ? first++ : second++] = order[k];
      for (let k = from; k < to; k++) order[k] = this.#spare[k];
    }
    return { from, to, halves: [this.branch(from, middle), this.branch(middle, to)] };
  }
}

export function dissect(centres: Vector[], unknowns: Unknowns): Dissection {
  const dissector = new Dissector(centres, unknowns);
  return { root: dissector.branch(0, centres.length), pieces: dissector.orders[0] };
}
