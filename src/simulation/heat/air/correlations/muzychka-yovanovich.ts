/** The pressure that laminar air loses in a channel, as Culham and Muzychka (2001) put it together for heat sinks. */

/** Fanning's f × Re of developed flow in a rectangular duct, whose short side over its long one is `aspect`. */
export const ductFriction = (aspect: number): number =>
  [24, -32.527, 46.721, -40.829, 22.954, -6.089].reduce((sum, factor, power) => sum + factor * aspect ** power, 0);

/**
 * In dynamic pressures of the air in the channel: entrance, friction and exit. `reynolds` is on the hydraulic diameter,
 * `length` is in such diameters, and `openShare` is the share of the front that is gaps.
 */
export function channelLoss(reynolds: number, length: number, friction: number, openShare: number): number {
  const apparent = Math.hypot(3.44 * Math.sqrt(reynolds / length), friction) / reynolds;
  const blocked = 1 - openShare ** 2;
  return 0.42 * blocked + 4 * apparent * length + blocked ** 2;
}
