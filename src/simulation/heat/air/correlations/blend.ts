/** Ways to pass from one formula to another with no jump. */

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** 0 at `from`, 1 at `to`, and level beyond them. */
export const ramp = (value: number, from: number, to: number): number => clamp((value - from) / (to - from), 0, 1);

export const mix = (a: number, b: number, share: number): number => a + (b - a) * share;

/** Churchill's rule for forced and natural convection together. */
export const combined = (a: number, b: number): number => Math.cbrt(a ** 3 + b ** 3);
