import { DEFAULT_TOLERANCE } from '../geometry/tolerance.ts';
import { ExpressionError } from './error.ts';
import type { Expression } from './expression.ts';
import { parseExpression } from './parse.ts';
import { quoted } from './suggest.ts';
import { type Quantity, type Units, unitNamed } from './units.ts';

/** The value of an expression, worked out once. A name that `lookUp` does not know is NaN. */
export function evaluate(
  expression: Expression,
  lookUp: (name: string) => number | undefined,
  tolerance = DEFAULT_TOLERANCE.length,
): number {
  return expression.compile((name) => () => lookUp(name) ?? Number.NaN, tolerance)(new Float64Array(0));
}

export interface NumberOptions {
  /** A plain number may have any unit, since a parameter can stand for a length or an angle. */
  kind: Quantity | 'plain';
  units: Units;
}

const PLAIN_NUMBER = /^-?\d{1,15}(\.\d{1,30})?$/;

/** A typed number such as `12,5`, `1/3`, `2 in` or `30°`. Null if the text reads a name; throws `ExpressionError`. */
export function readNumber(text: string, { kind, units }: NumberOptions): number | null {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  const expression = parseExpression(text, units);
  if (expression.names.length) return null;

  // Inside a function anything may meet: `10 * sin(30 deg)` is a length.
  const quantities = expression.unitNames.map((name) => unitNamed(name)?.quantity);
  if (kind !== 'plain' && quantities.some((quantity) => quantity !== kind) && !/[a-z]2? *\(|\//i.test(text)) {
    const [is, needed] = kind === 'length' ? ['an angle', 'a length'] : ['a length', 'an angle'];
    throw new ExpressionError(`${quoted(text)} is ${is}, where ${needed} is needed`);
  }
  const value = evaluate(expression, () => undefined);
  if (!Number.isFinite(value)) throw new ExpressionError(`${quoted(text)} is not a finite number`);
  // 3 in is 76.2 mm, and not the 76.19999999999999 that the product gives.
  const short = Number(value.toPrecision(12));
  return quantities.length && Math.abs(short - value) <= Math.abs(value) * 1e-15 ? short : value;
}
