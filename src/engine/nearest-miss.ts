/** Why no match: the way of laying a left side on the design that gets the least wrong, and what it gets wrong. */

import { suggestion } from '../expressions/suggest.ts';
import type { Element, Shape } from '../geometry/element.ts';
import { resized } from '../geometry/element.ts';
import type { Description } from '../geometry/element-type.ts';
import { identity, multiply, originOf } from '../geometry/frame.ts';
import { distance } from '../geometry/vector.ts';
import { NO_SLOT } from './design.ts';
import type { LeftSide } from './left-side.ts';
import { type Constraint, missOf, type Pattern } from './pattern.ts';
import type { NearMiss } from './results.ts';

// The search stays quick in a design of any size by trying only the likeliest elements.
const REFERENCES_TRIED = 60;
const NEIGHBOURS_TRIED = 6;
const ELEMENTS_SCANNED = 20_000;

interface Fault {
  cost: number;
  slot: number;
  text: string;
}

interface Attempt {
  faults: Fault[];
  slots: number[];
  wanted: Element[];
}

const costOf = (faults: Fault[]): number => faults.reduce((sum, { cost }) => sum + cost, 0);
const numberText = (value: number): string => `${Number(value.toFixed(5)) + 0}`;
const withArticle = (word: string): string => `${/^[aeiox]/.test(word) ? 'an' : 'a'} ${word}`;
const labelText = (label: string | null): string => (label === null ? 'no label' : `the label "${label}"`);

function wantedText({ min, max, compute, quantity }: Constraint, values: Float64Array): string {
  if (compute && quantity.value.kind === 'relation')
    return `${numberText(compute(values))} (${quantity.value.expression.text})`;
  if (min === max) return numberText(min);
  if (min === -Infinity) return `at most ${numberText(max)}`;
  return max === Infinity ? `at least ${numberText(min)}` : `${numberText(min)} to ${numberText(max)}`;
}

function constraintFaults(
  left: LeftSide,
  constraints: Constraint[],
  slotOf: (constraint: Constraint) => number,
): Fault[] {
  const { values, scale, tolerance, design } = left;
  return constraints.flatMap((constraint) => {
    const miss = missOf(constraint, values, scale, tolerance);
    if (miss === 0) return [];
    const { owner, key } = constraint.quantity;
    const [slot, value] = [slotOf(constraint), values[constraint.slot]];
    const scaled = scale === 1 || constraint.isAngle ? '' : " in the rule's scale";
    const text = `${owner?.id} needs ${withArticle(key)} of ${wantedText(constraint, values)}; ${design.idOf(slot)} has ${numberText(value)}${scaled}`;
    return { cost: 2 - 1 / (1 + miss / (Math.abs(value) + 1)), slot, text };
  });
}

function labelFaults(left: LeftSide, pattern: Pattern, slot: number): Fault[] {
  const shape = left.design.shapeOf(slot);
  if (pattern.accepts(shape)) return [];
  const text = `${pattern.element.id} needs ${labelText(pattern.label)}; ${left.design.idOf(slot)} has ${labelText(shape.label)}`;
  const isMisspelt = pattern.label && shape.label && suggestion(pattern.label, [shape.label]);
  return [{ cost: isMisspelt ? 1.7 : 1.9, slot, text }];
}

function referenceFaults(left: LeftSide, slot: number, description: Description): Fault[] {
  const [reference] = left.patterns;
  const id = left.design.idOf(slot);
  left.readReferenceSizes(description.sizes);
  left.readTransformation(slot, description);
  const faults = [...labelFaults(left, reference, slot), ...constraintFaults(left, reference.onSizes, () => slot)];
  if (left.mirrorsUnasked)
    faults.push({ cost: 1.95, slot, text: `${id} fits only as a mirror image, and the rule does not reflect` });
  if (left.leavesPlan)
    faults.push({ cost: 1.95, slot, text: `${id} fits only by tipping over, and the grammar is in two dimensions` });
  return faults;
}

function neighbourFaults(left: LeftSide, pattern: Pattern, slot: number, description: Description): Fault[] {
  const { scale, values } = left;
  const local = left.localFrame(slot, description);
  pattern.readSizes(description.sizes, scale, values);
  pattern.readPosition(local, scale, values);
  pattern.readAngles(local, description.sizes, values);
  const constraints = [...pattern.onSizes, ...pattern.onPosition, ...pattern.onAngles];
  const faults = [...labelFaults(left, pattern, slot), ...constraintFaults(left, constraints, () => slot)];
  if (!pattern.hasHandOf(local))
    faults.push({ cost: 1.95, slot, text: `${left.design.idOf(slot)} is the mirror image of ${pattern.element.id}` });
  return faults;
}

/** Where the rule expects a pattern's element, with the sizes that it is drawn with. */
function expectedElement(left: LeftSide, pattern: Pattern): Element {
  const { element, drawn, label } = pattern;
  const frame = multiply(left.frame, pattern.expectedFrame(left.values), identity(), left.scale);
  return { id: element.id, ...resized(drawn, left.scale), label, role: 'add', color: null, frame };
}

