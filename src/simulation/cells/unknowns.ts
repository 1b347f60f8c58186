/**
 * The unknowns of a field that is continuous through the material, and nowhere else. Pieces that meet share the shape
 * functions on their common side. One that borders on a larger piece follows that piece's (a hanging node).
 */
import type { Vector } from '../../geometry/frame.ts';
import { DisjointSets } from '../../solids/disjoint-sets.ts';
import type { Basis, Term } from './basis.ts';
import { leavesAround, type Piece } from './cell-tree.ts';

/** The field on a leaf is the sum, over its terms, of weight × unknown × shape function. */
export interface Unknowns {
  basis: Basis;
  count: number;
  /** For each unknown, a shape function that it stands for. */
  shapes: Uint8Array;
  /** Those of leaf k are `numbers` from `starts[k]` up to `starts[k + 1]`. */
  starts: Int32Array;
  numbers: Int32Array;
  /** Likewise for its terms. */
  termStarts: Int32Array;
  /** Two for each term: the place of its unknown among the leaf's, and its shape function. */
  places: Uint16Array;
  weights: Float64Array;
}

/** How a shape function follows a larger piece, whose own functions are numbered from `first`. */
interface Hanging {
  first: number;
  terms: Term[];
}

/** Makes one of the shape functions that meeting leaves share, and finds those that hang. Leaf k has those from k × size. */
function sharedFunctions(leaves: Piece[], basis: Basis): { leaders: Uint32Array; hanging: (Hanging | null)[] } {
  const { size, onSide } = basis;
  const firsts = new Int32Array(leaves[leaves.length - 1].id + 1);
  const shared = new DisjointSets(leaves.length * size);
  const borders: { leaf: Piece; side: number; larger: Piece }[] = [];
  for (let k = 0; k < leaves.length; k++) firsts[leaves[k].id] = k * size;
  for (const leaf of leaves) {
    for (const { side, piece } of leavesAround(leaf)) {
      if (piece.cell.level < leaf.cell.level) borders.push({ leaf, side, larger: piece });
      if (piece.cell.level !== leaf.cell.level || !(side & 1)) continue;
      const own = onSide[side];
      const other = onSide[side ^ 1];
      for (let k = 0; k < own.length; k++) shared.join(firsts[leaf.id] + own[k], firsts[piece.id] + other[k]);
    }
  }

  // A function that hangs on several pieces makes theirs one, so the smallest cells come first.
  const hanging = Array<Hanging | null>(leaves.length * size).fill(null);
  for (const { leaf, side, larger } of borders.sort((a, b) => b.leaf.cell.level - a.leaf.cell.level)) {
    const { centre, half } = leaf.cell;
    const halves = centre.map((middle, axis) =>
      axis === side >> 1 ? 0 : Math.round((middle - larger.cell.centre[axis]) / half[axis]),
    );
    const first = firsts[larger.id];
    basis.onLargerSide(side, halves as Vector).forEach((terms, k) => {
      const leader = shared.leader(firsts[leaf.id] + onSide[side][k]);
      const known = hanging[leader];
      if (known)
        for (let n = 0; n < terms.length; n++) shared.join(known.first + known.terms[n].shape, first + terms[n].shape);
      else hanging[leader] = { first, terms };
    });
  }
  return { leaders: shared.leaders(), hanging };
}

class Builder {
  count = 0;
  numberCount = 0;
  termCount = 0;
  readonly starts: Int32Array;
  readonly termStarts: Int32Array;
  readonly shapes: Uint8Array;
  numbers: Int32Array;
  places: Uint16Array;
  weights: Float64Array;
  /** For each key, its unknown plus one; and for each unknown, where in `numbers` it last stood, plus one. */
  readonly #unknownOf: Int32Array;
  readonly #lastAt: Int32Array;
  #leaf = 0;

  constructor(leaves: number, keys: number, terms: number) {
    this.starts = new Int32Array(leaves + 1);
    this.termStarts = new Int32Array(leaves + 1);
    this.shapes = new Uint8Array(keys);
    this.#unknownOf = new Int32Array(keys);
    this.#lastAt = new Int32Array(keys);
    this.numbers = new Int32Array(terms);
    this.places = new Uint16Array(2 * terms);
    this.weights = new Float64Array(terms);
  }

  /** Terms with one `key` have one unknown, which stands for the shape function `source`. */
  addTerm(key: number, source: number, target: number, weight: number): void {
    if (this.termCount === this.weights.length) this.#grow();
    this.#unknownOf[key] ||= ++this.count;
    const unknown = this.#unknownOf[key] - 1;
    this.shapes[unknown] = source;
    if (this.#lastAt[unknown] <= this.starts[this.#leaf]) {
      this.numbers[this.numberCount++] = unknown;
      this.#lastAt[unknown] = this.numberCount;
    }
    this.places[2 * this.termCount] = this.#lastAt[unknown] - 1 - this.starts[this.#leaf];
    this.places[2 * this.termCount + 1] = target;
    this.weights[this.termCount++] = weight;
  }

  endLeaf(): void {
    this.starts[++this.#leaf] = this.numberCount;
    this.termStarts[this.#leaf] = this.termCount;
  }

  #grow(): void {
    const { numbers, places, weights } = this;
    this.numbers = new Int32Array(2 * numbers.length);
    this.places = new Uint16Array(2 * places.length);
    this.weights = new Float64Array(2 * weights.length);
    this.numbers.set(numbers);
    this.places.set(places);
    this.weights.set(weights);
  }

  finish(basis: Basis): Unknowns {
    const { count, shapes, starts, termStarts, termCount } = this;
    const numbers = this.numbers.subarray(0, this.numberCount);
    const places = this.places.subarray(0, 2 * termCount);
    return { basis, count, shapes, starts, numbers, termStarts, places, weights: this.weights.subarray(0, termCount) };
  }
}

export function numberUnknowns(leaves: Piece[], basis: Basis): Unknowns {
  const { size } = basis;
  const { leaders, hanging } = sharedFunctions(leaves, basis);
  const builder = new Builder(leaves.length, leaders.length, 2 * size * leaves.length);
  /** Adds `weight` times the coefficient of one of all the shape functions to the leaf's shape function `target`. */
  const addTerms = (target: number, source: number, weight: number): void => {
    const follows = hanging[leaders[source]];
    if (follows) for (const term of follows.terms) addTerms(target, follows.first + term.shape, weight * term.weight);
    else builder.addTerm(leaders[source], source % size, target, weight);
  };
  for (let leaf = 0; leaf < leaves.length; leaf++) {
    for (let shape = 0; shape < size; shape++) addTerms(shape, leaf * size + shape, 1);
    builder.endLeaf();
  }
  return builder.finish(basis);
}

/** Those of the unknowns that a basis of lower order has too. */
export function lowerUnknowns(
  { count, shapes, starts, numbers, termStarts, places, weights }: Unknowns,
  basis: Basis,
): Unknowns {
  const builder = new Builder(starts.length - 1, count, weights.length);
  for (let leaf = 0; leaf + 1 < starts.length; leaf++) {
    for (let term = termStarts[leaf]; term < termStarts[leaf + 1]; term++) {
      const unknown = numbers[starts[leaf] + places[2 * term]];
      if (shapes[unknown] < basis.size) builder.addTerm(unknown, shapes[unknown], places[2 * term + 1], weights[term]);
    }
    builder.endLeaf();
  }
  return builder.finish(basis);
}
