/** Stands an element on a face of another, base down. Where the other's sizes vary, relations keep it there. */

import { dataAs, type Element, isDrawn } from '../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../geometry/element-types.ts';
import {
  atan2Degrees,
  cosDegrees,
  type Frame,
  invert,
  multiply,
  originOf,
  sinDegrees,
  transformPoint,
  turned,
  type Vector,
} from '../../../geometry/frame.ts';
import { cross, dot, norm, subtract, unit } from '../../../geometry/vector.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import type { Value } from '../../../grammar/grammar.ts';
import { InputError } from '../../../grammar/problem.ts';
import { adjust } from './adjust.ts';
import { changesAmong, targetsOfMotion, translation } from './motion.ts';
import type { Selection } from './selection.ts';
import { type Face, flatFacesOf } from './snap-features.ts';
import { type Place, type Subject, valuesOf } from './subject.ts';
import { combine, constantSum, neat, plus, type Sum, termSum, writeSum } from './sum.ts';
import { requireId, setValue } from './written.ts';

export interface FaceHit extends Place {
  copy: number;
  point: Vector;
  normal: Vector;
}

const ROUND_STEP = 15;

/**
 * Where a click puts things, in the element's own frame: the centre of a flat face, half way up a cylinder's side
 * at a round angle, or the clicked point of any other surface. Only the first two follow the element's sizes.
 */
export function contactOn(element: Element, point: Vector, normal: Vector): Face & { follows: boolean } {
  const back = invert(element.frame);
  const [at, facing] = [transformPoint(back, point), turned(back, normal)];
  const offPlane = ({ centre }: Face): number => Math.abs(dot(subtract(centre, at), facing));
  const [flat] = flatFacesOf(element)
    .filter((face) => dot(face.normal, facing) > 0.9999)
    .sort((a, b) => offPlane(a) - offPlane(b));
  if (flat) return { ...flat, follows: true };
  const cylinder = dataAs('cylinder', element);
  if (!cylinder) return { centre: at, normal: facing, follows: false };
  const { radius, height } = cylinder;
  const angle = ROUND_STEP * Math.round(atan2Degrees(at[1], at[0]) / ROUND_STEP);
  const [x, y] = [cosDegrees(angle), sinDegrees(angle)];
  return { centre: [radius * x, radius * y, height / 2], normal: [x, y, 0], follows: true };
}

/** The middle of the bottom of an element, in its own frame. */
function baseOf(element: Element): Vector {
  const { type } = element;
  const { min, max } = ELEMENT_TYPES[type].bounds(element);
  return isDrawn(type) ? [0, 0, 0] : [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, min[2]];
}

/** The least turn that brings one direction on to another. */
function shortestRotation(from: Vector, to: Vector, spare: Vector): Frame {
  const across = cross(from, to);
  const [x, y, z] = norm(across) > 1e-9 ? unit(across) : spare;
  const [c, s] = [dot(from, to), norm(across)];
  const t = 1 - c;
  // biome-ignore format: a matrix
  return Float64Array.of(
    t * x * x + c, t * x * y - s * z, t * x * z + s * y, 0,
    t * x * y + s * z, t * y * y + c, t * y * z - s * x, 0,
    t * x * z - s * y, t * y * z + s * x, t * z * z + c, 0,
  );
}

/** How a point that keeps its share of an element's bounds moves with each size that varies, along x, y and z. */
function drift(subject: Subject, place: Place, local: Vector, frame: Frame, idOf: () => string): Sum[] {
  const element = subject.elementOf(place);
  const { type, sizes } = element;
  const { bounds, sizes: specs } = ELEMENT_TYPES[type];
  const now = bounds(element);
  const parts = specs.flatMap(({ key, kind }, k) => {
    if (kind !== 'length' || isDrawn(type) || !subject.varies(subject.at(place).sizes[k])) return [];
    const step = (sizes[k] || 1) / 1024;
    const grown = bounds({ ...element, sizes: sizes.with(k, sizes[k] + step) });
    const rate = local.map((value, axis) => {
      const share = (value - now.min[axis]) / (now.max[axis] - now.min[axis]);
      return ((1 - share) * (grown.min[axis] - now.min[axis]) + share * (grown.max[axis] - now.max[axis])) / step;
    });
    return [{ rate: turned(frame, rate as Vector), change: plus(termSum(`${idOf()}.${key}`), -sizes[k]) }];
  });
  return [0, 1, 2].map((axis) =>
    combine(...parts.map(({ rate, change }): [number, Sum] => [neat(rate[axis]), change])),
  );
}

