import type { Matcher, Placement, Placements } from '../engine/matcher.ts';
import type { NearMiss } from '../engine/results.ts';
import type { Scope } from '../engine/scope.ts';
import type { Element } from '../geometry/element.ts';
import type { Frame } from '../geometry/frame.ts';
import { countText, LIMITS } from '../grammar/limits.ts';
import { leftSideOf } from './left-side.ts';
import { nearestMiss } from './near-miss.ts';
import { inRule } from './parts.ts';
import { Pattern } from './pattern.ts';
import type { Embedding } from './search.ts';
import type { Sheet } from './sheet.ts';
import { elementOf, type Stroke, strokeOf } from './stroke.ts';

const OPEN =
  'The left side can slide, turn or grow on the design. Listed are the placements that ends and crossings give; there are more.';

/** The lines and points of a design, and their slots in it. */
export interface SheetOfDesign {
  /** Brought up to date. */
  sheet(): Sheet;
  slotOf(stroke: Stroke): number;
}

/** Most placements are only counted or passed over, so their details are worked out when they are asked for. */
class LinePlacement implements Placement {
  private numbers: Float64Array | undefined;
  private elements: Element[] | undefined;

  constructor(
    private readonly embedding: Embedding,
    private readonly matcher: LineMatcher,
  ) {}

  get key(): string {
    return this.embedding.key;
  }

  get frame(): Frame {
    return this.embedding.frame;
  }

  get scale(): number {
    return this.embedding.scale;
  }

  get slots(): number[] {
    return this.matcher.slotsOf(this.embedding);
  }

  get values(): Float64Array {
    this.numbers ??= this.matcher.valuesOf(this.embedding);
    return this.numbers;
  }

  get embedded(): Element[] {
    this.elements ??= this.matcher.strokesOf(this.embedding).map(elementOf);
    return this.elements;
  }
}

export class LineMatcher implements Matcher {
  private readonly pattern: Pattern;

  constructor(
    private readonly scope: Scope,
    private readonly design: SheetOfDesign,
  ) {
    const { match, tolerance } = scope.rule;
    const freedom = { planar: scope.grammar.dimensions === 2, ...match, tolerance: tolerance.length };
    this.pattern = new Pattern(leftSideOf(scope), freedom);
  }

  findAll(limit: number, touching?: number): Placements {
    const { pattern } = this;
    const sheet = this.design.sheet();
    const placements: Placement[] = [];
    let more: string | undefined;
    const { tries, open } = pattern.search(sheet, LIMITS.lineTries, 'conditions', (embedding) => {
      if (touching !== undefined && !this.slotsOf(embedding).includes(touching)) return false;
      if (!pattern.meetsCondition(embedding) || pattern.blocker(embedding, sheet)) return false;
      if (placements.length < limit) placements.push(new LinePlacement(embedding, this));
      else more = `Only the first ${countText(limit)} matches are listed.`;
      return more !== undefined;
    });
    if (tries <= 0) more ??= `The search stopped at its limit of ${countText(LIMITS.lineTries)} tries.`;
    if (open && placements.length) more ??= OPEN;
    return { placements, ...(more && { more }), ...(tries <= 0 && { gaveUp: true }) };
  }

  holds({ embedded = [] }: Placement): boolean {
    const sheet = this.design.sheet();
    const tolerance = this.scope.grammar.tolerance.length;
    return embedded.map(strokeOf).every((stroke) => sheet.hostOf(stroke, stroke.start, stroke.end, tolerance));
  }

  nearestMiss(): NearMiss {
    return nearestMiss(this.pattern, this.design.sheet(), this.scope.rule.when?.text ?? '');
  }

  slotsOf({ hosts }: Embedding): number[] {
    return hosts.map((host) => this.design.slotOf(host as Stroke));
  }

  strokesOf(embedding: Embedding): Stroke[] {
    return this.pattern.strokesOf(embedding, this.design.sheet());
  }

  /** Under a rule's own wide tolerance these are the values of the design's lines, so that what is kept stays put. */
  valuesOf(embedding: Embedding): Float64Array {
    const { rule, grammar } = this.scope;
    const values = this.pattern.valuesOf(embedding);
    if (rule.tolerance.length <= grammar.tolerance.length) return values;
    const measured = values.slice();
    this.strokesOf(embedding).forEach(({ start, end }, index) => {
      for (const [k, [{ slot }]] of this.pattern.side.parts[index].ends.entries())
        measured.set(inRule(k ? end : start, embedding.frame, embedding.scale), slot);
    });
    return measured;
  }
}
