/** A member of a vocabulary of shapes. It stands for every solid that is similar to it. */

import type { Element, Shape } from '../../geometry/element.ts';
import { dataAs, newShape, profileOf, resized } from '../../geometry/element.ts';
import { solidTypeOf } from '../../geometry/element-types.ts';
import {
  type Frame,
  identity,
  isMirrored,
  multiply,
  transformPoint,
  turned,
  type Vector,
} from '../../geometry/frame.ts';
import { cornerAt, distance2, type Polygon, perimeter, turn } from '../../geometry/polygon.ts';
import { characteristicLength, framesAs, symmetryOf } from '../../geometry/symmetry.ts';
import type { Tolerance } from '../../geometry/tolerance.ts';
import { add, distance, scaled } from '../../geometry/vector.ts';
import { freshName } from '../../grammar/rename.ts';

/** Which transformations there are, and how nearly two of them must agree. */
export interface Space {
  dimensions: 2 | 3;
  tolerance: Tolerance;
}

/** A frame, times a uniform scale. */
export interface Similarity {
  frame: Frame;
  scale: number;
}

export interface VocabularyShape {
  name: string;
  shape: Shape;
  /** The frames in which a rule with `symmetry` and `reflect` matches it. */
  symmetries: Frame[];
  /** The axes that tell how it is turned: three, the one of a round solid, or none for a ball. */
  axes: Vector[];
  /** A point that no symmetry moves. */
  centre: Vector;
  radius: number;
}

export const unmoved = (): Similarity => ({ frame: identity(), scale: 1 });

export const followedBy = (outer: Similarity, inner: Similarity): Similarity => ({
  frame: multiply(outer.frame, inner.frame, undefined, outer.scale),
  scale: outer.scale * inner.scale,
});

export const centreAt = (member: VocabularyShape, { frame, scale }: Similarity): Vector =>
  transformPoint(frame, member.centre, scale);

export const elementOf = (member: VocabularyShape, { frame, scale }: Similarity): Element => ({
  ...resized(member.shape, scale),
  id: '',
  frame,
});

/** In two dimensions nothing is turned over. */
const keptIn = ({ dimensions }: Space, frames: Frame[]): Frame[] =>
  frames.filter((frame) => dimensions === 3 || frame[10] > 0.5);

/** Where the member must be put to be `element`, if it is similar to it. */
export function placeOf(member: VocabularyShape, element: Element, space: Space): Similarity | null {
  const { type, label, role } = member.shape;
  if (element.type !== type || element.label !== label || element.role !== role) return null;
  const ratio = characteristicLength(element, space.tolerance) / characteristicLength(member.shape, space.tolerance);
  const scale = Math.abs(ratio - 1) * member.radius < space.tolerance.length / 4 ? 1 : ratio;
  const places = keptIn(space, framesAs(resized(element, 1 / scale), member.shape, space.tolerance)).map((frame) =>
    multiply(element.frame, frame, undefined, scale),
  );
  return places.length ? { frame: places.find((frame) => !isMirrored(frame)) ?? places[0], scale } : null;
}

/** Whether the member is the same solid in both places. */
export function coincides(member: VocabularyShape, a: Similarity, b: Similarity, slack: number): boolean {
  if (
    Math.abs(a.scale - b.scale) * member.radius > slack ||
    distance(centreAt(member, a), centreAt(member, b)) > slack
  ) {
    return false;
  }
  const reach = member.radius * a.scale;
  return member.symmetries.some((symmetry) =>
    member.axes.every(
      (axis) => distance(turned(a.frame, axis), turned(b.frame, turned(symmetry, axis))) * reach <= slack,
    ),
  );
}

const POLYGON_NAMES = ['triangle', 'quadrilateral', 'pentagon', 'hexagon', 'heptagon', 'octagon'];

export function polygonName(corners: Polygon): string {
  const sides = corners.map((corner, k) => distance2(corner, cornerAt(corners, k + 1)));
  const near = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-6;
  const square = (corner: Polygon[number], k: number): boolean =>
    near(Math.abs(turn(corner, cornerAt(corners, k + 1), cornerAt(corners, k + 2))), sides[k] * sides[(k + 1) % 4]);
  if (corners.length === 4 && corners.every(square)) return near(sides[0], sides[1]) ? 'square' : 'rectangle';
  return POLYGON_NAMES[corners.length - 3] ?? 'polygon';
}

/** Whether it is a prism, which stands for its polygon in a plan. */
export const isPolygonal = (shape: Shape): boolean => dataAs('prism', shape) !== undefined;

function usualName(shape: Shape, space: Space): string {
  const name = isPolygonal(shape) && space.dimensions === 2 ? polygonName(profileOf(shape)) : shape.type;
  return shape.label ?? (shape.role === 'add' ? name : `${shape.role} ${name}`);
}

const mean = (points: Vector[]): Vector => scaled(points.reduce(add), 1 / points.length);

/** A solid as a member of a vocabulary, named apart from `others`. */
export function vocabularyShapeOf(
  given: Shape,
  space: Space,
  others: readonly VocabularyShape[] = [],
  name?: string,
): VocabularyShape {
  const solid = solidTypeOf(given.type);
  if (!solid) throw new Error(`A ${given.type} is no solid.`);
  const { shape, frames, axes: telling } = symmetryOf(given, space.tolerance);
  const symmetries = keptIn(space, frames);
  const axes = telling.map((axis) => [0, 0, 0].with(axis, 1) as Vector);
  const { positions } = solid.mesh(shape, 16);
  const points = Array.from(
    { length: positions.length / 3 },
    (_, k) => [...positions.subarray(3 * k, 3 * k + 3)] as Vector,
  );
  const inner = mean(points);
  const fixed = mean(symmetries.map((frame) => transformPoint(frame, inner)));
  const centre = fixed.map((value, k) => (axes.some((axis) => axis[k]) ? value : 0)) as Vector;
  const radius = points.reduce((most, point) => Math.max(most, distance(point, centre)), 0);
  const taken = others.map((member) => member.name);
  return { name: freshName(name ?? usualName(shape, space), taken, ' '), shape, symmetries, axes, centre, radius };
}

/** A polygon as a thin prism. Its height goes with its size, so similar polygons give similar plates. */
export const plateOf = (profile: Polygon): Shape => newShape('prism', { height: perimeter(profile) / 40, profile });
