import { quoted } from '../expressions/suggest.ts';
import { isDrawn, specsOf } from '../geometry/element.ts';
import { POSE_KEYS } from '../geometry/frame.ts';
import { checkElement } from './check-element.ts';
import { checkNames, type Slot, slotsOf } from './check-names.ts';
import {
  type Checking,
  checkExpression,
  checkRepeatsInAll,
  checkValue,
  fixed,
  nameFault,
  settled,
} from './check-value.ts';
import type { WrittenRule } from './document.ts';
import type { Rule } from './grammar.ts';
import { elementIdOf, RULE_SIDES, ruleNameOf } from './places.ts';
import type { Path } from './problem.ts';

function checkSides(rule: Rule, written: WrittenRule, path: Path, checking: Checking): void {
  const ids = new Set<string>();
  for (const side of RULE_SIDES) {
    for (const [index, element] of (written[side] ?? []).entries()) {
      const at = [...path, side, index];
      let id = elementIdOf(element, side, index);
      if (id === 'world') checking.report([...at, 'id'], '"world" already has a meaning in expressions');
      else if (ids.has(id)) checking.report([...at, 'id'], `another element of the rule has the id ${quoted(id)}`);
      if (id === 'world' || ids.has(id)) id = `${id} (${side} ${index + 1})`;
      ids.add(id);
      rule[side].push(checkElement(element, { side, id, path: at, lhs: rule.lhs }, checking));
    }
  }
  const kept = new Set<number | null>();
  for (const element of rule.rhs) {
    element.keeps &&= !kept.has(element.like);
    if (element.keeps) kept.add(element.like);
  }
}

function checkLeftSide(rule: Rule, written: WrittenRule, path: Path, checking: Checking): void {
  const [reference] = rule.lhs;
  if (!reference) {
    checking.report([...path, 'lhs'], 'is empty; a left side needs at least one element');
    return;
  }
  // An element of no known type has been reported, and stands in as a marker.
  if (!written.lhs[0].type) return;
  const drawn = isDrawn(reference.type);
  for (const side of ['lhs', 'unless'] as const) {
    for (const [index, { type }] of (written[side] ?? []).entries()) {
      if (!type || isDrawn(type) === drawn) continue;
      const cause = 'a rule matches either lines and points, or solids and markers';
      checking.report([...path, side, index, 'type'], `a ${type} cannot go with a ${reference.type}: ${cause}`);
    }
  }
  if (drawn) return;

  reference.pose = reference.pose.map((value, k) => {
    if (settled(value, checking) !== null) return value;
    const message = "the reference's pose must be fixed, or made of parameters: the match itself finds where it is";
    checking.report([...path, 'lhs', 0, POSE_KEYS[k]], message);
    return fixed(value.kind === 'free' ? value.value : 0);
  });
  const specs = specsOf(reference);
  if (rule.match.scale && !reference.sizes.some((size, k) => specs[k].kind === 'length' && settled(size, checking))) {
    checking.report([...path, 'match', 'scale'], `needs a fixed length on the reference, ${reference.id}, to scale by`);
  }
}

function variableSlots(rule: Rule, written: WrittenRule, path: Path, checking: Checking): Slot[] {
  return Object.entries(written.variables ?? {}).map(([name, text]) => {
    const at = [...path, 'variables', name];
    const fault = checking.parameters.has(name) ? `a parameter has the name ${quoted(name)} too` : nameFault(name);
    if (fault) checking.report(at, fault);
    const value = checkValue(text, 'plain', at, checking) ?? fixed(1);
    const replace: Slot['replace'] = (other = fixed(1)) => void (fault || rule.variables.set(name, other));
    replace(value);
    return { name, side: 'rhs', path: at, value, replace };
  });
}

function conditionSlots(rule: Rule, { when }: WrittenRule, path: Path, checking: Checking): Slot[] {
  const at = [...path, 'when'];
  rule.when = when ? checkExpression(when, at, checking) : null;
  if (!rule.when) return [];
  const replace: Slot['replace'] = (value) => {
    rule.when = value?.kind === 'relation' ? value.expression : null;
  };
  return [
    { name: 'the condition', side: 'lhs', path: at, value: { kind: 'relation', expression: rule.when }, replace },
  ];
}

export function checkRule(written: WrittenRule, index: number, outer: Checking): Rule {
  const path = ['rules', index];
  const rule: Rule = {
    name: ruleNameOf(written, index),
    enabled: written.enabled ?? true,
    weight: written.weight ?? 1,
    tolerance: { ...outer.tolerance, ...written.tolerance },
    lhs: [],
    rhs: [],
    unless: [],
    variables: new Map(),
    when: null,
    match: { symmetry: false, reflect: false, scale: false, ...written.match },
    avoid: (written.avoid ?? []).filter(Boolean),
    within: written.within || null,
  };
  const checking = { ...outer, tolerance: rule.tolerance, variables: new Set(Object.keys(written.variables ?? {})) };
  checkSides(rule, written, path, checking);
  checkLeftSide(rule, written, path, checking);
  const slots = [
    ...RULE_SIDES.flatMap((side) =>
      rule[side].flatMap((element, place) => slotsOf(element, side, [...path, side, place], checking)),
    ),
    ...variableSlots(rule, written, path, checking),
    ...conditionSlots(rule, written, path, checking),
  ];
  checkNames(slots, checking);
  checkRepeatsInAll(rule.rhs, [...path, 'rhs'], checking);
  return rule;
}
