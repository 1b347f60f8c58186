/** A word is one shape of a vocabulary. It stands for every solid that is similar to it. */

import type { Element, Shape } from '../../geometry/element.ts';
import {
  type Frame,
  identity,
  isMirrored,
  multiply,
  transformPoint,
  turned,
  type Vector,
} from '../../geometry/frame.ts';
import { cornerAt, distance2, type Polygon, perimeter, trueCorners, turn } from '../../geometry/polygon.ts';
import type { Tolerance } from '../../geometry/tolerance.ts';
import { ELEMENT_TYPES, profileOf, sameShape, sizeSpecs, solidTypeOf } from '../../geometry/types/index.ts';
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

export interface Word {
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

export const centreAt = (word: Word, { frame, scale }: Similarity): Vector => transformPoint(frame, word.centre, scale);

export function resized(shape: Shape, factor: number): Shape {
  const specs = sizeSpecs(shape.type, shape.sizes.length);
  const sizes = shape.sizes.map((size, k) => (specs[k].kind === 'length' ? size * factor : size));
  return { type: shape.type, sizes, label: shape.label, role: shape.role, color: shape.color };
}

export const elementOf = (word: Word, { frame, scale }: Similarity): Element => ({
  ...resized(word.shape, scale),
  id: '',
  frame,
});

/** A length that every description of a solid shares, and that grows with its scale. */
export function girthOf(shape: Shape): number {
  const lengths = ELEMENT_TYPES[shape.type].sizes.map((spec, k) => (spec.kind === 'length' ? shape.sizes[k] : 0));
  return lengths.reduce((sum, length) => sum + length, perimeter(profileOf(shape)));
}

/** The frames, in the solid's own, in which `shape` has the sizes of `pattern`. */
function framesAs(shape: Shape, pattern: Shape, { dimensions, tolerance }: Space): Frame[] {
  return (solidTypeOf(shape.type)?.descriptions(shape.sizes, tolerance, pattern.sizes) ?? [])
    .filter(
      ({ sizes, frame }) => (dimensions === 3 || frame[10] > 0.5) && sameShape({ ...shape, sizes }, pattern, tolerance),
    )
    .map(({ frame }) => frame);
}

/** Where the word must be put to be `element`, if it is similar to it. */
export function placeOf(word: Word, element: Element, space: Space): Similarity | null {
  const { type, label, role } = word.shape;
  if (element.type !== type || element.label !== label || element.role !== role) return null;
  const ratio = girthOf(element) / girthOf(word.shape);
  const scale = Math.abs(ratio - 1) * word.radius < space.tolerance.length / 4 ? 1 : ratio;
  const places = framesAs(resized(element, 1 / scale), word.shape, space).map((frame) =>
    multiply(element.frame, frame, undefined, scale),
  );
  return places.length ? { frame: places.find((frame) => !isMirrored(frame)) ?? places[0], scale } : null;
}

/** Whether the word is the same solid in both places. */
export function coincides(word: Word, a: Similarity, b: Similarity, slack: number): boolean {
  if (Math.abs(a.scale - b.scale) * word.radius > slack || distance(centreAt(word, a), centreAt(word, b)) > slack) {
    return false;
  }
  const reach = word.radius * a.scale;
  return word.symmetries.some((symmetry) =>
    word.axes.every(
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

function usualName(shape: Shape, space: Space): string {
  const name = shape.type === 'prism' && space.dimensions === 2 ? polygonName(profileOf(shape)) : shape.type;
  return shape.label ?? (shape.role === 'add' ? name : `${shape.role} ${name}`);
}

const AXES: Record<string, Vector> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
const mean = (points: Vector[]): Vector => scaled(points.reduce(add), 1 / points.length);

/** The word of a solid, named apart from `others`. */
export function wordOf(given: Shape, space: Space, others: readonly Word[] = [], name?: string): Word {
  const solid = solidTypeOf(given.type);
  if (!solid) throw new Error(`A ${given.type} is no solid.`);
  const outline = trueCorners(profileOf(given), space.tolerance.length).flat();
  const shape = resized({ ...given, sizes: [...given.sizes.slice(0, solid.sizes.length), ...outline] }, 1);
  const symmetries = framesAs(shape, shape, space);
  const open = solid.openTurn(shape.sizes, space.tolerance);
  const axes = open === 'none' ? Object.values(AXES) : open === 'any' ? [] : [AXES[open]];
  const { positions } = solid.mesh(shape.sizes, 16);
  const points = Array.from(
    { length: positions.length / 3 },
    (_, k) => [...positions.subarray(3 * k, 3 * k + 3)] as Vector,
  );
  const inner = mean(points);
  const fixed = mean(symmetries.map((frame) => transformPoint(frame, inner)));
  const centre = fixed.map((value, k) => (axes.some((axis) => axis[k]) ? value : 0)) as Vector;
  const radius = points.reduce((most, point) => Math.max(most, distance(point, centre)), 0);
  const taken = others.map((word) => word.name);
  return { name: freshName(name ?? usualName(shape, space), taken, ' '), shape, symmetries, axes, centre, radius };
}

/** A polygon as a thin prism. Its height goes with its size, so similar polygons give similar plates. */
export const plateOf = (corners: Polygon): Shape => ({
  type: 'prism',
  sizes: [perimeter(corners) / 40, ...corners.flat()],
  label: null,
  role: 'add',
  color: null,
});
