/** Which names each value of a rule, or of the initial design, may read; and that none reads itself. */

import type { Expression } from '../expressions/expression.ts';
import { dependencyOrder } from '../expressions/order.ts';
import { quoted, suggestion } from '../expressions/suggest.ts';
import { specsOf } from '../geometry/element.ts';
import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import { POSE_KEYS } from '../geometry/frame.ts';
import { type ElementPlace, fallbackSize } from './check-element.ts';
import { type Checking, fixed } from './check-value.ts';
import { listed } from './conform.ts';
import type { RuleElement, Value } from './grammar.ts';
import type { Path } from './problem.ts';

export const MATCH_NAMES = ['scale', 'world.x', 'world.y', 'world.z'];

/** One value that expressions can name. */
export interface Slot {
  name: string;
  /** Variables count as the right side, and `when` as the left. */
  side: ElementPlace['side'];
  element?: RuleElement;
  path: Path;
  value: Value;
  /** Puts another value in its place; with none, a fixed one that can be drawn. */
  replace(value?: Value): void;
}

export function slotsOf(element: RuleElement, side: Slot['side'], path: Path, checking: Checking): Slot[] {
  const { id, type, sizes, pose, repeat } = element;
  const slot = (key: string, keys: Path, value: Value, replace: Slot['replace']): Slot => {
    return { name: `${id || path.join()}.${key}`, side, element, path: [...path, ...keys], value, replace };
  };
  return [
    ...specsOf(element).map((spec, k) =>
      slot(spec.key, [...spec.path], sizes[k], (value) => {
        sizes[k] = value ?? fixed(fallbackSize(spec, checking));
      }),
    ),
    ...ELEMENT_TYPES[type].poseKeys.map((_, k) =>
      slot(POSE_KEYS[k], [POSE_KEYS[k]], pose[k], (value) => {
        pose[k] = value ?? fixed(0);
      }),
    ),
    ...(repeat ? [repeat] : []).map((count) =>
      slot('repeat', ['repeat'], count, (value) => {
        element.repeat = value ?? fixed(1);
      }),
    ),
  ];
}

/** A line's `length` is no value of its own, so it is spelled out in the line's ends. */
function withLineLengths(expression: Expression, slots: ReadonlyMap<string, Slot>): Expression {
  const endsOf = (name: string): string[] | null => {
    const id = name.endsWith('.length') ? name.slice(0, -'.length'.length) : null;
    return id && slots.has(`${id}.startX`) ? ELEMENT_TYPES.line.sizes.map(({ key }) => `${id}.${key}`) : null;
  };
  if (!expression.names.some(endsOf)) return expression;
  return {
    text: expression.text,
    names: [...new Set(expression.names.flatMap((name) => endsOf(name) ?? name))],
    compile: (resolve, tolerance) =>
      expression.compile((name) => {
        const ends = endsOf(name);
        if (!ends) return resolve(name);
        const [x0, y0, z0, x1, y1, z1] = ends.map((end) => resolve(end));
        return (values) => Math.hypot(x1(values) - x0(values), y1(values) - y0(values), z1(values) - z0(values));
      }, tolerance),
  };
}

const namesRead = ({ value }: Slot): readonly string[] => (value.kind === 'relation' ? value.expression.names : []);

function readingFault(reader: Slot, name: string, slots: ReadonlyMap<string, Slot>, checking: Checking): string | null {
  if (checking.parameters.has(name)) return null;
  if (name === 'i') {
    const counts = reader.element?.repeat && reader.path.at(-1) !== 'repeat';
    return counts ? null : '"i" counts the copies of a repeated element, so only its sizes and pose can read it';
  }
  if (MATCH_NAMES.includes(name)) {
    return reader.side === 'design' ? `${quoted(name)} comes from a match, so only a rule can read it` : null;
  }
  const read = slots.get(name);
  if (!read) {
    const id = name.includes('.') ? name.slice(0, name.indexOf('.') + 1) : `${name}.`;
    const known = [...checking.parameters.keys(), ...MATCH_NAMES];
    for (const other of slots.keys()) if (known.push(other) > 1000) break;
    const keys = known.filter((other) => other.startsWith(id)).slice(0, 12);
    const hint = suggestion(name, name.includes('.') && keys.length ? keys : known);
    return `${quoted(name)} is not a known name${hint || (keys.length ? `; there are ${listed(keys, 'and')}` : '')}`;
  }
  const isPrivate = read.side === 'unless' && read.element !== reader.element;
  return isPrivate ? `${quoted(name)} belongs to an unless element, which only that element can read` : null;
}

/** Reports each slot that reads what it may not, or is in a cycle, and replaces its value. */
export function checkNames(list: readonly Slot[], checking: Checking): void {
  const slots = new Map(list.map((slot) => [slot.name, slot]));
  const graph = new Map<string, readonly string[]>();
  const refuse = (slot: Slot, message: string | null): void => {
    if (message) checking.report(slot.path, message);
    slot.replace();
    graph.delete(slot.name);
  };

  for (const slot of list) {
    if (slot.value.kind !== 'relation') continue;
    slot.value = { kind: 'relation', expression: withLineLengths(slot.value.expression, slots) };
    slot.replace(slot.value);
    const count = `${slot.name.slice(0, slot.name.lastIndexOf('.'))}.repeat`;
    graph.set(
      slot.name,
      namesRead(slot).map((name) => (name === 'i' ? count : name)),
    );
    for (const name of namesRead(slot)) {
      const fault = readingFault(slot, name, slots, checking);
      if (fault) refuse(slot, fault);
    }
  }

  const { order, cycles } = dependencyOrder(graph);
  for (const members of cycles) {
    const names = members.map((name) => name.replace(/^design,\d+\./, ''));
    const shown = names.length > 20 ? [...names.slice(0, 20), `${names.length - 20} more`] : names;
    const cycle = `a cycle: ${listed(shown, 'and')} ${names.length > 1 ? 'depend on each other' : 'depends on itself'}`;
    for (const [k, name] of members.entries()) refuse(slots.get(name) as Slot, k ? null : cycle);
  }

  // A match is found before anything is drawn at random.
  const drawnBehind = new Map<string, string>();
  for (const { name, side, value } of list) if (side === 'rhs' && value.kind === 'free') drawnBehind.set(name, name);
  for (const name of drawnBehind.size ? order : []) {
    const slot = slots.get(name) as Slot;
    const drawn = graph.get(name)?.map((read) => drawnBehind.get(read));
    const first = drawn?.find((each) => each !== undefined);
    if (first === undefined) continue;
    if (slot.side === 'rhs') drawnBehind.set(name, first);
    else refuse(slot, `depends on ${quoted(first)}, a free value that is chosen only after the match is found`);
  }
}
