import { type Frame, originOf, slabFrame, type Vector } from './frame.ts';

export const SOLID_TYPE_NAMES = [
  'box',
  'cylinder',
  'cone',
  'sphere',
  'ellipsoid',
  'torus',
  'prism',
  'revolve',
] as const;
export const TYPE_NAMES = [...SOLID_TYPE_NAMES, 'marker', 'line', 'point'] as const;
export const ROLES = ['add', 'cut', 'guide'] as const;

export type SolidTypeName = (typeof SOLID_TYPE_NAMES)[number];
export type TypeName = (typeof TYPE_NAMES)[number];
export type Role = (typeof ROLES)[number];

/** All of an element but its id and its place. Many elements share one, so it is never changed. */
export interface Shape {
  readonly type: TypeName;
  /** In the order of the type's `sizes`; a profile's coordinates follow, pair by pair. */
  readonly sizes: readonly number[];
  readonly label: string | null;
  readonly role: Role;
  readonly color: string | null;
}

/**
 * A member of a design, in plain numbers. A point is the origin of its frame.
 * A line's sizes are its two ends in the design's coordinates, and its frame stands unturned at its start.
 */
export interface Element extends Shape {
  readonly id: string;
  readonly frame: Frame;
}

export const isSolid = (type: TypeName): type is SolidTypeName => type !== 'marker' && !isDrawn(type);

/** Lines and points: what the line matcher works on. */
export const isDrawn = (type: TypeName): type is 'line' | 'point' => type === 'line' || type === 'point';

type Marks = Partial<Pick<Element, 'id' | 'label' | 'color'>>;

function drawnElement(type: TypeName, sizes: number[], [x, y, z]: Vector, marks: Marks): Element {
  const { id = '', label = null, color = null } = marks;
  const frame = slabFrame();
  frame[0] = frame[5] = frame[10] = 1;
  frame[3] = x;
  frame[7] = y;
  frame[11] = z;
  return { id, type, sizes, label, role: 'add', color, frame };
}

export const lineElement = (start: Vector, end: Vector, marks: Marks = {}): Element =>
  drawnElement('line', [...start, ...end], start, marks);

export const pointElement = (at: Vector, marks: Marks = {}): Element => drawnElement('point', [], at, marks);

/** A line's start and end; for a point, its place twice. */
export function endsOf({ type, sizes, frame }: Element): [Vector, Vector] {
  if (type !== 'line') return [originOf(frame), originOf(frame)];
  return [
    [sizes[0], sizes[1], sizes[2]],
    [sizes[3], sizes[4], sizes[5]],
  ];
}
