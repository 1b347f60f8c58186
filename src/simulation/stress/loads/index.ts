import type { StressLoad } from '../../../grammar/studies.ts';
import { acceleration } from './acceleration.ts';
import { bearing } from './bearing.ts';
import { force } from './force.ts';
import type { Loading, LoadPlace } from './load.ts';
import { moment } from './moment.ts';
import { pressure } from './pressure.ts';
import { spin } from './spin.ts';

/** By the key that tells a load's kind. */
const LOADS = { force, moment, pressure, bearing, acceleration, spin };

export function loadingOf(load: StressLoad, place: LoadPlace): Loading {
  const [, apply] = Object.entries(LOADS).filter(([key]) => key in load)[0];
  return apply(load as never, place);
}
