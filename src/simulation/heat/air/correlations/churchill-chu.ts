/** Churchill and Chu (1975): still air at an upright plate and round a level cylinder, laminar or turbulent. */

const nusselt = (least: number, scale: number, rayleigh: number, prandtl: number): number =>
  (least + (0.387 * rayleigh ** (1 / 6)) / (1 + (scale / prandtl) ** (9 / 16)) ** (8 / 27)) ** 2;

/** On the plate's height. */
export const uprightPlate = (rayleigh: number, prandtl: number): number => nusselt(0.825, 0.492, rayleigh, prandtl);

/** On the cylinder's diameter. */
export const levelCylinder = (rayleigh: number, prandtl: number): number => nusselt(0.6, 0.559, rayleigh, prandtl);
