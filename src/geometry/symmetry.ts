/** The symmetries of solids: which frames describe one solid, and whether two shapes are the same solid. */
import { type Shape, sameShape, shapeOf } from './element.ts';
import type { Description, Geometry, OpenTurn } from './element-type.ts';
import { ELEMENT_TYPES, solidTypeOf, type TypeName } from './element-types.ts';
import { type Frame, identity } from './frame.ts';
import type { Tolerance } from './tolerance.ts';

type Typed = Geometry & { readonly type: TypeName };

/** The axes of a frame that tell how a solid lies: all three, the one that it is round about, or none for a ball. */
export const TELLING_AXES: Record<OpenTurn, readonly number[]> = { none: [0, 1, 2], x: [0], y: [1], z: [2], any: [] };

export interface Symmetry {
  /** The solid, simplified. */
  shape: Shape;
  /** The frames, within its own, in which it has the same sizes. There is always one. */
  frames: Frame[];
  axes: readonly number[];
}

/** 'none' for what is no solid. */
export const openTurnOf = (shape: Typed, tolerance: Tolerance): OpenTurn =>
  solidTypeOf(shape.type)?.openTurn(shape, tolerance) ?? 'none';

/** Every way to write a solid, laid over `pattern`. None for what is no solid. */
export const descriptionsOf = (shape: Typed, pattern: Geometry, tolerance: Tolerance): Description[] =>
  solidTypeOf(shape.type)?.descriptions(shape, tolerance, pattern) ?? [];

/** The frames, within its own, in which `shape` is `pattern`. */
export function framesAs(shape: Shape, pattern: Shape, tolerance: Tolerance): Frame[] {
  if (shape.type !== pattern.type) return [];
  return descriptionsOf(shape, pattern, tolerance)
    .filter((description) => sameShape(shapeOf(shape, description), pattern, tolerance))
    .map(({ frame }) => frame);
}

/** Without what does not shape it, such as a corner in the middle of an edge. */
export const simplified = (shape: Shape, tolerance: Tolerance): Shape =>
  shapeOf(shape, solidTypeOf(shape.type)?.simplified?.(shape, tolerance));

export function symmetryOf(written: Shape, tolerance: Tolerance): Symmetry {
  const shape = simplified(written, tolerance);
  const frames = framesAs(shape, shape, tolerance);
  return { shape, frames: frames.length ? frames : [identity()], axes: TELLING_AXES[openTurnOf(shape, tolerance)] };
}

/**
 * A length that every description of a shape shares, and that grows with its scale. For shapes that are equal within
 * tolerance it differs by less than two tolerances for each size of the simplified shape.
 */
export function characteristicLength(written: Shape, tolerance: Tolerance): number {
  const shape = simplified(written, tolerance);
  const own = solidTypeOf(shape.type)?.characteristicLength?.(shape);
  const specs = ELEMENT_TYPES[shape.type].specs(shape);
  return own ?? shape.sizes.reduce((sum, size, k) => (specs[k].kind === 'length' ? sum + size : sum), 0);
}
