/** What an element's tag says of its values. */

import { ELEMENT_TYPES } from '../../../../geometry/element-types.ts';
import { tidy } from '../../../../geometry/tolerance.ts';
import { rangeText } from '../../../model/edits/adjust.ts';
import { readCircle } from '../../../model/edits/circle.ts';
import { type Place, type Subject, valuesOf } from '../../../model/edits/subject.ts';
import { isPoseKey, writtenAt } from '../../../model/edits/written.ts';

export interface TagLine {
  key: string;
  kind: 'fixed' | 'free' | 'relation';
  text: string;
  /** A quiet line shows only under the pointer. */
  quiet: boolean;
}

const MOST_PROFILE_LINES = 4;

/** The element's own free values and relations; and quietly its other sizes, to be taken into an expression. */
export function tagLines(subject: Subject, place: Place): TagLine[] {
  const [checked, written] = [subject.at(place), subject.written(place.side)[place.index]];
  const named = new Map(ELEMENT_TYPES[checked.type].sizes.map((size) => [size.key, size]));
  const read = subject.reader();
  const circle = readCircle(written);
  let profileLines = 0;
  return [...valuesOf(checked)].flatMap(([key, value]): TagLine[] => {
    const isOwn = writtenAt(written, checked, key) !== undefined;
    const number = String(Number(tidy(read(value)).toPrecision(6)));
    if (key === 'repeat') {
      const count = value.kind === 'relation' ? `${value.expression.text} (${number})` : number;
      const text = `× ${value.kind === 'free' ? rangeText(value) : count}${circle ? ` about ${'xyz'[circle.axis]}` : ''}`;
      return [{ key, kind: value.kind, text, quiet: false }];
    }
    if (value.kind === 'fixed' || !isOwn) {
      const isWorthOffering = named.has(key) && (isOwn || !named.get(key)?.optional);
      return isWorthOffering ? [{ key, kind: 'fixed', text: `${key} ${number}`, quiet: true }] : [];
    }
    if (!named.has(key) && !isPoseKey(key) && ++profileLines > MOST_PROFILE_LINES) return [];
    if (value.kind === 'free') return [{ key, kind: 'free', text: `${key}: ${rangeText(value)}`, quiet: false }];
    // The count's line already says what a circular pattern's sines and cosines come to.
    const quiet = circle !== null && value.expression.text.includes(circle.turn);
    return [{ key, kind: 'relation', text: `${key} = ${value.expression.text}`, quiet }];
  });
}
