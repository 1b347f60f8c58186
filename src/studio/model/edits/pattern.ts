/** Linear and circular patterns, written as `repeat` and expressions of `i`. */

import { isDrawn } from '../../../geometry/element.ts';
import type { PoseKey, Vector } from '../../../geometry/frame.ts';
import { nameFault } from '../../../grammar/check-value.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import type { Value } from '../../../grammar/grammar.ts';
import { InputError } from '../../../grammar/problem.ts';
import { CIRCLE_KEYS, type Circle, readCircle, writeCircle } from './circle.ts';
import { firstFree } from './keys-and-names.ts';
import type { Selection } from './selection.ts';
import { type Place, pointKeysOf, type Subject, valuesOf } from './subject.ts';
import { combine, constantSum, neat, readSum, type Sum, substituteIn, termSum, writeSum } from './sum.ts';
import { elementIn, requireId, ruleIn, setValue, spelled, sumAt } from './written.ts';

export interface Pattern {
  kind: 'linear' | 'circular';
  count: number;
  /** The parameter that holds the count. It is made, with a slider, if the grammar has none of that name. */
  parameter?: string;
  /** From each copy of a linear pattern to the next. */
  step: Vector;
  /** A circular pattern fills `sweep` degrees about x (0), y (1) or z (2) through `centre`. */
  axis: number;
  centre: Vector;
  sweep: number;
}

const FIRST_COPY = (name: string): Sum | undefined => (name === 'i' ? constantSum(0) : undefined);

/** A value of the first copy, with any earlier pattern taken out. */
function seedAt(subject: Subject, place: Place, key: string): Sum {
  const circle = readCircle(subject.written(place.side)[place.index]);
  const k = circle ? CIRCLE_KEYS[circle.axis].indexOf(key as PoseKey) : -1;
  if (circle && k >= 0) return k < 2 ? combine([1, circle.centre[k]], [1, circle.arm[k]]) : circle.angle;
  const { terms, constant } = sumAt(subject, place, key);
  const others = [...terms].filter(([term]) => !/^i \*/.test(term));
  return substituteIn({ terms: new Map(others), constant }, FIRST_COPY);
}

/** A range cannot stand in an expression, so it becomes a variable of the rule, which all the copies share. */
function seedToBuildOn(document: GrammarDocument, subject: Subject, place: Place, key: string): Sum {
  const value = valuesOf(subject.at(place)).get(key) as Value;
  const rule = ruleIn(document, subject);
  if (value.kind !== 'free' || !rule) return seedAt(subject, place, key);
  const stem = `${subject.at(place).id.replace(/\W/g, '')}_${key}`.replace(/^\d/, '_$&');
  const taken = [...subject.grammar.parameters.keys(), ...Object.keys(rule.variables ?? {})];
  const name = firstFree((count) => (count > 1 ? stem + count : stem), taken);
  rule.variables = { ...rule.variables, [name]: spelled(value) };
  return termSum(name);
}

/** Leaves the first copy of each element. */
export function removePattern(document: GrammarDocument, subject: Subject, { side, indexes }: Selection): void {
  for (const index of indexes) {
    const place = { side, index };
    for (const [key, value] of valuesOf(subject.at(place))) {
      if (value.kind !== 'relation' || !value.expression.names.includes('i')) continue;
      setValue(document, subject, place, key, writeSum(seedAt(subject, place, key)));
    }
    delete elementIn(document, subject, place).repeat;
  }
}

function countParameter(document: GrammarDocument, subject: Subject, name: string, count: number): void {
  const isVariable = subject.grammar.rules.some(({ variables }) => variables.has(name));
  const fault = isVariable ? `a rule has a variable named "${name}"` : nameFault(name);
  if (fault) throw new InputError(`The count cannot have that name: ${fault}.`);
  if (subject.grammar.parameters.get(name) === count) return;
  const fresh = { value: count, min: Math.min(2, count), max: Math.max(12, 2 * count), step: 1 };
  const known = subject.grammar.parameters.has(name) ? subject.grammar.document.parameters?.[name] : fresh;
  document.parameters = {
    ...document.parameters,
    [name]: typeof known === 'object' ? { ...known, value: count } : count,
  };
}

/** Turning about x or y is one angle's doing only while the angles applied after it are 0. */
function requireTurnable(subject: Subject, place: Place, axis: number): void {
  const later = (['yaw', 'pitch'] as const).slice(0, 2 - axis);
  if (isDrawn(subject.at(place).type)) return;
  if (later.every((key) => writeSum(seedAt(subject, place, key)) === 0)) return;
  const name = subject.nameOf(place);
  throw new InputError(`To pattern ${name} about ${'xy'[axis]}, its ${later.join(' and ')} must be 0.`);
}

/** Takes the place of any pattern that the elements have. */
export function setPattern(document: GrammarDocument, subject: Subject, selection: Selection, pattern: Pattern): void {
  const { side, indexes } = selection;
  if (side === 'lhs' || side === 'unless') throw new InputError('A pattern goes on the right side of a rule.');
  if (pattern.parameter) countParameter(document, subject, pattern.parameter, pattern.count);
  removePattern(document, subject, selection);

  for (const index of indexes) {
    const place = { side, index };
    const { type } = subject.at(place);
    const seed = (key: string): Sum => seedToBuildOn(document, subject, place, key);
    const set = (key: string, value: number | string): void => setValue(document, subject, place, key, value);
    elementIn(document, subject, place).repeat = pattern.parameter || pattern.count;

    if (pattern.kind === 'linear') {
      for (const [k, key] of pointKeysOf(type).flat().entries()) {
        const step = neat(pattern.step[k % 3]);
        if (step) set(key, writeSum(combine([1, seed(key)], [step, readSum('i')])));
      }
      continue;
    }

    const { axis, sweep } = pattern;
    requireTurnable(subject, place, axis);
    const count = pattern.parameter || `${requireId(document, subject, place)}.repeat`;
    const turn = `i * ${neat(sweep)} / ${Math.abs(sweep) === 360 ? count : `max(1, ${count} - 1)`}`;
    const plane = [(axis + 1) % 3, (axis + 2) % 3];
    const centre = plane.map((k) => constantSum(pattern.centre[k]));
    const angleKey = valuesOf(subject.at(place)).has('yaw') ? CIRCLE_KEYS[axis][2] : undefined;
    for (const keys of pointKeysOf(type)) {
      const arm = plane.map((k, at) => combine([1, seed(keys[k])], [-1, centre[at]]));
      const circle: Circle = { axis, turn, centre, arm, angle: angleKey ? seed(angleKey) : constantSum(0) };
      const [u, v, angle] = writeCircle(circle);
      set(keys[plane[0]], u);
      set(keys[plane[1]], v);
      if (angleKey) set(angleKey, angle);
    }
  }
}
