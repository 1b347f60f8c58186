/** Reads and writes single values in a document that is being edited. */

import { specsOf } from '../../../geometry/element.ts';
import { ELEMENT_TYPES } from '../../../geometry/element-types.ts';
import { POSE_KEYS } from '../../../geometry/frame.ts';
import type { GrammarDocument, WrittenElement, WrittenRule, WrittenValue } from '../../../grammar/document.ts';
import type { RuleElement, Value } from '../../../grammar/grammar.ts';
import { ID_PREFIXES } from '../../../grammar/places.ts';
import type { Path } from '../../../grammar/problem.ts';
import { firstFree } from './keys-and-names.ts';
import type { Side } from './selection.ts';
import { type Place, type Subject, valuesOf } from './subject.ts';
import { constantSum, readSum, type Sum } from './sum.ts';

export function ruleIn(document: GrammarDocument, { ruleIndex }: Subject): WrittenRule | undefined {
  return ruleIndex === null ? undefined : document.rules?.[ruleIndex];
}

export function listIn(document: GrammarDocument, subject: Subject, side: Side): WrittenElement[] {
  const owner = (side === 'design' ? document : ruleIn(document, subject)) as Partial<Record<Side, WrittenElement[]>>;
  owner[side] ??= [];
  return owner[side];
}

export const elementIn = (document: GrammarDocument, subject: Subject, { side, index }: Place): WrittenElement =>
  listIn(document, subject, side)[index];

export const isPoseKey = (key: string): boolean => (POSE_KEYS as readonly string[]).includes(key);

const pathOf = (element: RuleElement, key: string): Path => [
  ...(specsOf(element).find((size) => size.key === key)?.path ?? [key]),
];

export function writtenAt(written: WrittenElement, checked: RuleElement, key: string): WrittenValue | undefined {
  return pathOf(checked, key).reduce<unknown>((held, step) => held && Reflect.get(held, step), written) as WrittenValue;
}

export function spelled(value: Value): WrittenValue {
  if (value.kind !== 'free') return value.kind === 'fixed' ? value.value : value.expression.text;
  const { kind: _, ...range } = value;
  return range;
}

/** What an element has when the key is left out. A copy takes the fixed pose of the reference as plain numbers. */
function impliedValue(subject: Subject, { like }: RuleElement, key: string): WrittenValue | undefined {
  const source = like === null ? undefined : subject.checked('lhs')[like];
  const value = source && valuesOf(source).get(key);
  if (!source || !value) return isPoseKey(key) ? 0 : undefined;
  return like === 0 && isPoseKey(key) && value.kind === 'fixed' ? value.value : `${source.id}.${key}`;
}

/** A value as a sum; a free one counts as what is drawn. */
export function sumAt(subject: Subject, place: Place, key: string): Sum {
  const checked = subject.at(place);
  const value = valuesOf(checked).get(key) as Value;
  if (value.kind !== 'relation') return constantSum(value.value);
  const own = writtenAt(subject.written(place.side)[place.index], checked, key);
  return readSum(own === undefined ? (impliedValue(subject, checked, key) as number | string) : value.expression.text);
}

/** Writes a value wherever its key lives: on the element, in its profile or in one of its ends. */
export function putValue(written: WrittenElement, checked: RuleElement, key: string, value: WrittenValue): void {
  const path = pathOf(checked, key);
  if (path.length > 1 && !Reflect.has(written, path[0])) {
    const inherited = ELEMENT_TYPES[checked.type].read({ ...checked, sizes: checked.sizes.map(spelled) });
    Reflect.set(written, path[0], inherited[path[0]]);
  }
  const holder = path.slice(0, -1).reduce<object>((held, step) => Reflect.get(held, step), written);
  Reflect.set(holder, path[path.length - 1], value);
}

/** A value that says no more than leaving it out is left out, so a copy that is moved back is kept again. */
export function setValue(
  document: GrammarDocument,
  subject: Subject,
  place: Place,
  key: string,
  value: WrittenValue,
): void {
  const [written, checked] = [elementIn(document, subject, place), subject.at(place)];
  if (pathOf(checked, key).length === 1 && value === impliedValue(subject, checked, key)) {
    Reflect.deleteProperty(written, key);
  } else putValue(written, checked, key, value);
}

/** Ids that come from a place in a list are written down before that place changes. */
export function pinIds(document: GrammarDocument, subject: Subject, side: Side): void {
  if (side === 'design') return;
  listIn(document, subject, side).forEach((element, index) => {
    element.id ||= subject.checked(side)[index].id;
  });
}

export function freshId(subject: Subject, side: Side, alsoTaken: Iterable<string> = []): string {
  const prefix = side === 'design' ? 'C' : ID_PREFIXES[side];
  return firstFree((count) => `${prefix}${count}`, [...subject.byId.keys(), ...alsoTaken], 0);
}

/** The element's id, which it is given now if it has none. */
export function requireId(document: GrammarDocument, subject: Subject, place: Place): string {
  if (subject.at(place).id) return subject.at(place).id;
  const written = elementIn(document, subject, place);
  const given = listIn(document, subject, place.side).map(({ id }) => id ?? '');
  written.id ||= freshId(subject, place.side, given);
  return written.id;
}

type Rewrite = (text: string) => WrittenValue;

const NO_VALUES = ['id', 'type', 'like', 'label', 'color', 'role'];

function rewritten(value: unknown, rewrite: Rewrite): unknown {
  if (Array.isArray(value)) return value.map((entry) => rewritten(entry, rewrite));
  return typeof value === 'string' ? rewrite(value) : value;
}

export function rewriteElement(element: WrittenElement, rewrite: Rewrite): void {
  for (const [key, value] of Object.entries(element)) {
    if (NO_VALUES.includes(key) || !(typeof value === 'string' || Array.isArray(value))) continue;
    const next = rewritten(value, rewrite);
    if (JSON.stringify(next) !== JSON.stringify(value)) Reflect.set(element, key, next);
  }
}

/** Rewrites every expression of the rule, or of the initial design. */
export function rewriteAll(document: GrammarDocument, subject: Subject, rewrite: Rewrite): void {
  const rule = ruleIn(document, subject);
  for (const element of (rule ? [...rule.lhs, ...(rule.rhs ?? []), ...(rule.unless ?? [])] : document.design) ?? []) {
    rewriteElement(element, rewrite);
  }
  if (rule?.when) rule.when = String(rewrite(rule.when));
  for (const [name, value] of Object.entries(rule?.variables ?? {})) {
    if (rule?.variables && typeof value === 'string') rule.variables[name] = rewrite(value);
  }
}
