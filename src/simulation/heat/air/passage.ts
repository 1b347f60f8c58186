/** A wall that faces another: a fin, a slot or a bore. */
import { dot } from '../../../geometry/vector.ts';
import { type Channel, forcedChannel, naturalChannel } from './channel.ts';
import { type Cooling, METRES, NO_TRANSFER, type Surroundings, stronger, together, weaker } from './cooling.ts';
import { ductFriction } from './correlations/muzychka-yovanovich.ts';
import { openSurface } from './open-surface.ts';
import { type Route, routeOf } from './route.ts';
import { sineBetween } from './walk.ts';
import type { Wall } from './wall.ts';

const SHELTERED = { uncertainty: 0.5, doubt: 'sheltered' } as const;
/** The share of a wall's view that is open air. */
const MOSTLY_OPEN = 0.7;

export function passage(surroundings: Surroundings, wall: Wall): Cooling {
  const { up, downstream, speed } = surroundings;
  const { gap, thickness, depth, normal } = wall;
  const aspect = gap / (wall.walledChord?.length ?? Infinity);
  const section = {
    gap: (METRES * gap) / (1 + aspect),
    friction: ductFriction(Math.min(aspect, 1 / aspect)),
    openShare: gap / (gap + thickness),
  };
  const channelOf = (route: Route | null): Channel | null =>
    route && { ...section, ...route, length: METRES * route.length };
  const rising = channelOf(routeOf(wall, up));
  const route = speed ? routeOf(wall, downstream) : null;
  // A mouth that is turned aside, as behind a base or a barrel, catches less of the stream than its channel's slant tells.
  const caught = route ? speed * Math.min(1, route.entry / sineBetween(downstream, normal)) : 0;
  const blown = channelOf(route);
  // In a level gap, air creeps in along one wall and out along the other: g β ΔT gap⁴ / (384 ν depth) for each unit of
  // edge. A chimney twice as long as the depth carries as much if it rises by an eighth of the gap.
  const level = {
    ...section,
    length: METRES * 2 * depth,
    directness: (Math.abs(dot(normal, up)) * gap) / (16 * depth),
  };
  // However little air passes through, the mouth of a gap sheds what a lid on it would.
  const exposure = gap / (gap + 2 * depth);
  const isCrosswise = speed > 0 && sineBetween(downstream, normal) < 0.3 && exposure < MOSTLY_OPEN;
  const lid = openSurface(surroundings, wall, 1 - exposure);

  return (film) => {
    const open = lid(film);
    const through = together(
      rising ? naturalChannel(film, rising) : NO_TRANSFER,
      blown ? forcedChannel(film, blown, caught) : NO_TRANSFER,
    );
    const creeping = weaker(open, { ...naturalChannel(film, level), ...SHELTERED });
    const mouth = { ...open, coefficient: exposure * open.coefficient, ...(exposure < MOSTLY_OPEN && SHELTERED) };
    return { ...stronger(through, stronger(creeping, mouth)), ...(isCrosswise && SHELTERED) };
  };
}
