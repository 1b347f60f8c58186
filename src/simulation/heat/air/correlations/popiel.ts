/** Popiel, Wojtkowiak and Bober (2007): how many times more than a plate a slender upright cylinder sheds in still air. */
export function slenderCylinderGain(grashof: number, slenderness: number, prandtl: number): number {
  const factor = 0.0571322 + 0.20305 * prandtl ** -0.43;
  const power = 0.9165 - 0.0043 * Math.sqrt(prandtl) + 0.01333 * Math.log(prandtl) + 0.0004809 / prandtl;
  return 1 + factor * (Math.sqrt(32) * grashof ** -0.25 * slenderness) ** power;
}
