/** A surface that nothing shields from the air. */
import type { Vector } from '../../../geometry/frame.ts';
import { dot } from '../../../geometry/vector.ts';
import type { Model } from '../../surface/model.ts';
import { type Cooling, METRES, type Surroundings, type Transfer, together } from './cooling.ts';
import { mix, ramp } from './correlations/blend.ts';
import { uprightPlate } from './correlations/churchill-chu.ts';
import { rayleighOf, reynoldsOf } from './correlations/film.ts';
import { flatPlate } from './correlations/flat-plate.ts';
import { LEAST_RAYLEIGH, levelPlate } from './correlations/mcadams.ts';
import { flattened, sineBetween } from './walk.ts';
import { CHORDS, type Chord, type Wall } from './wall.ts';

/** Through the middle of the ellipsoid that fits the part's box. */
function spanOf({ surface: { bounds } }: Model, direction: Vector): number {
  return 1 / Math.hypot(...direction.map((share, axis) => share / (bounds.max[axis] - bounds.min[axis])));
}

/**
 * The edge of a fin or the tip of a pin has no boundary layer of its own: it lies in that of the whole part, and takes
 * the part's lengths. `immersion`, from 0 to 1, asks for those lengths on any surface.
 */
export function openSurface({ model, up, downstream, speed }: Surroundings, wall: Wall, immersion = 0): Cooling {
  const { normal, grain, chords, thickness } = wall;
  const sides = [chords[0], chords[CHORDS / 2]];
  const immersed = Math.max(immersion, ramp(thickness / Math.min(sides[0].length, sides[1].length), 2, 4));
  const lengthOf = ({ direction, length }: Chord): number =>
    METRES * mix(length, Math.max(length, spanOf(model, direction)), immersed);
  const lengthAlong = (flow: Vector): number => lengthOf(wall.chord(flattened(flow, normal, grain)));

  const areaOverPerimeter = 1 / (2 / lengthOf(sides[0]) + 2 / lengthOf(sides[1]));
  const height = lengthAlong(up);
  const [upward, steepness] = [dot(normal, up), sineBetween(normal, up)];
  const run = speed && mix(lengthAlong(downstream), 4 * areaOverPerimeter, dot(normal, downstream) ** 2);
  const forcedUncertainty = mix(0.2, 0.35, dot(normal, downstream) ** 2);

  return (film) => {
    const { conductivity, prandtl, rises } = film;
    const sloping = uprightPlate(steepness * rayleighOf(film, height), prandtl) / height;
    const rayleigh = Math.abs(upward) * rayleighOf(film, areaOverPerimeter);
    const level = levelPlate(rayleigh, upward > 0 === rises) / areaOverPerimeter;
    const isSmall = upward ** 2 > 0.5 && rayleigh < LEAST_RAYLEIGH;
    const natural: Transfer = {
      coefficient: conductivity * Math.max(sloping, level),
      uncertainty: isSmall ? 0.5 : mix(0.15, 0.3, upward ** 2),
      doubt: isSmall ? 'small' : undefined,
    };
    if (!speed) return natural;
    const coefficient = (conductivity * flatPlate(reynoldsOf(film, speed, run), prandtl)) / run;
    return together(natural, { coefficient, uncertainty: forcedUncertainty });
  };
}
