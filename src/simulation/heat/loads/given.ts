/** The loads that state their condition outright. */
import { totalArea } from '../../surface/regions.ts';
import type { HeatCondition, LoadPlace } from './load.ts';

export const temperature = (load: { temperature: number }): HeatCondition => ({ temperature: load.temperature });

export const power = (load: { power: number }, { patches }: LoadPlace): HeatCondition => ({
  flux: load.power / totalArea(patches),
});

export const insulated = (): HeatCondition => ({ flux: 0 });

export function convection(load: { convection: number; ambient: number }, { patches }: LoadPlace): HeatCondition {
  const coefficients = patches.map(() => load.convection);
  return {
    convection: {
      patches,
      ambient: load.ambient,
      varies: false,
      at: () => ({ coefficients, notices: [], uncertainty: 0 }),
    },
  };
}
