import { type Element, isDrawn, isSolid, type Shape, sameShape, shapeOf } from '../geometry/element.ts';
import type { Rule } from '../grammar/grammar.ts';
import { countText } from '../grammar/limits.ts';
import { type Design, NO_SLOT } from './design.ts';
import type { ValueSource } from './free-values.ts';
import { IntList } from './int-list.ts';
import { LeftSide } from './left-side.ts';
import type { Matcher, Placement, Redrawing, Shortcuts } from './matcher.ts';
import { Obstacles } from './obstacles.ts';
import type { Outcome, Refusal } from './results.ts';
import { isUntouched, type Product, RightSide } from './right-side.ts';
import type { Scope } from './scope.ts';
import { shortcutsOf } from './searched-matches.ts';
import { SolidMatcher } from './solid-matcher.ts';
import type { WorkingDesign } from './working-design.ts';

export type Reason = Refusal['reason'];

// What a product comes to. A number of 0 or more is the slot of a removed element that it writes out again.
const NEW = -1;
const PRESENT = -2;

const NOTHING_REDRAWN: Redrawing = { removed: [], added: [] };

/** One rule at work on a design: `plan` works out `C - t(A) + t(B)` for a match, and `commit` makes it so. */
export class Rewriter {
  readonly matcher: Matcher;
  readonly shortcuts: Shortcuts;
  readonly right: RightSide;
  /** Whether no application can take anything out of the design. */
  readonly onlyAdds: boolean;
  readonly draws: boolean;
  /** Why the last plan was refused. */
  reason: Reason | null = null;
  /** The slots that the last plan or commit found in its way. */
  readonly blockers = new IntList();

  private readonly design: Design;
  private readonly obstacles: Obstacles | null;
  /** For each left-side element, whether every application leaves it as it is. */
  private readonly stays: boolean[];
  /** The matched solids that do not stay as they are. */
  private readonly leaving = new IntList();
  /** For each product: NEW, PRESENT or a slot. */
  private readonly fates = new IntList();
  /** For each product, its slot once it is committed. */
  private readonly written = new IntList();
  /** How many products are new. Unless the plan was thorough, some may yet prove to be there already. */
  private newCount = 0;
  private redrawing = NOTHING_REDRAWN;
  private offender: Product | null = null;

  constructor(
    readonly rule: Rule,
    private readonly index: number,
    scope: Scope,
    private readonly working: WorkingDesign,
  ) {
    const { design, surroundings, drawing } = working;
    const ofLines = isDrawn(rule.lhs[0].type);
    this.design = design;
    this.matcher = ofLines ? drawing.matcher(scope) : new SolidMatcher(new LeftSide(scope, design, surroundings));
    this.shortcuts = shortcutsOf(this.matcher, design);
    this.right = new RightSide(scope);
    this.obstacles = rule.avoid.length || rule.within !== null ? new Obstacles(rule, design, surroundings) : null;
    this.draws = ofLines || rule.rhs.some(({ type }) => isDrawn(type));
    this.stays = rule.lhs.map((_, place) => rule.rhs.some((element) => element.like === place && isUntouched(element)));
    this.onlyAdds = !this.draws && this.stays.every(Boolean);
  }

  /**
   * Works out `C - t(A) + t(B)` without changing the design; null if the application can go ahead.
   * `thorough` looks every product up now, which a commit otherwise does.
   */
  plan(t: Placement, values: ValueSource, thorough: boolean): Reason | null {
    this.forgetPlan();
    this.reason = this.transformRightSide(t, values);
    if (this.reason) return this.reason;
    this.subtractLeftSide(t);
    this.addRightSide(t, thorough);
    this.reason = this.checkChanged() ?? this.checkObstacles() ?? this.checkLimit();
    return this.reason;
  }

  private forgetPlan(): void {
    this.redrawing = NOTHING_REDRAWN;
    this.blockers.length = this.leaving.length = this.fates.length = this.written.length = 0;
  }

  /** Makes `t(B)`. It comes first, because a matched element that it keeps is not subtracted at all. */
  private transformRightSide(t: Placement, values: ValueSource): Reason | null {
    this.right.build(t, values, this.design);
    const { products, count } = this.right;
    for (let n = 0; n < count; n++) {
      if (products[n].fault === null) continue;
      this.offender = products[n];
      return 'invalid';
    }
    return null;
  }

