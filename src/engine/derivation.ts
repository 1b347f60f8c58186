import type { Element } from '../geometry/element.ts';
import { matrixOf } from '../geometry/frame.ts';
import { type PackedDesign, unpack } from '../geometry/packed.ts';
import { Random } from '../geometry/random.ts';
import type { Grammar, Rule } from '../grammar/grammar.ts';
import { LIMITS } from '../grammar/limits.ts';
import { InputError } from '../grammar/problem.ts';
import { NO_SLOT } from './design.ts';
import { drawing, given, noting } from './free-values.ts';
import type { Placement } from './matcher.ts';
import { countParts } from './parts.ts';
import type { FreeValue, Match, MatchList, NearMiss, Outcome, RunReport } from './results.ts';
import { Rewriter } from './rewriter.ts';
import { type RunOptions, runSeeded } from './run.ts';
import { Scope } from './scope.ts';
import { searchAll } from './searched-matches.ts';
import { initialDesign } from './sketch.ts';
import { type CreateDrawing, createWorkingDesign, type WorkingDesign } from './working-design.ts';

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

/** A design, the grammar's rules at work on it, and the applications that have led to it. */
export class Derivation {
  private readonly startAfresh: () => WorkingDesign;
  private working: WorkingDesign;
  private readonly rewriters = new Map<Rule, Rewriter>();
  private placements = new WeakMap<Match, { placement: Placement; state: number }>();

  constructor(
    readonly grammar: Grammar,
    createDrawing: CreateDrawing,
    { initial, elementLimit = LIMITS.elements }: DerivationOptions = {},
  ) {
    this.startAfresh = () =>
      createWorkingDesign(grammar, createDrawing, initial ?? initialDesign(grammar), elementLimit);
    this.working = this.startAfresh();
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

  private readonly rewriterOf = (rule: Rule): Rewriter => {
    const { grammar, rewriters } = this;
    const rewriter =
      rewriters.get(rule) ?? new Rewriter(rule, grammar.rules.indexOf(rule), new Scope(rule, grammar), this.working);
    rewriters.set(rule, rewriter);
    return rewriter;
  };

  private rewriterNamed(name: string): Rewriter {
    const rule = this.grammar.rules.find((each) => each.name === name);
    const names = (): string => this.grammar.rules.map((each) => `"${each.name}"`).join(', ') || 'none';
    if (!rule) throw new InputError(`There is no rule "${name}". The grammar has ${names()}.`);
    if (!rule.lhs.length) throw new InputError([{ rule: name, key: 'lhs', message: 'needs at least one element' }]);
    return this.rewriterOf(rule);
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

  /** The matches among which a run chooses; null where a run would stop, because it cannot find or hold them all. */
  allMatches(rule: string): Match[] | null {
    const rewriter = this.rewriterNamed(rule);
    const { placements, overflowed, gaveUp } = searchAll(rewriter.matcher);
    return overflowed || gaveUp ? null : placements.map((placement) => this.matchOf(rewriter, placement));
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

  /** Restores the design, ids and ages included. */
  undo(): boolean {
    return this.working.history.undo();
  }

  run(options: RunOptions): RunReport {
    if (this.working.history.hasUndone) this.rebuild();
    return runSeeded(this.grammar, this.working, this.rewriterOf, options);
  }

  /** A run draws matches in the order of their slots, which an undo changes. This gives the slots of a replay. */
  private rebuild(): void {
    const fresh = this.startAfresh();
    this.working.history.repeatIn(fresh.history);
    this.working = fresh;
    this.rewriters.clear();
    this.placements = new WeakMap();
  }
}
