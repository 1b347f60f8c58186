/**
 * Rewrites an expression for other units. If lengths become `factor` times the numbers that they were, a value of
 * power 1 (a length) must grow by `factor`, one of power 2 by its square, and one of power 0 (a ratio, an angle) not at
 * all. The rewriting is exact whatever powers the names are given; good ones only keep it short.
 */
import type { ConstantNode, FunctionNode, MathNode, OperatorNode, RelationalNode, SymbolNode } from 'mathjs/number';
import { tidy } from '../geometry/tolerance.ts';
import { parseExpression, syntaxTree } from './parse.ts';
import { respell } from './spelling.ts';
import { unitNamed } from './units.ts';

export interface Rescaling {
  factor: number;
  powerOf(name: string): number;
  /** Told the power that each name is needed in. */
  onRead?(name: string, power: number): void;
}

/** These give a result of their arguments' power, whatever that is. */
const SAME_POWER = ['add', 'subtract', 'unaryMinus', 'unaryPlus', 'mod', 'min', 'max', 'abs', 'hypot'];
/** These need arguments of one power, and give a plain number. */
const COMPARING = ['equal', 'unequal', 'smaller', 'smallerEq', 'larger', 'largerEq', 'atan2', 'sign'];

function partsOf(node: MathNode): MathNode[] {
  if (node.type === 'FunctionNode') return (node as FunctionNode).args;
  const parts: MathNode[] = [];
  node.forEach((part) => void parts.push(part));
  return parts;
}

function kindOf(node: MathNode): string {
  if (node.type === 'SymbolNode' || node.type === 'AccessorNode') return 'name';
  if (node.type === 'RelationalNode') return (node as RelationalNode).conditionals[0];
  if (node.type === 'FunctionNode') return (node as FunctionNode).fn.name.toLowerCase();
  if (node.type !== 'OperatorNode') return node.type;
  const { fn, implicit, args } = node as OperatorNode;
  return (implicit && unitNamed((args[1] as SymbolNode).name ?? '')?.quantity) || fn;
}

/** The power that each part must have for the node to have `wanted`, and the power that the node then does have. */
function share(kind: string, parts: MathNode[], own: number[], wanted: number): [parts: number[], has: number] {
  const all = (power: number): number[] => parts.map(() => power);
  const [a, b] = own;
  if (kind === 'ParenthesisNode' || SAME_POWER.includes(kind)) return [all(wanted), wanted];
  if (COMPARING.includes(kind)) return [all(Math.max(...own)), 0];
  if (kind === 'ConditionalNode') return [[a, wanted, wanted], wanted];
  if (kind === 'sqrt') return [[2 * wanted], wanted];
  if (kind === 'divide') return [[wanted + b, b], wanted];
  if (kind === 'multiply') {
    // What is left over goes to the factor that looks most like a length.
    const rank = (part: MathNode): number => {
      const plain = part.type === 'FunctionNode' || ['i', 'pi', 'scale'].includes(part.toString());
      return plain ? 0 : part.type === 'ConstantNode' ? 1 : 2;
    };
    return [rank(parts[0]) >= rank(parts[1]) ? [wanted - b, b] : [a, wanted - a], wanted];
  }
  const exponent = kind === 'pow' && parts[1].type === 'ConstantNode' && Number((parts[1] as ConstantNode).value);
  if (exponent) return [[wanted / exponent, 0], wanted];
  return [all(0), kind === 'length' ? 1 : 0];
}

/** The power that the node has if none of its constants is a length. */
function ownPower(node: MathNode, powerOf: Rescaling['powerOf']): number {
  const kind = kindOf(node);
  if (kind === 'name') return powerOf(node.toString());
  const parts = partsOf(node);
  const own = parts.map((part) => ownPower(part, powerOf));
  if (kind === 'ParenthesisNode' || SAME_POWER.includes(kind)) return Math.max(...own);
  if (kind === 'ConditionalNode') return Math.max(own[1], own[2]);
  if (kind === 'multiply' || kind === 'divide') return own[0] + (kind === 'divide' ? -own[1] : own[1]);
  if (kind === 'sqrt') return own[0] / 2;
  if (kind === 'pow' && parts[1].type === 'ConstantNode') return own[0] * Number((parts[1] as ConstantNode).value);
  return kind === 'length' ? 1 : 0;
}

function times(node: MathNode, factor: number): MathNode {
  if (factor === 1) return node;
  if (node.type === 'ConstantNode') return syntaxTree(`${tidy(Number((node as ConstantNode).value) * factor)}`);
  const product = syntaxTree(factor < 1 ? `x / ${tidy(1 / factor)}` : `x * ${tidy(factor)}`);
  return product.map((part) => (part.type === 'SymbolNode' ? node : part));
}

function rescaled(node: MathNode, wanted: number, rescaling: Rescaling): MathNode {
  const { factor, powerOf, onRead } = rescaling;
  const kind = kindOf(node);
  if (kind === 'name') {
    onRead?.(node.toString(), wanted);
    return times(node, factor ** (wanted - powerOf(node.toString())));
  }
  const parts = partsOf(node);
  const own = parts.map((part) => ownPower(part, powerOf));
  const [powers, has] = share(kind, parts, own, wanted);
  const isUnit = (index: number): boolean => index === 1 && (kind === 'length' || kind === 'angle');
  const rebuilt = node.map((part) => {
    const index = parts.indexOf(part);
    return index < 0 || isUnit(index) ? part : rescaled(part, powers[index], rescaling);
  });
  if (kind === 'multiply') (rebuilt as OperatorNode).implicit = false;
  return times(rebuilt, factor ** (wanted - has));
}

/** The text of an expression whose value has `power`. It stays as typed if it needs no change, or has a mistake. */
export function rescaleExpression(text: string, power: number, rescaling: Rescaling): string {
  try {
    parseExpression(text);
  } catch {
    return text;
  }
  const tree = syntaxTree(respell(text));
  const [before, after] = [1, rescaling.factor].map((factor) =>
    rescaled(tree, power, { ...rescaling, factor }).toString({ parenthesis: 'auto', precision: 15 }),
  );
  return before === after ? text : after.replace(/ IN\b/g, ' in');
}