  private subtractLeftSide({ slots, embedded }: Placement): void {
    // Lines are erased together with drawing the new ones, so that only the net change to maximal lines is made.
    if (this.onlyAdds || embedded) return;
    for (let k = 0; k < slots.length; k++) {
      if (!this.stays[k] && this.shapeKeptFor(slots[k]) !== this.design.shapeOf(slots[k])) this.leaving.push(slots[k]);
    }
  }

  private addRightSide(t: Placement, thorough: boolean): void {
    const { products, count } = this.right;
    if (this.draws) {
      const drawn = products.slice(0, count).filter(({ shape }) => isDrawn(shape.type));
      this.redrawing = this.working.drawing.redraw(
        t.embedded ?? [],
        drawn.map((product) => elementOf(product, '')),
      );
    }
    this.newCount = this.settleFates(thorough || this.obstacles !== null || this.passesLimit(count));
  }

  private checkChanged(): Reason | null {
    const { added, removed } = this.redrawing;
    const changes = this.newCount > 0 || added.length + removed.length > 0 || this.rewrites() !== this.leaving.length;
    return changes ? null : 'unchanged';
  }

  private checkLimit(): Reason | null {
    return this.passesLimit(this.newCount + this.rewrites() - this.leaving.length) ? 'limit' : null;
  }

  /** Whether the planned lines and this many more solids would grow the design past its limit. */
  private passesLimit(solids: number): boolean {
    const growth = solids + this.redrawing.added.length - this.redrawing.removed.length;
    return growth > 0 && this.design.size + growth > this.working.elementLimit;
  }

  private shapeKeptFor(slot: number): Shape | null {
    const { products, count } = this.right;
    for (let n = 0; n < count; n++) if (products[n].keeps === slot) return products[n].shape;
    return null;
  }

  /** How many of the leaving elements some product writes out again. */
  private rewrites(): number {
    let count = 0;
    for (let n = 0; n < this.fates.length; n++) if (this.fates.data[n] >= 0) count++;
    return count;
  }

  private rewrittenBy({ shape, frame, keeps }: Product, before: number): number {
    const { leaving, fates, design } = this;
    for (let k = 0; k < leaving.length; k++) {
      const slot = leaving.data[k];
      if (slot === keeps || !design.isTwin(slot, shape, frame)) continue;
      return fates.data.subarray(0, before).includes(slot) ? PRESENT : slot;
    }
    return NEW;
  }

  /** Gives the number of new elements. Unless `thorough`, it stops looking for twins once it has found one that is new. */
  private settleFates(thorough: boolean): number {
    const { products, count } = this.right;
    const { design } = this;
    let added = 0;
    this.fates.extend(count);
    for (let n = 0; n < count; n++) {
      const product = products[n];
      const { shape, frame, keeps } = product;
      let fate = PRESENT;
      if (!(keeps !== NO_SLOT && shape === design.shapeOf(keeps)) && !(this.draws && isDrawn(shape.type))) {
        if (keeps !== NO_SLOT) design.readFrame(keeps, frame);
        fate = this.rewrittenBy(product, n);
        // An element that only changes colour is its own twin.
        const recolours = keeps !== NO_SLOT && sameShape(shape, design.shapeOf(keeps), design.tolerance);
        const twin = fate === NEW && (thorough || added === 0) && !recolours ? design.twinOf(shape, frame) : NO_SLOT;
        if (twin !== NO_SLOT) {
          this.blockers.push(twin);
          fate = PRESENT;
        }
      }
      if (fate === NEW) added++;
      this.fates.data[n] = fate;
    }
    return added;
  }

  private checkObstacles(): Reason | null {
    return this.obstacles && this.findObstruction(this.obstacles);
  }

  private findObstruction(obstacles: Obstacles): Reason | null {
    const { products, count } = this.right;
    const { leaving } = this;
    const after = (slot: number): Shape | null =>
      leaving.includes(slot) ? this.shapeKeptFor(slot) : this.design.shapeOf(slot);
    for (let n = 0; n < count; n++) {
      const product = products[n];
      if (this.fates.data[n] !== NEW || product.keeps !== NO_SLOT || !isSolid(product.shape.type)) continue;
      this.offender = product;
      if (!obstacles.isContained(product)) return 'within';
      const entered = obstacles.entered(product, after);
      if (entered === NO_SLOT) continue;
      this.blockers.length = 0;
      this.blockers.push(entered);
      return 'avoid';
    }
    return null;
  }

