/**
 * Bar-Cohen and Rohsenow (1984): still air between two upright plates at one temperature. The Nusselt number is on the
 * gap and the entering air's temperature; `elenbaas` is Ra × gap / length. `friction` is f Re, for a duct of another section.
 */
export const barCohenRohsenow = (elenbaas: number, friction = 24): number =>
  ((friction / elenbaas) ** 2 + 2.873 / Math.sqrt(elenbaas)) ** -0.5;
