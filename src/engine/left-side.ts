import type { Shape } from '../geometry/element.ts';
import { profileOf } from '../geometry/element.ts';
import type { Description, Sizes } from '../geometry/element-type.ts';
import { ELEMENT_TYPES } from '../geometry/element-types.ts';
import {
  type Frame,
  identity,
  invert,
  isMirrored,
  multiply,
  orthonormalize,
  RADIANS_PER_DEGREE,
  writeFrame,
} from '../geometry/frame.ts';
import { perimeter } from '../geometry/polygon.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import type { Rule, RuleElement } from '../grammar/grammar.ts';
import { countText, LIMITS } from '../grammar/limits.ts';
import { InputError } from '../grammar/problem.ts';
import type { Box } from './box-index.ts';
import { type Design, NO_SLOT } from './design.ts';
import type { Placement } from './matcher.ts';
import { allMet, type Constraint, Pattern } from './pattern.ts';
import { SCALE_SLOT, type Scope, WORLD_SLOT } from './scope.ts';
import type { Surroundings } from './surroundings.ts';

/** Hears where a search looked for an element, so that one arriving there later can take the search up again. */
export interface Watcher {
  watchFrame(frame: Frame, reference: number): void;
  watchRegion(region: Box | null, reference: number): void;
}

export interface Search {
  /** Only matches whose last slot is this one. */
  newest?: number;
  /** Only the match of these slots. */
  pinned?: ArrayLike<number>;
  watcher?: Watcher;
  /** Called with the left side bound to each match. True ends the search. */
  found(): boolean;
}

function tooManyTrials({ name }: Rule): InputError {
  const message = `has more than ${countText(LIMITS.trials)} ways to be tried on the design; give its free positions ranges, or its elements labels`;
  return new InputError([{ rule: name, key: 'lhs', message }]);
}

/** The reference first, then at each turn an element whose place follows from those before it, if there is one. */
function bindingOrder(scope: Scope): Pattern[] {
  const earlier = new Set<RuleElement | null>();
  const waiting = [...scope.rule.lhs];
  const patterns: Pattern[] = [];
  while (waiting.length) {
    const located = patterns.length
      ? waiting.findIndex((element) => new Pattern(element, scope, earlier).isLocated)
      : 0;
    const [element] = waiting.splice(Math.max(0, located), 1);
    patterns.push(new Pattern(element, scope, earlier));
    earlier.add(element);
  }
  return patterns;
}

/** A left side of solids and markers. It is bound to one match at a time, and is then that match's placement. */
export class LeftSide implements Placement {
  readonly slots: Int32Array;
  readonly frame = identity();
  scale = 1;
  readonly values: Float64Array;
  /** Which description of the reference's element is bound. */
  variant = 0;

  readonly patterns: Pattern[];
  readonly unless: Pattern[];
  readonly tolerance: Tolerance;
  /** Relations that read elements bound later than their own. */
  readonly postponed: Constraint[];
  /** For each pattern, its place in the left side as written. */
  readonly places: number[];

  private readonly fromReference: Frame | null;
  /** Which of the reference's sizes gives the scale; -1 if none does. */
  private readonly scaleIndex: number;
  /** The description whose sizes are in `values` and were found to fit; many elements share one. */
  private fitted: Description | null = null;
  private readonly sizesIgnorePlace: boolean;
  private trials = 0;
  private readonly inverse = identity();
  private readonly own = identity();
  private readonly local = identity();
  private readonly predicted = identity();

  constructor(
    readonly scope: Scope,
    readonly design: Design,
    readonly surroundings: Surroundings,
  ) {
    const { lhs, unless, tolerance } = scope.rule;
    this.slots = new Int32Array(lhs.length);
    this.values = scope.blank();
    this.tolerance = tolerance;
    this.patterns = bindingOrder(scope);
    this.places = this.patterns.map(({ element }) => lhs.indexOf(element));
    this.unless = unless.map((element) => new Pattern(element, scope, new Set(lhs)));
    this.postponed = this.patterns.flatMap((pattern) => pattern.postponed);
    const [{ element, poseAt, drawn }] = this.patterns;
    this.sizesIgnorePlace = this.patterns[0].onSizes.every(({ compute }) => compute === null);
    const pose = writeFrame(identity(), scope.drawn, poseAt, element.mirrored);
    this.fromReference = identity().every((value, k) => value === pose[k]) ? null : invert(pose);
    this.scaleIndex = ELEMENT_TYPES[element.type].sizes.findIndex(
      ({ kind }, k) => kind === 'length' && scope.isConstant(element.sizes[k]) && drawn.sizes[k] > 0,
    );
  }

