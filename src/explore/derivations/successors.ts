/** The chooser of an enumeration: it takes every application that the stage runner leaves open. */
import type { Derivation } from '../../engine/derivation.ts';
import type { ApplyMove, Match } from '../../engine/results.ts';
import type { StageRunner } from '../../engine/stage-runner.ts';
import { ageOrder, type ResolvedStage } from '../../engine/stages.ts';
import { quoted } from '../../expressions/suggest.ts';
import { isDrawn } from '../../geometry/element.ts';
import type { Stopped } from '../../grammar/document.ts';
import type { Rule } from '../../grammar/grammar.ts';
import { byPreference } from './pick.ts';
import { everyOutcome } from './values.ts';

/** How far through its stages a derivation is. */
export interface Position {
  runner: StageRunner;
  /** Under `pick: all`, the matches of the present step that have not had their turn. */
  pending: Match[];
}

export interface Successor {
  application: ApplyMove;
  position: Position;
}

/** Whether one match of a parallel step can get in another's way, other than by sharing an element with it. */
const reachesOut = ({ avoid, within, lhs }: Rule): boolean =>
  avoid.length > 0 || within !== null || isDrawn(lhs[0].type);

/** The rules for which the order of the design's elements can decide what happens in these stages. */
export function ageSensitiveRules(stages: ResolvedStage[]): Rule[] {
  return stages.flatMap(({ rules, pick, order }) => {
    if (pick !== 'all') return ageOrder(pick) ? rules : [];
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

/** Returns whether it yielded anything. */
type Trying = Generator<Successor, boolean>;

export class Successors {
  /** Why the stages ended, after a position that has no successor. */
  stopped: Stopped = 'steps';
  /** Why the last application that was tried was refused. */
  refusal: string | undefined;
  /** What was left out because there is no end to it. */
  readonly gaps = new Set<string>();

  constructor(private readonly derivation: Derivation) {}

  /** Each successor stands applied while it is yielded. None at all means that the stages have ended. */
  *after({ runner, pending }: Position): Generator<Successor> {
    this.refusal = undefined;
    const at = { runner: runner.fork(), pending };
    const findMatches = ({ rules }: ResolvedStage): number => {
      at.pending = rules.flatMap((rule) => this.matchesOf(rule));
      return at.pending.length;
    };
    while (at.runner.advance({ findMatches }))
      if (yield* at.runner.isParallel ? this.tryMatches(at) : this.tryRules(at.runner)) return;
    this.stopped = at.runner.stopped;
  }

  private matchesOf({ name }: Rule): Match[] {
    const { matches, more } = this.derivation.matches(name);
    if (more) this.gaps.add(`rule ${quoted(name)}: ${more}`);
    return matches;
  }

  private *tryRules(runner: StageRunner): Trying {
    const { rules, pick } = runner.stage;
    const places = runner.isOrderOpen ? [...rules.keys()] : [runner.dueRule];
    let any = false;
    for (const place of places) {
      const next = { runner: runner.fork().appliedRule(place), pending: [] };
      for (const group of byPreference(this.derivation, this.matchesOf(rules[place]), pick)) {
        if (!(yield* this.tryEach(group, () => next))) continue;
        any = true;
        break;
      }
    }
    if (!any) runner.refused(places.length);
    return any;
  }

  private *tryMatches(at: Position): Trying {
    const { runner, pending } = at;
    const { isOrderOpen, stage } = runner;
    const matches = !isOrderOpen ? [pending[0]] : stage.rules.some(reachesOut) ? pending : rivalsOfFirst(pending);
    const next = runner.fork().appliedMatch();
    if (
      yield* this.tryEach(matches, (match) => ({ runner: next, pending: pending.filter((other) => other !== match) }))
    )
      return true;
    at.pending = pending.filter((match) => !matches.includes(match));
    runner.refused(matches.length);
    return false;
  }

  private *tryEach(matches: Match[], positionAfter: (match: Match) => Position): Trying {
    let any = false;
    for (const match of matches) {
      const position = positionAfter(match);
      for (const { refusal, values } of everyOutcome(this.derivation, match)) {
        if (!refusal) {
          any = true;
          yield { application: { kind: 'apply', rule: match.rule, match: match.key, values }, position };
        } else if (refusal.reason !== 'stale') {
          if (refusal.reason === 'limit') this.gaps.add(refusal.message);
          this.refusal = `rule ${quoted(match.rule)} was refused: ${refusal.message}`;
        }
      }
    }
    return any;
  }
}
