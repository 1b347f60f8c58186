/** Gaddis and Gnielinski (1985): the pressure that a stream loses in a bank of cylinders. */
import { clamp, mix } from './blend.ts';
import type { Lattice } from './zukauskas.ts';

export const PITCH_RANGE = [1.25, 3];

/** For each row, in dynamic pressures of the air in the narrowest gap. Beyond the widest pitch, a pin keeps its drag. */
export function rowLoss(reynolds: number, { across, along, alignment }: Lattice): number {
  const a = clamp(across, 1, PITCH_RANGE[1]);
  const b = clamp(along, mix(0.6, 1, alignment), PITCH_RANGE[1]);
  const laminar =
    (280 * Math.PI * ((Math.sqrt(b) - 0.6) ** 2 + 0.75)) / (Math.max(0.3, 4 * a * b - Math.PI) * a ** 1.6);
  const inLine =
    (0.22 + (1.2 * Math.max(0, 1 - 0.94 / b) ** 0.6) / (a - 0.85) ** 1.3) * 10 ** (0.47 * (b / a - 1.5)) +
    0.03 * (a - 1) * (b - 1);
  const staggered = 2.5 + 1.2 / (a - 0.85) ** 1.08 + 0.4 * (b / a - 1) ** 3 - 0.01 * (a / b - 1) ** 3;
  const turbulent = mix(
    (staggered / reynolds ** 0.25) * (1 - Math.exp(-(reynolds + 200) / 1000)),
    (inLine / reynolds ** ((0.1 * b) / a)) * (1 - Math.exp(-(reynolds + 1000) / 2000)),
    alignment,
  );
  return (laminar / reynolds + turbulent) * Math.min(1, a / across);
}
