/** Sorts elements into kinds: those that are one solid with one label, however their sizes and frames are written. */
import { type Element, endsOf, type Shape } from '../../geometry/element.ts';
import type { OpenTurn, Sizes } from '../../geometry/element-type.ts';
import {
  type Frame,
  frameOf,
  identity,
  multiply,
  originOf,
  RADIANS_PER_DEGREE,
  type Vector,
} from '../../geometry/frame.ts';
import { perimeter, trueCorners } from '../../geometry/polygon.ts';
import type { Tolerance } from '../../geometry/tolerance.ts';
import { ELEMENT_TYPES, profileOf, sameShape, solidTypeOf } from '../../geometry/types/index.ts';
import { add, distance, lerp, scaled, subtract } from '../../geometry/vector.ts';

export interface Kind {
  readonly id: number;
  /** The first of its members to be seen. The others are read in its terms. */
  readonly shape: Shape;
  /** The axes of the frames in which it looks the same. They all turn about `centre`. */
  readonly symmetries: readonly Frame[];
  readonly centre: Frame;
  /** The axes of its frame that tell how it lies: all three, the one that it is round about, or none. */
  readonly axes: readonly number[];
  /** OBLIQUE, as far as those axes give it, under each symmetry: x, y, z, x, ... */
  readonly fronts: Float64Array;
  /** By how much a component of those axes may be off. */
  readonly slack: number;
}

/** An element as one of a kind. */
export interface Member {
  kind: Kind;
  /** At the kind's centre. */
  frame: Frame;
}

/** A unit vector along which no ordinary design lines up. */
export const OBLIQUE: Vector = [0.2672612419, 0.5773502692, 0.7715167498];

const TELLING_AXES: Record<OpenTurn, number[]> = { none: [0, 1, 2], x: [0], y: [1], z: [2], any: [] };
const END_FOR_END = [identity(), frameOf({ roll: 180 })];

/** A length that every way of writing a shape shares. */
function girthOf(shape: Shape, tolerance: Tolerance): number {
  const lengths = ELEMENT_TYPES[shape.type].sizes.map((spec, k) => (spec.kind === 'length' ? shape.sizes[k] : 0));
  const corners = trueCorners(profileOf(shape), tolerance.length);
  // A prism on a rectangle can stand on any face, so each of its three edges must count alike.
  const outline = corners.length ? perimeter(corners) / (corners.length === 4 ? 2 : corners.length) : 0;
  return lengths.reduce((sum, length) => sum + length, outline);
}

function withFronts({ id, shape, symmetries, centre, axes, slack }: Omit<Kind, 'fronts'>): Kind {
  const frontOf = (turn: Frame): number[] =>
    [0, 4, 8].map((row) => axes.reduce((sum, axis) => sum + turn[row + axis] * OBLIQUE[axis], 0));
  return { id, shape, symmetries, centre, axes, fronts: Float64Array.from(symmetries.flatMap(frontOf)), slack };
}

// Shapes that are equal within tolerance have girths within this many tolerances.
const GIRTH_CELL = 8;

export class Vocabulary {
  private readonly byGirth = new Map<string, Kind[]>();
  private readonly recent = new WeakMap<Sizes, { shape: Shape; framed: boolean; member: Member }[]>();
  private count = 0;

  constructor(readonly tolerance: Tolerance) {}

  /** With `framed`, the element's own frame counts, as it does for a rule without `symmetry`. */
  read(element: Element, framed: boolean): Member {
    if (element.type === 'line') return this.readLine(element);
    const { type, sizes, label, role } = element;
    let known = this.recent.get(sizes);
    if (!known) {
      known = [];
      this.recent.set(sizes, known);
    }
    let entry = known.find(
      ({ shape, framed: was }) => was === framed && shape.type === type && shape.label === label && shape.role === role,
    );
    if (!entry) {
      const shape = { type, sizes, label, role, color: null };
      entry = { shape, framed, member: this.classify(shape, framed) };
      known.push(entry);
    }
    return { kind: entry.member.kind, frame: multiply(element.frame, entry.member.frame) };
  }

  private readLine(line: Element): Member {
    const [start, end] = endsOf(line);
    const length = distance(start, end);
    const { kind } = this.classify({ ...line, sizes: [0, 0, 0, length, 0, 0] }, false);
    const [middle, way] = [lerp(start, end, 0.5), scaled(subtract(end, start), 1 / length)];
    return { kind, frame: Float64Array.from([0, 1, 2].flatMap((row) => [0, 0, way[row], middle[row]])) };
  }

  /** The shape's kind, and where the kind's centre stands in the shape's own frame. */
  private classify(shape: Shape, framed: boolean): Member {
    const cell = Math.floor(girthOf(shape, this.tolerance) / (GIRTH_CELL * this.tolerance.length));
    const keyOf = (at: number): string => `${framed} ${shape.type} ${at}`;
    const near = [cell - 1, cell, cell + 1].flatMap((at) => this.byGirth.get(keyOf(at)) ?? []);
    // Oldest first, so that a shape within tolerance of two kinds always joins the same one.
    for (const kind of near.sort((a, b) => a.id - b.id)) {
      const frame = this.frameAs(kind, shape, framed);
      if (frame) return { kind, frame };
    }
    const kind = withFronts(this.newKind(shape, framed));
    this.byGirth.set(keyOf(cell), [...(this.byGirth.get(keyOf(cell)) ?? []), kind]);
    return { kind, frame: this.frameAs(kind, shape, framed) ?? kind.centre };
  }

  private frameAs(kind: Kind, shape: Shape, framed: boolean): Frame | null {
    if (shape.label !== kind.shape.label || shape.role !== kind.shape.role) return null;
    if (sameShape(shape, kind.shape, this.tolerance)) return kind.centre;
    const frame = framed ? undefined : this.framesAs(shape, kind.shape)[0];
    return frame ? multiply(frame, kind.centre) : null;
  }

  /** The frames, within its own, in which `shape` has the sizes of `pattern`. */
  private framesAs(shape: Shape, pattern: Shape): Frame[] {
    return (solidTypeOf(shape.type)?.descriptions(shape.sizes, this.tolerance, pattern.sizes) ?? [])
      .filter(({ sizes }) => sameShape({ ...shape, sizes }, pattern, this.tolerance))
      .map(({ frame }) => frame);
  }

  private newKind(written: Shape, framed: boolean): Omit<Kind, 'fronts'> {
    const slack = this.tolerance.angle * RADIANS_PER_DEGREE + 1e-12;
    const plain = { id: this.count++, shape: written, symmetries: [identity()], centre: identity(), slack };
    if (framed) return { ...plain, axes: TELLING_AXES.none };
    if (written.type === 'line') {
      const endSlack = (2 * this.tolerance.length) / written.sizes[3];
      return { ...plain, symmetries: END_FOR_END, axes: TELLING_AXES.z, slack: endSlack };
    }
    const solid = solidTypeOf(written.type);
    if (!solid) return { ...plain, axes: TELLING_AXES.any };
    const corners = trueCorners(profileOf(written), this.tolerance.length);
    const shape = corners.length ? { ...written, sizes: [written.sizes[0], ...corners.flat()] } : written;
    const found = this.framesAs(shape, shape);
    const symmetries = found.length ? found : plain.symmetries;
    // The mean of a point's images under a group is a point that the group leaves in place.
    const [x, y, z] = scaled(symmetries.map(originOf).reduce(add), 1 / symmetries.length);
    const axes = TELLING_AXES[solid.openTurn(shape.sizes, this.tolerance)];
    return { ...plain, shape, symmetries, centre: frameOf({ x, y, z }), axes };
  }
}
