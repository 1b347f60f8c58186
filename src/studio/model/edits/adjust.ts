/** Brings values to new numbers while each stays what it is: a number, a range or a relation. */
import type { GrammarDocument, Range } from '../../../grammar/document.ts';
import type { Value } from '../../../grammar/grammar.ts';
import { shiftSeed } from './circle.ts';
import { type Place, type Subject, valuesOf } from './subject.ts';
import { neat, plus, writeSum } from './sum.ts';
import { elementIn, setValue, spelled, sumAt } from './written.ts';

export interface TargetValue extends Place {
  key: string;
  value: number;
}

export interface Adjusting {
  /** Whether a range moves along with its value. If not, the value stops at the range's end. */
  carryRanges?: boolean;
  /** Whether a circular pattern moves as a whole. If not, its first copy moves and the others follow round. */
  rigid?: boolean;
}

export function withinRange({ min = -Infinity, max = Infinity, step }: Range, wanted: number): number {
  const value = Math.min(max, Math.max(min, wanted));
  if (!step || min === -Infinity) return value;
  const stepped = min + step * Math.round((value - min) / step);
  return neat(stepped) > max ? stepped - step : stepped;
}

export function shiftedRange(range: Range, shift: number, sign = 1): Range {
  const { value, min, max, ...rest } = range;
  const moved = (end: number | undefined): number | undefined => (end === undefined ? end : neat(sign * end + shift));
  const ends = sign > 0 ? { min: moved(min), max: moved(max) } : { min: moved(max), max: moved(min) };
  const given = Object.entries(ends).filter(([, end]) => end !== undefined);
  return { value: neat(sign * value + shift), ...Object.fromEntries(given), ...rest };
}

export function rangeText(range: Range): string {
  const [min, max] = [range.min, range.max].map((end) => end && Number(end.toPrecision(5)));
  if (min === undefined) return max === undefined ? 'any' : `≤ ${max}`;
  return max === undefined ? `≥ ${min}` : `${min} … ${max}`;
}

/** A relation keeps its terms and gains an offset. Returns what the user should know of ranges and relations. */
export function adjust(
  document: GrammarDocument,
  subject: Subject,
  targets: TargetValue[],
  how: Adjusting = {},
): string[] {
  const notes: string[] = [];
  const nameOf = (target: TargetValue): string => `${subject.nameOf(target)}.${target.key}`;
  const present = (target: TargetValue): Value => valuesOf(subject.at(target)).get(target.key) as Value;
  const before = subject.reader();

  const reachable = targets.map((target) => {
    const value = present(target);
    if (value.kind !== 'free' || how.carryRanges || !neat(target.value - value.value)) return target;
    const held = withinRange(value, target.value);
    if (neat(held - target.value)) notes.push(`${nameOf(target)} stays in its range, ${rangeText(value)}`);
    return { ...target, value: held };
  });
  // A relation to another value that is changing too has already gone part of the way.
  const after = subject.reader(new Map(reachable.map((target) => [nameOf(target), target.value])));

  for (const target of reachable) {
    const value = present(target);
    const shift = target.value - (value.kind === 'relation' ? after : before)(value);
    if (!neat(shift)) continue;
    if (value.kind === 'free') {
      const range = spelled(value) as Range;
      const moved = how.carryRanges ? shiftedRange(range, shift) : { ...range, value: neat(target.value) };
      setValue(document, subject, target, target.key, moved);
    } else if (how.rigid || !shiftSeed(elementIn(document, subject, target), target.key, shift)) {
      const moved = writeSum(plus(sumAt(subject, target, target.key), shift));
      setValue(document, subject, target, target.key, moved);
      if (typeof moved === 'string') notes.push(`${nameOf(target)} = ${moved}`);
    }
  }
  return notes;
}
