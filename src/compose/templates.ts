/** The operations of split grammars, written out as ordinary rules on a labelled box of any size. */
import { tidy } from '../geometry/tolerance.ts';
import type { WrittenElement, WrittenRule, WrittenValue } from '../grammar/document.ts';
import { InputError } from '../grammar/problem.ts';

export type Axis = 'x' | 'y' | 'z';

export interface LabelledBox {
  label: string | null;
  /** For the box that a rule matches, only what the editor draws. */
  sizes: readonly [length: number, width: number, height: number];
}

export interface Part {
  label: string | null;
  amount: number;
  /** Parts by ratio share what the parts by size leave. */
  by: 'ratio' | 'size';
}

const SIZE_KEYS = { x: 'length', y: 'width', z: 'height' } as const;

export function anyBox({ label, sizes: [length, width, height] }: LabelledBox): WrittenElement {
  return {
    type: 'box',
    length: { value: length },
    width: { value: width },
    height: { value: height },
    ...(label && { label }),
  };
}

function requirePositive(amounts: readonly number[]): void {
  if (!amounts.every((amount) => amount > 0 && amount < Infinity))
    throw new InputError('Every size and ratio must be above 0.');
}

const totalOf = (parts: Part[], by: Part['by']): number =>
  tidy(parts.reduce((sum, part) => sum + (part.by === by ? part.amount : 0), 0));

/** If every part has a size, whatever is left over stays empty. */
export function splitRule(region: LabelledBox, axis: Axis, parts: Part[]): WrittenRule {
  if (!parts.length) throw new InputError('A split needs at least one part.');
  requirePositive(parts.map((part) => part.amount));
  const key = SIZE_KEYS[axis];
  const [fixed, shares] = [totalOf(parts, 'size'), totalOf(parts, 'ratio')];
  const rest = fixed ? `(L0.${key} - ${fixed})` : `L0.${key}`;
  const shareOf = (amount: number): string =>
    amount === shares ? rest.replace(/[()]/g, '') : `${shares === 1 ? amount : `${amount} / ${shares}`} * ${rest}`;
  return {
    name: `split ${region.label ?? 'box'} along ${axis}`,
    lhs: [anyBox(region)],
    rhs: parts.map(({ label, amount, by }, k) => ({
      like: 'L0',
      label,
      [key]: by === 'size' ? amount : shareOf(amount),
      ...(k > 0 && { [axis]: `R${k - 1}.${axis} + R${k - 1}.${key}` }),
    })),
    ...(fixed > 0 && { when: `L0.${key} ${shares ? '>' : '>='} ${fixed}` }),
  };
}

/** With `stretch` the parts fill the box, each as near to `size` as can be; without, they have that size and are centred. */
export function repeatRule(
  region: LabelledBox,
  axis: Axis,
  label: string | null,
  size: number,
  stretch: boolean,
): WrittenRule {
  requirePositive([size]);
  const whole = `L0.${SIZE_KEYS[axis]}`;
  return {
    name: `fill ${region.label ?? 'box'} along ${axis}`,
    lhs: [anyBox(region)],
    // A length just below a multiple of the size still holds that many.
    variables: { count: stretch ? `max(1, round(${whole} / ${size}))` : `floor(${whole} / ${size} + 1e-9)` },
    rhs: [
      {
        like: 'L0',
        label,
        repeat: 'count',
        [SIZE_KEYS[axis]]: stretch ? `${whole} / count` : size,
        [axis]: stretch ? `i * ${whole} / count` : `(${whole} - count * ${size}) / 2 + i * ${size}`,
      },
    ],
    ...(!stretch && { when: `${whole} >= ${size}` }),
  };
}

/** The edges of a box's floor, anticlockwise from the one along x. A rule's variable `edge` is a place in this list. */
export const EDGES = ['front', 'right', 'back', 'left'] as const;
export const ANY_EDGE: WrittenValue = { value: 0, min: 0, max: 3, step: 1 };
export const EDGE_LENGTH = 'mod(edge, 2) == 0 ? L0.length : L0.width';

/** The pose, with its back to L0's edge `edge`, of what is `along` that edge and `out` from it. */
export function poseAtEdge(along: string, out?: string): Pick<WrittenElement, 'x' | 'y' | 'yaw'> {
  const [near, less] = out ? [out, ` - ${out}`] : ['0', ''];
  return {
    x: `edge == 0 ? ${along} : edge == 1 ? L0.length${less} : edge == 2 ? L0.length - ${along} : ${near}`,
    y: `edge == 0 ? ${near} : edge == 1 ? ${along} : edge == 2 ? L0.width${less} : L0.width - ${along}`,
    yaw: '90 * edge',
  };
}

/** Either end of an edge, and so a corner. */
export const EITHER_END: WrittenValue = { value: 0, min: 0, max: 1, step: 1 };
export const END_OR_MIDDLE: WrittenValue = { value: 0.5, min: 0, max: 1, step: 0.5 };

export interface Placing {
  edge: WrittenValue;
  /** From 0 at the corner where the edge starts to 1 at the other. */
  along: WrittenValue;
  /** Whether the region stays, to take more. */
  keep: boolean;
}

/** Stands `item` on the region's floor with its length along an edge. It must fit, and enter no other of its label. */
export function placeRule(
  region: LabelledBox,
  item: LabelledBox,
  place: 'corner' | 'edge',
  { edge, along, keep }: Placing,
): WrittenRule {
  requirePositive(item.sizes);
  if (!region.label || !item.label || region.label === item.label) {
    throw new InputError('The box and what is placed in it each need a label of their own.');
  }
  const [length, width, height] = item.sizes;
  const placed: WrittenElement = { type: 'box', length, width, height, label: item.label, ...poseAtEdge('offset') };
  return {
    name: `${item.label} at ${place === 'edge' ? 'an edge' : 'a corner'}`,
    lhs: [anyBox(region)],
    variables: { edge, along, offset: `along * ((${EDGE_LENGTH}) - ${length})` },
    rhs: keep ? [{ like: 'L0', role: 'guide' }, placed] : [placed],
    within: region.label,
    avoid: [item.label],
  };
}
