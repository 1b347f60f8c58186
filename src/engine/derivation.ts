import { type Element, endsOf, isDrawn, type Shape } from '../geometry/element.ts';
import { matrixOf } from '../geometry/frame.ts';
import { type PackedDesign, unpack } from '../geometry/packed.ts';
import { Random } from '../geometry/random.ts';
import type { Tolerance } from '../geometry/tolerance.ts';
import { sameShape } from '../geometry/types/index.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { LIMITS } from '../grammar/limits.ts';
import { InputError } from '../grammar/problem.ts';
import { Design, NO_SLOT } from './design.ts';
import { drawing, given, noting } from './free-values.ts';
import { History } from './history.ts';
import type { Drawing, Placement } from './matcher.ts';
import { countParts } from './parts.ts';
import type { FreeValue, Match, MatchList, NearMiss, Outcome, RunReport } from './results.ts';
import { Rewriter, type WorkingDesign } from './rewriter.ts';
import { Run, type RunOptions } from './run.ts';
import { Scope } from './scope.ts';
import { initialDesign } from './sketch.ts';
import { Surroundings } from './surroundings.ts';

export interface DerivationOptions {
  /** In place of the grammar's initial design. */
  initial?: readonly Element[];
  elementLimit?: number;
}

/** By name, with those left out as they are drawn in the rule; or a source to draw them all from. */
export type Choices = Readonly<Record<string, number>> | Random;

const STALE: Outcome = {
  refusal: { reason: 'stale', message: 'The match is no longer in the design.', blockers: [] },
  added: [],
  removed: [],
  values: {},
};

function widestTolerance({ tolerance, rules }: Grammar): Tolerance {
  const widest = (key: keyof Tolerance): number =>
    Math.max(tolerance[key], ...rules.map((rule) => rule.tolerance[key]));
  return { length: widest('length'), angle: widest('angle') };
}

const NO_TOLERANCE: Tolerance = { length: 0, angle: 0 };

/** Lines become maximal; one that stays as it was written keeps its id. */
function fill({ design, drawing }: WorkingDesign, elements: readonly Element[]): void {
  const strokes = elements.filter(({ type }) => isDrawn(type));
  const keyOf = (element: Element): string =>
    `${element.label} ${endsOf(element)
      .map((end) => end.map((value) => value.toFixed(5)))
      .sort()}`;
  const strokeIds = new Map(strokes.toReversed().map((stroke) => [keyOf(stroke), stroke.id]));
  const maximal = strokes.length ? drawing.redraw([], strokes).added : [];
  const ids: string[] = [];
  let last: Shape | null = null;
  design.reserve(elements.length, elements.length);
  for (const element of [...elements.filter(({ type }) => !isDrawn(type)), ...maximal]) {
    const { type, sizes, label, role, color, frame } = element;
    const shape: Shape =
      last?.color === color && sameShape(last, element, NO_TOLERANCE) ? last : { type, sizes, label, role, color };
    if (!isDrawn(type) && design.twinOf(shape, frame) !== NO_SLOT) continue;
    design.add(shape, frame, 0);
    ids.push(isDrawn(type) ? (strokeIds.get(keyOf(element)) ?? '') : element.id);
    last = shape;
  }
  design.name(ids);
}

/** A design, the grammar's rules at work on it, and the applications that have led to it. */
export class Derivation {
  private readonly working: WorkingDesign;
  private readonly rewriters: Rewriter[] = [];
  private readonly placements = new WeakMap<Match, { placement: Placement; state: number }>();

  constructor(
    readonly grammar: Grammar,
    createDrawing: (design: Design, grammar: Grammar) => Drawing,
    { initial, elementLimit = LIMITS.elements }: DerivationOptions = {},
  ) {
    const design = new Design(grammar.tolerance, widestTolerance(grammar));
    const drawing = createDrawing(design, grammar);
    this.working = {
      design,
      drawing,
      elementLimit,
      surroundings: new Surroundings(design),
      history: new History(design),
    };
    fill(this.working, initial ?? initialDesign(grammar));
  }

  get applied(): number {
    return this.working.history.length;
  }

  get size(): number {
    return this.working.design.size;
  }

  /** The design after `step` applications. */
  pack(step = this.applied): PackedDesign {
    return this.working.design.pack(this.working.history.censusAt(step));
  }

