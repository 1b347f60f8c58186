/** All that the studio asks of the engine. It runs in a worker, and derives only when a question needs it. */
import type { Derivation } from '../../../engine/derivation.ts';
import { movesUpTo } from '../../../engine/replay.ts';
import type { Match, MatchList, NearMiss } from '../../../engine/results.ts';
import type { Element } from '../../../geometry/element.ts';
import type { Vector } from '../../../geometry/frame.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { checkGrammar } from '../../../grammar/check.ts';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import type { Grammar } from '../../../grammar/grammar.ts';
import { InputError } from '../../../grammar/problem.ts';
import { nearestMatches } from './nearest-matches.ts';
import { type NextDesign, nextDesigns } from './next-designs.ts';
import { oldestOf } from './packed-index.ts';
import { type History, Playback, type Progress } from './playback.ts';
import { type ApplicationRequest, MATCH_LIMIT, type Proposal, propose } from './proposal.ts';

/** A number of applications from the start; null is the end of the derivation. */
export type Step = number | null;

export interface Source {
  document: GrammarDocument;
  moves: Move[];
  elementLimit: number;
}

export interface Shown {
  design: PackedDesign;
  /** The number of elements, of which `design` may hold only the oldest. */
  size: number;
  /** The rule of the application that gave it. */
  rule: string | null;
  history: History;
}

export interface MatchCount {
  count: number;
  more: boolean;
}

/** Where a rule's matches lie. */
export interface Highlights {
  ids: string[];
  embedded: Element[];
}

export interface RuleAtElement {
  rule: string;
  count: number;
  match: string;
}

/** Each step that is searched is derived again from the start. */
const LATEST_SEARCHED_STEP = 500;

const idsOf = (match: Match): string[] => Object.values(match.elements);

export class Session {
  private grammar: Grammar | null = null;
  private moves: Move[] = [];
  private elementLimit = 0;
  private whole: Playback | null = null;
  /** The derivation as far as the timeline's step, since only a derivation's last design can be matched. */
  private earlier: Playback | null = null;
  private lists = { of: null as Derivation | null, applied: 0, byRule: new Map<string, MatchList>() };
  private onProgress?: (progress: Progress) => void;

  constructor(onProgress?: (progress: Progress) => void) {
    this.onProgress = onProgress;
  }

  setGrammar(document: GrammarDocument, elementLimit: number): void {
    this.grammar = checkGrammar(document).grammar;
    this.elementLimit = elementLimit;
    this.whole = this.earlier = null;
  }

  setMoves(moves: Move[]): void {
    this.moves = moves;
  }

  show(step: Step, most = Number.POSITIVE_INFINITY): Shown {
    const { derivation, history } = this.playWhole();
    const applied = Math.min(step ?? history.applied, history.applied);
    const design = derivation.pack(applied);
    return { design: oldestOf(design, most), size: design.count, rule: this.ruleAt(applied), history };
  }

  ruleAt(step: number): string | null {
    const { derivation } = this.playWhole();
    return step >= 1 && step <= derivation.applied ? derivation.ruleAt(step) : null;
  }

  count(step: Step, rule: string): MatchCount {
    const { matches, more } = this.matches(step, rule);
    return { count: matches.length, more: more !== undefined };
  }

  /** If the proposed rule also matches at the element `on`, then the application there. */
  propose(step: Step, request: ApplicationRequest, on: string | null = null): Proposal | null {
    const proposal = propose(this.at(step), (rule) => this.matches(step, rule), request);
    const match = proposal?.application?.match;
    if (on === null || !match || idsOf(match).includes(on)) return proposal;
    const [there] = this.touching(step, match.rule, [on]);
    return there ? this.propose(step, { ...request, rule: there.rule, match: there.key }) : proposal;
  }

  highlight(step: Step, rule: string): Highlights {
    const { matches } = this.matches(step, rule);
    return {
      ids: [...new Set(matches.flatMap((match) => (match.embedded ? [] : idsOf(match))))],
      embedded: matches.flatMap((match) => match.embedded ?? []),
    };
  }

  /** The match `by` places after the proposed one, going round. */
  matchBeside(step: Step, request: ApplicationRequest, by: number): { rule: string; match: string } | null {
    const proposal = this.propose(step, request);
    if (!proposal?.count) return null;
    const { rule, index, count } = proposal;
    return { rule, match: this.matches(step, rule).matches[(Math.max(index, 0) + by + count) % count].key };
  }

