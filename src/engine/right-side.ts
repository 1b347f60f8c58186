import type { Evaluator } from '../expressions/expression.ts';
import { isCurve, isDrawn, type Shape, sameLayout } from '../geometry/element.ts';
import type { SizeFault } from '../geometry/element-type.ts';
import { CURVE_TYPES, ELEMENT_TYPES } from '../geometry/element-types.ts';
import {
  FRAME_LENGTH,
  type Frame,
  identity,
  multiply,
  orthonormalize,
  POSE_KEYS,
  transformPoint,
  writeFrame,
} from '../geometry/frame.ts';
import { type Tolerance, tidy } from '../geometry/tolerance.ts';
import type { RuleElement } from '../grammar/grammar.ts';
import { countText, LIMITS } from '../grammar/limits.ts';
import { type Design, NO_SLOT } from './design.ts';
import { freeValueOf, type ValueSource } from './free-values.ts';
import type { Placement } from './matcher.ts';
import type { FreeValue } from './results.ts';
import { COPY_SLOT, namesIn, type Quantity, SCALE_SLOT, type Scope, WORLD_SLOT } from './scope.ts';

/** An element of `t(B)`. The objects are used again for the next application. */
export interface Product {
  source: RuleElement;
  copy: number;
  shape: Shape;
  frame: Frame;
  /** The slot of the matched element that this one is. */
  keeps: number;
  fault: SizeFault | null;
}

/** Fills one slot: by choice, by copying another slot, or by computing. */
interface Step {
  slot: number;
  free: FreeValue | null;
  from: number;
  compute: Evaluator;
}

function runSteps(steps: readonly Step[], values: Float64Array, choose: ValueSource, copy: number): void {
  for (let n = 0; n < steps.length; n++) {
    const step = steps[n];
    values[step.slot] = step.from >= 0 ? values[step.from] : step.free ? choose(step.free, copy) : step.compute(values);
  }
}

/** Whether a right-side element is a matched solid that stays just as it is, so that there is nothing to make. */
export function isUntouched({ type, keeps, repeat, label, role, color }: RuleElement): boolean {
  return keeps && !repeat && !isDrawn(type) && [label, role, color].every((mark) => mark === undefined);
}

/** One element of the right side, compiled. */
class ElementBuilder {
  readonly sizesAt: number;
  readonly poseAt: number;
  readonly drawn: boolean;
  readonly untouched: boolean;
  private readonly scales: boolean[];
  private readonly local: Frame;
  private readonly moves: boolean;
  private readonly turns: boolean;
  // Most applications make the same shape as the last one did, and then share it and its check.
  private last: Shape | null = null;
  private lastFault: SizeFault | null = null;

  constructor(
    readonly element: RuleElement,
    /** Its own steps, to run again for each further copy. */
    readonly steps: readonly Step[],
    scope: Scope,
    private readonly tolerance: Tolerance,
  ) {
    this.sizesAt = scope.sizesAt(element);
    this.poseAt = scope.poseAt(element);
    this.drawn = isDrawn(element.type);
    this.untouched = isUntouched(element);
    this.scales = element.sizes.map((_, k) => scope.quantitiesOf(element)[k].kind === 'length');
    this.local = writeFrame(identity(), scope.drawn, this.poseAt, element.mirrored);
    this.moves = !element.pose.every((value) => scope.isConstant(value)) || !this.local.every(Number.isFinite);
    this.turns = element.pose.some(
      (value, k) => k >= 3 && !(scope.isConstant(value) && scope.drawn[this.poseAt + k] % 90 === 0),
    );
  }

  private sizeAt(values: Float64Array, k: number, scale: number): number {
    return this.scales[k] ? values[this.sizesAt + k] * scale : values[this.sizesAt + k];
  }

