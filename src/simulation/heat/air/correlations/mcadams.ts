/** McAdams (1954): still air at a level plate, on its area over its perimeter. `isFree`: a hot top or a cold underside. */
export const levelPlate = (rayleigh: number, isFree: boolean): number =>
  isFree ? Math.max(0.54 * rayleigh ** 0.25, 0.15 * Math.cbrt(rayleigh)) : 0.27 * rayleigh ** 0.25;

export const LEAST_RAYLEIGH = 1e4;
