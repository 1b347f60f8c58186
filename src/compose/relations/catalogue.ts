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
import {
  coincides,
  isPolygonal,
  placeOf,
  plateOf,
  type Space,
  unmoved,
  type VocabularyShape,
  vocabularyShapeOf,
} from './vocabulary-shape.ts';

export interface ListedRelation extends Relation {
  /** In a word or two: what repeating it makes, or what lines up. */
  kind: string;
  overlaps: boolean;
}

export interface Catalogue {
  space: Space;
  members: VocabularyShape[];
  /** By pair of members; those that do not overlap first. Within one member, the second shape is not the smaller. */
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

function kindOf(members: VocabularyShape[], relation: Relation & Contact): string {
  if (relation.aligned) return relation.aligned;
  if (relation.from !== relation.to) return 'shared edge';
  const frames = members[relation.to].symmetries.map((symmetry) => multiply(relation.frame, symmetry));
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

/** The members, and for each shape the place of its member. Similar polygons are one member, as are congruent boxes. */
function vocabularyOf(shapes: NamedShape[], space: Space): { members: VocabularyShape[]; places: number[] } {
  const members: VocabularyShape[] = [];
  const places = shapes.map(({ shape: given, name }) => {
    const flat = space.dimensions === 2;
    const shape: Shape = flat ? asPlate(given, space.tolerance) : { ...given, label: null, role: 'add' };
    const known = members.findIndex((member) => {
      const place = placeOf(member, { ...shape, id: '', frame: identity() }, space);
      return place !== null && (flat || place.scale === 1);
    });
    if (known >= 0) return known;
    if (members.length === COMPOSE_LIMITS.vocabulary) {
      throw new InputError(`The vocabulary has more different shapes than the limit of ${COMPOSE_LIMITS.vocabulary}.`);
    }
    return members.push(vocabularyShapeOf(shape, space, members, name)) - 1;
  });
  return { members, places };
}

/**
 * The relations in which two prisms' profiles share an edge, or two boxes meet face to face. `pairs` is `others` for
 * each shape with each other one (a single shape with its own copy), and `all` to pair each with its own copy too.
 */
export function listRelations(shapes: NamedShape[], pairs: 'all' | 'others', tolerance = DEFAULT_TOLERANCE): Catalogue {
  const space: Space = { dimensions: shapes.every(({ shape }) => isPolygonal(shape)) ? 2 : 3, tolerance };
  const { members, places } = vocabularyOf(shapes, space);
  const withItself = (member: number): boolean =>
    pairs === 'all' || places.length === 1 || places.indexOf(member) !== places.lastIndexOf(member);
  const relations: ListedRelation[] = [];
  for (let from = 0; from < members.length; from++) {
    for (let to = withItself(from) ? from : from + 1; to < members.length; to++) {
      relations.push(...relationsOfPair(members, from, to, space));
      if (relations.length <= COMPOSE_LIMITS.relations) continue;
      const limit = `Stopped at the limit of ${counted(COMPOSE_LIMITS.relations, 'relation')}; there are more.`;
      return { space, members, relations: relations.slice(0, COMPOSE_LIMITS.relations), limit };
    }
  }
  return { space, members, relations };
}

function relationsOfPair(
  members: VocabularyShape[],
  from: number,
  to: number,
  { dimensions, tolerance }: Space,
): ListedRelation[] {
  const [first, second] = [members[from], members[to]];
  const distinct = new RelationSet(members, tolerance);
  for (const contact of dimensions === 2 ? sharedEdges(first, second) : sharedFaces(first, second, tolerance.length)) {
    if (from === to && coincides(first, unmoved(), contact, 4 * tolerance.length)) continue;
    if (distinct.add({ from, to, ...contact }) >= COMPOSE_LIMITS.relations) break;
  }
  return distinct.relations
    .map((found) => {
      const { frame, scale } = from === to && found.scale < 1 - 1e-9 ? reversed(found) : found;
      const overlaps = enters(...shapesOf(members, { from, to, frame, scale }), tolerance);
      return { from, to, frame, scale, overlaps, kind: kindOf(members, found) };
    })
    .sort((a, b) => Number(a.overlaps) - Number(b.overlaps) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}
