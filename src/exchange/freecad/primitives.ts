/** FreeCAD's Part primitives as elements, in millimetres and before their placement. */
import { newShape, type Shape } from '../../geometry/element.ts';
import { cosDegrees, type Frame, frameOf, sinDegrees, type Vector } from '../../geometry/frame.ts';
import { type Point2, type Polygon, withoutRepeats } from '../../geometry/polygon.ts';
import { type FreeCadObject, Unsupported } from './objects.ts';

export interface Primitive {
  shape: Shape;
  frame?: Frame;
}

const POLYGON_AT_MOST = 1000;

const numbers = (object: FreeCadObject, ...properties: string[]): number[] =>
  properties.map((property) => object.number(property));

function requireUpright(object: FreeCadObject): void {
  if (object.number('FirstAngle', 0) || object.number('SecondAngle', 0)) throw new Unsupported('is skewed');
}

function cylinder(object: FreeCadObject): Primitive {
  requireUpright(object);
  const [radius, height, sweep] = numbers(object, 'Radius', 'Height', 'Angle');
  return { shape: newShape('cylinder', { radius, height, sweep }) };
}

/** FreeCAD orders the radii z, x, y, and a y radius of 0 means the same as x. */
function ellipsoid(object: FreeCadObject): Primitive {
  const [radiusZ, radiusX, latitudeFrom, latitudeTo, sweep] = numbers(
    object,
    'Radius1',
    'Radius2',
    'Angle1',
    'Angle2',
    'Angle3',
  );
  const radiusY = object.number('Radius3', 0) || radiusX;
  return { shape: newShape('ellipsoid', { radiusX, radiusY, radiusZ, latitudeFrom, latitudeTo, sweep }) };
}

/** FreeCAD counts the tube's angle downwards. */
function torus(object: FreeCadObject): Primitive {
  const [majorRadius, minorRadius, from, to, sweep] = numbers(
    object,
    'Radius1',
    'Radius2',
    'Angle1',
    'Angle2',
    'Angle3',
  );
  const [tubeFrom, tubeTo] = [0 - to, (to > from ? 0 : 360) - from];
  return { shape: newShape('torus', { majorRadius, minorRadius, tubeFrom, tubeTo, sweep }) };
}

function prism(object: FreeCadObject): Primitive {
  requireUpright(object);
  const [count, radius, height] = numbers(object, 'Polygon', 'Circumradius', 'Height');
  if (count > POLYGON_AT_MOST) throw new Unsupported(`has more than ${POLYGON_AT_MOST} sides`);
  const angles = Array.from({ length: count }, (_, k) => (360 * k) / count);
  const profile = angles.map((at): Point2 => [radius * cosDegrees(at), radius * sinDegrees(at)]);
  return { shape: newShape('prism', { height, profile }) };
}

/** A wedge narrows from Ymin to Ymax. It is a prism if it does so in x or in z alone. */
function wedge(object: FreeCadObject): Primitive {
  const [front, back] = numbers(object, 'Ymin', 'Ymax');
  const [x, z] = ['X', 'Z'].map((axis) => numbers(object, ...['min', 'max', '2max', '2min'].map((end) => axis + end)));
  const isEven = ([low, high, farHigh, farLow]: number[]): boolean => low === farLow && high === farHigh;
  const profile = (ends: number[]): Polygon => withoutRepeats(ends.map((end, k) => [end, k < 2 ? front : back]));
  if (isEven(z))
    return { shape: newShape('prism', { height: z[1] - z[0], profile: profile(x) }), frame: frameOf({ z: z[0] }) };
  if (isEven(x))
    return {
      shape: newShape('prism', { height: x[1] - x[0], profile: profile(z) }),
      frame: frameOf({ x: x[1], pitch: -90 }),
    };
  throw new Unsupported('narrows in two directions, which no element does');
}

function vertex(object: FreeCadObject): Primitive {
  const [x, y, z] = numbers(object, 'X', 'Y', 'Z');
  return { shape: newShape('point', {}), frame: frameOf({ x, y, z }) };
}

function box(object: FreeCadObject): Primitive {
  const [length, width, height] = numbers(object, 'Length', 'Width', 'Height');
  return { shape: newShape('box', { length, width, height }) };
}

function cone(object: FreeCadObject): Primitive {
  const [bottomRadius, topRadius, height, sweep] = numbers(object, 'Radius1', 'Radius2', 'Height', 'Angle');
  return { shape: newShape('cone', { bottomRadius, topRadius, height, sweep }) };
}

function sphere(object: FreeCadObject): Primitive {
  const [radius, latitudeFrom, latitudeTo, sweep] = numbers(object, 'Radius', 'Angle1', 'Angle2', 'Angle3');
  return { shape: newShape('sphere', { radius, latitudeFrom, latitudeTo, sweep }) };
}

function line(object: FreeCadObject): Primitive {
  const [start, end] = [1, 2].map((k) => numbers(object, `X${k}`, `Y${k}`, `Z${k}`) as Vector);
  return { shape: newShape('line', { start, end }) };
}

export const PRIMITIVES = new Map([
  ['Part::Box', box],
  ['Part::Cylinder', cylinder],
  ['Part::Cone', cone],
  ['Part::Sphere', sphere],
  ['Part::Ellipsoid', ellipsoid],
  ['Part::Torus', torus],
  ['Part::Prism', prism],
  ['Part::Wedge', wedge],
  ['Part::Line', line],
  ['Part::Vertex', vertex],
]);
