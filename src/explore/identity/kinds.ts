/** Sorts elements into kinds: those that are one solid with one label, however their sizes and frames are written. */
import {
  type Element,
  endsOf,
  isCurve,
  isSolid,
  newShape,
  type Shape,
  sameShape,
  shapeOf,
} from '../../geometry/element.ts';
import type { Sizes } from '../../geometry/element-type.ts';
import {
  type Frame,
  frameOf,
  identity,
  multiply,
  originOf,
  RADIANS_PER_DEGREE,
  type Vector,
} from '../../geometry/frame.ts';
import { characteristicLength, framesAs, simplified, symmetryOf, TELLING_AXES } from '../../geometry/symmetry.ts';
import type { Tolerance } from '../../geometry/tolerance.ts';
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
  readonly directions: Float64Array;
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

const END_FOR_END = [identity(), frameOf({ roll: 180 })];

function withDirections({ id, shape, symmetries, centre, axes, slack }: Omit<Kind, 'directions'>): Kind {
  const directionOf = (turn: Frame): number[] =>
    [0, 4, 8].map((row) => axes.reduce((sum, axis) => sum + turn[row + axis] * OBLIQUE[axis], 0));
  return { id, shape, symmetries, centre, axes, directions: Float64Array.from(symmetries.flatMap(directionOf)), slack };
}

/** Shapes that are equal within tolerance get the same cell or neighbouring ones. */
function cellOf(shape: Shape, tolerance: Tolerance): number {
  const perSize = characteristicLength(shape, tolerance) / Math.max(1, simplified(shape, tolerance).sizes.length);
  return Math.floor(perSize / (8 * tolerance.length));
}

export class Kinds {
  private readonly byCell = new Map<string, Kind[]>();
  private readonly recent = new WeakMap<Sizes, { shape: Shape; framed: boolean; member: Member }[]>();
  private count = 0;

  constructor(readonly tolerance: Tolerance) {}

  /** With `framed`, the element's own frame counts, as it does for a rule without `symmetry`. */
  read(element: Element, framed: boolean): Member {
    if (isCurve(element.type)) return this.readLine(element);
    const { type, sizes, layout, label, role } = element;
    let known = this.recent.get(sizes);
    if (!known) {
      known = [];
      this.recent.set(sizes, known);
    }
    let entry = known.find(
      ({ shape, framed: was }) =>
        was === framed &&
        shape.type === type &&
        shape.layout === layout &&
        shape.label === label &&
        shape.role === role,
    );
    if (!entry) {
      const shape = { ...shapeOf(element), color: null };
      entry = { shape, framed, member: this.classify(shape, framed) };
      known.push(entry);
    }
    return { kind: entry.member.kind, frame: multiply(element.frame, entry.member.frame) };
  }

  private readLine(line: Element): Member {
    const [start, end] = endsOf(line);
    const length = distance(start, end);
    const alongX = newShape('line', { start: [0, 0, 0], end: [length, 0, 0] });
    const { kind } = this.classify(shapeOf(line, alongX), false);
    const [middle, way] = [lerp(start, end, 0.5), scaled(subtract(end, start), 1 / length)];
    return { kind, frame: Float64Array.from([0, 1, 2].flatMap((row) => [0, 0, way[row], middle[row]])) };
  }

  /** The shape's kind, and where the kind's centre stands in the shape's own frame. */
  private classify(shape: Shape, framed: boolean): Member {
    const cell = cellOf(shape, this.tolerance);
    const keyOf = (at: number): string => `${framed} ${shape.type} ${at}`;
    const near = [cell - 1, cell, cell + 1].flatMap((at) => this.byCell.get(keyOf(at)) ?? []);
    // Oldest first, so that a shape within tolerance of two kinds always joins the same one.
    for (const kind of near.sort((a, b) => a.id - b.id)) {
      const frame = this.frameAs(kind, shape, framed);
      if (frame) return { kind, frame };
    }
    const kind = withDirections(this.newKind(shape, framed));
    this.byCell.set(keyOf(cell), [...(this.byCell.get(keyOf(cell)) ?? []), kind]);
    return { kind, frame: this.frameAs(kind, shape, framed) ?? kind.centre };
  }

  private frameAs(kind: Kind, shape: Shape, framed: boolean): Frame | null {
    if (shape.label !== kind.shape.label || shape.role !== kind.shape.role) return null;
    if (sameShape(shape, kind.shape, this.tolerance)) return kind.centre;
    const frame = framed ? undefined : framesAs(shape, kind.shape, this.tolerance)[0];
    return frame ? multiply(frame, kind.centre) : null;
  }

  private newKind(written: Shape, framed: boolean): Omit<Kind, 'directions'> {
    const slack = this.tolerance.angle * RADIANS_PER_DEGREE + 1e-12;
    const plain = { id: this.count++, shape: written, symmetries: [identity()], centre: identity(), slack };
    if (framed) return { ...plain, axes: TELLING_AXES.none };
    if (isCurve(written.type)) {
      const endSlack = (2 * this.tolerance.length) / characteristicLength(written, this.tolerance);
      return { ...plain, symmetries: END_FOR_END, axes: TELLING_AXES.z, slack: endSlack };
    }
    if (!isSolid(written.type)) return { ...plain, axes: TELLING_AXES.any };
    const { shape, frames: symmetries, axes } = symmetryOf(written, this.tolerance);
    // The mean of a point's images under a group is a point that the group leaves in place.
    const [x, y, z] = scaled(symmetries.map(originOf).reduce(add), 1 / symmetries.length);
    return { ...plain, shape, symmetries, centre: frameOf({ x, y, z }), axes };
  }
}
