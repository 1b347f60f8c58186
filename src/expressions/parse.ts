import {
  type AccessorNode,
  type ConditionalNode,
  type ConstantNode,
  create,
  type FunctionNode,
  type MathNode,
  type OperatorNode,
  type ParenthesisNode,
  parseDependencies,
  type RelationalNode,
  type SymbolNode,
} from 'mathjs/number';
import { compileTerm, OPERATORS, type Operator, type Term } from './compile.ts';
import { ExpressionError } from './error.ts';
import type { Expression } from './expression.ts';
import { FUNCTIONS } from './functions.ts';
import { NAME_PATTERN, respell } from './spelling.ts';
import { quoted, suggestion } from './suggest.ts';
import { MILLIMETRES_PER_UNIT, type Units, unitNamed } from './units.ts';

export { ExpressionError };

export const FUNCTION_NAMES: readonly string[] = [...FUNCTIONS.keys()];

export interface ParsedExpression extends Expression {
  /** The units written in it, as spelled: `in`, `deg`. */
  readonly unitNames: readonly string[];
}

const KEYWORDS = 'pi true false and or not xor mod to in null undefined NaN Infinity'.split(' ');
const WHOLE_NAME = new RegExp(`^${NAME_PATTERN}$`, 'u');

/** Whether an expression can read a thing of this name. */
export const isName = (text: string): boolean => WHOLE_NAME.test(text) && !KEYWORDS.includes(text);

const DEEPEST_TREE = 500;
const TOO_DEEP = `the expression has more than the limit of ${DEEPEST_TREE} operations inside one another`;

let mathParse: ((text: string) => MathNode) | undefined;

/** Of text that `respell` has been over. */
export function syntaxTree(text: string): MathNode {
  if (!mathParse) {
    const { parse } = create({ parseDependencies });
    parse.isAlpha = (character) => /^[\p{L}\p{M}\p{Cs}_$°″]$/u.test(character);
    mathParse = parse;
  }
  try {
    return mathParse(text);
  } catch (error) {
    if (error instanceof RangeError) throw new ExpressionError(TOO_DEEP);
    const { message, char = 1 } = error as Error & { char?: number };
    const cause = message.replace(/ \(char \d+\)$/, '').slice(0, 120);
    throw new ExpressionError(cause[0].toLowerCase() + cause.slice(1), Math.min(char - 1, text.length));
  }
}

const number = (value: number): Term => ({ kind: 'number', value });
const operation = (operator: Operator, ...parts: Term[]): Term => ({ kind: 'operator', operator, parts });

/** Takes from mathjs's tree the nodes that are arithmetic, and refuses all others. */
class TermReader {
  readonly names = new Set<string>();
  readonly unitNames = new Set<string>();
  private readonly text: string;
  private readonly units: Units;
  private depth = 0;

  constructor(text: string, units: Units) {
    this.text = text;
    this.units = units;
  }

  read = (node: MathNode): Term => {
    if (++this.depth > DEEPEST_TREE) throw new ExpressionError(TOO_DEEP);
    const term = this.term(node);
    this.depth--;
    return term;
  };

  private refuse(message: string, near = ''): never {
    throw new ExpressionError(message, this.text.indexOf(near));
  }

  private term(node: MathNode): Term {
    switch (node.type) {
      case 'ParenthesisNode':
        return this.read((node as ParenthesisNode).content);
      case 'ConstantNode': {
        const value: unknown = (node as ConstantNode).value;
        if (typeof value === 'boolean' || Number.isFinite(value)) return number(Number(value));
        return this.refuse(`${quoted(String(value ?? this.text))} is not a number`);
      }
      case 'SymbolNode': {
        const { name } = node as SymbolNode;
        return name === 'pi' || name === 'π' ? number(Math.PI) : this.name(name);
      }
      case 'AccessorNode':
        return this.dotted(node as AccessorNode);
      case 'OperatorNode':
        return this.operator(node as OperatorNode);
      case 'FunctionNode':
        return this.call(node as FunctionNode);
      case 'ConditionalNode': {
        const { condition, trueExpr, falseExpr } = node as ConditionalNode;
        return { kind: 'choice', parts: [condition, trueExpr, falseExpr].map(this.read) };
      }
      case 'RelationalNode':
        return this.chain(node as RelationalNode);
      case 'AssignmentNode':
      case 'FunctionAssignmentNode':
        return this.refuse('an expression cannot assign; to compare, write ==', '=');
      default:
        return this.refuse('an expression is one number: lists, ranges and several statements are not allowed');
    }
  }

