/** Churchill and Bernstein (1977): a lone cylinder across a stream, on its diameter. */
export function churchillBernstein(reynolds: number, prandtl: number): number {
  const laminar = (0.62 * Math.sqrt(reynolds) * Math.cbrt(prandtl)) / (1 + (0.4 / prandtl) ** (2 / 3)) ** 0.25;
  // The constant 0.3 holds from Re Pr = 0.2 on. Below that it fades, so that no stream adds nothing to still air.
  return 0.3 * Math.min(1, (reynolds * prandtl) / 0.2) + laminar * (1 + (reynolds / 282000) ** (5 / 8)) ** 0.8;
}
