/** How much room the drawn things take, for the camera, the grid and the section plane. */
import { type Bounds, boundsOfPoints } from '../../../geometry/bounds.ts';
import { endsOf, isCurve } from '../../../geometry/element.ts';
import { CURVE_TYPES } from '../../../geometry/element-types.ts';
import { FRAME_LENGTH, transformPoint, type Vector } from '../../../geometry/frame.ts';
import type { Mesh } from '../../../geometry/mesh.ts';
import { elementAt, type PackedDesign } from '../../../geometry/packed.ts';
import { formsOf, pointsOf } from './forms.ts';
import type { Layer } from './layer.ts';

/** About this many points stand for a design's outline. */
const OUTLINE_POINTS = 12_000;

export const isEmpty = ({ min, max }: Bounds): boolean => !(min[0] <= max[0]);

export function cornersOfBounds(bounds: Bounds): Vector[] {
  if (isEmpty(bounds)) return [];
  const ends = [bounds.min, bounds.max];
  return Array.from({ length: 8 }, (_, k) => [ends[k & 1][0], ends[(k >> 1) & 1][1], ends[k >> 2][2]]);
}

function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

export const boundsOfPart = remembered((part: Mesh): Bounds => boundsOfPoints(pointsOf(part.positions)));

/** Around each solid's own box, so a little roomy for turned round solids, but quick for a million. */
export const boundsOfDesign = remembered((design: PackedDesign): Bounds => {
  const { frames, shapes, shapeIndexes } = design;
  const { forms, stretches } = formsOf(design);
  const { min, max } = boundsOfPoints([]);
  shapeIndexes.forEach((shape, index) => {
    const own = forms[shape]?.bounds;
    const { type } = shapes[shape];
    const ends = isCurve(type) && CURVE_TYPES[type].ends(shapes[shape]);
    for (let axis = 0; axis < 3; axis++) {
      const row = index * FRAME_LENGTH + 4 * axis;
      let low = frames[row + 3];
      let high = low;
      if (ends) [low, high] = [Math.min(ends[0][axis], ends[1][axis]), Math.max(ends[0][axis], ends[1][axis])];
      for (let k = 0; own && k < 3; k++) {
        const along = frames[row + k] * stretches[3 * shape + k];
        low += along * (along > 0 ? own.min[k] : own.max[k]);
        high += along * (along > 0 ? own.max[k] : own.min[k]);
      }
      if (low < min[axis] && low > -Infinity) min[axis] = low;
      if (high > max[axis] && high < Infinity) max[axis] = high;
    }
  });
  return { min, max };
});

const outlineOfDesign = remembered((design: PackedDesign): Vector[] => {
  if (design.count > OUTLINE_POINTS / 8) return cornersOfBounds(boundsOfDesign(design));
  const { forms, stretches } = formsOf(design);
  const points: Vector[] = [];
  // A box is too roomy around a round solid, but only so many can be outlined point by point.
  let spare = OUTLINE_POINTS;
  design.shapeIndexes.forEach((shape, index) => {
    const element = elementAt(design, index);
    const form = forms[shape];
    if (form) {
      const { positions } = form.surface;
      const detailed = positions.length > 72 && positions.length <= 3 * spare;
      if (detailed) spare -= positions.length / 3;
      const [x, y, z] = stretches.subarray(3 * shape);
      for (const point of detailed ? pointsOf(positions) : cornersOfBounds(form.bounds)) {
        points.push(transformPoint(element.frame, [point[0] * x, point[1] * y, point[2] * z]));
      }
      return;
    }
    points.push(...endsOf(element));
  });
  return points.filter((point) => point.every(Number.isFinite));
});

const outlineOfPart = remembered((part: Mesh): Vector[] =>
  part.positions.length > 12 * OUTLINE_POINTS ? cornersOfBounds(boundsOfPart(part)) : [...pointsOf(part.positions)],
);

/** Points whose hull holds all that is drawn. */
export function outlineOf(layers: readonly Layer[], part?: Mesh): Vector[] {
  return layers.flatMap(({ design }) => outlineOfDesign(design)).concat(part ? outlineOfPart(part) : []);
}

export function boundsOfScene(layers: readonly Layer[], part?: Mesh): Bounds {
  const all = [...layers.map(({ design }) => boundsOfDesign(design)), ...(part ? [boundsOfPart(part)] : [])];
  return boundsOfPoints(all.flatMap(cornersOfBounds));
}