  get key(): string {
    return JSON.stringify([this.variant, ...Array.from(this.slots, (slot) => this.design.idOf(slot))]);
  }

  private scaleFor(sizes: Sizes): number {
    if (!this.scope.rule.match.scale) return 1;
    const { drawn } = this.patterns[0];
    if (this.scaleIndex >= 0) return sizes[this.scaleIndex] / drawn.sizes[this.scaleIndex];
    const around = (each: Sizes): number => perimeter(profileOf({ ...drawn, sizes: each }));
    return around(sizes) / around(drawn.sizes) || 1;
  }

  /** A profile is laid over the reference's at the match's scale, and that can differ from one description to the next. */
  referenceDescriptions(shape: Shape): readonly Description[] {
    const reference = this.patterns[0];
    if (!reference.symmetric || !this.scope.rule.match.scale || !ELEMENT_TYPES[shape.type].profile)
      return reference.descriptionsOf(shape, 1);
    const first = this.scaleFor(shape.sizes);
    const laid = reference.descriptionsOf(shape, first);
    let last = { scale: first, laid };
    return laid.map(({ sizes }, variant) => {
      const scale = this.scaleFor(sizes);
      if (Math.abs(scale / last.scale - 1) > 1e-12) last = { scale, laid: reference.descriptionsOf(shape, scale) };
      return last.laid[variant];
    });
  }

  readReferenceSizes(sizes: Sizes): void {
    this.fitted = null;
    this.scale = this.scaleFor(sizes);
    this.values[SCALE_SLOT] = this.scale;
    this.patterns[0].readSizes(sizes, this.scale, this.values);
  }

  /** Takes the transformation from the reference's element. */
  readTransformation(slot: number, description: Description): void {
    const { frame, values } = this;
    this.slots[0] = slot;
    this.design.readFrame(slot, frame);
    if (this.patterns[0].symmetric) orthonormalize(multiply(frame, description.frame, frame));
    if (this.fromReference) orthonormalize(multiply(frame, this.fromReference, frame, this.scale));
    values[WORLD_SLOT] = frame[3];
    values[WORLD_SLOT + 1] = frame[7];
    values[WORLD_SLOT + 2] = frame[11];
    if (this.patterns.length > 1 || this.unless.length) invert(frame, this.inverse);
  }

  get mirrorsUnasked(): boolean {
    return !this.scope.rule.match.reflect && isMirrored(this.frame);
  }

  get leavesPlan(): boolean {
    if (this.scope.grammar.dimensions === 3) return false;
    const slack = this.tolerance.angle * RADIANS_PER_DEGREE + 1e-12;
    return this.frame[10] < 0 || Math.abs(this.frame[2]) > slack || Math.abs(this.frame[6]) > slack;
  }

  meets(constraints: readonly Constraint[]): boolean {
    return allMet(constraints, this.values, this.scale, this.tolerance);
  }

  private bindReference(slot: number, description: Description): boolean {
    this.trials = 0;
    const isKnown = description === this.fitted;
    if (!isKnown) this.readReferenceSizes(description.sizes);
    this.readTransformation(slot, description);
    if (!isKnown && !(this.scale > 0 && this.meets(this.patterns[0].onSizes))) return false;
    if (this.sizesIgnorePlace) this.fitted = description;
    return !this.mirrorsUnasked && !this.leavesPlan;
  }

  /** An element's frame under a description, seen from the match's frame. */
  localFrame(slot: number, description: Description): Frame {
    multiply(this.design.readFrame(slot, this.own), description.frame, this.own);
    return multiply(this.inverse, this.own, this.local);
  }

  private bind(pattern: Pattern, slot: number, description: Description): boolean {
    const { scale, values } = this;
    pattern.readSizes(description.sizes, scale, values);
    if (!this.meets(pattern.onSizes)) return false;
    const local = this.localFrame(slot, description);
    pattern.readPosition(local, scale, values);
    if (!this.meets(pattern.onPosition) || !pattern.hasHandOf(local)) return false;
    pattern.readAngles(local, description.sizes, values);
    return this.meets(pattern.onAngles);
  }

