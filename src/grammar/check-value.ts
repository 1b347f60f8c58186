import { ExpressionError } from '../expressions/error.ts';
import type { Expression } from '../expressions/expression.ts';
import { evaluate, type NumberOptions, readNumber } from '../expressions/number.ts';
import { isName, type ParsedExpression, parseExpression } from '../expressions/parse.ts';
import { quoted, suggestion } from '../expressions/suggest.ts';
import type { Units } from '../expressions/units.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import type { Range, WrittenValue } from './document.ts';
import type { RuleElement, Value } from './grammar.ts';
import { countText, LIMITS } from './limits.ts';
import type { Path } from './problem.ts';

/** What every part of a check shares. */
export interface Checking {
  units: Units;
  tolerance: Tolerance;
  parameters: Map<string, number>;
  /** Names of the variables of the rule being checked. */
  variables?: ReadonlySet<string>;
  report(path: Path, message: string): void;
}

const ZERO: Value = Object.freeze({ kind: 'fixed', value: 0 });
export const fixed = (value: number): Value => (value === 0 ? ZERO : { kind: 'fixed', value });

const BUILT_IN_NAMES = ['i', 'scale', 'world', 'π'];

/** Why a parameter or a variable cannot have this name, or null if it can. */
export function nameFault(name: string): string | null {
  if (isName(name) && !BUILT_IN_NAMES.includes(name)) return null;
  return /^\p{L}+$/u.test(name)
    ? `${quoted(name)} already has a meaning in expressions; choose another name`
    : `${quoted(name)} is no name: use letters, digits and _, and start with a letter`;
}

export function checkRange(range: Range, path: Path, checking: Checking): Range {
  const { value, min = -Infinity, max = Infinity } = range;
  if (min <= max) return range;
  checking.report(path, `the range is the wrong way round: min ${min} is above max ${max}`);
  return { value };
}

/** Null, with a report, if the text is no expression. */
export function checkExpression(text: string, path: Path, checking: Checking): ParsedExpression | null {
  try {
    const expression = parseExpression(text, checking.units);
    const both = expression.unitNames.find((name) => checking.parameters.has(name) || checking.variables?.has(name));
    if (both === undefined) return expression;
    checking.report(path, `${quoted(both)} is both a unit and a name; write * before the name, or spell the unit out`);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const cited = error.message.includes(quoted(text)) || !text.trim();
    checking.report(path, cited ? error.message : `${error.message}, in ${quoted(text)}`);
  }
  return null;
}

/** Null, with a report, if the value is faulty. The names that a relation reads are checked later. */
export function checkValue(
  written: WrittenValue,
  kind: NumberOptions['kind'],
  path: Path,
  checking: Checking,
): Value | null {
  if (typeof written === 'number') return fixed(written);
  if (typeof written === 'object') return { kind: 'free', ...checkRange(written, path, checking) };
  const expression = checkExpression(written, path, checking);
  if (!expression) return null;
  try {
    const number = readNumber(written, { kind, units: checking.units });
    return number === null ? { kind: 'relation', expression } : fixed(number);
  } catch (error) {
    checking.report(path, (error as ExpressionError).message);
    return null;
  }
}

/** The value, if it is known before anything is matched or drawn. */
export function settled(value: Value, { parameters, tolerance }: Checking): number | null {
  if (value.kind !== 'relation') return value.kind === 'fixed' ? value.value : null;
  const { expression } = value;
  if (!expression.names.every((name) => parameters.has(name))) return null;
  return evaluate(expression, (name) => parameters.get(name), tolerance.length);
}

/** What is wrong with an expression that may read only parameters, if it reads anything else. */
export function notParameter({ names }: Expression, { parameters }: Checking): string | undefined {
  const unknown = names.find((name) => !parameters.has(name));
  return unknown && `${quoted(unknown)} is not a parameter${suggestion(unknown, parameters.keys())}`;
}

/** The most that a count comes to, as far as is known before a run. */
export const mostOf = (count: Value, checking: Checking): number =>
  count.kind === 'free' ? (count.max ?? count.value) : (settled(count, checking) ?? 1);

/** Repeats that are each within their limit may still pass that on elements together. `path` is the list's. */
export function checkRepeatsInAll(elements: RuleElement[], path: Path, checking: Checking): void {
  const total = elements.reduce((sum, { repeat }) => sum + (repeat ? mostOf(repeat, checking) : 1), 0);
  if (!(total > LIMITS.elements)) return;
  checking.report(path, `its repeats make ${countText(total)} elements; the limit is ${countText(LIMITS.elements)}`);
  for (const element of elements) element.repeat &&= fixed(1);
}
