/** Choosing places for all the furniture so that nothing is at fault. Pieces of one kind are interchangeable. */
import { Random } from '../../geometry/random.ts';
import { COMPOSE_LIMITS } from '../limits.ts';
import { clash, type Fault, type Floor, faultAlone, faultsOf, outOfReach, type Place } from './judge.ts';

/** So many pieces, each in one of these places. */
export interface Demand {
  count: number;
  places: Place[];
}

export interface Found {
  layouts: Place[][];
  /** Whether there are no others. */
  complete: boolean;
  /** The most pieces that were put down without a clash. */
  fullest: Place[];
}

export interface Rejected {
  layout: Place[];
  faults: Fault[];
}

export const keyOf = (layout: Place[]): string =>
  `${layout.map(({ kind, values }) => `${kind}${Object.values(values)}`).sort()}`;

export function findLayouts(all: Demand[], floor: Floor): Found {
  const demands = all.map(({ count, places }) => ({
    count,
    places: places.filter((place) => !faultAlone(place, floor)),
  }));
  let fullest: Place[] = [];
  let steps = 0;

  /** Each piece takes a later place than the last of its kind, so each layout comes once. */
  function* extend(layout: Place[], [first, ...rest]: Demand[], lastStep: number): Generator<Place[]> {
    if (layout.length > fullest.length) fullest = layout;
    if (!first) {
      steps += 200 + 10 * layout.length ** 2;
      if (!outOfReach(layout, floor).length) yield layout;
    } else if (!first.count) yield* extend(layout, rest, lastStep);
    else {
      for (let index = 0; index < first.places.length && steps < lastStep; index++) {
        const place = first.places[index];
        const left = [{ count: first.count - 1, places: first.places.slice(index + 1) }, ...rest].map(
          ({ count, places }) => {
            steps += count && 1 + places.length;
            return { count, places: count ? places.filter((other) => !clash(place, other)) : [] };
          },
        );
        const hopeless = left.some(({ count, places }) => places.length < count);
        if (!hopeless || layout.length >= fullest.length) yield* extend([...layout, place], left, lastStep);
      }
    }
  }

  const { layouts: most, layoutSteps } = COMPOSE_LIMITS;
  const inOrder: Place[][] = [];
  for (const layout of extend([], demands, layoutSteps / 2)) if (inOrder.push(layout) > most) break;
  if (inOrder.length <= most && steps < layoutSteps / 2) return { layouts: inOrder, complete: true, fullest };

  // The first layouts in order differ only in their last pieces. Fresh starts in other orders give variety.
  const random = new Random(1);
  const varied = new Map<string, Place[]>();
  for (let start = 0; start < 4 * most && varied.size < most && steps < layoutSteps; start++) {
    // Wall by wall, pieces pack tighter than at random.
    const walls = random.shuffle([0, 1, 2, 3]);
    const byWall = (a: Place, b: Place): number => walls[a.values.edge] - walls[b.values.edge];
    const reordered = demands.map(({ count, places }) => ({
      count,
      places:
        start % 4 ? random.shuffle([...places]) : (random.below(2) ? places : places.toReversed()).toSorted(byWall),
    }));
    const { value } = extend([], reordered, steps + layoutSteps / 100).next();
    if (value) varied.set(keyOf(value), value);
  }
  for (const layout of inOrder) if (varied.size < most) varied.set(keyOf(layout), layout);
  return { layouts: [...varied.values()], complete: false, fullest };
}

const REJECTED_OF_A_REASON = 8;

/** Some layouts for each reason to reject one: good or nearly good ones, with a piece moved or one more added. */
export function nearMisses(demands: Demand[], { layouts, fullest }: Found, floor: Floor): Rejected[] {
  const random = new Random(1);
  const wanted = demands.flatMap(({ count, places }) => Array.from({ length: count }, () => places));
  // More pieces than the first that finds no place would only bury the reason.
  const slots = layouts.length ? wanted : wanted.slice(0, fullest.length + 1);
  const tried = new Map<string, Rejected>();
  for (let attempt = 0; attempt < 4000 / slots.length; attempt++) {
    const base = layouts.length ? layouts[random.below(layouts.length)] : fullest;
    const moved = random.below(slots.length);
    const layout = slots.map(
      (places, piece) => (piece !== moved && base[piece]) || places[random.below(places.length)],
    );
    if (new Set(layout).size === layout.length || !tried.size)
      tried.set(keyOf(layout), { layout, faults: faultsOf(layout, floor) });
  }
  const rejected = [...tried.values()]
    .filter(({ faults }) => faults.length)
    .sort((a, b) => a.faults.length - b.faults.length);
  const reasons = [...new Set(rejected.map(({ faults }) => faults[0].reason))];
  const groups = reasons.map((reason) => rejected.filter(({ faults }) => faults[0].reason === reason));
  return Array.from({ length: REJECTED_OF_A_REASON }, (_, k) => groups.flatMap((group) => group[k] ?? [])).flat();
}
