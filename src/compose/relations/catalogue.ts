/** Stiny's first exercise: the distinct spatial relations that a vocabulary allows. */

import { enters } from '../../geometry/collision.ts';
import type { Shape } from '../../geometry/element.ts';
import { profileOf } from '../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../geometry/element-types.ts';
import { identity, isMirrored, multiply } from '../../geometry/frame.ts';
import { trueCorners } from '../../geometry/polygon.ts';
import { DEFAULT_TOLERANCE, type Tolerance } from '../../geometry/tolerance.ts';
import { counted } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import { COMPOSE_LIMITS } from '../limits.ts';
import { type Contact, sharedEdges, sharedFaces } from './contacts.ts';
import { type Relation, RelationSet, reversed, shapesOf } from './relation.ts';
import { coincides, isPolygonal, placeOf, plateOf, type Space, unmoved, type Word, wordOf } from './word.ts';

export interface ListedRelation extends Relation {
  /** In a word or two: what repeating it makes, or what lines up. */
  kind: string;
  overlaps: boolean;
}

export interface Catalogue {
  space: Space;
  words: Word[];
  /** By pair of words; those that do not overlap first. Within one word, the second shape is not the smaller. */
  relations: ListedRelation[];
  /** The limit that was reached, if one was. */
  limit?: string;
}

export interface NamedShape {
  shape: Shape;
  name?: string;
}

const KINDS = [
  'half turn',
  'mirror',
  'ring',
  'row',
  'glide',
  'spiral',
  'series',
  'shared edge',
  'face',
  'corner',
  'edge',
];

function kindOf(words: Word[], relation: Relation & Contact): string {
  if (relation.aligned) return relation.aligned;
  if (relation.from !== relation.to) return 'shared edge';
  const frames = words[relation.to].symmetries.map((symmetry) => multiply(relation.frame, symmetry));
  const direct = frames.filter((frame) => !isMirrored(frame));
  const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;
  if (!near(relation.scale, 1)) return direct.some((frame) => !near(frame[0], 1)) ? 'spiral' : 'series';
  const undoesItself = (frame: Float64Array): boolean =>
    multiply(frame, frame).every((value, k) => near(value, identity()[k]));
  if (direct.some(undoesItself)) return 'half turn';
  if (frames.some(undoesItself)) return 'mirror';
  return direct.length ? (direct.some((frame) => near(frame[0], 1)) ? 'row' : 'ring') : 'glide';
}

function asPlate(shape: Shape, tolerance: Tolerance): Shape {
  const fault = ELEMENT_TYPES.prism.fault(shape, tolerance);
  if (fault) throw new InputError(`A polygon's ${fault.key} ${fault.message}.`);
  const corners = trueCorners(profileOf(shape), tolerance.length);
  if (corners.length > COMPOSE_LIMITS.corners) {
    throw new InputError(`A polygon has ${corners.length} corners; the limit is ${COMPOSE_LIMITS.corners}.`);
  }
  return { ...plateOf(corners), color: shape.color };
}

/** The words, and for each shape the place of its word. Similar polygons are one word, as are congruent boxes. */
function vocabularyOf(shapes: NamedShape[], space: Space): { words: Word[]; places: number[] } {
  const words: Word[] = [];
  const places = shapes.map(({ shape: given, name }) => {
    const flat = space.dimensions === 2;
    const shape: Shape = flat ? asPlate(given, space.tolerance) : { ...given, label: null, role: 'add' };
    const known = words.findIndex((word) => {
      const place = placeOf(word, { ...shape, id: '', frame: identity() }, space);
      return place !== null && (flat || place.scale === 1);
    });
    if (known >= 0) return known;
    if (words.length === COMPOSE_LIMITS.vocabulary) {
      throw new InputError(`The vocabulary has more different shapes than the limit of ${COMPOSE_LIMITS.vocabulary}.`);
    }
    return words.push(wordOf(shape, space, words, name)) - 1;
  });
  return { words, places };
}

/**
 * The relations in which two prisms' profiles share an edge, or two boxes meet face to face. `pairs` is `others` for
 * each shape with each other one (a single shape with its own copy), and `all` to pair each with its own copy too.
 */
export function listRelations(shapes: NamedShape[], pairs: 'all' | 'others', tolerance = DEFAULT_TOLERANCE): Catalogue {
  const space: Space = { dimensions: shapes.every(({ shape }) => isPolygonal(shape)) ? 2 : 3, tolerance };
  const { words, places } = vocabularyOf(shapes, space);
  const withItself = (word: number): boolean =>
    pairs === 'all' || places.length === 1 || places.indexOf(word) !== places.lastIndexOf(word);
  const relations: ListedRelation[] = [];
  for (let from = 0; from < words.length; from++) {
    for (let to = withItself(from) ? from : from + 1; to < words.length; to++) {
      relations.push(...relationsOfPair(words, from, to, space));
      if (relations.length <= COMPOSE_LIMITS.relations) continue;
      const limit = `Stopped at the limit of ${counted(COMPOSE_LIMITS.relations, 'relation')}; there are more.`;
      return { space, words, relations: relations.slice(0, COMPOSE_LIMITS.relations), limit };
    }
  }
  return { space, words, relations };
}

function relationsOfPair(words: Word[], from: number, to: number, { dimensions, tolerance }: Space): ListedRelation[] {
  const [first, second] = [words[from], words[to]];
  const distinct = new RelationSet(words, tolerance);
  for (const contact of dimensions === 2 ? sharedEdges(first, second) : sharedFaces(first, second, tolerance.length)) {
    if (from === to && coincides(first, unmoved(), contact, 4 * tolerance.length)) continue;
    if (distinct.add({ from, to, ...contact }) >= COMPOSE_LIMITS.relations) break;
  }
  return distinct.relations
    .map((found) => {
      const { frame, scale } = from === to && found.scale < 1 - 1e-9 ? reversed(found) : found;
      const overlaps = enters(...shapesOf(words, { from, to, frame, scale }), tolerance);
      return { from, to, frame, scale, overlaps, kind: kindOf(words, found) };
    })
    .sort((a, b) => Number(a.overlaps) - Number(b.overlaps) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}