  private shapeFor(sizes: readonly number[], like: Shape | null): Shape {
    const { type, layout, label, role, color } = this.element;
    this.lastFault = ELEMENT_TYPES[type].fault({ sizes, layout }, this.tolerance);
    const sameSizes =
      like?.type === type && sameLayout(like, this.element) && sizes.every((size, k) => size === like.sizes[k]);
    if (sameSizes && this.marksAgree(like, like)) return like;
    return {
      type,
      sizes,
      layout,
      label: label === undefined ? (like?.label ?? null) : label,
      role: role ?? like?.role ?? 'add',
      color: color === undefined ? (like?.color ?? null) : color,
    };
  }

  private marksAgree(shape: Shape, like: Shape | null): boolean {
    const { label, role, color } = this.element;
    return (
      (label === undefined ? (like?.label ?? null) : label) === shape.label &&
      (role ?? like?.role ?? 'add') === shape.role &&
      (color === undefined ? (like?.color ?? null) : color) === shape.color
    );
  }

  /** The matched element under this one's label, role and colour. */
  relabelled(like: Shape): Shape {
    if (this.marksAgree(like, like)) return like;
    if (this.last?.sizes !== like.sizes || !this.marksAgree(this.last, like))
      this.last = this.shapeFor(like.sizes, like);
    return this.last;
  }

  make(product: Product, { frame, scale, values }: Placement, like: Shape | null): void {
    if (this.moves) writeFrame(this.local, values, this.poseAt, this.element.mirrored);
    multiply(frame, this.local, product.frame, scale);
    if (this.turns) orthonormalize(product.frame);
    if (this.drawn) this.draw(product, frame, scale, values, like);
    else {
      let same =
        this.last !== null && this.last.sizes.length === this.scales.length && this.marksAgree(this.last, like);
      for (let k = 0; same && k < this.scales.length; k++) same = this.last?.sizes[k] === this.sizeAt(values, k, scale);
      if (!same || !this.last)
        this.last = this.shapeFor(
          this.scales.map((_, k) => this.sizeAt(values, k, scale)),
          like,
        );
      product.shape = this.last;
    }
    product.fault = this.lastFault ?? (this.moves ? this.poseFault(values) : null);
  }

  /** Lines and points stand unturned, in the design's own coordinates. */
  private draw(product: Product, frame: Frame, scale: number, values: Float64Array, like: Shape | null): void {
    const { type, layout } = this.element;
    if (isCurve(type)) {
      const local = { sizes: this.scales.map((_, k) => values[this.sizesAt + k]), layout };
      const curve = CURVE_TYPES[type].transformed(local, frame, scale);
      writeFrame(product.frame, [...CURVE_TYPES[type].ends(curve)[0], 0, 0, 0], 0, false);
      product.shape = this.shapeFor(curve.sizes, like);
    } else {
      writeFrame(product.frame, [...transformPoint(frame, values.subarray(this.poseAt), scale), 0, 0, 0], 0, false);
      product.shape = this.shapeFor([], like);
    }
  }

  private poseFault(values: Float64Array): SizeFault | null {
    for (let k = 0; k < POSE_KEYS.length; k++) {
      const value = values[this.poseAt + k];
      if (!Number.isFinite(value)) return { key: POSE_KEYS[k], message: `must be a number, not ${value}` };
    }
    return null;
  }
}

/** Computes `t(B)` for a match. */
export class RightSide {
  readonly freeValues: FreeValue[];
  /** Whether each copy of some repeated element has choices of its own. */
  readonly choosesPerCopy: boolean;
  /** The first `count` are those of the last `build`. */
  readonly products: Product[] = [];
  count = 0;

  private readonly steps: Step[];
  private readonly builders: ElementBuilder[];

