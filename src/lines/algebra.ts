/**
 * Stiny's algebra of labelled shapes. A shape is a list of lines and points, however it is cut into strokes;
 * results are in maximal lines. Lines with different labels never combine. Solids and markers are passed over.
 */
import { type Element, endsOf, isCurve, isDrawn, lineElement, pointElement } from '../geometry/element.ts';
import { type Frame, transformPoint } from '../geometry/frame.ts';
import { DEFAULT_TOLERANCE } from '../geometry/tolerance.ts';
import { maximalStrokes } from './revision.ts';
import { elementOf, type Stroke, strokeOf } from './stroke.ts';

export type LineShape = readonly Element[];

const TOLERANCE = DEFAULT_TOLERANCE.length;

export const strokesOf = (shape: LineShape): Stroke[] => shape.filter(({ type }) => isDrawn(type)).map(strokeOf);

/** The fewest lines and points that make the shape. */
export const maximal = (shape: LineShape, tolerance = TOLERANCE): Element[] => difference(shape, [], tolerance);

export const union = (a: LineShape, b: LineShape, tolerance = TOLERANCE): Element[] => maximal([...a, ...b], tolerance);

export const difference = (a: LineShape, b: LineShape, tolerance = TOLERANCE): Element[] =>
  maximalStrokes(strokesOf(a), tolerance, strokesOf(b)).map(elementOf);

export const intersection = (a: LineShape, b: LineShape, tolerance = TOLERANCE): Element[] =>
  difference(a, difference(a, b, tolerance), tolerance);

/** Two shapes are identical if each is a subshape of the other. */
export const isSubshape = (part: LineShape, whole: LineShape, tolerance = TOLERANCE): boolean =>
  difference(part, whole, tolerance).length === 0;

/** The shape scaled about the origin, then carried into `frame`. */
export function transformed(shape: LineShape, frame: Frame, scale = 1): Element[] {
  return shape
    .filter(({ type }) => isDrawn(type))
    .map((element) => {
      const [start, end] = endsOf(element).map((point) => transformPoint(frame, point, scale));
      return isCurve(element.type) ? lineElement(start, end, element) : pointElement(start, element);
    });
}
