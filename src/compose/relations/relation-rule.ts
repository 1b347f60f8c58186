/** A spatial relation, written as the rule that adds its second shape to its first. */
import { type Element, lineElement, profileOf } from '../../geometry/element.ts';
import { transformPoint } from '../../geometry/frame.ts';
import { cornerAt } from '../../geometry/polygon.ts';
import type { WrittenElement, WrittenRule } from '../../grammar/document.ts';
import { writeElement } from '../../grammar/write.ts';
import { type Relation, shapesOf } from './relation.ts';
import type { VocabularyShape } from './vocabulary-shape.ts';

export function written(element: Element, changes: Partial<Element> = {}): WrittenElement {
  const { id: _, ...rest } = writeElement({ ...element, ...changes });
  return rest;
}

/** As a left side has it: colour and role play no part in a match. */
export const wanted = (element: Element, label = element.label): WrittenElement =>
  written(element, { label, color: null, role: 'add' });

/** The lines around the base of a prism. */
export function outlineOf(prism: Element): Element[] {
  const corners = profileOf(prism);
  const at = (k: number) => transformPoint(prism.frame, [...cornerAt(corners, k), 0]);
  return corners.map((_, k) => lineElement(at(k), at(k + 1)));
}

/** Keeps the second shape from entering any solid, or only from being added where it is already. */
export type Guard = 'overlap' | 'repeat' | 'none';

export function relationRule(
  members: readonly VocabularyShape[],
  relation: Relation,
  guard: Guard,
  mark?: string,
): WrittenRule {
  const [first, second] = shapesOf(members, relation);
  return {
    lhs: [wanted(first, mark)],
    rhs: [{ like: 'L0' }, written(second, { label: mark ?? second.label })],
    ...(guard === 'overlap' && { avoid: ['*'] }),
    ...(guard === 'repeat' && { unless: [wanted(second, mark ? '*' : second.label)] }),
  };
}
