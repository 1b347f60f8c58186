import type { Evaluator } from '../expressions/expression.ts';
import type { Shape } from '../geometry/element.ts';
import { isSolid, profileOf, resized, sameLayout } from '../geometry/element.ts';
import type { Description, Sizes } from '../geometry/element-type.ts';
import { type Frame, identity, isMirrored, nearestTurn, type Vector, writeFrame } from '../geometry/frame.ts';
import { descriptionsOf, openTurnOf } from '../geometry/symmetry.ts';
import { sameAxes, type Tolerance } from '../geometry/tolerance.ts';
import { norm } from '../geometry/vector.ts';
import type { RuleElement } from '../grammar/grammar.ts';
import { readAngles } from './angles.ts';
import { type Box, boxAround, newBox } from './box-index.ts';
import type { Quantity, Scope } from './scope.ts';

/** What the left side asks of one matched number: to lie in a range, or to equal what `compute` gives. */
export interface Constraint {
  quantity: Quantity;
  slot: number;
  isAngle: boolean;
  /** Whether it counts modulo 360. */
  isTurn: boolean;
  min: number;
  max: number;
  compute: Evaluator | null;
  reads: Quantity[];
}

/** How far a constraint is from being met, beyond the tolerance. NaN misses by Infinity. */
export function missOf(constraint: Constraint, values: Float64Array, scale: number, tolerance: Tolerance): number {
  const value = values[constraint.slot];
  let miss: number;
  if (constraint.compute) {
    const wanted = constraint.compute(values);
    miss = Math.abs((constraint.isTurn ? nearestTurn(value, wanted) : value) - wanted);
  } else miss = Math.max(constraint.min - value, value - constraint.max);
  // Lengths are compared in the design's scale, where the tolerance is stated.
  const beyond = constraint.isAngle ? miss - tolerance.angle : miss * scale - tolerance.length;
  return beyond <= 1e-12 ? 0 : beyond || Infinity;
}

export function allMet(
  constraints: readonly Constraint[],
  values: Float64Array,
  scale: number,
  tolerance: Tolerance,
): boolean {
  for (let n = 0; n < constraints.length; n++) if (missOf(constraints[n], values, scale, tolerance) !== 0) return false;
  return true;
}

function constraintsOf(element: RuleElement, scope: Scope): Constraint[] {
  return scope.quantitiesOf(element).map((quantity) => {
    const { slot, value, kind } = quantity;
    const known = scope.isConstant(value) ? scope.drawn[slot] : undefined;
    const range = value.kind === 'free' ? value : undefined;
    return {
      quantity,
      slot,
      isAngle: kind === 'angle',
      isTurn: kind === 'angle' && slot >= scope.poseAt(element),
      min: known ?? range?.min ?? -Infinity,
      max: known ?? range?.max ?? Infinity,
      compute: known === undefined && !range ? scope.leftEvaluator(value) : null,
      reads: scope.leftReads(value),
    };
  });
}

const OWN_FRAME = identity();

/** One solid or marker of the left side or of `unless`, compiled to be bound after the elements in `earlier`. */
export class Pattern {
  readonly sizesAt: number;
  readonly poseAt: number;
  readonly label: string | null;
  readonly symmetric: boolean;
  /** Whether its whole frame follows from the earlier elements, so that it can be looked up. */
  readonly predictable: boolean;
  /** Its geometry as it is drawn in the rule. */
  readonly drawn: Pick<Shape, 'type' | 'sizes' | 'layout'>;
  /** To check once its sizes are read, once its position is, and once its angles are. */
  readonly onSizes: Constraint[];
  readonly onPosition: Constraint[];
  readonly onAngles: Constraint[];
  /** Those that wait for a later element. */
  readonly postponed: Constraint[];

  private readonly isLength: boolean[];
  private readonly pose: Constraint[];
  private readonly known: boolean[];
  private readonly tolerance: Tolerance;
  private readonly expected = identity();
  private readonly constantPose: boolean;
  private readonly box = newBox();
  private cached: { shape: Shape; scale: number; descriptions: Description[] } | null = null;

