import type { Evaluator, Expression } from '../expressions/expression.ts';
import { dependencyOrder } from '../expressions/order.ts';
import { isDrawn, specsOf } from '../geometry/element.ts';
import { POSE_KEYS } from '../geometry/frame.ts';
import type { Grammar, Rule, RuleElement, Value } from '../grammar/grammar.ts';

export const SCALE_SLOT = 0;
export const WORLD_SLOT = 1;
export const COPY_SLOT = 4;
const BUILT_IN_NAMES = ['scale', 'world.x', 'world.y', 'world.z', 'i'];

/** One named number of a rule: a size, a part of a pose, a `repeat` or a variable. */
export interface Quantity {
  name: string;
  key: string;
  slot: number;
  kind: 'length' | 'angle' | 'count' | 'variable';
  value: Value;
  owner: RuleElement | null;
  /** Whether a match gives it, rather than the right side. */
  matched: boolean;
}

export const namesIn = (value: Value): readonly string[] => (value.kind === 'relation' ? value.expression.names : []);

/** A rule's quantities, each with a numbered slot, and its expressions compiled to read those slots. */
export class Scope {
  /** Each after those that it reads. */
  readonly quantities: Quantity[];
  readonly when: Evaluator | null;
  /** The slots of the rule as it is drawn: free values at their `value`, at the origin and at scale 1. */
  readonly drawn: Float64Array;

  private readonly byName = new Map<string, Quantity>();
  private readonly byOwner = new Map<RuleElement, Quantity[]>();
  private readonly constants: Map<string, number>;
  private slotCount = BUILT_IN_NAMES.length;

  constructor(
    readonly rule: Rule,
    readonly grammar: Grammar,
  ) {
    this.constants = new Map(grammar.parameters);
    for (const element of [...rule.lhs, ...rule.unless]) this.declareElement(element, true);
    for (const [name, value] of rule.variables)
      this.declare({ key: name, kind: 'variable', value, owner: null, matched: false });
    for (const element of rule.rhs) this.declareElement(element, false);

    const { order, cycles } = dependencyOrder(
      new Map([...this.byName].map(([name, { value }]) => [name, namesIn(value)])),
    );
    this.quantities = [...order, ...cycles.flat()].flatMap((name) => this.byName.get(name) ?? []);
    this.drawn = new Float64Array(this.slotCount);
    this.drawn[SCALE_SLOT] = 1;
    for (const quantity of this.quantities) {
      this.drawn[quantity.slot] = this.rightEvaluator(quantity.value)(this.drawn);
      if (this.isSettled(quantity) && this.isConstant(quantity.value))
        this.constants.set(quantity.name, this.drawn[quantity.slot]);
    }
    this.when = rule.when && this.compile(rule.when, true);
  }

  private declare({ key, kind, value, owner, matched }: Omit<Quantity, 'slot' | 'name'>): Quantity {
    const slot = this.slotCount++;
    // An element of the initial design may have no id, and must not share its names with another such.
    const name = owner ? `${owner.id || `#${slot}`}.${key}` : key;
    const quantity = { name, key, slot, kind, value, owner, matched };
    this.byName.set(name, quantity);
    return quantity;
  }

  private declareElement(owner: RuleElement, matched: boolean): void {
    const declare = (key: string, kind: Quantity['kind'], value: Value): Quantity =>
      this.declare({ key, kind, value, owner, matched });
    this.byOwner.set(owner, [
      ...specsOf(owner).map(({ key, kind }, k) => declare(key, kind, owner.sizes[k])),
      ...POSE_KEYS.map((key, k) => declare(key, k < 3 ? 'length' : 'angle', owner.pose[k])),
      ...(owner.repeat ? [declare('repeat', 'count', owner.repeat)] : []),
    ]);
  }

  /** A matched value may differ from the written one by the tolerance; only the reference's pose is exact. */
  private isSettled({ matched, owner, slot }: Quantity): boolean {
    return !matched || (owner === this.rule.lhs[0] && !isDrawn(owner.type) && slot >= this.poseAt(owner));
  }

  /** New slots, with all that is the same for every match filled in. */
  blank(): Float64Array {
    return this.drawn.slice();
  }

  /** Sizes, then pose, then `repeat`, in neighbouring slots. */
  quantitiesOf(element: RuleElement): readonly Quantity[] {
    return this.byOwner.get(element) ?? [];
  }

  quantity(name: string): Quantity | undefined {
    return this.byName.get(name);
  }

  sizesAt(element: RuleElement): number {
    return this.quantitiesOf(element)[0].slot;
  }

  poseAt(element: RuleElement): number {
    return this.sizesAt(element) + element.sizes.length;
  }

  isConstant(value: Value): boolean {
    return value.kind !== 'free' && namesIn(value).every((name) => this.constants.has(name));
  }

  /** The matched quantities that a value of the left side reads, also by way of variables. */
  leftReads(value: Value): Quantity[] {
    const names = new Set(namesIn(value));
    const reads: Quantity[] = [];
    for (const name of names) {
      const quantity = this.constants.has(name) ? undefined : this.byName.get(name);
      if (quantity?.matched) reads.push(quantity);
      else if (quantity) for (const next of namesIn(quantity.value)) names.add(next);
    }
    return reads;
  }

  /** For the left side and `unless`. A free value gives its `value`. */
  leftEvaluator(value: Value): Evaluator {
    return value.kind === 'relation' ? this.compile(value.expression, true) : () => value.value;
  }

  /** For the right side, where all that a value reads has been put in its slot before. */
  rightEvaluator(value: Value): Evaluator {
    return value.kind === 'relation' ? this.compile(value.expression, false) : () => value.value;
  }

  private compile(expression: Expression, left: boolean): Evaluator {
    // The left side is judged before the right is computed, so it computes what it needs of that itself.
    const needed = new Set<string>();
    const evaluate = expression.compile((name) => {
      const constant = this.constants.get(name);
      if (constant !== undefined) return () => constant;
      if (left) needed.add(name);
      const slot = this.byName.get(name)?.slot ?? BUILT_IN_NAMES.indexOf(name);
      return (slots) => slots[slot];
    }, this.rule.tolerance.length);
    if (![...needed].some((name) => this.byName.get(name)?.matched === false)) return evaluate;
    const before = this.quantities
      .toReversed()
      .filter(({ name, matched, value }) => {
        if (matched || !needed.has(name)) return false;
        for (const next of namesIn(value)) needed.add(next);
        return true;
      })
      .map(({ slot, value }) => ({ slot, compute: this.rightEvaluator(value) }))
      .reverse();
    return (slots) => {
      for (const { slot, compute } of before) slots[slot] = compute(slots);
      return evaluate(slots);
    };
  }
}
