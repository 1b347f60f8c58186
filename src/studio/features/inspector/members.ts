/** The selected elements, and the names that their expressions can read. */
import { nameExpression } from '../../../expressions/expression.ts';
import { endsOf, isCurve, isPoint } from '../../../geometry/element.ts';
import { distance } from '../../../geometry/vector.ts';
import { MATCH_NAMES } from '../../../grammar/check-names.ts';
import type { WrittenElement } from '../../../grammar/document.ts';
import type { RuleElement } from '../../../grammar/grammar.ts';
import type { Path } from '../../../grammar/problem.ts';
import { editDocument } from '../../model/commands/editing.ts';
import type { Selection, Side } from '../../model/edits/selection.ts';
import { type Place, type Subject, valuesOf } from '../../model/edits/subject.ts';
import { elementIn, isPoseKey } from '../../model/edits/written.ts';
import type { Names } from '../../widgets/controls/index.ts';
import type { ValueRowProps } from './ValueRow.tsx';

/** Past this many, a side's elements are not offered for completion. */
const MOST_NAMED = 1000;

export interface Member extends Place {
  path: Path;
  written: WrittenElement;
  checked: RuleElement;
  /** The left-side element that it copies. */
  source?: RuleElement;
}

export interface MembersProps {
  subject: Subject;
  /** All of one side. */
  members: Member[];
  names: Names;
}

export const sidePath = ({ ruleIndex }: Subject, side: Side): Path =>
  ruleIndex === null ? ['design'] : ['rules', ruleIndex, side];

export const membersOf = (subject: Subject, { side, indexes }: Selection): Member[] =>
  indexes.map((index) => {
    const checked = subject.at({ side, index });
    const source = subject.checked('lhs')[checked.like ?? -1];
    const path = [...sidePath(subject, side), index];
    return { side, index, path, checked, source, written: subject.written(side)[index] };
  });

export function editMembers(
  { subject, members }: Omit<MembersProps, 'names'>,
  change: (element: WrittenElement, member: Member) => void,
  gesture?: string,
): void {
  editDocument((document) => {
    for (const member of members) change(elementIn(document, subject, member), member);
  }, gesture);
}

/** What a value of `reader` may read, as drawn. With no reader, what a variable or the condition may. */
export function namesIn(subject: Subject, reader?: Member): Names {
  const read = subject.reader();
  const names = new Map<string, number>();
  const add = (name: string): unknown => names.set(name, read({ kind: 'relation', expression: nameExpression(name) }));
  if (reader?.checked.repeat) add('i');
  for (const name of [...subject.grammar.parameters.keys(), ...(subject.rule?.variables.keys() ?? [])]) add(name);
  for (const side of subject.sides) {
    for (const [index, element] of subject.checked(side).slice(0, MOST_NAMED).entries()) {
      if (!element.id || (side === 'unless' && element !== reader?.checked)) continue;
      for (const key of valuesOf(element).keys()) add(`${element.id}.${key}`);
      if (isCurve(element.type))
        names.set(`${element.id}.length`, distance(...endsOf(subject.elementOf({ side, index }))));
    }
  }
  if (subject.rule) MATCH_NAMES.forEach(add);
  return names;
}

export function freedomOf({ side, index, checked }: Member, key: string): ValueRowProps['freedom'] {
  if (side === 'design') return { denied: 'The initial design has no free values' };
  if (side === 'lhs' && index === 0 && !isPoint(checked.type) && isPoseKey(key))
    return { denied: 'The match itself finds where the reference is' };
  return side === 'rhs' ? 'draw' : 'match';
}

export const MIXED = Symbol('mixed');

/** The value that all have, if they agree. */
export function shared<Result>(members: Member[], of: (member: Member) => Result): Result | typeof MIXED {
  const first = of(members[0]);
  return members.every((member) => JSON.stringify(of(member)) === JSON.stringify(first)) ? first : MIXED;
}
