/** What to know before trusting the cooling by air. */
import { percent } from '../../results/wording.ts';
import type { Model } from '../../surface/model.ts';
import type { Doubt, Transfer } from './cooling.ts';
import { type Film, ZERO_CELSIUS } from './correlations/film.ts';

const NOTABLE_SHARE = 0.2;
const STEFAN_BOLTZMANN = 5.670374e-8;
/** Of paint or anodising. */
const DARK_EMISSIVITY = 0.9;
/** In kelvin. */
const FILM_RANGE = [200, 800];
/** In m/s: about Mach 0.3. */
const INCOMPRESSIBLE = 100;

/** Each ends the words "About 40% of the heat leaves". */
const DOUBTS: Record<Doubt, string> = {
  small:
    "from level faces that are too small, or too near the air's temperature, for the correlation of still air. They probably shed more.",
  winding:
    'from gaps where the air must turn or enter at a slant. The correlations are for straight channels along the flow.',
  sheltered:
    'from gaps that the air hardly passes through: they are narrow, blind, or lie across the flow. That part is a rough estimate.',
  turbulent:
    'from gaps where the air is probably turbulent. The correlation is for laminar air, so they may shed more.',
  channelRange:
    "from gaps that are wider or narrower, for their length and the air's speed, than Teertstra's correlation was tested for.",
  pitch:
    'from pins outside the range of the correlations for banks: a pitch of 1.25 to 3 diameters, and a Reynolds number above 1.',
  alongPins:
    'from pins with the air flowing along them. The correlations for banks are for air across them, so that part is a rough estimate.',
  stillPins:
    "from a bank of pins in still or slow air. That part is estimated from a lone pin's correlation and the bank's friction.",
};

/** `conductances` are those of the same zones, in W/K. */
export function doubtNotices(transfers: Transfer[], conductances: number[], whole: number): string[] {
  return Object.entries(DOUBTS).flatMap(([doubt, words]) => {
    const share = conductances.reduce((sum, one, k) => sum + (transfers[k].doubt === doubt ? one / whole : 0), 0);
    return share >= NOTABLE_SHARE ? `About ${percent(Math.round(10 * share) / 10)} of the heat leaves ${words}` : [];
  });
}

export function rangeNotices({ kelvin }: Film, speed: number): string[] {
  const notices: string[] = [];
  if (kelvin < FILM_RANGE[0] || kelvin > FILM_RANGE[1])
    notices.push('The air at the wall is outside -70 to 530 °C, where its properties are known well here.');
  if (speed > INCOMPRESSIBLE)
    notices.push(
      `The air is faster than ${INCOMPRESSIBLE} m/s. The correlations leave out its compression and its heating by friction.`,
    );
  return notices;
}

/** Fins radiate mostly to each other, so no more than the part's box counts of the region's `area`, in mm². */
export function radiationNotices(
  { surface }: Model,
  area: number,
  [wall, ambient]: number[],
  conductance: number,
): string[] {
  const [x, y, z] = surface.bounds.max.map((most, axis) => most - surface.bounds.min[axis]);
  const seen = 1e-6 * area * Math.min(1, (2 * (x * y + y * z + z * x)) / surface.area);
  const [a, b] = [wall + ZERO_CELSIUS, ambient + ZERO_CELSIUS];
  const share = (DARK_EMISSIVITY * STEFAN_BOLTZMANN * (a * a + b * b) * (a + b) * seen) / conductance;
  if (!(share >= NOTABLE_SHARE && conductance > 0)) return [];
  return [
    `Radiation is left out. A painted or anodised part could exchange up to ${percent(Math.round(10 * share) / 10)} more heat by it; bright metal, little more.`,
  ];
}