/** Whether a value reads the element, however indirectly. */
function reads(subject: Subject, value: Value | undefined, id: string): boolean {
  if (value?.kind !== 'relation') return false;
  return value.expression.names.some(
    (name) => name.startsWith(`${id}.`) || reads(subject, subject.valueNamed(name), id),
  );
}

/** The first selected element stands on the face, and the others follow it. Returns the relations that gave way. */
export function placeOnFace(document: GrammarDocument, subject: Subject, selection: Selection, hit: FaceHit): string[] {
  const { side, indexes } = selection;
  const place = { side, index: indexes[0] };
  if (hit.side === side && indexes.includes(hit.index)) throw new InputError('Click a face of another element.');
  const [element, support] = [subject.elementOf(place), subject.elementOf(hit, hit.copy)];
  const contact = contactOn(support, hit.point, hit.normal);
  const turn = shortestRotation(
    turned(element.frame, [0, 0, 1]),
    turned(support.frame, contact.normal),
    turned(element.frame, [1, 0, 0]),
  );
  const base = transformPoint(multiply(turn, element.frame), baseOf(element));
  const motion = multiply(translation(subtract(transformPoint(support.frame, contact.centre), base)), turn);
  const targets = targetsOfMotion(subject, selection, motion);

  const own = subject.at(place);
  const isPatterned = own.repeat !== null;
  const isRestated = (index: number, key: string): boolean =>
    index === place.index && !isPatterned && 'xyz'.includes(key) && valuesOf(own).get(key)?.kind !== 'free';
  const others = targets.filter(({ index, key }) => !isRestated(index, key));
  const changes = [...changesAmong(subject, others), ...others.filter(({ index }) => index !== place.index)];
  adjust(document, subject, [...new Set(changes)], { carryRanges: true, rigid: indexes.length > 1 });

  // What keeps a left-side element is that element, and the left side's name is the one that users know.
  const keeper = subject.at(hit);
  const anchor: Place = keeper.keeps && keeper.like !== null ? { side: 'lhs', index: keeper.like } : hit;
  const anchorValues = valuesOf(subject.at(anchor));
  const mayRead = side !== 'unless' || anchor.side === 'lhs';
  const follows =
    contact.follows &&
    mayRead &&
    !subject.at(anchor).repeat &&
    !(side === 'lhs' && place.index === 0) &&
    ![...anchorValues.values()].some((value) => reads(subject, value, own.id));
  const idOf = (of: Place) => (): string => requireId(document, subject, of);
  const still = [0, 0, 0].map(constantSum);
  const contactDrift = follows ? drift(subject, anchor, contact.centre, support.frame, idOf(anchor)) : still;
  const baseDrift = follows
    ? drift(subject, place, baseOf(element), multiply(turn, element.frame), idOf(place))
    : still;

  const replaced: string[] = [];
  for (const { key, value } of targets.filter((target) => isRestated(target.index, target.key))) {
    const axis = 'xyz'.indexOf(key);
    const moves = follows && subject.varies(anchorValues.get(key) as Value);
    const carried = moves ? plus(termSum(`${idOf(anchor)()}.${key}`), -originOf(support.frame)[axis]) : constantSum(0);
    const stated = writeSum(plus(combine([1, carried], [1, contactDrift[axis]], [-1, baseDrift[axis]]), value));
    const before = subject.written(side)[place.index][key as 'x'];
    const wasRelated = typeof before === 'string' && valuesOf(own).get(key)?.kind === 'relation';
    if (wasRelated && before !== stated) replaced.push(`${subject.nameOf(place)}.${key} = ${before}`);
    setValue(document, subject, place, key, stated);
  }
  return replaced;
}