  constructor(scope: Scope) {
    const read = new Set(scope.quantities.flatMap(({ value }) => namesIn(value)));
    const isNeeded = ({ matched, value, owner, name }: Quantity): boolean =>
      !matched &&
      !scope.isConstant(value) &&
      (!owner?.keeps || !!owner.repeat || isDrawn(owner.type) || read.has(name));
    const stepsByOwner = new Map<RuleElement | null, Step[]>(scope.rule.rhs.map((element) => [element, []]));
    this.steps = scope.quantities.filter(isNeeded).map((quantity) => {
      const { slot, value, owner, kind } = quantity;
      const step = {
        slot,
        free: value.kind === 'free' ? freeValueOf(quantity, value) : null,
        from: value.kind === 'relation' ? (scope.quantity(value.expression.text)?.slot ?? -1) : -1,
        compute: scope.rightEvaluator(value),
      };
      if (kind !== 'count') stepsByOwner.get(owner)?.push(step);
      return step;
    });
    this.freeValues = this.steps.flatMap(({ free }) => free ?? []);
    this.builders = scope.rule.rhs.map(
      (element) => new ElementBuilder(element, stepsByOwner.get(element) ?? [], scope, scope.grammar.tolerance),
    );
    this.choosesPerCopy = this.builders.some(({ element, steps }) => element.repeat && steps.some(({ free }) => free));
  }

  private nextProduct(source: RuleElement, copy: number): Product {
    if (this.count === this.products.length) {
      const shape: Shape = { type: 'marker', sizes: [], label: null, role: 'add', color: null };
      this.products.push({ source, copy, shape, frame: new Float64Array(FRAME_LENGTH), keeps: NO_SLOT, fault: null });
    }
    const product = this.products[this.count++];
    product.source = source;
    product.copy = copy;
    product.keeps = NO_SLOT;
    product.fault = null;
    return product;
  }

  /** `design` gives the matched elements; without one, a `like` takes no label, role or colour, and is always made. */
  build(placement: Placement, choose: ValueSource, design: Design | null): void {
    const { values, frame } = placement;
    values[SCALE_SLOT] = placement.scale;
    for (let axis = 0; axis < 3; axis++) values[WORLD_SLOT + axis] = frame[4 * axis + 3];
    runSteps(this.steps, values, choose, 0);
    this.count = 0;
    for (let n = 0; n < this.builders.length; n++) {
      const builder = this.builders[n];
      if (design && builder.untouched) continue;
      if (builder.element.repeat) this.buildCopies(builder, placement, choose, design);
      else this.buildCopy(builder, 0, placement, design);
    }
  }

  private buildCopy(builder: ElementBuilder, copy: number, placement: Placement, design: Design | null): void {
    const { element } = builder;
    const product = this.nextProduct(element, copy);
    const matched = element.like === null ? NO_SLOT : placement.slots[element.like];
    const like = design && matched !== NO_SLOT ? design.shapeOf(matched) : null;
    if (like && element.keeps && copy === 0 && !builder.drawn) {
      product.keeps = matched;
      product.shape = builder.relabelled(like);
    } else builder.make(product, placement, like);
  }

  private buildCopies(builder: ElementBuilder, placement: Placement, choose: ValueSource, design: Design | null): void {
    const { values } = placement;
    const repeat = values[builder.poseAt + POSE_KEYS.length];
    const copies = Math.floor(repeat + 1e-6);
    if (!(copies >= 0 && this.count + copies <= LIMITS.repeat + LIMITS.sideElements)) {
      const message = `must be from 0 to ${countText(LIMITS.repeat)}, with the other repeats, not ${tidy(repeat)}`;
      this.nextProduct(builder.element, 0).fault = { key: 'repeat', message };
      return;
    }
    const first = values.slice(builder.sizesAt, builder.poseAt + POSE_KEYS.length);
    for (let copy = 0; copy < copies; copy++) {
      values[COPY_SLOT] = copy;
      if (copy > 0) runSteps(builder.steps, values, choose, copy);
      this.buildCopy(builder, copy, placement, design);
    }
    // Other elements, and the next application, read the first copy.
    values[COPY_SLOT] = 0;
    values.set(first, builder.sizesAt);
  }
}
