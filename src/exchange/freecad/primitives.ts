/** FreeCAD's Part primitives as elements, in millimetres and before their placement. */
import type { TypeName } from '../../geometry/element.ts';
import { cosDegrees, type Frame, frameOf, sinDegrees } from '../../geometry/frame.ts';
import { withoutRepeats } from '../../geometry/polygon.ts';
import { type FreeCadObject, Untakeable } from './objects.ts';

export interface Primitive {
  type: TypeName;
  sizes: number[];
  frame?: Frame;
}

const POLYGON_AT_MOST = 1000;

const numbers = (object: FreeCadObject, ...properties: string[]): number[] =>
  properties.map((property) => object.number(property));

function requireUpright(object: FreeCadObject): void {
  if (object.number('FirstAngle', 0) || object.number('SecondAngle', 0)) throw new Untakeable('is skewed');
}

function cylinder(object: FreeCadObject): Primitive {
  requireUpright(object);
  return { type: 'cylinder', sizes: numbers(object, 'Radius', 'Height', 'Angle') };
}

/** FreeCAD orders the radii z, x, y, and a y radius of 0 means the same as x. */
function ellipsoid(object: FreeCadObject): Primitive {
  const [z, x, ...angles] = numbers(object, 'Radius1', 'Radius2', 'Angle1', 'Angle2', 'Angle3');
  return { type: 'ellipsoid', sizes: [x, object.number('Radius3', 0) || x, z, ...angles] };
}

/** FreeCAD counts the tube's angle downwards. */
function torus(object: FreeCadObject): Primitive {
  const [major, minor, from, to, sweep] = numbers(object, 'Radius1', 'Radius2', 'Angle1', 'Angle2', 'Angle3');
  return { type: 'torus', sizes: [major, minor, 0 - to, (to > from ? 0 : 360) - from, sweep] };
}

function prism(object: FreeCadObject): Primitive {
  requireUpright(object);
  const [count, radius, height] = numbers(object, 'Polygon', 'Circumradius', 'Height');
  if (count > POLYGON_AT_MOST) throw new Untakeable(`has more than ${POLYGON_AT_MOST} sides`);
  const angles = Array.from({ length: count }, (_, k) => (360 * k) / count);
  return {
    type: 'prism',
    sizes: [height, ...angles.flatMap((at) => [radius * cosDegrees(at), radius * sinDegrees(at)])],
  };
}

/** A wedge narrows from Ymin to Ymax. It is a prism if it does so in x or in z alone. */
function wedge(object: FreeCadObject): Primitive {
  const [front, back] = numbers(object, 'Ymin', 'Ymax');
  const [x, z] = ['X', 'Z'].map((axis) => numbers(object, ...['min', 'max', '2max', '2min'].map((end) => axis + end)));
  const isEven = ([low, high, farHigh, farLow]: number[]): boolean => low === farLow && high === farHigh;
  const profile = (ends: number[]): number[] =>
    withoutRepeats(ends.map((end, k) => [end, k < 2 ? front : back])).flat();
  if (isEven(z)) return { type: 'prism', sizes: [z[1] - z[0], ...profile(x)], frame: frameOf({ z: z[0] }) };
  if (isEven(x)) return { type: 'prism', sizes: [x[1] - x[0], ...profile(z)], frame: frameOf({ x: x[1], pitch: -90 }) };
  throw new Untakeable('narrows in two directions, which no element does');
}

function vertex(object: FreeCadObject): Primitive {
  const [x, y, z] = numbers(object, 'X', 'Y', 'Z');
  return { type: 'point', sizes: [], frame: frameOf({ x, y, z }) };
}

const plain =
  (type: TypeName, ...properties: string[]) =>
  (object: FreeCadObject): Primitive => ({ type, sizes: numbers(object, ...properties) });

export const PRIMITIVES = new Map([
  ['Part::Box', plain('box', 'Length', 'Width', 'Height')],
  ['Part::Cylinder', cylinder],
  ['Part::Cone', plain('cone', 'Radius1', 'Radius2', 'Height', 'Angle')],
  ['Part::Sphere', plain('sphere', 'Radius', 'Angle1', 'Angle2', 'Angle3')],
  ['Part::Ellipsoid', ellipsoid],
  ['Part::Torus', torus],
  ['Part::Prism', prism],
  ['Part::Wedge', wedge],
  ['Part::Line', plain('line', 'X1', 'Y1', 'Z1', 'X2', 'Y2', 'Z2')],
  ['Part::Vertex', vertex],
]);
