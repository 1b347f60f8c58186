/**
 * What a type of element provides. Its file defines it on its own structured data; all other code hands it a shape
 * as that is stored.
 */
import type { Bounds } from './bounds.ts';
import type { ExactBody } from './exact-body.ts';
import type { SizeFault } from './faults.ts';
import type { DataOf, Fields } from './fields.ts';
import { type Frame, POSE_KEYS, type PoseKey, type Vector } from './frame.ts';
import { type Geometry, Layouts, type SizeSpec, type Sizes } from './layout.ts';
import type { SolidMesh } from './mesh.ts';
import type { Piece } from './pieces.ts';
import type { Polygon } from './polygon.ts';
import { type Tolerance, tidy } from './tolerance.ts';

export type { Geometry, SizeFault, SizeSpec, Sizes };

/** Another way to write a solid: with this geometry, in its own frame times this one. */
export interface Description extends Geometry {
  frame: Frame;
}

/** The same, as a type's file gives it. */
export interface Redescribed<Data> {
  data: Data;
  frame: Frame;
}

/** The axis of its own frame about which a round solid can turn and stay as it is. */
export type OpenTurn = 'none' | 'x' | 'y' | 'z' | 'any';

/** Where a length is pulled, in the element's own frame. */
export interface SizeHandle {
  key: string;
  at: Vector;
  axis: number;
  /** Whether it pulls against the axis, and takes the origin with it. */
  behind?: boolean;
}

/** `Given` is the type's data in its own file, and a stored geometry everywhere else. */
interface Basics<Given> {
  /** SVG path data, to be stroked on a grid of 24 by 24. */
  icon: string;
  fault(given: Given, tolerance: Tolerance): SizeFault | null;
  /** In the element's own frame. A partial sweep has the bounds of the whole turn. */
  bounds(given: Given): Bounds;
  /** The outline by which it is laid over another of its type, if it has one. */
  profile?(given: Given): Polygon;
}

interface SolidBasics<Given> extends Basics<Given> {
  /** In how many directions a face may bend: 0 for a box, 1 for a cone, 2 for a ball. */
  curvature: 0 | 1 | 2;
  /** Whether the solid is the box of its own bounds, starting at its origin. */
  fillsBounds?: boolean;
  /** A closed surface of named faces in the element's own frame, with `segments` facets to a whole turn. */
  mesh(given: Given, segments: number): SolidMesh;
  exactBody(given: Given): ExactBody;
  handles(given: Given): SizeHandle[];
  /** The turns that leave a round solid as it is, which `descriptions` cannot list. */
  openTurn(given: Given, tolerance: Tolerance): OpenTurn;
  /** A quick test for a convex solid. It may answer false for a point that it does hold. */
  surelyHolds?(given: Given, point: Vector, slack: number): boolean;
  /** The solid as a union of pieces. */
  inside(given: Given): Piece[];
  /** The space around the solid, out to `reach` from its origin, as a union of pieces. */
  outside(given: Given, reach: number): Piece[];
  /** A length that all its descriptions share, if the sum of its lengths is none. It is given `simplified`. */
  characteristicLength?(given: Given): number;
  /** Without what does not shape it, such as a corner in the middle of an edge. */
  simplified?(given: Given, tolerance: Tolerance): Given;
  /** A solid of about unit size, and how far to stretch it along x, y and z to look like this one. */
  unitForm?(given: Given): { form: Given; stretch: Vector };
}

export interface SolidDefinition<Data> extends SolidBasics<Data> {
  /**
   * Every description of the same solid, mirrored ones included. A profile can be written in endless frames,
   * so it is laid over that of `pattern`: first corner on first corner, first edge along first edge.
   */
  descriptions(data: Data, tolerance: Tolerance, pattern: Data): Redescribed<Data>[];
}

/** A curve's data are in the design's coordinates, and its frame stands unturned at its start. */
export interface CurveType<F extends Fields = Fields> extends ElementType<F> {
  ends(geometry: Geometry): [Vector, Vector];
  transformed(geometry: Geometry, frame: Frame, scale: number): Geometry;
}

