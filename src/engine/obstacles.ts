/** A rule's `avoid` and `within`. */
import { enters, liesWithin } from '../geometry/collision.ts';
import { isSolid, type Shape } from '../geometry/element.ts';
import { identity } from '../geometry/frame.ts';
import type { Rule } from '../grammar/grammar.ts';
import { newBox } from './box-index.ts';
import { type Design, NO_SLOT } from './design.ts';
import type { Product } from './right-side.ts';
import type { Surroundings } from './surroundings.ts';

export class Obstacles {
  private readonly box = newBox();
  private readonly frame = identity();

  constructor(
    private readonly rule: Rule,
    private readonly design: Design,
    private readonly surroundings: Surroundings,
  ) {}

  /** Solids that only touch the box are left out, which spares most exact tests among stacked blocks. */
  private neighbours({ shape, frame }: Product): number[] {
    const box = this.surroundings.boxOf(shape, frame, 0, this.box);
    for (let axis = 0; axis < 3; axis++) {
      const inset = Math.min(this.rule.tolerance.length, box[3 + axis] - box[axis]) / 2;
      box[axis] += inset;
      box[3 + axis] -= inset;
    }
    return this.surroundings.meeting(box);
  }

  private avoids({ type, label, role }: Shape): boolean {
    return isSolid(type) && this.rule.avoid.some((avoided) => (avoided === '*' ? role === 'add' : avoided === label));
  }

  /** The slot of a solid that the product enters. `after` gives each slot's shape after the application, if it stays. */
  entered(product: Product, after: (slot: number) => Shape | null): number {
    if (!this.rule.avoid.length) return NO_SLOT;
    const solid = { type: product.shape.type, sizes: product.shape.sizes, frame: product.frame };
    for (const slot of this.neighbours(product).sort((a, b) => a - b)) {
      const shape = after(slot);
      if (!shape || !this.avoids(shape)) continue;
      const other = { type: shape.type, sizes: shape.sizes, frame: this.design.readFrame(slot, this.frame) };
      if (enters(solid, other, this.rule.tolerance)) return slot;
    }
    return NO_SLOT;
  }

  /** Judged on the design before the application, so a rule can replace a space by what fits into it. */
  isContained(product: Product): boolean {
    const { within, tolerance } = this.rule;
    if (within === null) return true;
    return this.neighbours(product).some((slot) => {
      const { label } = this.design.shapeOf(slot);
      return (
        (within === '*' || label === within) &&
        liesWithin({ ...product.shape, frame: product.frame }, this.design.element(slot), tolerance)
      );
    });
  }
}
