/** Zukauskas (1972): a bank of cylinders across a stream, on the diameter and the speed in the narrowest gap. */
import { clamp, mix, ramp } from './blend.ts';

export interface Lattice {
  /** The pitches across and along the flow, in diameters. */
  across: number;
  along: number;
  rows: number;
  /** 1 if in line, and 0 if staggered. */
  alignment: number;
}

export const REYNOLDS_RANGE = [1, 2e5];

/** What a shallow bank sheds beside a deep one: rows, in line, staggered. */
const ROW_FACTORS = [
  [1, 0.7, 0.64],
  [2, 0.8, 0.76],
  [3, 0.86, 0.84],
  [4, 0.9, 0.89],
  [5, 0.92, 0.92],
  [7, 0.95, 0.95],
  [10, 0.97, 0.97],
  [13, 0.98, 0.98],
  [16, 0.99, 0.99],
  [20, 1, 1],
];

function rowFactor({ rows, alignment }: Lattice): number {
  const next = ROW_FACTORS.findIndex(([count]) => count > Math.max(1, rows));
  if (next < 0) return 1;
  const [fewer, more] = [ROW_FACTORS[next - 1], ROW_FACTORS[next]];
  return mix(mix(fewer[2], fewer[1], alignment), mix(more[2], more[1], alignment), ramp(rows, fewer[0], more[0]));
}

/** The published ranges do not meet, so each border is bridged from 0.7 to 1.4 times its Reynolds number. */
export function zukauskas(reynolds: number, prandtl: number, lattice: Lattice): number {
  const { across, along, alignment } = lattice;
  const beyond = (border: number): number => ramp(reynolds / border, 0.7, 1.4);
  const slow = mix(
    mix(1.04 * reynolds ** 0.4, 0.71 * reynolds ** 0.5, beyond(500)),
    mix(0.9 * reynolds ** 0.4, 0.52 * reynolds ** 0.5, beyond(100)),
    alignment,
  );
  const fast = mix(0.35 * clamp(across / along, 0.5, 2) ** 0.2 * reynolds ** 0.6, 0.27 * reynolds ** 0.63, alignment);
  return prandtl ** 0.36 * mix(slow, fast * rowFactor(lattice), beyond(1000));
}
