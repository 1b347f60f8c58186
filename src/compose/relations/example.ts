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
  type VocabularyShape,
  vocabularyShapeOf,
} from './vocabulary-shape.ts';

/** Where a member is in the example. */
export interface Occurrence extends Similarity {
  member: number;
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
  members: VocabularyShape[];
  occurrences: Occurrence[];
  relations: Relation[];
  pairs: Pair[];
  overlaps: boolean;
}

function parse(solids: readonly Element[], space: Space): Pick<Example, 'members' | 'occurrences'> {
  const members: VocabularyShape[] = [];
  const places = new Map<Element, Occurrence>();
  const sizeOf = (solid: Element): number => Math.fround(characteristicLength(solid, space.tolerance));
  // The largest of its kind is the member, so that scaling never magnifies the example's rounding.
  for (const solid of solids.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    const known = members.some((each, member) => {
      const place = placeOf(each, solid, space);
      return place && places.set(solid, { member, ...place });
    });
    if (!known)
      places.set(solid, {
        member: members.push(vocabularyShapeOf(solid, space, members)) - 1,
        frame: solid.frame,
        scale: 1,
      });
  }
  const all = solids.flatMap((solid) => places.get(solid) ?? []);
  const same = (a: Occurrence, b: Occurrence): boolean =>
    a.member === b.member && coincides(members[a.member], a, b, space.tolerance.length);
  return { members, occurrences: all.filter((a, index) => !all.slice(0, index).some((b) => same(a, b))) };
}

/** Solids touch if they meet once each has grown by this share. */
const TOUCHING_SHARE = 1e-3;

/** The solid, a little larger, and a little smaller: a ring's hole closes only as the ring shrinks. */
function grownAndShrunk(member: VocabularyShape, place: Similarity): [Element, Element] {
  const by = (share: number): Element => {
    const [x, y, z] = scaled(member.centre, -share);
    return elementOf(member, followedBy(place, { frame: frameOf({ x, y, z }), scale: 1 + share }));
  };
  return [by(TOUCHING_SHARE), by(-TOUCHING_SHARE)];
}

const meet = (a: Bounds, b: Bounds): boolean => a.min.every((low, k) => low <= b.max[k] && b.min[k] <= a.max[k]);

export function readExample(
  solids: readonly Element[],
  space: Space,
  onlyTouching: boolean,
  onProgress?: OnProgress,
): Example {
  const { members, occurrences } = parse(solids, space);
  const bodies = occurrences.map((place) => {
    const member = members[place.member];
    const [larger, smaller] = grownAndShrunk(member, place);
    const size = member.radius * place.scale;
    return {
      solid: elementOf(member, place),
      larger,
      smaller,
      size,
      bounds: boundsOfElement(larger),
      centre: centreAt(member, place),
    };
  });
  const distinct = new RelationSet(members, space.tolerance);
  const pairs: Pair[] = [];
  let overlaps = false;
  bodies.forEach((second, b) => {
    onProgress?.((b / bodies.length) ** 2, 'Comparing pairs');
    bodies.slice(0, b).forEach((first, a) => {
      const fine = { length: (TOUCHING_SHARE / 10) * Math.min(first.size, second.size), angle: 0 };
      const touches =
        meet(first.bounds, second.bounds) &&
        (enters(first.larger, second.larger, fine) ||
          enters(first.smaller, second.larger, fine) ||
          enters(first.larger, second.smaller, fine));
      overlaps ||= touches && enters(first.solid, second.solid, space.tolerance);
      if (onlyTouching && !touches) return;
      const relation = distinct.add({
        from: occurrences[a].member,
        to: occurrences[b].member,
        ...between(occurrences[a], occurrences[b]),
      });
      pairs.push({ a, b, relation, touches, apart: Math.fround(distance(first.centre, second.centre)) });
    });
  });
  return { members, occurrences, relations: distinct.relations, pairs, overlaps };
}
