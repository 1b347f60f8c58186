/** The mean Nusselt number of a plate along a stream: Pohlhausen's laminar layer, turbulent from Re = 500,000 on. */
export const flatPlate = (reynolds: number, prandtl: number): number =>
  Math.cbrt(prandtl) * Math.max(0.664 * Math.sqrt(reynolds), 0.037 * reynolds ** 0.8 - 871);
