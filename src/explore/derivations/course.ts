/** The choices that a grammar's stages leave open, for whatever makes them in place of a run. */
import type { Derivation } from '../../engine/derivation.ts';
import type { Match } from '../../engine/results.ts';
import { stepsOf } from '../../engine/run.ts';
import { idAt } from '../../geometry/packed.ts';
import type { Order, PickMode } from '../../grammar/document.ts';
import type { Grammar, Rule } from '../../grammar/grammar.ts';

/** A stage with its rules looked up and its steps worked out. */
export interface Leg {
  rules: Rule[];
  steps: number;
  order: Order;
  pick: PickMode;
}

export function courseOf(grammar: Grammar): Leg[] {
  return grammar.stages.map((stage) => ({
    ...stage,
    rules: stage.rules
      .map((place) => grammar.rules[place])
      .filter(({ weight }) => stage.order !== 'random' || weight > 0),
    steps: stepsOf(grammar, stage),
  }));
}

/** Any enabled rule, anywhere, for as long as one likes. */
export const freeCourse = ({ rules }: Grammar): Leg[] => [
  { rules: rules.filter(({ enabled }) => enabled), steps: Infinity, order: 'random', pick: 'random' },
];

/** In the order in which a step tries them, when it is the turn of the rule at `turn`. */
export const rulesInTurn = ({ rules }: Leg, turn: number): Rule[] => [...rules.slice(turn), ...rules.slice(0, turn)];

export const turnAfter = ({ rules, order }: Leg, rule: Rule): number =>
  order === 'list' ? (rules.indexOf(rule) + 1) % rules.length : 0;

/** Groups of matches. A step takes any match of the first group that has one that is not refused. */
export function byPreference(derivation: Derivation, matches: Match[], pick: PickMode): Match[][] {
  if (pick !== 'newest' && pick !== 'oldest') return [matches];
  const design = derivation.pack();
  const places = new Map(Array.from({ length: design.count }, (_, place) => [idAt(design, place), place]));
  const groups = new Map<number, Match[]>();
  for (const match of matches) {
    const youngest = Math.max(...Object.values(match.elements).map((id) => places.get(id) ?? 0));
    if (!groups.get(youngest)?.push(match)) groups.set(youngest, [match]);
  }
  // A run tries the frames of one solid in their order. Other ties are all left open.
  const isOneSolid = ({ elements, embedded }: Match): boolean => !embedded && Object.keys(elements).length === 1;
  return [...groups]
    .sort(([a], [b]) => (pick === 'oldest' ? a - b : b - a))
    .flatMap(([, group]) => (isOneSolid(group[0]) ? group.map((match) => [match]) : [group]));
}
