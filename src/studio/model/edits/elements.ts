/** Adds and deletes elements. */
import { parseExpression } from '../../../expressions/parse.ts';
import { MILLIMETRES_PER_UNIT } from '../../../expressions/units.ts';
import { isCurve, placeShape, resized, type Shape, type TypeName } from '../../../geometry/element.ts';
import { CURVE_TYPES, ELEMENT_TYPES } from '../../../geometry/element-types.ts';
import { identity } from '../../../geometry/frame.ts';
import { distance } from '../../../geometry/vector.ts';
import type { GrammarDocument, Units, WrittenElement } from '../../../grammar/document.ts';
import { writeElement } from '../../../grammar/write.ts';
import type { Selection, Side } from './selection.ts';
import { type Place, type Subject, valuesOf } from './subject.ts';
import { constantSum, neat, type Sum, substitute } from './sum.ts';
import { freshId, isPoseKey, listIn, pinIds, putValue, rewriteAll, ruleIn, spelled, writtenAt } from './written.ts';

/** Round numbers in every unit: a new box is 40 mm, 4 cm, 2 in or 4 m long. */
const NEW_LENGTH: Record<Units, number> = { mm: 1, cm: 0.1, m: 0.1, in: 1.27 / MILLIMETRES_PER_UNIT.in };

/** A new element stands at the origin. */
export function addElement(document: GrammarDocument, subject: Subject, side: Side, type: TypeName): Selection {
  const { sizes, layout } = resized({ type, ...ELEMENT_TYPES[type].initial }, NEW_LENGTH[subject.grammar.units]);
  const shape: Shape = { type, sizes: sizes.map(neat), layout, label: null, role: 'add', color: null };
  const id = freshId(subject, side);
  const element = writeElement(placeShape(shape, identity(), id));
  return { side, indexes: [listIn(document, subject, side).push(element) - 1] };
}

/** An element that needs no `like`: it has every value of its own that the other gave it. */
export function standalone(subject: Subject, place: Place): WrittenElement {
  const checked = subject.at(place);
  const { like: _, ...own } = structuredClone(subject.written(place.side)[place.index]);
  if (checked.like === null) return own;
  const { label, role, color } = subject.elementOf(place);
  const { label: _label, role: _role, color: _color, ...geometry } = own;
  const whole: WrittenElement = { ...geometry, type: checked.type };
  const source = valuesOf(subject.checked('lhs')[checked.like]);
  for (const [key, value] of valuesOf(checked)) {
    if (writtenAt(own, checked, key) !== undefined) continue;
    const copied = source.get(key);
    const taken = spelled(copied?.kind === 'fixed' ? copied : value);
    if (taken !== 0 || !isPoseKey(key)) putValue(whole, checked, key, taken);
  }
  if (checked.mirrored) whole.mirrored = true;
  return {
    ...whole,
    ...(label && label !== '*' && { label }),
    ...(role !== 'add' && { role }),
    ...(color && { color }),
  };
}

/** The text with the names that `isLost` picks out replaced by the numbers that they stand for now. */
export function frozen(subject: Subject, text: string, isLost: (name: string) => boolean): number | string {
  const read = subject.reader();
  const numberOf = (name: string): Sum | undefined => {
    if (!isLost(name)) return undefined;
    const value = subject.valueNamed(name);
    if (value) return constantSum(read(value));
    const line = subject.byId.get(name.replace(/\.length$/, ''));
    if (line && isCurve(line.type))
      return constantSum(distance(...CURVE_TYPES[line.type].ends({ ...line, sizes: line.sizes.map(read) })));
    return constantSum(subject.grammar.parameters.get(name) ?? Number(name === 'scale'));
  };
  const changed = substitute(text, numberOf);
  if (changed === text) return text;
  try {
    const expression = parseExpression(changed, subject.grammar.units);
    return expression.names.length ? changed : neat(read({ kind: 'relation', expression }));
  } catch {
    // The checker reports a faulty expression in its place.
    return changed;
  }
}

/** What keeps a left-side element goes with it. Returns the names that relations read, and that are now numbers. */
export function deleteElements(document: GrammarDocument, subject: Subject, { side, indexes }: Selection): string[] {
  const doomed = new Map<Side, Set<number>>([[side, new Set(indexes)]]);
  if (side === 'lhs') {
    const keepers = new Set<number>();
    subject.checked('rhs').forEach(({ like, keeps }, index) => {
      if (like === null || !indexes.includes(like)) return;
      if (keeps) keepers.add(index);
      else listIn(document, subject, 'rhs')[index] = standalone(subject, { side: 'rhs', index });
    });
    if (keepers.size) doomed.set('rhs', keepers);
  }

  const gone = new Set<string>();
  for (const [from, places] of doomed) {
    pinIds(document, subject, from);
    for (const index of places) gone.add(subject.at({ side: from, index }).id);
    const rest = listIn(document, subject, from).filter((_, index) => !places.has(index));
    Object.assign(ruleIn(document, subject) ?? document, { [from]: rest });
  }
  const rule = ruleIn(document, subject);
  if (rule?.unless?.length === 0) delete rule.unless;

  const lost = new Set<string>();
  const isLost = (name: string): boolean => name.includes('.') && gone.has(name.split('.')[0]) && !!lost.add(name);
  rewriteAll(document, subject, (text) => frozen(subject, text, isLost));
  return [...lost];
}
