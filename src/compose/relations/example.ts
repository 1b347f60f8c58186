/** An example as the second exercise sees it: its vocabulary, and the relation between each two of its solids. */

import { type Bounds, boundsOfElement } from '../../geometry/bounds.ts';
import { enters } from '../../geometry/collision.ts';
import type { Element } from '../../geometry/element.ts';
import { frameOf } from '../../geometry/frame.ts';
import { characteristicLength } from '../../geometry/symmetry.ts';
import { distance, scaled } from '../../geometry/vector.ts';
import type { OnProgress } from '../limits.ts';
import { between, type Relation, RelationSet } from './relation.ts';
import {
  centreAt,
  coincides,
  elementOf,
  followedBy,
  placeOf,
  type Similarity,
  type Space,
  type Word,
  wordOf,
} from './word.ts';

/** Where a word is in the example. */
export interface Occurrence extends Similarity {
  word: number;
}

export interface Pair {
  a: number;
  b: number;
  /** A place in the example's relations. */
  relation: number;
  touches: boolean;
  apart: number;
}

export interface Example {
  words: Word[];
  occurrences: Occurrence[];
  relations: Relation[];
  pairs: Pair[];
  overlaps: boolean;
}

function parse(solids: readonly Element[], space: Space): Pick<Example, 'words' | 'occurrences'> {
  const words: Word[] = [];
  const places = new Map<Element, Occurrence>();
  const sizeOf = (solid: Element): number => Math.fround(characteristicLength(solid, space.tolerance));
  // The largest of its kind is the word, so that scaling never magnifies the example's rounding.
  for (const solid of solids.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    const known = words.some((each, word) => {
      const place = placeOf(each, solid, space);
      return place && places.set(solid, { word, ...place });
    });
    if (!known) places.set(solid, { word: words.push(wordOf(solid, space, words)) - 1, frame: solid.frame, scale: 1 });
  }
  const all = solids.flatMap((solid) => places.get(solid) ?? []);
  const same = (a: Occurrence, b: Occurrence): boolean =>
    a.word === b.word && coincides(words[a.word], a, b, space.tolerance.length);
  return { words, occurrences: all.filter((a, index) => !all.slice(0, index).some((b) => same(a, b))) };
}

/** Solids touch if they meet once each has grown by this share. */
const SWELLING = 1e-3;

/** The solid, a little larger, and a little smaller: a ring's hole closes only as the ring shrinks. */
function swollen(word: Word, place: Similarity): [Element, Element] {
  const by = (share: number): Element => {
    const [x, y, z] = scaled(word.centre, -share);
    return elementOf(word, followedBy(place, { frame: frameOf({ x, y, z }), scale: 1 + share }));
  };
  return [by(SWELLING), by(-SWELLING)];
}

const meet = (a: Bounds, b: Bounds): boolean => a.min.every((low, k) => low <= b.max[k] && b.min[k] <= a.max[k]);

export function readExample(
  solids: readonly Element[],
  space: Space,
  onlyTouching: boolean,
  onProgress?: OnProgress,
): Example {
  const { words, occurrences } = parse(solids, space);
  const bodies = occurrences.map((place) => {
    const word = words[place.word];
    const [larger, smaller] = swollen(word, place);
    const size = word.radius * place.scale;
    return {
      solid: elementOf(word, place),
      larger,
      smaller,
      size,
      bounds: boundsOfElement(larger),
      centre: centreAt(word, place),
    };
  });
  const distinct = new RelationSet(words, space.tolerance);
  const pairs: Pair[] = [];
  let overlaps = false;
  bodies.forEach((second, b) => {
    onProgress?.((b / bodies.length) ** 2, 'Comparing pairs');
    bodies.slice(0, b).forEach((first, a) => {
      const fine = { length: (SWELLING / 10) * Math.min(first.size, second.size), angle: 0 };
      const touches =
        meet(first.bounds, second.bounds) &&
        (enters(first.larger, second.larger, fine) ||
          enters(first.smaller, second.larger, fine) ||
          enters(first.larger, second.smaller, fine));
      overlaps ||= touches && enters(first.solid, second.solid, space.tolerance);
      if (onlyTouching && !touches) return;
      const relation = distinct.add({
        from: occurrences[a].word,
        to: occurrences[b].word,
        ...between(occurrences[a], occurrences[b]),
      });
      pairs.push({ a, b, relation, touches, apart: Math.fround(distance(first.centre, second.centre)) });
    });
  });
  return { words, occurrences, relations: distinct.relations, pairs, overlaps };
}
