/** From a brief to a grammar and its layouts. */
import type { Derivation } from '../../engine/derivation.ts';
import type { FreeValue } from '../../engine/results.ts';
import { boundsOfElement } from '../../geometry/bounds.ts';
import type { Element } from '../../geometry/element.ts';
import { requireGrammar } from '../../grammar/check.ts';
import type { GrammarDocument, Move } from '../../grammar/document.ts';
import { counted } from '../../grammar/limits.ts';
import { startDerivation } from '../../interpreter/start.ts';
import { COMPOSE_LIMITS, type OnProgress } from '../limits.ts';
import { type Brief, type Item, itemsOf, SPACINGS } from './brief.ts';
import { FURNITURE, spaceLabel } from './furniture.ts';
import { type Floor, faultAlone, type Place, type Rectangle } from './judge.ts';
import { ACCESS, LIST_RULE, placingRuleName, roomGrammar } from './room-grammar.ts';
import { type Demand, type Found, findLayouts, nearMisses, type Rejected } from './search.ts';
import { DOOR_SWING } from './shell.ts';

export interface RoomPlan {
  grammar: GrammarDocument;
  floor: Floor;
  layouts: { layout: Place[]; moves: Move[] }[];
  /** A few for each reason. */
  rejected: Rejected[];
  /** How many layouts there are, or why there is none. */
  message: string;
}

const ENOUGH_LAYOUTS = 6;

function rectangleOf(elements: readonly Element[], label: string): Rectangle {
  const element = elements.find((each) => each.label === label);
  if (!element) throw new Error(`The room has no ${label}.`);
  const { min, max } = boundsOfElement(element);
  return [min[0], min[1], max[0], max[1]];
}

function applyOnlyMatch(derivation: Derivation, rule: string, values: Record<string, number>): Move {
  const [match] = derivation.matches(rule).matches;
  const { refusal } = derivation.apply(match, values);
  if (refusal) throw new Error(`The rule "${rule}" was refused: ${refusal.message}`);
  return { kind: 'apply', rule, match: match.key, values };
}

function everyChoice([first, ...rest]: FreeValue[]): Record<string, number>[] {
  if (!first) return [{}];
  const values = Array.from({ length: first.max - first.min + 1 }, (_, k) => first.min + k);
  return everyChoice(rest).flatMap((others) => values.map((value) => ({ [first.name]: value, ...others })));
}

/** Asks the engine where the placing rule puts a piece in the empty room, for each of its free values. */
function demandOf(document: GrammarDocument, items: Item[], { kind, count }: Item): Demand {
  const alone = Object.fromEntries(items.map((item) => [FURNITURE[item.kind].plural, item.kind === kind ? 1 : 0]));
  const derivation = startDerivation(requireGrammar(document, alone));
  applyOnlyMatch(derivation, LIST_RULE, {});
  const [match] = derivation.matches(placingRuleName(kind)).matches;
  const places = new Map<string, Place>();
  for (const values of everyChoice(derivation.freeValues(match))) {
    const { added } = derivation.preview(match, values);
    const [space, access] = [rectangleOf(added, spaceLabel(kind)), rectangleOf(added, ACCESS)];
    places.set(`${[...space, ...access].map(Math.round)}`, { kind, values, space, access });
  }
  return { count, places: [...places.values()].sort((a, b) => a.values.edge - b.values.edge) };
}

/** Every layout takes the same markers in the same order, so one derivation gives the matches of all. */
function withMoves(document: GrammarDocument, layouts: Place[][]): RoomPlan['layouts'] {
  if (!layouts.length) return [];
  const derivation = startDerivation(requireGrammar(document));
  const listing = applyOnlyMatch(derivation, LIST_RULE, {});
  const placing = layouts[0].map(({ kind, values }) => applyOnlyMatch(derivation, placingRuleName(kind), values));
  return layouts.map((layout) => ({
    layout,
    moves: [
      listing,
      ...placing.map((move, piece) => ({ ...move, values: layout[piece].values })),
      { kind: 'run', seed: 1 },
    ],
  }));
}

interface Attempt extends Found {
  grammar: GrammarDocument;
  demands: Demand[];
}

function whyNone(brief: Brief, items: Item[], attempts: Attempt[], floor: Floor): string {
  const misfit = items.find((_, k) =>
    attempts.every(({ demands }) => demands[k].places.every((place) => faultAlone(place, floor))),
  );
  if (misfit)
    return `Nothing fits: even the empty room has no place to use a ${misfit.kind} that takes up ${misfit.footprint.join(' by ')} mm.`;
  const squareMetres = (area: number): string => `${(area / 1e6).toFixed(1)} m²`;
  const needed = items.reduce((sum, { count, footprint }) => sum + count * footprint[0] * footprint[1], 0);
  const area = brief.length * brief.width;
  if (needed > area)
    return `Nothing fits: the furniture covers ${squareMetres(needed)}, and the room has ${squareMetres(area)}.`;
  const total = items.reduce((sum, { count }) => sum + count, 0);
  const most = Math.max(...attempts.map(({ fullest }) => fullest.length));
  const cause =
    most < total
      ? `there was room for ${most} of the ${total} pieces, with free floor to use them and the door clear`
      : 'the furniture goes in, but leaves no way from the door to every piece';
  const limit = attempts.every(({ complete }) => complete)
    ? ''
    : ` The search stopped at its limit of ${counted(COMPOSE_LIMITS.layoutSteps, 'step')}.`;
  return `Nothing fits: ${cause}.${limit}`;
}

export function planRoom(brief: Brief, onProgress?: OnProgress): RoomPlan {
  const items = itemsOf(brief);
  const empty = startDerivation(requireGrammar(roomGrammar(brief, items, 1))).elements();
  const floor: Floor = { room: [0, 0, brief.length, brief.width], swing: rectangleOf(empty, DOOR_SWING) };
  const attempts: Attempt[] = [];
  for (const spacing of brief.spacing ? [brief.spacing] : SPACINGS) {
    // Rows across the floor are for when the walls cannot take the furniture at all.
    if (spacing === 'rows' && attempts.some(({ layouts }) => layouts.length)) break;
    onProgress?.(
      attempts.length / SPACINGS.length,
      attempts.length ? 'Trying more places' : 'Trying corners and edges',
    );
    const grammar = roomGrammar(brief, items, spacing);
    const demands = items.map((item) => demandOf(grammar, items, item));
    const found = findLayouts(demands, floor);
    attempts.push({ grammar, demands, ...found });
    if (found.layouts.length >= ENOUGH_LAYOUTS) break;
  }
  const [best] = attempts.toSorted(
    (a, b) => b.layouts.length - a.layouts.length || b.fullest.length - a.fullest.length,
  );
  const layouts = withMoves(best.grammar, best.layouts);
  const found = counted(layouts.length, 'layout');
  const limit =
    layouts.length === COMPOSE_LIMITS.layouts
      ? 'which is the limit: the grammar has more'
      : 'found before the search reached its limit';
  const some = best.complete ? `${found}: all that the grammar allows.` : `${found}, ${limit}.`;
  return {
    grammar: best.grammar,
    floor,
    layouts,
    rejected: nearMisses(best.demands, best, floor),
    message: layouts.length ? some : whyNone(brief, items, attempts, floor),
  };
}