/** The few items that cost least, the first of equals first. */
function cheapest<Item>(items: Iterable<Item>, count: number, cost: (item: Item) => number): Item[] {
  const best: { item: Item; price: number }[] = [];
  for (const item of items) {
    const price = cost(item);
    if (best.length === count && !(price < best[count - 1].price)) continue;
    best.splice(best.findLastIndex((other) => other.price <= price) + 1, 0, { item, price });
    best.length = Math.min(best.length, count);
  }
  return best.map(({ item }) => item);
}

/** Binds the likeliest element to a later pattern. */
function bindNearest(left: LeftSide, depth: number, kin: Int32Array, attempt: Attempt): void {
  const { design, scale } = left;
  const pattern = left.patterns[depth];
  const expected = expectedElement(left, pattern);
  const origin = originOf(expected.frame);
  const scratch = identity();
  const away = (slot: number): number => distance(origin, originOf(design.readFrame(slot, scratch)));
  const unbound = kin.filter((slot) => !attempt.slots.includes(slot));
  const choices = cheapest(unbound, NEIGHBOURS_TRIED, away).flatMap((slot) =>
    pattern.descriptionsOf(design.shapeOf(slot), scale).map((description) => ({ slot, description })),
  );
  const [best] = cheapest(choices, 1, ({ slot, description }) =>
    costOf(neighbourFaults(left, pattern, slot, description)),
  );
  const faults = best
    ? neighbourFaults(left, pattern, best.slot, best.description)
    : [{ cost: 20, slot: NO_SLOT, text: `${expected.id} needs a further ${expected.type}, and the design has none` }];
  left.slots[left.places[depth]] = best?.slot ?? NO_SLOT;
  if (best) attempt.slots.push(best.slot);
  if (faults.length) attempt.wanted.push(expected);
  attempt.faults.push(...faults);
}

function conditionFaults(left: LeftSide): Fault[] {
  const { scope, design, values, slots } = left;
  const slotOf = ({ quantity }: Constraint): number =>
    slots[quantity.owner ? scope.rule.lhs.indexOf(quantity.owner) : 0];
  const faults = constraintFaults(left, left.postponed, slotOf);
  const ids = Array.from(slots, (slot) => design.idOf(slot)).join(', ');
  if (scope.rule.when && !(Math.abs(scope.when?.(values) ?? 1) > 0)) {
    const reads = scope.rule.when.names.flatMap((name) => scope.quantity(name) ?? []);
    const facts = reads.map(({ name, slot }) => `${name} is ${numberText(values[slot])}`).join(', ');
    faults.push({
      cost: 0.6,
      slot: NO_SLOT,
      text: `The condition "${scope.rule.when.text}" is false for ${ids}${facts && `: ${facts}`}`,
    });
  }
  const slot = left.forbidden();
  if (slot !== NO_SLOT)
    faults.push({ cost: 0.5, slot, text: `${ids} would match, but "unless" forbids ${design.idOf(slot)}` });
  return faults;
}

function attemptFrom(left: LeftSide, slot: number, description: Description, kin: Int32Array[]): Attempt {
  const faults = referenceFaults(left, slot, description);
  const attempt = { faults, slots: [slot], wanted: faults.length ? [expectedElement(left, left.patterns[0])] : [] };
  for (let depth = 1; depth < left.patterns.length; depth++) bindNearest(left, depth, kin[depth], attempt);
  if (!attempt.faults.length) attempt.faults = conditionFaults(left);
  return attempt;
}

export function nearestMiss(left: LeftSide): NearMiss {
  const { design, surroundings, patterns } = left;
  const kin = patterns.map(({ element }) => surroundings.ofKind(element.type, '*').slice(-ELEMENTS_SCANNED).reverse());
  const readings = function* (shapeOf: (slot: number) => Shape): Generator<[number, Description]> {
    for (const slot of kin[0].subarray(0, patterns[0].symmetric ? ELEMENTS_SCANNED / 48 : undefined)) {
      for (const description of left.referenceDescriptions(shapeOf(slot))) yield [slot, description];
    }
  };
  const likeliest = cheapest(
    readings((slot) => design.shapeOf(slot)),
    REFERENCES_TRIED,
    (reading) => costOf(referenceFaults(left, ...reading)),
  );
  const [best] = cheapest(
    likeliest.map((reading) => attemptFrom(left, ...reading, kin)),
    1,
    ({ faults }) => costOf(faults),
  );
  if (!best) {
    const { id, type } = patterns[0].element;
    const kind = `${withArticle(type)}${kin[0].length ? ' with as many corners as its own' : ''}`;
    return { message: `${id} needs ${kind}; the design has none.`, fitting: [], offending: [], wanted: [] };
  }
  const absent = patterns.flatMap(({ element: { type }, label }) =>
    label && label !== '*' && !surroundings.ofKind(type, label).length ? `No ${type} has the label "${label}".` : [],
  );
  const offending = new Set(best.faults.map(({ slot }) => slot).filter((slot) => slot !== NO_SLOT));
  return {
    message: [...new Set(absent), ...best.faults.map(({ text }) => `${text}.`)].join(' '),
    fitting: best.slots.filter((slot) => !offending.has(slot)).map((slot) => design.idOf(slot)),
    offending: [...offending].map((slot) => design.idOf(slot)),
    wanted: best.wanted,
  };
}
