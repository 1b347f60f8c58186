import type { Evaluator } from './expression.ts';
import { type MathFunction, mod } from './functions.ts';

type Binary = (a: Evaluator, b: Evaluator, tolerance: number) => Evaluator;

/** Each operator has a closure of its own, so that the JIT sees its arithmetic and not a call. NaN is false. */
export const OPERATORS = {
  add: (a, b) => (slots) => a(slots) + b(slots),
  subtract: (a, b) => (slots) => a(slots) - b(slots),
  multiply: (a, b) => (slots) => a(slots) * b(slots),
  divide: (a, b) => (slots) => a(slots) / b(slots),
  pow: (a, b) => (slots) => a(slots) ** b(slots),
  mod: (a, b) => (slots) => mod(a(slots), b(slots)),
  and: (a, b) => (slots) => (a(slots) && b(slots) ? 1 : 0),
  or: (a, b) => (slots) => (a(slots) || b(slots) ? 1 : 0),
  xor: (a, b) => (slots) => (!a(slots) !== !b(slots) ? 1 : 0),
  equal: (a, b, tolerance) => (slots) => (Math.abs(a(slots) - b(slots)) <= tolerance ? 1 : 0),
  unequal: (a, b, tolerance) => (slots) => (Math.abs(a(slots) - b(slots)) <= tolerance ? 0 : 1),
  smaller: (a, b, tolerance) => (slots) => (a(slots) < b(slots) - tolerance ? 1 : 0),
  smallerEq: (a, b, tolerance) => (slots) => (a(slots) <= b(slots) + tolerance ? 1 : 0),
  larger: (a, b, tolerance) => (slots) => (a(slots) > b(slots) + tolerance ? 1 : 0),
  largerEq: (a, b, tolerance) => (slots) => (a(slots) >= b(slots) - tolerance ? 1 : 0),
} satisfies Record<string, Binary>;

export type Operator = keyof typeof OPERATORS;

/** What is left of a parsed expression once all but arithmetic is refused. */
export type Term =
  | { kind: 'number'; value: number }
  | { kind: 'name'; name: string }
  | { kind: 'operator'; operator: Operator; parts: Term[] }
  | { kind: 'call'; of: MathFunction['of']; parts: Term[] }
  | { kind: 'choice'; parts: Term[] };

const NO_SLOTS = new Float64Array(0);

function call(of: MathFunction['of'], parts: Evaluator[]): Evaluator {
  const [a, b, c] = parts;
  if (parts.length === 1) return (slots) => of(a(slots));
  if (parts.length === 2) return (slots) => of(a(slots), b(slots));
  if (parts.length === 3) return (slots) => of(a(slots), b(slots), c(slots));
  return (slots) => of(...parts.map((part) => part(slots)));
}

export function compileTerm(root: Term, resolve: (name: string) => Evaluator, tolerance: number): Evaluator {
  const constants = new Set<Evaluator>();
  const constant = (value: number): Evaluator => {
    const evaluator = () => value;
    constants.add(evaluator);
    return evaluator;
  };
  const compile = (term: Term): Evaluator => {
    if (term.kind === 'number') return constant(term.value);
    if (term.kind === 'name') return resolve(term.name);
    const parts = term.parts.map(compile);
    const [a, b, c] = parts;
    let evaluator: Evaluator;
    if (term.kind === 'operator') evaluator = OPERATORS[term.operator](a, b, tolerance);
    else if (term.kind === 'call') evaluator = call(term.of, parts);
    else evaluator = (slots) => (a(slots) ? b(slots) : c(slots));
    return parts.every((part) => constants.has(part)) ? constant(evaluator(NO_SLOTS)) : evaluator;
  };
  return compile(root);
}