  private name(name: string): Term {
    this.names.add(name);
    return { kind: 'name', name };
  }

  private dotted({ object, index }: AccessorNode): Term {
    if (object.type !== 'SymbolNode' || !index.dotNotation) this.refuse('name a value as ID.key, such as L0.length');
    return this.name(`${(object as SymbolNode).name}.${(index.dimensions[0] as ConstantNode).value}`);
  }

  /** `a < b < c` is `a < b and b < c`. */
  private chain({ conditionals, params }: RelationalNode): Term {
    const terms = params.map((part) => this.read(part));
    // The middle terms are compiled twice, so chains inside chains would double the work at each level.
    const nested = params.slice(1, -1).some((part) => part.filter((inner) => inner.type === 'RelationalNode').length);
    if (nested) this.refuse('a chain of comparisons cannot hold another');
    if (terms.length > DEEPEST_TREE) this.refuse(TOO_DEEP);
    return conditionals
      .map((comparison, k) => operation(comparison as Operator, terms[k], terms[k + 1]))
      .reduce((all, next) => operation('and', all, next));
  }

  private operator({ fn, op, args, implicit }: OperatorNode): Term {
    const name: string = fn;
    const last = args.at(-1) as SymbolNode;
    // mathjs would read `1 ft 3 in` as a product.
    if (implicit && args[1].type === 'ConstantNode') this.refuse(`an operator is missing before ${args[1]}`);
    const unit = implicit && last.type === 'SymbolNode' ? unitNamed(last.name) : undefined;
    if (unit) {
      this.unitNames.add(last.name);
      const inBaseUnits = operation('multiply', this.read(args[0]), number(unit.size));
      const perUnit = unit.quantity === 'length' ? MILLIMETRES_PER_UNIT[this.units] : 1;
      return unit.size === perUnit && inBaseUnits.kind === 'operator'
        ? inBaseUnits.parts[0]
        : operation('divide', inBaseUnits, number(perUnit));
    }
    const parts = args.map(this.read);
    if (name === 'unaryPlus') return parts[0];
    if (name === 'unaryMinus') return operation('subtract', number(0), parts[0]);
    if (name === 'not') return { kind: 'choice', parts: [parts[0], number(0), number(1)] };
    if (!Object.hasOwn(OPERATORS, name)) this.refuse(`the operator ${op} is not allowed`, op);
    return operation(name as Operator, ...parts);
  }

  private call({ fn, args }: FunctionNode): Term {
    const name = fn.type === 'SymbolNode' ? fn.name : fn.toString();
    const known = FUNCTIONS.get(name.toLowerCase());
    if (!known) this.refuse(`${quoted(name)} is not an allowed function${suggestion(name, FUNCTION_NAMES)}`, name);
    const { least, most, of } = known;
    if (args.length < least || args.length > most) {
      const count = most === Infinity ? `at least ${least}` : least === most ? least : `${least} or ${most}`;
      const hint = /\d,\d/.test(this.text) ? "; between a function's brackets, write decimals with a point" : '';
      this.refuse(`${name} takes ${count} argument${most === 1 ? '' : 's'}, not ${args.length}${hint}`, name);
    }
    return { kind: 'call', of, parts: args.map(this.read) };
  }
}

/** The studio checks the whole grammar again at every drag of a slider. */
const remembered = new Map<string, ParsedExpression>();
const MOST_REMEMBERED = 5000;

/** Lengths written with a unit come out in `units`. */
export function parseExpression(text: string, units: Units = 'mm'): ParsedExpression {
  const key = `${units} ${text}`;
  const known = remembered.get(key);
  if (known) return known;

  const spelled = respell(text);
  if (!spelled.trim()) throw new ExpressionError('the value is empty');
  const reader = new TermReader(spelled, units);
  const term = reader.read(syntaxTree(spelled));
  const expression: ParsedExpression = {
    text,
    names: [...reader.names],
    unitNames: [...reader.unitNames],
    compile: (resolve, tolerance) => compileTerm(term, resolve, tolerance),
  };
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, expression);
  return expression;
}
