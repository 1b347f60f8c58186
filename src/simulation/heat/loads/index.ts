import type { HeatLoad } from '../../../grammar/studies.ts';
import { air } from './air.ts';
import { convection, insulated, power, temperature } from './given.ts';
import type { HeatCondition, LoadPlace } from './load.ts';

/** By the key that tells a load's kind. */
const LOADS = { temperature, power, insulated, convection, air };

export function conditionOf(load: HeatLoad, place: LoadPlace): HeatCondition {
  const [, apply] = Object.entries(LOADS).filter(([key]) => key in load)[0];
  return apply(load as never, place);
}
