/** A grammar's objectives and constraints, and what they make of a design. */
import type { Expression } from '../expressions/expression.ts';
import { evaluate } from '../expressions/number.ts';
import { ExpressionError, parseExpression } from '../expressions/parse.ts';
import { quoted, suggestion } from '../expressions/suggest.ts';
import { tidy } from '../geometry/tolerance.ts';
import type { Goals } from '../grammar/document.ts';
import type { Grammar } from '../grammar/grammar.ts';
import type { Problem } from '../grammar/problem.ts';
import type { Candidate } from './candidate.ts';
import { NUMBERS } from './numbers.ts';

export interface Objective {
  expression: Expression;
  /** 1 to minimize and -1 to maximize: a cost is the value times this. */
  sign: 1 | -1;
}

interface Constraint {
  expression: Expression;
  /** The two sides of a plain comparison, which tell by how much it is missed. */
  sides: Expression[];
}

export interface CheckedGoals {
  objectives: Objective[];
  constraints: Constraint[];
  parameters: ReadonlyMap<string, number>;
  nonterminals: readonly string[];
}

export interface Verdict {
  /** The candidate's numbers, and each objective's value under its text. */
  numbers: Map<string, number>;
  /** One for each objective; lower is better. */
  costs: number[];
  /** 0 for a design that passes. It grows with the distance from passing. */
  violation: number;
  fault: { kind: 'failed' | 'unfinished' | 'infeasible'; reason: string } | null;
}

// Measurements range from grams to cubic millimetres, so the grammar's length tolerance does not suit them.
const COMPARISON_TOLERANCE = 1e-12;
const PLAIN_COMPARISON = /^([^<>=!?]+)(?:[<>]=?|==)([^<>=!?]+)$/;

function sidesOf(text: string, grammar: Grammar): Expression[] {
  try {
    const sides = /\b(and|or|not|xor)\b/.test(text) ? [] : (PLAIN_COMPARISON.exec(text)?.slice(1) ?? []);
    return sides.map((side) => parseExpression(side, grammar.units));
  } catch {
    // The comparison stands inside brackets.
    return [];
  }
}

/** A goal with a problem is left out. With `anyName`, an evaluator may supply names that are not known here. */
export function checkGoals(grammar: Grammar, anyName = false): { goals: CheckedGoals; problems: Problem[] } {
  const { document, parameters } = grammar;
  const known = [...NUMBERS.keys(), ...parameters.keys()];
  const problems: Problem[] = [];
  const read = (key: keyof Goals): Expression[] =>
    (document.goals?.[key] ?? []).flatMap((text, index) => {
      try {
        const expression = parseExpression(text, grammar.units);
        const unknown = anyName ? undefined : expression.names.find((name) => !known.includes(name));
        if (unknown === undefined) return [expression];
        throw new ExpressionError(`${quoted(unknown)} is no measurement or parameter${suggestion(unknown, known)}`);
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        problems.push({ message: error.message, key: `goals.${key}`, path: ['goals', key, index] });
        return [];
      }
    });
  const objectives: Objective[] = [
    ...read('minimize').map((expression) => ({ expression, sign: 1 as const })),
    ...read('maximize').map((expression) => ({ expression, sign: -1 as const })),
  ];
  const constraints = read('constraints').map((expression) => ({
    expression,
    sides: sidesOf(expression.text, grammar),
  }));
  return { goals: { objectives, constraints, parameters, nonterminals: document.nonterminals ?? [] }, problems };
}

export const evaluateWith = (expression: Expression, numberNamed: (name: string) => number | undefined): number =>
  evaluate(expression, numberNamed, COMPARISON_TOLERANCE);

export function judge(candidate: Candidate, goals: CheckedGoals): Verdict {
  const { design, derivation, failure, refusal } = candidate;
  const numbers = new Map(candidate.numbers);
  const numberNamed = (name: string): number | undefined => candidate.numbers.get(name) ?? goals.parameters.get(name);
  const worth = (expression: Expression): number => evaluateWith(expression, numberNamed);
  const costs = goals.objectives.map(({ expression, sign }) => {
    const value = tidy(worth(expression));
    if (Number.isFinite(value)) numbers.set(expression.text.trim(), value);
    return sign * value;
  });
  const verdict = (kind: NonNullable<Verdict['fault']>['kind'], reason: string, violation: number): Verdict => ({
    numbers,
    costs,
    violation,
    fault: { kind, reason },
  });

  const broken = goals.constraints.filter(({ expression }) => !worth(expression));
  const shortfall = broken.reduce((sum, { sides }) => {
    const [left, right] = sides.map(worth);
    const miss = Math.log1p(Math.abs(left - right) / (Math.abs(right) || 1));
    return sum + 0.1 + (Number.isFinite(miss) ? miss : 1);
  }, 0);
  const labels = Array.from(design.shapeIndexes, (index) => design.shapes[index].label).filter(
    (label): label is string => label !== null && goals.nonterminals.includes(label),
  );
  if (labels.length) {
    const reason = `unfinished: ${[...new Set(labels)].map(quoted).join(', ')} left in the design${refusal ? `; ${refusal}` : ''}`;
    return verdict('unfinished', reason, failure ? Infinity : labels.length + shortfall);
  }
  if (derivation.stopped === 'limit') return verdict('unfinished', 'unfinished: the run reached a limit', Infinity);
  if (failure) return verdict('failed', failure, Infinity);

  const names = [...goals.objectives, ...goals.constraints].flatMap(({ expression }) => expression.names);
  const missing = names.find((name) => numberNamed(name) === undefined);
  if (missing) return verdict('failed', `the goals need ${quoted(missing)}, which was not measured`, Infinity);
  const undefinedCost = goals.objectives.find((_, index) => !Number.isFinite(costs[index]));
  if (undefinedCost) return verdict('failed', `${quoted(undefinedCost.expression.text)} is no number`, Infinity);
  if (!broken.length) return { numbers, costs, violation: 0, fault: null };
  const reasons = broken.map(({ expression }) => {
    const values = expression.names.map((name) => `${name} is ${numberNamed(name)}`);
    return `breaks ${expression.text}${values.length ? ` (${values.join(', ')})` : ''}`;
  });
  return verdict('infeasible', reasons.join('; '), shortfall);
}
