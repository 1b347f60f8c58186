/** The next application: the rule, the match and the free values, each chosen by the user or by the system. */
import type { Derivation } from '../../../engine/derivation.ts';
import type { FreeValue, Match, MatchList, Outcome } from '../../../engine/results.ts';
import { type Chooser, StageRunner } from '../../../engine/stage-runner.ts';
import { openStage, type ResolvedStage, shuffledByWeight } from '../../../engine/stages.ts';
import { Random } from '../../../geometry/random.ts';

/** The most matches of one rule that are counted, highlighted and stepped through. */
export const MATCH_LIMIT = 1000;
const DRAWS_PER_MATCH = 8;
const SEARCH_LIMIT = 400;

export type ChosenBy = 'user' | 'system';

export interface ApplicationRequest {
  /** Null leaves the rule to the system. */
  rule: string | null;
  /** A key. Without it, or if it has gone, the first match that is not refused; the system takes any. */
  match: string | null;
  /** Free values that the user has set. The others are as drawn in the editor, or random. */
  values: Record<string, number>;
  matchBy: ChosenBy;
  valuesBy: ChosenBy;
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

/** Takes what the user has chosen and draws the rest. It only previews: applying is up to the user. */
class ProposalChooser implements Chooser {
  /** The application that can go ahead; failing that, the first that is refused, or the first rule that was tried. */
  proposal: Proposal | null = null;
  private readonly random: Random;
  private drawnRules: number[] = [];

  constructor(
    private readonly derivation: Derivation,
    private readonly matchesOf: MatchesOf,
    private readonly request: ApplicationRequest,
  ) {
    this.random = new Random(request.seed + derivation.applied * 2 ** 32);
  }

  drawRule(tried: number, { rules }: ResolvedStage): number {
    const weightAt = (place: number): number => rules[place].weight;
    if (tried === 0) this.drawnRules = shuffledByWeight([...rules.keys()], weightAt, () => 1 - this.random.next());
    return this.drawnRules[tried];
  }

  applyRule(place: number, { rules }: ResolvedStage): boolean {
    const { name } = rules[place];
    const tried = proposalFor(this.derivation, name, this.matchesOf(name), this.request, this.random);
    const applies = tried.application?.outcome.refusal === null;
    if (applies || !this.proposal || (tried.application && !this.proposal.application)) this.proposal = tried;
    return applies;
  }
}

/** The same request at the same step always gets the same answer, so what is previewed is what is applied. */
export function propose(derivation: Derivation, matchesOf: MatchesOf, request: ApplicationRequest): Proposal | null {
  const { grammar, applied } = derivation;
  const ruleNamed = (name: string | null) => grammar.rules.find((rule) => rule.name === name);
  const chosen = ruleNamed(request.rule);
  const stage = chosen ? { ...openStage(grammar, 'list'), rules: [chosen] } : openStage(grammar, request.order);
  const chooser = new ProposalChooser(derivation, matchesOf, request);
  new StageRunner([stage], { steps: 1, after: applied ? ruleNamed(derivation.ruleAt(applied)) : undefined }).run(
    chooser,
  );
  return chooser.proposal;
}
