/** The next application: the rule, the match and the free values, each chosen by the user or by the system. */
import type { Derivation } from '../../../engine/derivation.ts';
import type { FreeValue, Match, MatchList, Outcome } from '../../../engine/results.ts';
import { Random } from '../../../geometry/random.ts';

/** The most matches of one rule that are counted, lit and stepped through. */
export const MATCH_LIMIT = 1000;
const DRAWS_PER_MATCH = 8;
const SEARCH_LIMIT = 400;

export type Chooser = 'user' | 'system';

export interface ApplicationRequest {
  /** Null leaves the rule to the system. */
  rule: string | null;
  /** A key. Without it, or if it has gone, the first match that is not refused; the system takes any. */
  match: string | null;
  /** Free values that the user has set. The others are as drawn in the editor, or random. */
  values: Record<string, number>;
  matchBy: Chooser;
  valuesBy: Chooser;
  order: 'list' | 'random';
  seed: number;
}

export interface Application {
  match: Match;
  free: FreeValue[];
  outcome: Outcome;
}

export interface Proposal {
  rule: string;
  count: number;
  /** Why there are more matches than `count`, if there are. */
  more?: string;
  /** The place of the match among them; -1 if it lies past those listed. */
  index: number;
  application: Application | null;
}

type MatchesOf = (rule: string) => MatchList;

function rulesInTurn(derivation: Derivation, order: ApplicationRequest['order'], random: Random): string[] {
  const rules = derivation.grammar.rules.filter((rule) => rule.enabled);
  if (order === 'random') {
    const ranked = rules.map(({ name, weight }) => ({ name, rank: random.next() ** (1 / weight) }));
    return ranked.sort((a, b) => b.rank - a.rank).map(({ name }) => name);
  }
  const names = rules.map((rule) => rule.name);
  const next = derivation.applied ? names.indexOf(derivation.ruleAt(derivation.applied)) + 1 : 0;
  return [...names.slice(next), ...names.slice(0, next)];
}

function applicationAt(derivation: Derivation, match: Match, request: ApplicationRequest, random: Random): Application {
  const free = derivation.freeValues(match);
  const set = Object.fromEntries(
    free
      .filter(({ name }) => Object.hasOwn(request.values, name))
      .map(({ name, min, max }) => [name, Math.min(max, Math.max(min, request.values[name]))]),
  );
  if (request.valuesBy === 'user' || !free.length) return { match, free, outcome: derivation.preview(match, set) };
  let drawn = derivation.preview(match, random);
  for (let draw = 1; drawn.refusal && draw < DRAWS_PER_MATCH; draw++) drawn = derivation.preview(match, random);
  return { match, free, outcome: derivation.preview(match, { ...drawn.values, ...set }) };
}

function proposalFor(
  derivation: Derivation,
  rule: string,
  list: MatchList,
  request: ApplicationRequest,
  random: Random,
): Proposal {
  const listed = list.matches.find(({ key }) => key === request.match);
  const requested = listed ?? (list.more && request.match !== null ? derivation.findMatch(rule, request.match) : null);
  const candidates = requested
    ? [requested]
    : request.matchBy === 'system'
      ? random.shuffle([...list.matches])
      : list.matches;
  let application: Application | null = null;
  for (const match of candidates.slice(0, SEARCH_LIMIT)) {
    const tried = applicationAt(derivation, match, request, random);
    if (!application || !tried.outcome.refusal) application = tried;
    if (!tried.outcome.refusal) break;
  }
  const index = list.matches.findIndex(({ key }) => key === application?.match.key);
  return { rule, count: list.matches.length, more: list.more, index, application };
}

/** The same wish at the same step always gets the same answer, so what is previewed is what is applied. */
export function propose(derivation: Derivation, matchesOf: MatchesOf, request: ApplicationRequest): Proposal | null {
  const random = new Random(request.seed + derivation.applied * 2 ** 32);
  const known = derivation.grammar.rules.some(({ name }) => name === request.rule);
  const rules = request.rule !== null && known ? [request.rule] : rulesInTurn(derivation, request.order, random);
  let best: Proposal | null = null;
  for (const rule of rules) {
    const proposal = proposalFor(derivation, rule, matchesOf(rule), request, random);
    if (proposal.application && !proposal.application.outcome.refusal) return proposal;
    if (!best || (proposal.application && !best.application)) best = proposal;
  }
  return best;
}
