/** What an expression field makes of its text: value, mistake and completions. */
import { evaluate, readNumber } from '../../../expressions/number.ts';
import { ExpressionError, FUNCTION_NAMES, parseExpression } from '../../../expressions/parse.ts';
import { quoted, suggestion } from '../../../expressions/suggest.ts';
import type { Units } from '../../../expressions/units.ts';
import { tidy } from '../../../geometry/tolerance.ts';
import type { Quantity } from './NumberField.tsx';

/** The names that an expression may read, each with its present value if it has one. */
export type Names = ReadonlyMap<string, number | undefined>;

export interface Span {
  from: number;
  to: number;
}

export interface Reading {
  /** NaN where it cannot be told. */
  value: number;
  fault?: Span & { message: string };
}

const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_$.]/u;

function wordAround(text: string, at: number): Span {
  let [from, to] = [at, at];
  while (from > 0 && NAME_CHARACTER.test(text[from - 1])) from--;
  while (to < text.length && NAME_CHARACTER.test(text[to])) to++;
  return { from, to };
}

function spanOfName(text: string, name: string): Span {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const word = wordAround(text, at);
    if (word.to - word.from === name.length) return word;
  }
  return { from: 0, to: text.length };
}

export function readExpression(text: string, names: Names, kind: Quantity, units: Units): Reading {
  if (!text.trim()) return { value: Number.NaN };
  try {
    const number = readNumber(text, { kind, units });
    if (number !== null) return { value: number };
    const expression = parseExpression(text, units);
    const unknown = expression.names.find((name) => !names.has(name));
    const hasValue = expression.names.every((name) => names.get(name) !== undefined);
    if (unknown === undefined)
      return { value: hasValue ? evaluate(expression, (name) => names.get(name)) : Number.NaN };
    const message = `${quoted(unknown)} is not known here${suggestion(unknown, [...names.keys()])}`;
    return { value: Number.NaN, fault: { ...spanOfName(text, unknown), message } };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const from = Math.min(error.position, text.trimEnd().length - 1);
    const to = Math.max(from + 1, wordAround(text, from).to);
    return { value: Number.NaN, fault: { from, to, message: error.message } };
  }
}

/** Whether a name could come next: at the start, or after an operator or an opening bracket. */
export const awaitsOperand = (before: string): boolean => /(^|[-+*/^(<>=?:]|\D,|, |\b(and|or|not) )\s*$/.test(before);

const MOST_COMPLETIONS = 80;

/** The word at the caret and what it could become. With no word yet, every name is offered. */
export function completionsAt(text: string, caret: number, names: Names): Span & { options: string[] } {
  const span = wordAround(text, caret);
  const word = text.slice(span.from, caret).toLowerCase();
  // What follows a number is its unit.
  if (
    /^[\d.]/.test(word) ||
    !awaitsOperand(text.slice(0, span.from).replace(/,$/, ', ')) ||
    (!word && /\d,$/.test(text.slice(0, caret)))
  )
    return { ...span, options: [] };
  const all = [...names.keys(), ...(word ? ['pi', ...FUNCTION_NAMES.map((name) => `${name}(`)] : [])];
  const starting = all.filter((name) => name.toLowerCase().startsWith(word));
  const byKey = all.filter((name) => name.toLowerCase().includes(`.${word}`));
  return { ...span, options: [...new Set([...starting, ...byKey])].slice(0, MOST_COMPLETIONS) };
}

/** A number where the text is exactly how that number is written; any other spelling is kept as typed. */
export function writtenValueOf(text: string): number | string {
  const trimmed = text.trim();
  const number = Number(trimmed);
  return Number.isFinite(number) && String(number) === trimmed ? number : trimmed;
}

/** A computed value, short enough to read at a glance. Never for what the user typed. */
export const shortNumber = (value: number): string =>
  String(Math.abs(value) >= 1e4 ? Math.round(value) : Number(tidy(value).toPrecision(5)));
