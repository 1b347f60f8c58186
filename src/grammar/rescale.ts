/** Writes elements and rules in other units, with the same meaning. */

import { type Rescaling, rescaleExpression } from '../expressions/rescale.ts';
import { MILLIMETRES_PER_UNIT, type Units } from '../expressions/units.ts';
import { POSE_KEYS } from '../geometry/frame.ts';
import { tidy } from '../geometry/tolerance.ts';
import type { Range, WrittenElement, WrittenRule, WrittenValue } from './document.ts';
import { dataKeysWhere, NOT_VALUES } from './expressions-of.ts';
import { RULE_SIDES } from './places.ts';

const unitFactor = (from: Units, to: Units): number => MILLIMETRES_PER_UNIT[from] / MILLIMETRES_PER_UNIT[to];

const NOT_LENGTHS = new Set([
  'repeat',
  ...POSE_KEYS.slice(3),
  ...dataKeysWhere((field) => field.form === 'number' && field.kind === 'angle'),
]);

/** A number within a list is named by its key and its place. */
const powerOfKey = (key: string): number => (NOT_LENGTHS.has(key.replace(/[\d_]+$/, '')) ? 0 : 1);
const powerOfDotted = (name: string): number => (name.includes('.') ? powerOfKey(name.split('.')[1]) : 0);

const mapValues = <From, To>(record: Record<string, From>, change: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** A value, a range, or lists and records of them. */
function rescaleValue<T>(value: T, power: number, rescaling: Rescaling): T {
  if (typeof value === 'number') return (power ? tidy(value * rescaling.factor ** power) : value) as T;
  if (typeof value === 'string') return rescaleExpression(value, power, rescaling) as T;
  if (Array.isArray(value)) return value.map((each) => rescaleValue(each, power, rescaling)) as T;
  if (typeof value !== 'object' || !value) return value;
  return mapValues(value as Record<string, number>, (inner, key) =>
    NOT_VALUES.has(key) ? inner : rescaleValue(inner, power * powerOfKey(key), rescaling),
  ) as T;
}

const rescaleElement = (element: WrittenElement, rescaling: Rescaling): WrittenElement =>
  rescaleValue(element, 1, rescaling);

/** Parameters keep their numbers. */
export const convertElement = (element: WrittenElement, from: Units, to: Units): WrittenElement =>
  from === to ? element : rescaleElement(element, { factor: unitFactor(from, to), powerOf: powerOfDotted });

function rescaleRule(rule: WrittenRule, rescaling: Rescaling): WrittenRule {
  const copy = { ...rule };
  for (const side of RULE_SIDES) {
    const elements = rule[side];
    if (elements) copy[side] = elements.map((element) => rescaleElement(element, rescaling));
  }
  if (rule.variables) {
    const variable = (value: WrittenValue, name: string) => rescaleValue(value, rescaling.powerOf(name), rescaling);
    copy.variables = mapValues(rule.variables, variable);
  }
  if (rule.when) copy.when = rescaleExpression(rule.when, 0, rescaling);
  if (rule.tolerance?.length) copy.tolerance = { ...rule.tolerance, length: rule.tolerance.length * rescaling.factor };
  return copy;
}

type Parameters = Record<string, number | Range>;

/** A file does not say which parameters and variables are lengths: those that are only ever used as one are taken to be. */
export function convertRules(rules: WrittenRule[], parameters: Parameters, from: Units, to: Units) {
  if (from === to) return { rules, parameters };
  const factor = unitFactor(from, to);
  const declared = new Set([parameters, ...rules.map((rule) => rule.variables ?? {})].flatMap(Object.keys));
  let lengths = new Set<string>();
  const powerOf = (name: string): number => (lengths.has(name) ? 1 : powerOfDotted(name));
  // A length may be seen only through a variable that was found to be one in the round before.
  for (let round = 0; round < 3; round++) {
    const asLength = new Set<string>();
    const otherwise = new Set<string>();
    const onRead = (name: string, power: number) => (power === 1 ? asLength : otherwise).add(name);
    for (const rule of rules) rescaleRule(rule, { factor, powerOf, onRead });
    lengths = new Set([...asLength].filter((name) => declared.has(name) && !otherwise.has(name)));
  }
  return {
    rules: rules.map((rule) => rescaleRule(rule, { factor, powerOf })),
    parameters: mapValues(parameters, (value, name) => rescaleValue(value, powerOf(name), { factor, powerOf })),
  };
}