  elements(step = this.applied): Element[] {
    return unpack(this.pack(step));
  }

  /** The name of the rule of an application, counted from 1. */
  ruleAt(step: number): string {
    return this.grammar.rules[this.working.history.ruleAt(step) ?? -1]?.name ?? '';
  }

  private readonly rewriterAt = (index: number): Rewriter => {
    const rule = this.grammar.rules[index];
    this.rewriters[index] ??= new Rewriter(rule, index, new Scope(rule, this.grammar), this.working);
    return this.rewriters[index];
  };

  private rewriterNamed(name: string): Rewriter {
    const index = this.grammar.rules.findIndex((rule) => rule.name === name);
    const names = (): string => this.grammar.rules.map((rule) => `"${rule.name}"`).join(', ') || 'none';
    if (index < 0) throw new InputError(`There is no rule "${name}". The grammar has ${names()}.`);
    if (!this.grammar.rules[index].lhs.length)
      throw new InputError([{ rule: name, key: 'lhs', message: 'needs at least one element' }]);
    return this.rewriterAt(index);
  }

  private matchOf({ rule }: Rewriter, placement: Placement): Match {
    const { key, slots, frame, scale, embedded } = placement;
    const { design, history } = this.working;
    const elements = Object.fromEntries(rule.lhs.map(({ id }, k) => [id, design.idOf(slots[k])]));
    const match = { rule: rule.name, key, elements, transform: matrixOf(frame, scale), ...(embedded && { embedded }) };
    if (embedded) this.placements.set(match, { placement, state: history.state });
    return match;
  }

  /** With `touching`, only the matches that involve the design's element of that id. */
  matches(rule: string, limit: number = LIMITS.matches, touching?: string): MatchList {
    const rewriter = this.rewriterNamed(rule);
    const slot = touching === undefined ? undefined : this.working.design.slotOfId(touching);
    const { placements, more } =
      slot === NO_SLOT ? { placements: [], more: undefined } : rewriter.matcher.findAll(limit, slot);
    const listed = slot === undefined ? placements : placements.filter(({ slots }) => Array.from(slots).includes(slot));
    const matches = listed.map((placement) => this.matchOf(rewriter, placement));
    return { matches, distinctParts: countParts(listed, this.grammar.tolerance), ...(more && { more }) };
  }

  countMatches(rule: string, limit: number = LIMITS.matches): { count: number; more: boolean } {
    const { count, overflowed } = this.rewriterNamed(rule).shortcuts.sweep(limit);
    return { count, more: overflowed };
  }

  findMatch(rule: string, key: string): Match | null {
    const rewriter = this.rewriterNamed(rule);
    const placement = rewriter.shortcuts.find(key);
    return placement && this.matchOf(rewriter, placement);
  }

  /** Null if the rule has a match. */
  explain(rule: string): NearMiss | null {
    const { matcher } = this.rewriterNamed(rule);
    return matcher.findAll(1).placements.length ? null : matcher.nearestMiss();
  }

  freeValues(match: Pick<Match, 'rule'>): FreeValue[] {
    return this.rewriterNamed(match.rule).right.freeValues;
  }

  private attempt(match: Match, choices: Choices, commits: boolean): Outcome {
    const rewriter = this.rewriterNamed(match.rule);
    // Finding a match of lines again takes a whole search, so its placement is kept while the design is the same.
    const kept = this.placements.get(match);
    const placement = kept?.state === this.working.history.state ? kept.placement : rewriter.shortcuts.find(match.key);
    if (!placement) return STALE;
    const chosen = new Map<string, number>();
    const reason = rewriter.plan(
      placement,
      noting(choices instanceof Random ? drawing(choices) : given(choices), chosen),
      true,
    );
    if (commits && reason === null) rewriter.commit();
    return rewriter.outcome(Object.fromEntries(chosen));
  }

  preview(match: Match, choices: Choices = {}): Outcome {
    return this.attempt(match, choices, false);
  }

  apply(match: Match, choices: Choices = {}): Outcome {
    return this.attempt(match, choices, true);
  }

  /** Restores the design, ids and ages included. A run from here may pick otherwise than it would have before. */
  undo(): boolean {
    return this.working.history.undo();
  }

  run(options: RunOptions): RunReport {
    return new Run(this.grammar, this.working, this.rewriterAt, options).execute();
  }
}
