import type { Bounds } from './bounds.ts';
import type { Frame, Vector } from './frame.ts';
import type { SolidMesh } from './mesh.ts';
import type { Piece } from './pieces.ts';
import type { Tolerance } from './tolerance.ts';

export type Sizes = readonly number[];

export interface SizeSpec {
  key: string;
  kind: 'length' | 'angle';
  /** What a newly drawn element has, in millimetres or degrees. */
  initial: number;
  /** Whether a file may leave the size out, to mean `initial`. */
  optional?: boolean;
}

export interface SizeFault {
  key: string;
  /** Completes a sentence that starts with the key: "must be above 0, not -3". */
  message: string;
}

/** Another way to write a solid: with these sizes, in its own frame times this one. */
export interface Description {
  sizes: Sizes;
  frame: Frame;
}

/** The axis of its own frame about which a round solid can turn and stay as it is. */
export type OpenTurn = 'none' | 'x' | 'y' | 'z' | 'any';

export interface ElementType {
  sizes: readonly SizeSpec[];
  /** For a type with a profile, that of a newly drawn element. */
  profile?: readonly (readonly [number, number])[];
  fault(sizes: Sizes, tolerance: Tolerance): SizeFault | null;
  /** In the element's own frame. A partial sweep has the bounds of the whole turn. */
  bounds(sizes: Sizes): Bounds;
}

export interface SolidType extends ElementType {
  /** A closed surface in the element's own frame, with `segments` facets to a whole turn. */
  mesh(sizes: Sizes, segments: number): SolidMesh;
  /**
   * Every description of the same solid, mirrored ones included. A profile can be written in endless frames,
   * so it is laid over that of `pattern`: first corner on first corner, first edge along first edge.
   */
  descriptions(sizes: Sizes, tolerance: Tolerance, pattern: Sizes): Description[];
  /** The turns that leave a round solid as it is, which `descriptions` cannot list. */
  openTurn(sizes: Sizes, tolerance: Tolerance): OpenTurn;
  /** A quick test for a convex solid. It may answer false for a point that it does hold. */
  surelyHolds?(sizes: Sizes, point: Vector, slack: number): boolean;
  /** The solid as a union of pieces. */
  inside(sizes: Sizes): Piece[];
  /** The space around the solid, out to `reach` from its origin, as a union of pieces. */
  outside(sizes: Sizes, reach: number): Piece[];
}