  constructor(
    readonly element: RuleElement,
    private readonly scope: Scope,
    earlier: ReadonlySet<RuleElement | null>,
  ) {
    this.sizesAt = scope.sizesAt(element);
    this.poseAt = scope.poseAt(element);
    this.label = element.label ?? null;
    this.tolerance = scope.rule.tolerance;
    this.symmetric = scope.rule.match.symmetry && isSolid(element.type);
    this.drawn = {
      type: element.type,
      sizes: [...scope.drawn.subarray(this.sizesAt, this.poseAt)],
      layout: element.layout,
    };

    const constraints = constraintsOf(element, scope);
    const readyAt = (constraint: Constraint, end: number): boolean =>
      constraint.slot < end &&
      constraint.reads.every(({ owner, slot }) => earlier.has(owner) || (owner === element && slot < end));
    const take = (end: number): Constraint[] => constraints.filter((constraint) => readyAt(constraint, end));
    const [sized, placed, turned] = [take(this.poseAt), take(this.poseAt + 3), take(this.poseAt + 6)];
    this.onSizes = sized;
    this.onPosition = placed.filter((constraint) => !sized.includes(constraint));
    this.onAngles = turned.filter((constraint) => !placed.includes(constraint));
    this.postponed = constraints.filter((constraint) => !turned.includes(constraint));

    this.isLength = constraints.map(({ isAngle }) => !isAngle);
    this.pose = constraints.slice(element.sizes.length, element.sizes.length + 6);
    const follows = ({ quantity, reads }: Constraint, ownUpTo: number): boolean =>
      quantity.value.kind !== 'free' &&
      reads.every(({ owner, slot }) => earlier.has(owner) || (owner === element && slot < ownUpTo));
    this.known = this.pose.map((constraint) => follows(constraint, constraint.isAngle ? this.poseAt + 3 : 0));
    this.predictable = !this.symmetric && this.pose.every((constraint) => follows(constraint, 0));
    this.constantPose = element.pose.every((value) => scope.isConstant(value));
    writeFrame(this.expected, scope.drawn, this.poseAt, element.mirrored);
  }

  get isLocated(): boolean {
    return this.known[0] && this.known[1] && this.known[2];
  }

  accepts(shape: Shape): boolean {
    return shape.type === this.element.type && (shape.label === this.label || this.label === '*');
  }

  /** The ways to read a shape: as it is written, or under `symmetry` in every frame that describes it. */
  descriptionsOf(shape: Shape, scale: number): readonly Description[] {
    if (this.cached?.shape === shape && this.cached.scale === scale) return this.cached.descriptions;
    const all = this.symmetric
      ? descriptionsOf(shape, resized(this.drawn, scale), this.tolerance)
      : [{ sizes: shape.sizes, layout: shape.layout, frame: OWN_FRAME }];
    this.cached = { shape, scale, descriptions: all.filter((each) => sameLayout(each, this.drawn)) };
    return this.cached.descriptions;
  }

  readSizes(sizes: Sizes, scale: number, values: Float64Array): void {
    for (let k = 0; k < sizes.length; k++) values[this.sizesAt + k] = this.isLength[k] ? sizes[k] / scale : sizes[k];
  }

  /** `local` is the element's frame, seen from the match's. */
  readPosition(local: Frame, scale: number, values: Float64Array): void {
    for (let axis = 0; axis < 3; axis++) values[this.poseAt + axis] = local[4 * axis + 3] / scale;
  }

  hasHandOf(local: Frame): boolean {
    return isMirrored(local) === this.element.mirrored;
  }

  readAngles(local: Frame, sizes: Sizes, values: Float64Array): void {
    const at = this.poseAt + 3;
    for (let k = 3; k < 6; k++) values[this.poseAt + k] = this.knownOrDrawn(k, values);
    if (this.known[3] && this.known[4] && this.known[5]) {
      if (!this.constantPose) writeFrame(this.expected, values, this.poseAt, this.element.mirrored);
      if (sameAxes(local, this.expected, this.tolerance)) return;
    }
    const wanted = this.pose.slice(3).map(({ min, max }, k) => {
      const value = Math.min(max, Math.max(min, values[at + k]));
      return this.known[3 + k] ? { value, min: value, max: value } : { value, min, max };
    });
    const open = this.symmetric ? openTurnOf({ ...this.drawn, sizes }, this.tolerance) : 'none';
    values.set(readAngles(local, wanted, open, this.element.mirrored, this.tolerance.angle), at);
  }

  private knownOrDrawn(k: number, values: Float64Array): number {
    const { compute, slot } = this.pose[k];
    return compute && this.known[k] ? compute(values) : this.scope.drawn[slot];
  }

  /** Its frame in the rule, as far as it follows from the earlier elements, and otherwise as it is drawn. */
  expectedFrame(values: Float64Array): Frame {
    if (this.constantPose) return this.expected;
    for (let k = 0; k < 6; k++) values[this.poseAt + k] = this.knownOrDrawn(k, values);
    return writeFrame(this.expected, values, this.poseAt, this.element.mirrored);
  }

  /** A box of the design that the element's own must meet; null if it may be anywhere. */
  region(frame: Frame, scale: number, values: Float64Array): Box | null {
    const end = (which: 'min' | 'max'): Vector =>
      [0, 1, 2].map((k) => (this.known[k] ? this.knownOrDrawn(k, values) : this.pose[k][which]) * scale) as Vector;
    const margin = 2 * this.tolerance.length + this.originSlack() * scale;
    return boxAround({ min: end('min'), max: end('max') }, frame, 0, margin, this.box).every(Number.isFinite)
      ? this.box
      : null;
  }

  /** Under `symmetry` a profile may be written about any origin, so only its corners tell where it is. */
  private originSlack(): number {
    const [first] = this.symmetric ? profileOf(this.drawn) : [];
    return first ? norm([first[0], first[1], 0]) : 0;
  }
}