  /** The slots that a pattern may be bound to, in order: looked up where the earlier elements predict it. */
  private candidates(pattern: Pattern, watcher?: Watcher): Iterable<number> {
    const { design, surroundings, frame, scale, values } = this;
    if (pattern.predictable) {
      const predicted = multiply(frame, pattern.expectedFrame(values), this.predicted, scale);
      watcher?.watchFrame(predicted, this.slots[0]);
      const { data, length } = design.slotsAt(predicted);
      return length === 0 ? [] : length === 1 ? [data[0]] : data.slice(0, length).sort();
    }
    const region = pattern.region(frame, scale, values);
    watcher?.watchRegion(region, this.slots[0]);
    return region
      ? surroundings.meeting(region).sort((a, b) => a - b)
      : surroundings.ofKind(pattern.element.type, pattern.label);
  }

  /** Whether one of the first `depth` patterns is bound to the slot. */
  isBound(slot: number, depth: number): boolean {
    for (let n = 0; n < depth; n++) if (this.slots[this.places[n]] === slot) return true;
    return false;
  }

  private get isWhole(): boolean {
    const { when } = this.scope;
    return this.meets(this.postponed) && (when === null || Math.abs(when(this.values)) > 0);
  }

  private extend(depth: number, search: Search, seen: Set<string> | null): boolean {
    const { newest, pinned } = search;
    // A search that is taken up again has covered, and watches for, all that does not involve the newest element.
    const isNew = newest === undefined || this.isBound(newest, depth);
    if (depth === this.patterns.length) {
      // Several descriptions of a later element make no further match: a match is a transformation and elements.
      return isNew && this.isWhole && (!seen || seen.size < seen.add(this.slots.join()).size) && search.found();
    }
    const pattern = this.patterns[depth];
    const place = this.places[depth];
    const onlyNewest = !isNew && depth === this.patterns.length - 1 && !pattern.predictable;
    const slots = pinned
      ? [pinned[place]]
      : onlyNewest
        ? [newest]
        : this.candidates(pattern, isNew ? search.watcher : undefined);
    for (const slot of slots) {
      if (++this.trials > LIMITS.trials) throw tooManyTrials(this.scope.rule);
      const shape = this.design.shapeOf(slot);
      if (slot > (newest ?? slot) || !pattern.accepts(shape) || this.isBound(slot, depth)) continue;
      this.slots[place] = slot;
      for (const description of pattern.descriptionsOf(shape, this.scale)) {
        if (this.bind(pattern, slot, description) && this.extend(depth + 1, search, seen)) return true;
      }
    }
    return false;
  }

  /** Visits the matches whose reference is the element in `slot`, `unless` aside. True if the search was ended. */
  searchFrom(slot: number, search: Search): boolean {
    const shape = this.design.shapeOf(slot);
    if (!this.patterns[0].accepts(shape)) return false;
    const descriptions = this.referenceDescriptions(shape);
    const repeats = this.scope.rule.match.symmetry && this.patterns.length > 1;
    for (let variant = 0; variant < descriptions.length; variant++) {
      this.variant = variant;
      if (this.bindReference(slot, descriptions[variant]) && this.extend(1, search, repeats ? new Set() : null))
        return true;
    }
    return false;
  }

  /** Binds the match of these live slots, if they make one, `unless` aside. */
  load(variant: number, slots: ArrayLike<number>): boolean {
    const shape = this.design.shapeOf(slots[0]);
    if (!this.patterns[0].accepts(shape)) return false;
    const descriptions = this.referenceDescriptions(shape);
    this.variant = variant;
    if (!(variant < descriptions.length && this.bindReference(slots[0], descriptions[variant]))) return false;
    return this.patterns.length === 1 ? this.isWhole : this.extend(1, { pinned: slots, found: () => true }, null);
  }

  /** The slot of an element that `unless` forbids the bound match. */
  forbidden(): number {
    for (let n = 0; n < this.unless.length; n++) {
      const pattern = this.unless[n];
      for (const slot of this.candidates(pattern)) {
        const shape = this.design.shapeOf(slot);
        if (!pattern.accepts(shape) || this.slots.includes(slot)) continue;
        if (pattern.descriptionsOf(shape, this.scale).some((description) => this.bind(pattern, slot, description)))
          return slot;
      }
    }
    return NO_SLOT;
  }
}
