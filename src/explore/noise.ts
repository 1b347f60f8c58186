/** Booleans give one part slightly different measurements from different sides. This share of a value is noise. */
const NOISE = 1e-7;

export const nearlyEqual = (a: number, b: number): boolean =>
  Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b));

/** The values, with those that differ only by noise made equal. */
export function levelled(values: readonly number[]): number[] {
  const levels = new Map<number, number>();
  let level = Number.NaN;
  for (const value of Float64Array.from(values.filter(Number.isFinite)).sort()) {
    if (!nearlyEqual(level, value)) level = value;
    levels.set(value, level);
  }
  return values.map((value) => levels.get(value) ?? value);
}
