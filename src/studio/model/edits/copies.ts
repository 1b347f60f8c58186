/** Copies elements within a side, to the other side, and into other rules and grammars. */
import { renameEach } from '../../../expressions/rename.ts';
import type { GrammarDocument, WrittenElement } from '../../../grammar/document.ts';
import { LIMITS } from '../../../grammar/limits.ts';
import { InputError } from '../../../grammar/problem.ts';
import { writeElement } from '../../../grammar/write.ts';
import { frozen, standalone } from './elements.ts';
import type { Selection, Side } from './selection.ts';
import { type Place, type Subject, valuesOf } from './subject.ts';
import { freshId, isPoseKey, listIn, putValue, rewriteElement } from './written.ts';

/** Elements as they were when copied: a subject never changes. */
export interface Clip {
  subject: Subject;
  selection: Selection;
}

export interface Pasted {
  selection: Selection;
  /** Names that mean nothing where the elements now are, and became numbers. */
  lost: string[];
}

const isLeft = (side: Side): boolean => side === 'lhs' || side === 'unless';

/** A left side has no `repeat`, so there each copy is an element. */
function spreadOut(from: Subject, place: Place): WrittenElement[] {
  const { repeat } = from.at(place);
  const count = repeat ? Math.round(from.reader()(repeat)) : 1;
  if (count > LIMITS.sideElements) throw new InputError(`${from.nameOf(place)} has too many copies for a left side.`);
  return Array.from({ length: count }, (_, copy) => writeElement(from.elementOf(place, copy)));
}

/** Relations stay wherever what they read can be read from the new place too. */
export function paste(document: GrammarDocument, subject: Subject, side: Side, clip: Clip): Pasted {
  const { subject: from, selection } = clip;
  const atHome = from.ruleIndex === subject.ruleIndex && from.rule?.name === subject.rule?.name;
  const list = listIn(document, subject, side);
  const first = list.length;
  const given: string[] = [];
  const newId = (): string => given[given.push(freshId(subject, side, given)) - 1];
  const places = selection.indexes.map((index) => ({ side: selection.side, index }));
  const spreads = (place: Place): boolean => isLeft(side) && from.at(place).repeat !== null;
  const ids = new Map(places.filter((place) => !spreads(place)).map((place) => [place, newId()]));
  const renamed = new Map([...ids].map(([place, id]) => [from.at(place).id, id]));

  const lost = new Set<string>();
  const isReadable = (name: string): boolean => {
    const [id, key] = name.split('.');
    if (name === 'scale' || id === 'world') return side !== 'design';
    if (key === undefined && from.grammar.parameters.has(name)) return subject.grammar.parameters.has(name);
    if (key === undefined) return !from.rule?.variables.has(name) || (atHome && side === 'rhs');
    const sides = side === 'design' ? [side] : side === 'rhs' ? (['lhs', 'rhs'] as const) : (['lhs'] as const);
    return renamed.has(id) || (atHome && sides.some((each) => subject.checked(each).some((other) => other.id === id)));
  };
  const carried = (text: string): number | string => {
    const kept = frozen(from, text, (name) => !isReadable(name) && !!lost.add(name));
    return typeof kept === 'number' ? kept : renameEach(kept, (name, isId) => (isId && renamed.get(name)) || name);
  };

  for (const place of places) {
    if (spreads(place)) {
      for (const copy of spreadOut(from, place)) list.push({ ...copy, id: newId() });
      continue;
    }
    const { like } = from.written(place.side)[place.index];
    const stays = atHome && side === 'rhs' && subject.checked('lhs').some(({ id }) => id === like);
    const { id: _, ...element } = stays ? structuredClone(from.written('rhs')[place.index]) : standalone(from, place);
    if (element.label === '*' && !isLeft(side)) delete element.label;
    // The initial design has no free values, and a reference's pose is fixed.
    for (const [key, value] of valuesOf(from.at(place))) {
      const isFixedThere = side === 'design' || (side === 'lhs' && !list.length && isPoseKey(key));
      if (value.kind === 'free' && isFixedThere) putValue(element, from.at(place), key, value.value);
    }
    rewriteElement(element, carried);
    list.push({ id: ids.get(place), ...element });
  }
  return { selection: { side, indexes: [...list.keys()].slice(first) }, lost: [...lost] };
}

/** From the left side this writes `like`, which keeps the element; to the left side it makes the original a keeper. */
export function copyAcross(document: GrammarDocument, subject: Subject, selection: Selection): Pasted {
  const right = listIn(document, subject, 'rhs');
  if (selection.side === 'lhs') {
    const given: string[] = [];
    const indexes = selection.indexes.map((index) => {
      const keeper = subject.checked('rhs').findIndex(({ like, keeps }) => keeps && like === index);
      if (keeper >= 0) return keeper;
      const id = given[given.push(freshId(subject, 'rhs', given)) - 1];
      return right.push({ id, like: subject.checked('lhs')[index].id }) - 1;
    });
    return { selection: { side: 'rhs', indexes }, lost: [] };
  }
  if (selection.side === 'unless') return paste(document, subject, 'rhs', { subject, selection });

  const pasted = paste(document, subject, 'lhs', { subject, selection });
  const left = listIn(document, subject, 'lhs');
  if (selection.indexes.some((index) => subject.checked('rhs')[index].repeat)) return pasted;
  selection.indexes.forEach((index, k) => {
    const original = subject.checked('rhs')[index];
    const isPlain = [...valuesOf(original).values()].every(({ kind }) => kind === 'fixed');
    if (isPlain) right[index] = { id: original.id, like: left[pasted.selection.indexes[k]].id };
  });
  return pasted;
}
