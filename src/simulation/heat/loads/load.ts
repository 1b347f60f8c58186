import type { Model } from '../../surface/model.ts';
import type { Patch } from '../../surface/regions.ts';

export interface LoadPlace {
  model: Model;
  /** The load's region. */
  patches: Patch[];
}

/** How air takes heat from a surface. */
export interface Convection {
  /** The region, perhaps cut finer. */
  patches: Patch[];
  ambient: number;
  /** Whether `at` depends on the temperature. */
  varies: boolean;
  /** W/(m²·K) for each patch, when the region has this mean temperature. `uncertainty` is a share. */
  at(temperature: number): { coefficients: number[]; notices: string[]; uncertainty: number };
}

/** A temperature in °C, a flux into the part in W/mm², or cooling. */
export type HeatCondition = { temperature: number } | { flux: number } | { convection: Convection };
