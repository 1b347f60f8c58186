/** What the kinds of surface have in common. */
import type { Vector } from '../../../geometry/frame.ts';
import type { Model } from '../../surface/model.ts';
import { combined, mix } from './correlations/blend.ts';
import type { Film } from './correlations/film.ts';

export const METRES = 1e-3;

/** A part in air. Directions are of unit length, in the model's axes. */
export interface Surroundings {
  model: Model;
  up: Vector;
  downstream: Vector;
  /** m/s */
  speed: number;
}

/** Why a coefficient is less sure than its correlation. */
export type Doubt =
  'small' | 'winding' | 'sheltered' | 'turbulent' | 'channelRange' | 'pitch' | 'alongPins' | 'stillPins';

export interface Transfer {
  /** W/(m²·K), on the temperature of the air far from the part. */
  coefficient: number;
  /** A share of it. */
  uncertainty: number;
  doubt?: Doubt;
}

/** A place whose geometry has been measured. */
export type Cooling = (film: Film) => Transfer;

export const NO_TRANSFER: Transfer = { coefficient: 0, uncertainty: 0 };

export const stronger = (a: Transfer, b: Transfer): Transfer => (b.coefficient > a.coefficient ? b : a);

export const weaker = (a: Transfer, b: Transfer): Transfer => (b.coefficient < a.coefficient ? b : a);

/** Two flows over one surface. */
export function together(a: Transfer, b: Transfer): Transfer {
  const coefficient = combined(a.coefficient, b.coefficient);
  const uncertainty = mix(a.uncertainty, b.uncertainty, (b.coefficient / coefficient) ** 3 || 0);
  return { coefficient, uncertainty, doubt: stronger(a, b).doubt };
}

export const between = (a: Transfer, b: Transfer, share: number): Transfer => ({
  coefficient: mix(a.coefficient, b.coefficient, share),
  uncertainty: mix(a.uncertainty, b.uncertainty, share),
  doubt: (share < 0.5 ? a : b).doubt,
});

/** The speed at which air loses just `head`, a pressure over half the density. `loss` is in dynamic pressures. */
export function speedUnder(head: number, loss: (speed: number) => number): number {
  let speed = Math.sqrt(head);
  // The pressure grows as the first to the second power of the speed, so each step leaves a third of the error at most.
  for (let step = 0; step < 20 && speed > 0; step++) {
    const factor = (head / (speed ** 2 * loss(speed))) ** (2 / 3);
    speed *= factor;
    if (Math.abs(factor - 1) < 1e-5) break;
  }
  return speed;
}
