/** Shapes to start from, in millimetres. */

import type { Shape } from '../../geometry/element.ts';
import { newShape } from '../../geometry/element.ts';
import { cosDegrees, sinDegrees } from '../../geometry/frame.ts';
import { type Point2, type Polygon, rectangle } from '../../geometry/polygon.ts';
import type { NamedShape } from './catalogue.ts';
import { plateOf } from './vocabulary-shape.ts';

const regular = (sides: number): Polygon =>
  Array.from({ length: sides }, (_, k): Point2 => {
    const angle = (360 * k + 180) / sides - 90;
    const radius = 20 / sinDegrees(180 / sides);
    return [radius * cosDegrees(angle), radius * sinDegrees(angle)];
  });

const polygon = (name: string, corners: Polygon): NamedShape => ({ name, shape: plateOf(corners) });
const through = (...numbers: number[]): Polygon =>
  numbers.flatMap((x, k): Point2[] => (k % 2 ? [] : [[x, numbers[k + 1]]]));

export const POLYGONS: NamedShape[] = [
  polygon('scalene triangle', through(0, 0, 70, 0, 20, 40)),
  polygon('right triangle', through(0, 0, 40 * Math.sqrt(3), 0, 0, 40)),
  polygon('isosceles triangle', through(0, 0, 40, 0, 20, 50)),
  polygon('equilateral triangle', regular(3)),
  polygon('square', rectangle([0, 0], [40, 40])),
  polygon('rectangle', rectangle([0, 0], [60, 30])),
  polygon('quadrilateral', through(0, 0, 90, 0, 73, 50, 10, 31)),
  polygon('pentagon', regular(5)),
  polygon('hexagon', regular(6)),
  polygon('L shape', through(0, 0, 40, 0, 40, 20, 20, 20, 20, 40, 0, 40)),
];

function block(name: string, [length, width, height]: number[], color: string): NamedShape {
  const shape: Shape = { ...newShape('box', { length, width, height }), color };
  return { name, shape };
}

/** Froebel's building gifts, on a cube of 20. */
export const KINDERGARTEN_BLOCKS: NamedShape[] = [
  block('oblong', [40, 20, 10], '#d9a866'),
  block('cube', [20, 20, 20], '#c9705a'),
  block('pillar', [40, 10, 10], '#7ba3c9'),
  block('square block', [20, 20, 10], '#8fb58a'),
];
