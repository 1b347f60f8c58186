import type { Geometry, SizeSpec } from './element-type.ts';
import {
  CURVE_TYPES,
  type CurveTypeName,
  type DataByType,
  ELEMENT_TYPES,
  SOLID_TYPES,
  type SolidTypeName,
  type TypeName,
} from './element-types.ts';
import { type Frame, originOf, slabFrame, type Vector } from './frame.ts';
import { lineBetween } from './line.ts';
import type { Polygon } from './polygon.ts';
import type { Tolerance } from './tolerance.ts';

export const SOLID_TYPE_NAMES = Object.keys(SOLID_TYPES) as readonly SolidTypeName[];
export const TYPE_NAMES = Object.keys(ELEMENT_TYPES) as readonly TypeName[];
export const ROLES = ['add', 'cut', 'guide'] as const;

export type { SolidTypeName, TypeName };
export type Role = (typeof ROLES)[number];

/** All of an element but its id and its place. Many elements share one, so it is never changed. */
export interface Shape extends Geometry {
  readonly type: TypeName;
  readonly label: string | null;
  readonly role: Role;
  readonly color: string | null;
}

/**
 * A member of a design, in plain numbers. A point is the origin of its frame.
 * A line's data are in the design's coordinates, and its frame stands unturned at its start.
 */
export interface Element extends Shape {
  readonly id: string;
  readonly frame: Frame;
}

type Typed<Size = number> = Geometry<Size> & { readonly type: TypeName };

export const isSolid = (type: TypeName): type is SolidTypeName => ELEMENT_TYPES[type].dimension === 3;

/** Lines and points: what the line matcher works on. */
export const isDrawn = (type: TypeName): type is CurveTypeName | 'point' => ELEMENT_TYPES[type].drawn;

/** What is drawn and has a length. */
export const isCurve = (type: TypeName): type is CurveTypeName => ELEMENT_TYPES[type].dimension === 1;

/** A point or a marker. */
export const isSizeless = (type: TypeName): boolean => ELEMENT_TYPES[type].dimension === 0;

export const isPoint = (type: TypeName): boolean => isDrawn(type) && isSizeless(type);

/** What each size of a shape, or of a rule's element, is. */
export const specsOf = (shape: Typed<unknown>): readonly SizeSpec[] => ELEMENT_TYPES[shape.type].specs(shape);

/** A shape's structured data, if it is of this type: `dataAs('cylinder', shape)?.radius`. */
export const dataAs = <Name extends TypeName>(type: Name, shape: Typed): DataByType[Name] | undefined =>
  shape.type === type ? (ELEMENT_TYPES[type].read(shape) as DataByType[Name]) : undefined;

/** Empty for a type that has none. */
export const profileOf = (shape: Typed): Polygon => ELEMENT_TYPES[shape.type].profile?.(shape) ?? [];

/** An element's shape alone, or that shape with another geometry. */
export function shapeOf(shape: Shape, { sizes, layout }: Geometry = shape): Shape {
  return { type: shape.type, sizes, layout, label: shape.label, role: shape.role, color: shape.color };
}

/** An unlabelled shape that adds material. */
export function newShape<Name extends TypeName>(type: Name, data: DataByType[Name]): Shape {
  return { type, ...ELEMENT_TYPES[type].store(data), label: null, role: 'add', color: null };
}

/** With every length times `factor`. */
export function resized<Sized extends Typed>(shape: Sized, factor: number): Sized {
  const specs = specsOf(shape);
  return { ...shape, sizes: shape.sizes.map((size, k) => (specs[k].kind === 'length' ? size * factor : size)) };
}

/** Whether the two differ in nothing but their numbers. */
export const sameLayout = (a: Geometry<unknown>, b: Geometry<unknown>): boolean =>
  a.sizes.length === b.sizes.length && a.layout === b.layout;

/** Whether type, data, label and role agree. Colour plays no part. */
export function sameShape(a: Shape, b: Shape, tolerance: Tolerance): boolean {
  if (a === b) return true;
  if (a.type !== b.type || a.label !== b.label || a.role !== b.role || !sameLayout(a, b)) return false;
  const specs = specsOf(a);
  for (let k = 0; k < a.sizes.length; k++) {
    const slack = specs[k].kind === 'angle' ? tolerance.angle : tolerance.length;
    if (!(Math.abs(a.sizes[k] - b.sizes[k]) <= slack)) return false;
  }
  return true;
}

type Marks = Partial<Pick<Element, 'id' | 'label' | 'color'>>;

function drawnElement(type: TypeName, { sizes, layout }: Geometry, [x, y, z]: Vector, marks: Marks): Element {
  const { id = '', label = null, color = null } = marks;
  const frame = slabFrame();
  frame[0] = frame[5] = frame[10] = 1;
  frame[3] = x;
  frame[7] = y;
  frame[11] = z;
  return { id, type, sizes, layout, label, role: 'add', color, frame };
}

export const lineElement = (start: Vector, end: Vector, marks: Marks = {}): Element =>
  drawnElement('line', lineBetween(start, end), start, marks);

export const pointElement = (at: Vector, marks: Marks = {}): Element => drawnElement('point', { sizes: [] }, at, marks);

/** The element that a shape makes in a frame. What is drawn takes the frame into its own coordinates. */
export function placeShape(shape: Shape, frame: Frame, id = ''): Element {
  const { type, sizes, layout, label, role, color } = shape;
  if (!isDrawn(type)) return { id, type, sizes, layout, label, role, color, frame };
  if (!isCurve(type)) return drawnElement(type, shape, originOf(frame), { id, label, color });
  const curve = CURVE_TYPES[type].transformed(shape, frame, 1);
  return drawnElement(type, curve, CURVE_TYPES[type].ends(curve)[0], { id, label, color });
}

/** A curve's start and end; for anything else, its origin twice. */
export function endsOf(element: Element): [Vector, Vector] {
  const { type, frame } = element;
  return isCurve(type) ? CURVE_TYPES[type].ends(element) : [originOf(frame), originOf(frame)];
}
