/** Every application that can come next in a course. */
import type { Derivation } from '../../engine/derivation.ts';
import type { Match } from '../../engine/results.ts';
import type { ApplyMove } from '../../engine/run.ts';
import { quoted } from '../../expressions/suggest.ts';
import { isDrawn } from '../../geometry/element.ts';
import type { Rule } from '../../grammar/grammar.ts';
import { byPreference, type Leg, rulesInTurn, turnAfter } from './course.ts';
import { everyOutcome } from './values.ts';

/** How far along its course a derivation is. */
export interface Cursor {
  leg: number;
  /** The steps begun in this leg. */
  steps: number;
  turn: number;
  /** Under `pick: all`, the matches of the present step that have not had their turn. */
  pending: Match[];
}

export interface Successor {
  application: ApplyMove;
  cursor: Cursor;
}

export const START: Cursor = { leg: 0, steps: 0, turn: 0, pending: [] };

/** Whether one match of a parallel step can get in another's way, other than by sharing an element with it. */
const reachesOut = ({ avoid, within, lhs }: Rule): boolean =>
  avoid.length > 0 || within !== null || isDrawn(lhs[0].type);

/** The rules for which, from this leg on, the order of the design's elements can decide what happens. */
export function agedRules(course: Leg[], from: number): Rule[] {
  return course.slice(from).flatMap(({ rules, pick, order }) => {
    if (pick !== 'all') return pick === 'random' ? [] : rules;
    return order !== 'random' && rules.some((rule) => rule.lhs.length > 1 || reachesOut(rule)) ? rules : [];
  });
}

/** The first match and all that are tied to it through shared elements: only their order can matter to it. */
function rivalsOfFirst(pending: Match[]): Match[] {
  const rivals = new Set(pending.slice(0, 1));
  for (const rival of rivals) {
    const ids = Object.values(rival.elements);
    for (const match of pending) if (Object.values(match.elements).some((id) => ids.includes(id))) rivals.add(match);
  }
  return [...rivals];
}

export class Successors {
  /** Why the last application that was tried was refused. */
  refusal: string | undefined;
  /** What was left out because there is no end to it. */
  readonly gaps = new Set<string>();

  constructor(
    private readonly derivation: Derivation,
    private readonly course: Leg[],
  ) {}

  /** Each successor stands applied while it is yielded. None at all means that the course has ended. */
  *after(cursor: Cursor): Generator<Successor> {
    this.refusal = undefined;
    for (let at = cursor; at.leg < this.course.length; at = { ...START, leg: at.leg + 1 }) {
      const leg = this.course[at.leg];
      if (yield* this.restOfStep(leg, at)) return;
      if (at.steps >= leg.steps) continue;
      const begun = { ...at, steps: at.steps + 1 };
      const step =
        leg.pick === 'all'
          ? this.restOfStep(leg, { ...begun, pending: leg.rules.flatMap((rule) => this.matchesOf(rule)) })
          : this.singleStep(leg, begun);
      if (yield* step) return;
    }
  }

  private matchesOf({ name }: Rule): Match[] {
    const { matches, more } = this.derivation.matches(name);
    if (more) this.gaps.add(`rule ${quoted(name)}: ${more}`);
    return matches;
  }

  /** These generators return whether they yielded anything. */
  private *applying(match: Match, cursor: Cursor): Generator<Successor, boolean> {
    let any = false;
    for (const { refusal, values } of everyOutcome(this.derivation, match)) {
      if (refusal) {
        if (refusal.reason === 'limit') this.gaps.add(refusal.message);
        if (refusal.reason !== 'stale') this.refusal = `rule ${quoted(match.rule)} was refused: ${refusal.message}`;
        continue;
      }
      any = true;
      yield { application: { kind: 'apply', rule: match.rule, match: match.key, values }, cursor };
    }
    return any;
  }

  private *singleStep(leg: Leg, cursor: Cursor): Generator<Successor, boolean> {
    let any = false;
    for (const rule of rulesInTurn(leg, cursor.turn)) {
      const next = { ...cursor, turn: turnAfter(leg, rule), pending: [] };
      for (const group of byPreference(this.derivation, this.matchesOf(rule), leg.pick)) {
        let applies = false;
        for (const match of group) if (yield* this.applying(match, next)) applies = true;
        any ||= applies;
        if (applies) break;
      }
      if (any && leg.order !== 'random') break;
    }
    return any;
  }

  private *restOfStep(leg: Leg, cursor: Cursor): Generator<Successor, boolean> {
    for (let { pending } = cursor; pending.length; ) {
      const shuffled = leg.order === 'random';
      const choices = !shuffled ? [pending[0]] : leg.rules.some(reachesOut) ? pending : rivalsOfFirst(pending);
      let any = false;
      for (const match of choices)
        if (yield* this.applying(match, { ...cursor, pending: pending.filter((other) => other !== match) })) any = true;
      if (any) return true;
      pending = pending.filter((match) => !choices.includes(match));
    }
    return false;
  }
}