export interface ElementType<F extends Fields = Fields> extends Basics<Geometry> {
  fields: F;
  /** 0 for a point or marker, 1 for a curve, 3 for a solid. */
  dimension: 0 | 1 | 3;
  /** Whether it is part of a drawing, which the line matcher works on. Then it is never turned or mirrored. */
  drawn: boolean;
  poseKeys: readonly PoseKey[];
  /** The sizes that every element of the type starts with. */
  sizes: readonly SizeSpec[];
  /** Of a newly drawn element, in millimetres. */
  initial: Geometry;
  /** One for each of these sizes. */
  specs(geometry: Geometry<unknown>): readonly SizeSpec[];
  /** The structured data. Whatever stands for the sizes, such as a rule's values, takes the numbers' places. */
  read(geometry: Geometry<unknown>): DataOf<F>;
  store(data: DataOf<F>): Geometry;
  /** Adds its keys to a written element, in tidy numbers and without defaults. */
  write(geometry: Geometry, written: Record<string, unknown>): void;
}

export interface SolidType<F extends Fields = Fields> extends ElementType<F>, SolidBasics<Geometry> {
  descriptions(geometry: Geometry, tolerance: Tolerance, pattern: Geometry): Description[];
}

interface Written<Data> {
  /** Leaves out of the tidy data what a file need not say, beyond optional numbers. */
  abridged?(data: Data): object;
}

type Traits = Pick<ElementType, 'dimension' | 'drawn' | 'poseKeys'>;

export function defineType<F extends Fields>(
  fields: F,
  {
    dimension,
    drawn,
    poseKeys,
    icon,
    fault,
    bounds,
    profile,
    abridged,
  }: Traits & Basics<DataOf<F>> & Written<DataOf<F>>,
): ElementType<F> {
  const layouts = new Layouts(fields);
  const structured = Object.keys(fields).filter((key) => fields[key].form !== 'number');
  // One shape is often asked many things in a row, and its sizes never change.
  let last = { ...layouts.initial, data: layouts.read(layouts.initial) } as Geometry<unknown> & { data: DataOf<F> };
  const read = (geometry: Geometry<unknown>): DataOf<F> => {
    const { sizes, layout } = geometry;
    if (last.sizes !== sizes || last.layout !== layout) last = { sizes, layout, data: layouts.read(geometry) };
    return last.data;
  };
  return {
    fields,
    dimension,
    drawn,
    poseKeys,
    icon,
    sizes: layouts.fixed,
    initial: layouts.initial,
    specs: (geometry) => layouts.specs(geometry),
    read,
    store: (data) => layouts.store(data),
    write(geometry, written) {
      if (structured.length) {
        const data = layouts.read({ sizes: geometry.sizes.map(tidy), layout: geometry.layout });
        const short = abridged?.(data) ?? data;
        for (const key of structured) if (key in short) written[key] = Reflect.get(short, key);
      }
      layouts.specs(geometry).forEach(({ key, path, optional, initial }, k) => {
        const size = tidy(geometry.sizes[k]);
        if (path.length === 1 && !(optional && size === initial)) written[key] = size;
      });
    },
    fault: (geometry, tolerance) => fault(read(geometry), tolerance),
    bounds: (geometry) => bounds(read(geometry)),
    profile: profile && ((geometry) => profile(read(geometry))),
  };
}

export function defineSolid<F extends Fields>(fields: F, solid: SolidDefinition<DataOf<F>>): SolidType<F> {
  const type = defineType(fields, { ...solid, dimension: 3, drawn: false, poseKeys: POSE_KEYS });
  const { read, store } = type;
  const { surelyHolds, characteristicLength, simplified, unitForm } = solid;
  return {
    ...type,
    curvature: solid.curvature,
    fillsBounds: solid.fillsBounds,
    mesh: (geometry, segments) => solid.mesh(read(geometry), segments),
    exactBody: (geometry) => solid.exactBody(read(geometry)),
    handles: (geometry) => solid.handles(read(geometry)),
    descriptions: (geometry, tolerance, pattern) =>
      solid.descriptions(read(geometry), tolerance, read(pattern)).map(({ data, frame }) => {
        const { sizes, layout } = store(data);
        return { sizes, layout, frame };
      }),
    openTurn: (geometry, tolerance) => solid.openTurn(read(geometry), tolerance),
    surelyHolds: surelyHolds && ((geometry, point, slack) => surelyHolds(read(geometry), point, slack)),
    inside: (geometry) => solid.inside(read(geometry)),
    outside: (geometry, reach) => solid.outside(read(geometry), reach),
    characteristicLength: characteristicLength && ((geometry) => characteristicLength(read(geometry))),
    simplified: simplified && ((geometry, tolerance) => store(simplified(read(geometry), tolerance))),
    unitForm:
      unitForm &&
      ((geometry) => {
        const { form, stretch } = unitForm(read(geometry));
        return { form: store(form), stretch };
      }),
  };
}
