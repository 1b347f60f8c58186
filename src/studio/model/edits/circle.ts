/** A circular pattern as the expressions of a repeated element, and the way back from them to its first copy. */
import type { PoseKey } from '../../../geometry/frame.ts';
import type { WrittenElement } from '../../../grammar/document.ts';
import { combine, constantSum, plus, readSum, type Sum, termSum, times, writeSum } from './sum.ts';

/** For turning about x, y and z: the two coordinates that go round, and the angle. */
export const CIRCLE_KEYS: [PoseKey, PoseKey, PoseKey][] = [
  ['y', 'z', 'roll'],
  ['z', 'x', 'pitch'],
  ['x', 'y', 'yaw'],
];

export interface Circle {
  axis: number;
  /** How far copy `i` is turned: `i * 360 / spokes`. */
  turn: string;
  centre: Sum[];
  /** From the centre to the first copy. */
  arm: Sum[];
  /** The first copy's. */
  angle: Sum;
}

/** The values of `CIRCLE_KEYS[axis]`. */
export function writeCircle({ turn, centre, arm: [a, b], angle }: Circle): (number | string)[] {
  const [cos, sin] = [`cos(${turn})`, `sin(${turn})`];
  return [
    combine([1, centre[0]], [1, times(a, cos)], [-1, times(b, sin)]),
    combine([1, centre[1]], [1, times(a, sin)], [1, times(b, cos)]),
    combine([1, angle], [1, termSum(turn)]),
  ].map(writeSum);
}

/** Null unless the element's values are just as `writeCircle` spells them. */
export function readCircle(element: WrittenElement): Circle | null {
  if (element.repeat === undefined) return null;
  for (const [axis, keys] of CIRCLE_KEYS.entries()) {
    const written = keys.map((key) => element[key] ?? 0);
    if (written.some((value) => typeof value === 'object')) continue;
    const [u, v, turned] = written.map((value) => readSum(value as number | string));
    const turn = [...turned.terms.keys()].find((term) => term.startsWith('i * '));
    if (!turn) continue;
    const steady = ({ terms, constant }: Sum): Sum => ({
      terms: new Map([...terms].filter(([term]) => !term.includes(turn))),
      constant,
    });
    const armOf = ({ terms }: Sum): Sum => {
      const tail = ` * cos(${turn})`;
      const [term, factor = 0] = [...terms].find(([text]) => text.endsWith(tail)) ?? [];
      const operand = term?.slice(0, -tail.length).replace(/^\((.*)\)$/, '$1');
      return operand ? combine([factor, readSum(operand)]) : constantSum(0);
    };
    const circle = { axis, turn, centre: [u, v].map(steady), arm: [u, v].map(armOf), angle: steady(turned) };
    if (writeCircle(circle).every((value, k) => value === written[k])) return circle;
  }
  return null;
}

/** Moves the first copy of a circular pattern in the circle's plane. False if the key is not of such a plane. */
export function shiftSeed(element: WrittenElement, key: string, shift: number): boolean {
  const circle = readCircle(element);
  const place = circle ? CIRCLE_KEYS[circle.axis].slice(0, 2).indexOf(key as PoseKey) : -1;
  if (!circle || place < 0) return false;
  const values = writeCircle({ ...circle, arm: circle.arm.with(place, plus(circle.arm[place], shift)) });
  for (const k of [0, 1]) element[CIRCLE_KEYS[circle.axis][k]] = values[k];
  return true;
}
