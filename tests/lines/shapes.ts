import fc from 'fast-check';
import { endsOf, lineElement, pointElement } from '../../src/geometry/element.ts';
import { frameOf } from '../../src/geometry/frame.ts';
import { lerp } from '../../src/geometry/vector.ts';
import { isSubshape } from '../../src/lines/algebra.ts';

const spatial = ([x, y, z = 0]) => [x, y, z];

export const line = (start, end, label = null) => lineElement(spatial(start), spatial(end), { label });
export const point = (at, label = 'dot') => pointElement(spatial(at), { label });
export const polygon = (...corners) => corners.map((corner, k) => line(corner, corners[(k + 1) % corners.length]));
export const square = (x, y, side) => polygon([x, y], [x + side, y], [x + side, y + side], [x, y + side]);

export const grid = (cells) =>
  Array.from({ length: cells + 1 }, (_, k) => [line([0, k], [cells, k]), line([k, 0], [k, cells])]).flat();

/** The same shape in other strokes: each line in three that overlap, one of them backwards. */
export const recut = (shape, share = 0.4) =>
  shape.flatMap((element) => {
    if (element.type !== 'line') return [element, element];
    const [start, end] = endsOf(element);
    const at = (part) => lerp(start, end, part);
    return [
      line(end, at(share), element.label),
      line(start, at(share), element.label),
      line(at(share / 2), at(0.9), element.label),
    ];
  });

export const rounded = (shape) =>
  shape.map((element) => {
    const [start, end] = endsOf(element).map((place) => place.map((value) => Number(value.toFixed(6))));
    return element.type === 'line' ? line(start, end, element.label) : point(start, element.label);
  });

const PLAN_STEPS = [
  [1, 0, 0],
  [0, 1, 0],
  [1, 1, 0],
  [1, -1, 0],
];
const SPACE_STEPS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 0],
  [0, 1, 1],
];

/** Shapes on a small lattice, so that their lines often touch, overlap and cross. */
export function latticeShapes({ size = 3, most = 10, least = 0, space = false, labels = [null] } = {}) {
  const coordinate = fc.integer({ min: 0, max: size });
  const place = fc.tuple(coordinate, coordinate, space ? fc.integer({ min: 0, max: 1 }) : fc.constant(0));
  const step = fc.constantFrom(...(space ? SPACE_STEPS : PLAN_STEPS));
  const lines = fc
    .tuple(place, step, fc.integer({ min: 1, max: size }), fc.constantFrom(...labels))
    .map(([start, way, count, label]) =>
      line(
        start,
        start.map((value, axis) => value + count * way[axis]),
        label,
      ),
    );
  const elements = fc.oneof({ arbitrary: lines, weight: 5 }, { arbitrary: place.map((at) => point(at)), weight: 1 });
  return fc.array(elements, { minLength: least, maxLength: most, size: 'max' });
}

/** Turned by any angle, and far from the origin. */
export function farFrames(space = false) {
  const angle = fc.integer({ min: 0, max: 35999 }).map((hundredths) => hundredths / 100);
  const far = fc.integer({ min: -5e6, max: 5e6 });
  const tilt = space ? angle : fc.constant(0);
  return fc.record({ x: far, y: far, yaw: angle, pitch: tilt, roll: tilt }).map(frameOf);
}

export const isSameShape = (a, b, tolerance?) => isSubshape(a, b, tolerance) && isSubshape(b, a, tolerance);
