/**
 * Teertstra, Yovanovich and Culham (2000): laminar forced air between plates. The Nusselt number is on the gap and the
 * entering air's temperature; `reynolds` is Re × gap / length.
 */
export function teertstra(reynolds: number, prandtl: number): number {
  const developed = (reynolds * prandtl) / 2;
  const developing = 0.664 * Math.cbrt(prandtl) * Math.sqrt(reynolds + 3.65 * Math.sqrt(reynolds));
  return (developed ** -3 + developing ** -3) ** (-1 / 3);
}

export const TEERTSTRA_RANGE = [0.1, 100];