  /** The keys of the rule's matches that include an element; of a line, the part of it nearest to `point`. */
  matchesOn(step: Step, rule: string, id: string, point: Vector): string[] {
    return nearestMatches(this.touching(step, rule, [id]), point).map((match) => match.key);
  }

  rulesOn(step: Step, ids: string[]): RuleAtElement[] {
    return this.enabledRules().flatMap((rule) => {
      const matches = this.touching(step, rule, ids);
      return matches.length ? [{ rule, count: matches.length, match: matches[0].key }] : [];
    });
  }

  explain(step: Step, rule: string): NearMiss | null {
    if (this.canMatch(rule)) return this.at(step).explain(rule);
    return {
      message: 'Its left side is empty. Add the elements that it looks for.',
      fitting: [],
      offending: [],
      wanted: [],
    };
  }

  /** A step at which the rule matches. For one never applied, it looks where each of the others was first applied. */
  stepWithMatch(rule: string): number | null {
    const { uses } = this.playWhole().history;
    const own = uses.get(rule);
    if (own) return own.first - 1;
    const steps = [...uses.values()].map(({ first }) => first - 1).filter((step) => step <= LATEST_SEARCHED_STEP);
    return steps.find((step) => this.canMatch(rule) && this.at(step).matches(rule, 1).matches.length) ?? null;
  }

  /** With `ids`, only by matches that include those elements. */
  nextDesigns(step: Step, ids: string[], limit: number): NextDesign[] {
    const matchesOf = (rule: string): Match[] =>
      ids.length ? this.touching(step, rule, ids) : this.matches(step, rule).matches;
    return nextDesigns(this.at(step), this.enabledRules().map(matchesOf), limit);
  }

  /** The different results of laying a rule on the same elements in each of the ways that it fits them. */
  outcomes(step: Step, rule: string, ids: string[], limit: number): NextDesign[] {
    return nextDesigns(this.at(step), [this.touching(step, rule, ids)], limit);
  }

  private touching(step: Step, rule: string, ids: string[]): Match[] {
    const listed = this.matches(step, rule);
    const { matches } = listed.more ? this.at(step).matches(rule, MATCH_LIMIT, ids[0]) : listed;
    return matches.filter((match) => ids.every((id) => idsOf(match).includes(id)));
  }

  private matches(step: Step, rule: string): MatchList {
    if (!this.canMatch(rule)) return { matches: [], distinctParts: 0 };
    const derivation = this.at(step);
    if (this.lists.of !== derivation || this.lists.applied !== derivation.applied)
      this.lists = { of: derivation, applied: derivation.applied, byRule: new Map() };
    const list = this.lists.byRule.get(rule) ?? derivation.matches(rule, MATCH_LIMIT);
    this.lists.byRule.set(rule, list);
    return list;
  }

  /** A new rule has no left side yet, and so nothing to look for. */
  private canMatch(name: string): boolean {
    return this.grammar?.rules.some((rule) => rule.name === name && rule.lhs.length > 0) ?? false;
  }

  enabledRules(): string[] {
    return this.grammar?.rules.filter((rule) => rule.enabled).map((rule) => rule.name) ?? [];
  }

  private at(step: Step): Derivation {
    const { derivation, history } = this.playWhole();
    if (step === null || step >= history.applied) return derivation;
    const moves = movesUpTo(this.moves.slice(0, history.ends.length), history.ends, step);
    if (!this.earlier?.leadsTo(moves)) this.earlier = this.start();
    return this.earlier.advance(moves).derivation;
  }

  private playWhole(): Playback {
    let playback = this.whole;
    if (!playback?.leadsTo(this.moves)) {
      playback = this.earlier?.leadsTo(this.moves) ? this.earlier : null;
      this.earlier = null;
    }
    // Set only afterwards: a playback that threw halfway must not be played on.
    this.whole = null;
    this.whole = (playback ?? this.start()).advance(this.moves, this.onProgress);
    return this.whole;
  }

  private start(): Playback {
    if (!this.grammar) throw new InputError('No grammar is open.');
    return new Playback(this.grammar, this.elementLimit);
  }
}
