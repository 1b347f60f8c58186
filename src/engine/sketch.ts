/** Rules and the initial design as they are drawn, with free values at their `value`. */

import { type Element, placeShape } from '../geometry/element.ts';
import type { SizeFault } from '../geometry/element-type.ts';
import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import { identity, writeFrame } from '../geometry/frame.ts';
import type { Grammar, Rule, RuleElement, Value } from '../grammar/grammar.ts';
import { countText, LIMITS } from '../grammar/limits.ts';
import { InputError } from '../grammar/problem.ts';
import { given } from './free-values.ts';
import { RightSide } from './right-side.ts';
import { namesIn, Scope } from './scope.ts';

export interface Sketched {
  element: Element;
  /** Its place in the written side. */
  index: number;
  copy: number;
  valid: boolean;
  fault: SizeFault | null;
}

export interface RuleSketch {
  lhs: Sketched[];
  rhs: Sketched[];
  unless: Sketched[];
  /** Every name that the rule's expressions may read. */
  values: Record<string, number>;
}

/** The element whose sizes and then pose are the numbers from `values[at]` on. */
function elementFrom(source: RuleElement, values: ArrayLike<number>, at: number): Element {
  const { id, type, layout, label = null, role = 'add', color = null, mirrored } = source;
  const sizes = source.sizes.map((_, k) => values[at + k]);
  const frame = writeFrame(identity(), values, at + sizes.length, mirrored);
  return placeShape({ type, sizes, layout, label, role, color }, frame, id);
}

function sketched(element: Element, index: number, grammar: Grammar): Sketched {
  const fault = ELEMENT_TYPES[element.type].fault(element, grammar.tolerance);
  return { element, index, copy: 0, valid: !fault && element.frame.every(Number.isFinite), fault };
}

function sketchRightSide(scope: Scope, indexes: Map<RuleElement, number>): Sketched[] {
  const right = new RightSide(scope);
  right.build({ key: '', slots: [], frame: identity(), scale: 1, values: scope.blank() }, given({}), null);
  return right.products.map(({ source, copy, shape, frame, fault }) => {
    const like = source.like === null ? undefined : scope.rule.lhs[source.like];
    const { label = like?.label ?? null, role = like?.role ?? 'add', color = like?.color ?? null } = source;
    const element = { ...shape, label, role, color, id: source.id, frame };
    return { element, index: indexes.get(source) ?? 0, copy, valid: !fault, fault };
  });
}

const placesOf = (elements: RuleElement[]): Map<RuleElement, number> =>
  new Map(elements.map((element, index) => [element, index]));

export function sketchRule(grammar: Grammar, rule: Rule): RuleSketch {
  const scope = new Scope(rule, grammar);
  const sketchLeft = (elements: RuleElement[]): Sketched[] =>
    elements.map((element, index) =>
      sketched(elementFrom(element, scope.drawn, scope.sizesAt(element)), index, grammar),
    );
  return {
    lhs: sketchLeft(rule.lhs),
    unless: sketchLeft(rule.unless),
    rhs: sketchRightSide(scope, placesOf(rule.rhs)),
    values: Object.fromEntries([
      ...grammar.parameters,
      ...Object.entries({ scale: 1, 'world.x': 0, 'world.y': 0, 'world.z': 0, i: 0 }),
      ...scope.quantities.map(({ name, slot }) => [name, scope.drawn[slot]]),
    ]),
  };
}

const valuesOf = ({ sizes, pose, repeat }: RuleElement): Value[] => [...sizes, ...pose, ...(repeat ? [repeat] : [])];

/** The scope of the right side of a rule that needs no match. */
export function scopeOutsideRules(grammar: Grammar, rhs: RuleElement[] = []): Scope {
  const match = { symmetry: false, reflect: false, scale: false };
  const rest = { lhs: [], unless: [], variables: new Map(), when: null, avoid: [], within: null };
  return new Scope({ name: '', enabled: true, weight: 1, tolerance: grammar.tolerance, match, rhs, ...rest }, grammar);
}

export function sketchDesign(grammar: Grammar): Sketched[] {
  // A finished design may hold a million plain elements, so only those that take part in expressions are compiled.
  const related = new Set(
    grammar.design.filter((each) => each.repeat || valuesOf(each).some(({ kind }) => kind === 'relation')),
  );
  const namedIds = new Set(
    [...related]
      .flatMap(valuesOf)
      .flatMap(namesIn)
      .map((name) => name.slice(0, name.lastIndexOf('.'))),
  );
  const compiled = new Map<RuleElement, number>();
  const plain = grammar.design.flatMap((source, index) => {
    if (related.has(source) || (source.id && namedIds.has(source.id))) {
      compiled.set(source, index);
      return [];
    }
    const numbers = valuesOf(source).map((value) => (value.kind === 'relation' ? 0 : value.value));
    return sketched(elementFrom(source, numbers, 0), index, grammar);
  });
  if (!compiled.size) return plain;
  const computed = sketchRightSide(scopeOutsideRules(grammar, [...compiled.keys()]), compiled);
  return [...plain, ...computed].sort((a, b) => a.index - b.index);
}

export function initialDesign(grammar: Grammar): Element[] {
  const all = sketchDesign(grammar);
  const faulty = all.filter(({ valid }) => !valid);
  if (!faulty.length) return all.map(({ element }) => element);
  const problems = faulty.slice(0, LIMITS.problems).map(({ element, index, copy, fault }) => ({
    element: `${element.id || index + 1} of the initial design${copy ? `, copy ${countText(copy + 1)}` : ''}`,
    key: fault?.key,
    message: fault?.message ?? 'must have numbers for its pose',
    path: ['design', index, ...(fault ? [fault.key] : [])],
  }));
  throw new InputError(problems);
}
