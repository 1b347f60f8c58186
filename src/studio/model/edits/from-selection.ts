import { type Element, isCurve, isDrawn, placeShape } from '../../../geometry/element.ts';
import { frameOf, invert, isMirrored, multiply, POSE_KEYS } from '../../../geometry/frame.ts';
import type { WrittenElement, WrittenRule } from '../../../grammar/document.ts';
import { countText, LIMITS } from '../../../grammar/limits.ts';
import { InputError } from '../../../grammar/problem.ts';
import { writeElement } from '../../../grammar/write.ts';
import { setKey } from './keys-and-names.ts';
import { neat } from './sum.ts';

/** A design's frames gather rounding noise, which nobody wants to read in a rule. */
function withNeatPose(element: WrittenElement): WrittenElement {
  for (const key of POSE_KEYS) {
    const value = element[key];
    if (typeof value === 'number') setKey(element, key, neat(value), 0);
  }
  return element;
}

/** A rule that matches these elements and keeps them all. The first is the reference, at the rule's origin. */
export function ruleFromSelection(elements: readonly Element[]): WrittenRule {
  if (!elements.length) throw new InputError('Select the elements that the rule should match.');
  if (elements.length > LIMITS.sideElements) {
    throw new InputError(`A left side holds at most ${countText(LIMITS.sideElements)} elements.`);
  }
  if (new Set(elements.map(({ type }) => isDrawn(type))).size > 1) {
    throw new InputError('A left side holds either lines and points, or solids and markers. Select only one kind.');
  }
  // A match does not mirror, so a mirrored reference stays mirrored.
  const { frame } = elements[0];
  const intoRule = invert(multiply(frame, frameOf({ mirrored: isMirrored(frame) })));
  const lhs = elements.map((element, index) => {
    const id = `L${index}`;
    // A curve's data are in the design's coordinates, not in its own frame.
    const frame = isCurve(element.type) ? intoRule : multiply(intoRule, element.frame);
    if (isDrawn(element.type)) return writeElement(placeShape({ ...element, color: null }, frame, id));
    return withNeatPose(writeElement({ ...element, id, frame }));
  });
  return { lhs, rhs: lhs.map(({ id }, index) => ({ id: `R${index}`, like: id })) };
}
