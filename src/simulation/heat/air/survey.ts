/** Tells, from the geometry alone, what kind of surface a spot lies on. */
import { cross, dot, unit } from '../../../geometry/vector.ts';
import { DisjointSets } from '../../../solids/disjoint-sets.ts';
import { cornersOf, normalOf, type Surface } from '../../surface/surface.ts';
import { between, type Cooling, NO_TRANSFER, type Surroundings, weaker } from './cooling.ts';
import type { Film } from './correlations/film.ts';
import { openSurface } from './open-surface.ts';
import { passage } from './passage.ts';
import { pinCooling } from './pin-cooling.ts';
import { type Pin, pinsOf } from './pins.ts';
import { moved, type Spot, type WallEnd, wallEnd } from './walk.ts';
import { Wall } from './wall.ts';

/** For each triangle, the first of those that it is joined to over the chosen sides. */
export function joinedTriangles({ twins, areas }: Surface, joins: (side: number) => boolean): Uint32Array {
  const sets = new DisjointSets(areas.length);
  twins.forEach((twin, side) => {
    if (twin > side && joins(side)) sets.join(Math.floor(side / 3), Math.floor(twin / 3));
  });
  return sets.leaders();
}

/** For each triangle, whether it lines a closed cavity: a shell whose volume is negative. */
function sealedTriangles(surface: Surface): boolean[] {
  const shells = joinedTriangles(surface, () => true);
  const volumes = new Float64Array(shells.length);
  shells.forEach((shell, k) => {
    if (surface.areas[k]) volumes[shell] += surface.areas[k] * dot(cornersOf(surface, k)[0], normalOf(surface, k));
  });
  return Array.from(shells, (shell) => volumes[shell] < 0);
}

/** Many patches ask a pin for the same film. */
function remembering(cooling: Cooling): Cooling {
  let last: Film | undefined;
  let transfer = NO_TRANSFER;
  return (film) => {
    if (film !== last) transfer = cooling(film);
    last = film;
    return transfer;
  };
}

export const SEALED: Cooling = () => NO_TRANSFER;

export class Survey {
  readonly #sealed: boolean[];
  readonly #pins = new Map<number, { pin: Pin; cooling: Cooling }>();

  constructor(private readonly surroundings: Surroundings) {
    const { surface } = surroundings.model;
    this.#sealed = sealedTriangles(surface);
    const pins = pinsOf(surface);
    for (const pin of pins) {
      const cooling = remembering(pinCooling(surroundings, pin, pins, normalOf(surface, pin.triangles[0])));
      for (const triangle of pin.triangles) this.#pins.set(triangle, { pin, cooling });
    }
  }

  /** The cooling of a triangle that needs no closer look. */
  ofTriangle(triangle: number): Cooling | undefined {
    if (this.#sealed[triangle]) return SEALED;
    const found = this.#pins.get(triangle);
    return found?.pin.likeness === 1 ? found.cooling : undefined;
  }

  at(spot: Spot, mayBeFloor = true): Cooling {
    const known = this.ofTriangle(spot.triangle);
    if (known) return known;
    const asWall = this.#ofWall(new Wall(this.surroundings.model, spot), mayBeFloor);
    const found = this.#pins.get(spot.triangle);
    return found ? (film) => between(asWall(film), found.cooling(film), found.pin.likeness) : asWall;
  }

  /** A floor lies between walls that are closer than anything above it, and is cooled no better than they are. */
  #ofWall(wall: Wall, mayBeFloor: boolean): Cooling {
    const { surroundings } = this;
    const own = (immersion: number): Cooling =>
      wall.facing ? passage(surroundings, wall) : openSurface(surroundings, wall, immersion);
    const chord = wall.walledChord;
    if (!mayBeFloor || !chord || chord.length > 0.8 * wall.gap) return own(0);
    const [first, second] = chord.ends.map((end) => this.at(this.#above(wall, end, chord.length / 2), false));
    const open = openSurface(surroundings, wall, 1);
    return (film) => weaker(open(film), between(first(film), second(film), 0.5));
  }

  /** A spot on the wall that rises from a floor's end, at this height or halfway up. */
  #above({ model: { surface, tolerance }, normal }: Wall, foot: WallEnd, height: number): Spot {
    const facing = normalOf(surface, foot.triangle);
    const upward = unit(cross(facing, cross(normal, facing)));
    const start = { triangle: foot.triangle, point: moved(foot.point, upward, tolerance) };
    const point = moved(foot.point, upward, Math.min(height, wallEnd(surface, start, upward).length / 2));
    const reach = Math.max(height, 4 * tolerance);
    const isWall = (triangle: number): boolean => dot(normalOf(surface, triangle), facing) > 0.5;
    return this.ofTriangle(foot.triangle)
      ? foot
      : (this.surroundings.model.tree.nearest(point, reach, isWall) ?? start);
  }
}