  /** Carries out the last plan. */
  commit(): void {
    const { history } = this.working;
    history.begin(this.index);
    this.removeLeaving();
    this.addProducts(history.length);
    history.end();
  }

  private removeLeaving(): void {
    const { design, leaving } = this;
    for (let k = 0; k < leaving.length; k++) design.remove(leaving.data[k]);
    for (const slot of this.redrawing.removed) design.remove(slot);
  }

  private addProducts(step: number): void {
    const { design, redrawing } = this;
    const { products, count } = this.right;
    this.written.extend(count);
    let checked = true;
    for (let n = 0; n < count; n++) {
      const { shape, frame, keeps } = products[n];
      const fate = this.fates.data[n];
      this.written.data[n] = NO_SLOT;
      if (fate === PRESENT) continue;
      // The plan has looked up the first new element; a later one may even be the twin of another product.
      const twin = checked && fate === NEW ? NO_SLOT : design.twinOf(shape, frame);
      checked = false;
      if (twin !== NO_SLOT) this.blockers.push(twin);
      else if (keeps !== NO_SLOT)
        this.written.data[n] = design.add(
          shape,
          frame,
          design.stepOf(keeps),
          design.serialOf(keeps),
          design.ageOf(keeps),
        );
      else if (fate >= 0 && !this.shapeKeptFor(fate))
        this.written.data[n] = design.add(shape, frame, design.stepOf(fate), design.serialOf(fate));
      else this.written.data[n] = design.add(shape, frame, step);
    }
    for (const element of redrawing.added) design.add(shapeOf(element), element.frame, step);
  }

  /** Whether the committed match would change nothing if applied again; `blockers` then holds the reasons. */
  isSpent(): boolean {
    if (this.leaving.length > 0 || this.draws || this.right.freeValues.length > 0) return false;
    for (let n = 0; n < this.written.length; n++)
      if (this.written.data[n] !== NO_SLOT) this.blockers.push(this.written.data[n]);
    return true;
  }

  refusal(): Refusal | null {
    const { reason, offender, rule, design } = this;
    if (reason === null) return null;
    const blockers = Array.from(this.blockers.values(), (slot) => design.idOf(slot));
    const id = offender?.source.id;
    const messages: Record<Reason, string> = {
      invalid: `The ${offender?.fault?.key} of ${id} ${offender?.fault?.message}.`,
      avoid: `${id} would enter ${blockers[0]}, which the rule avoids.`,
      within: `${id} would not lie within a solid labelled "${rule.within}".`,
      unchanged: `Nothing would change${blockers.length ? `: the design already has ${blockers.slice(0, 3).join(', ')} there` : ''}.`,
      limit: `The design would pass the limit of ${countText(this.working.elementLimit)} elements.`,
      stale: 'The match is no longer in the design.',
    };
    return {
      reason,
      message: messages[reason],
      blockers: reason === 'avoid' || reason === 'unchanged' ? blockers : [],
    };
  }

  /** What the last plan would do, or has done if it is committed. */
  outcome(values: Record<string, number>): Outcome {
    const { design, fates, written, redrawing } = this;
    const { products, count } = this.right;
    const rewritten = new Set(fates.values());
    const leaving = [...this.leaving.values()].filter((slot) => !rewritten.has(slot));
    const solids = products.slice(0, count).flatMap((product, n) => {
      if (this.reason === 'invalid')
        return product.fault || product.keeps !== NO_SLOT ? [] : elementOf(product, product.source.id);
      if (fates.data[n] !== NEW) return [];
      if (written.length) return written.data[n] === NO_SLOT ? [] : design.element(written.data[n]);
      return elementOf(product, product.keeps === NO_SLOT ? product.source.id : design.idOf(product.keeps));
    });
    return {
      refusal: this.refusal(),
      added: [...solids, ...redrawing.added],
      removed: [...leaving, ...redrawing.removed].map((slot) => design.idOf(slot)),
      values,
    };
  }
}

const elementOf = ({ shape, frame }: Product, id: string): Element => ({ ...shape, id, frame: frame.slice() });
