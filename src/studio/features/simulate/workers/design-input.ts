import type { Units } from '../../../../expressions/units.ts';
import type { PackedDesign } from '../../../../geometry/packed.ts';
import type { Tolerance } from '../../../../geometry/tolerance.ts';

/** What a worker builds the part from. */
export interface DesignInput {
  /** The same for as long as the rest is, so that a worker can keep the part. */
  key: string;
  design: PackedDesign;
  units: Units;
  tolerance: Tolerance;
}

/** Keeps what was made for the last key. */
export function lastMade<Made>(): (key: string, make: () => Made) => Made {
  let last: { key: string; made: Made } | undefined;
  return (key, make) => {
    if (last?.key !== key) last = { key, made: make() };
    return last.made;
  };
}
