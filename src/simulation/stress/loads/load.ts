import type { LinearField } from '../../mechanics/linear-field.ts';
import type { Model } from '../../surface/model.ts';
import type { Patch } from '../../surface/regions.ts';

export interface LoadPlace {
  model: Model;
  /** The load's region; none for a load on the whole body. */
  patches: Patch[];
  /** Tonnes per mm³. It throws if the material has none. */
  density(): number;
}

/** A traction in MPa for each patch of the region, or a force on each mm³ in N. */
export type Loading = { traction(patch: Patch): LinearField } | { bodyForce: LinearField };
