/** When two designs are sure to grow alike, so that an enumeration need follow only one of them. */
import { type Element, isDrawn, isSolid } from '../../geometry/element.ts';
import { openTurnOf } from '../../geometry/symmetry.ts';
import type { Grammar, Rule, RuleElement } from '../../grammar/grammar.ts';
import { DesignSet, DISTINCTIONS, type Distinct } from '../identity/design-set.ts';

function readsWorld({ lhs, rhs, unless, variables, when }: Rule): boolean {
  const values = [...lhs, ...rhs, ...unless].flatMap(({ sizes, pose, repeat }) => [...sizes, ...pose, repeat]);
  const relations = [...values, ...variables.values()].map((value) =>
    value?.kind === 'relation' ? value.expression : null,
  );
  return [...relations, when].some((expression) => expression?.names.some((name) => name.startsWith('world.')));
}

/** The motions that commute with every rule. */
function motionsOf(rules: Rule[]): Distinct {
  if (rules.some(readsWorld)) return 'placed';
  // A left side such as a lone point leaves a turn open, which is then taken from the design's axes.
  if (rules.some(({ lhs }) => isDrawn(lhs[0].type))) return 'translation';
  return rules.every(({ match }) => match.reflect) ? 'congruence' : 'rotation';
}

const couldBe = (pattern: RuleElement, { type, label }: Element): boolean =>
  pattern.type === type && (pattern.label === '*' || (pattern.label ?? null) === label);

/** Whether any of the rules could match the element, or be stopped by it. */
const isRead = (rules: Rule[], element: Element): boolean =>
  rules.some(({ lhs, unless }) => [...lhs, ...unless].some((pattern) => couldBe(pattern, element)));

/** Whether the rule does the same however many times the element is there, in different frames. */
function ignoresCopies({ lhs, rhs, unless }: Rule, element: Element): boolean {
  const places = lhs.flatMap((pattern, place) => (couldBe(pattern, element) ? [place] : []));
  const kept = rhs.find(({ like, keeps }) => keeps && like === places[0]);
  return (
    places.length === 1 &&
    kept !== undefined &&
    (kept.label === undefined || kept.label === element.label) &&
    (kept.role === undefined || kept.role === element.role) &&
    !unless.some((pattern) => couldBe(pattern, element))
  );
}

/** Says for an element whether its own frame can make a difference to what the rules do. */
function frameTest(rules: Rule[], grammar: Grammar): (element: Element) => boolean {
  const neverOverlap = rules.every(({ avoid }) => avoid.includes('*'));
  const verdicts = new Map<string, 'counts' | 'if round' | 'never'>();
  const verdictOn = (element: Element): 'counts' | 'if round' | 'never' => {
    const readers = rules.filter((rule) => isRead([rule], element));
    if (!readers.length || isDrawn(element.type)) return 'never';
    if (!isSolid(element.type) || !readers.every(({ match }) => match.symmetry)) return 'counts';
    // Even with `symmetry`, the frame decides whether adding the same solid again makes a second element.
    const alone = neverOverlap && element.role === 'add';
    return alone || readers.every((rule) => ignoresCopies(rule, element)) ? 'if round' : 'counts';
  };
  return (element) => {
    const key = `${element.type} ${element.role} ${element.label === null ? '' : `:${element.label}`}`;
    const verdict = verdicts.get(key) ?? verdictOn(element);
    verdicts.set(key, verdict);
    if (verdict !== 'if round') return verdict === 'counts';
    return openTurnOf(element, grammar.tolerance) !== 'none';
  };
}

export interface VisitedStates {
  /** Whether no earlier design is sure to grow as this one will. `ageSensitive` are the rules to which the elements' order matters. */
  add(elements: readonly Element[], context: string, ageSensitive: Rule[]): boolean;
}

/** Designs are merged only under motions that `distinct` ignores too, so no listed design is lost. */
export function visitedStates(rules: Rule[], grammar: Grammar, distinct: Distinct): VisitedStates {
  const [narrower] = DISTINCTIONS.filter((each) => each === distinct || each === motionsOf(rules));
  const finest = (key: 'length' | 'angle'): number =>
    rules.reduce((least, { tolerance }) => Math.min(least, tolerance[key]), grammar.tolerance[key]);
  const space = { dimensions: grammar.dimensions, tolerance: { length: finest('length'), angle: finest('angle') } };
  const frameCounts = frameTest(rules, grammar);
  const ranked = new WeakSet<Element>();
  const seen = new DesignSet(space, narrower, (element) => ranked.has(element) || frameCounts(element));
  return {
    add(elements, context, ageSensitive) {
      let rank = 0;
      const withRank = (element: Element): Element => {
        if (!isRead(ageSensitive, element)) return element;
        const marked = { ...element, label: JSON.stringify([rank++, element.label]) };
        ranked.add(marked);
        return marked;
      };
      return seen.add(ageSensitive.length ? elements.map(withRank) : elements, context);
    },
  };
}
