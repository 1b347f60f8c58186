import type { Derivation } from '../../engine/derivation.ts';
import type { Match } from '../../engine/results.ts';
import { ageOrder } from '../../engine/stages.ts';
import { idAt } from '../../geometry/packed.ts';
import type { PickMode } from '../../grammar/document.ts';

/** Groups of matches. A step takes any match of the first group that has one that is not refused. */
export function byPreference(derivation: Derivation, matches: Match[], pick: PickMode): Match[][] {
  const order = ageOrder(pick);
  if (!order) return [matches];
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
    .sort(([a], [b]) => order * (a - b))
    .flatMap(([, group]) => (isOneSolid(group[0]) ? group.map((match) => [match]) : [group]));
}
