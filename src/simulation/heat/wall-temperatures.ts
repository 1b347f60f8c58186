/** Air cools better the hotter the wall is, and the wall's temperature follows from the cooling: this finds both. */
import { InputError } from '../../grammar/problem.ts';
import type { Convection } from './loads/load.ts';
import type { HeatProblem } from './problem.ts';

const MOST_ROUNDS = 30;
/** As a share of the wall's excess over the air. A coefficient changes by less. */
const SETTLED = 0.004;

/** W/K for the whole region. */
function conductanceOf({ patches, at }: Convection, temperature: number): number {
  return at(temperature).coefficients.reduce((sum, coefficient, k) => sum + coefficient * patches[k].area * 1e-6, 0);
}

/** That of a part with no resistance of its own: the mean of those held, or where the air takes all the power. */
export function firstGuess({ held, heated, cooled }: HeatProblem): number[] {
  const area = held.reduce((sum, patch) => sum + patch.area, 0);
  if (area) return cooled.map(() => held.reduce((sum, patch) => sum + (patch.temperature * patch.area) / area, 0));
  const power = heated.reduce((sum, patch) => sum + patch.flux * patch.area, 0);
  const ambients = cooled.map(({ ambient }) => ambient);
  let guess = ambients.reduce((sum, ambient) => sum + ambient / ambients.length, 0) + 30 * Math.sign(power);
  for (let round = 0; round < 8 && cooled.some(({ varies }) => varies); round++) {
    const conductances = cooled.map((region) => conductanceOf(region, guess));
    const whole = conductances.reduce((sum, one) => sum + one, 0);
    const ambient = conductances.reduce((sum, one, k) => sum + (one * ambients[k]) / whole, 0);
    if (!(whole > 0 && power)) break;
    guess = ambient + Math.sign(power) * Math.abs(power / whole) ** 0.65 * Math.abs(guess - ambient) ** 0.35;
  }
  return cooled.map(() => guess);
}

/** `solveAt` gives the mean temperatures that follow when the cooling is that of the given ones. Gives the last given. */
export function settle(cooled: Convection[], start: number[], solveAt: (temperatures: number[]) => number[]): number[] {
  let given = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const found = solveAt(given);
    const isSettled = ({ varies, ambient }: Convection, k: number): boolean =>
      !varies || Math.abs(found[k] - given[k]) <= SETTLED * Math.abs(found[k] - ambient) + 1e-6;
    if (cooled.every(isSettled)) return given;
    // A full step would swing to and fro where the coefficient is in proportion to the excess, as in a choked gap.
    given = given.map((value, k) => value + 0.7 * (found[k] - value));
  }
  throw new InputError('the temperatures and the cooling by the air did not converge');
}
