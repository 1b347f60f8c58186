/** The sides of a pin, alone or in a bank. Air across it and air along it are found apart, and then combined. */
import type { Vector } from '../../../geometry/frame.ts';
import { cross, dot, unit } from '../../../geometry/vector.ts';
import { type Bank, bankOf, neighboursOf } from './bank.ts';
import { resistanceOf } from './channel.ts';
import {
  between,
  type Cooling,
  METRES,
  NO_TRANSFER,
  type Surroundings,
  speedUnder,
  stronger,
  type Transfer,
  together,
} from './cooling.ts';
import { mix, ramp } from './correlations/blend.ts';
import { churchillBernstein } from './correlations/churchill-bernstein.ts';
import { levelCylinder, uprightPlate } from './correlations/churchill-chu.ts';
import { type Film, rayleighOf, reynoldsOf } from './correlations/film.ts';
import { flatPlate } from './correlations/flat-plate.ts';
import { PITCH_RANGE, rowLoss } from './correlations/gaddis-gnielinski.ts';
import { slenderCylinderGain } from './correlations/popiel.ts';
import { REYNOLDS_RANGE, zukauskas } from './correlations/zukauskas.ts';
import type { Pin } from './pins.ts';
import { flattened, sineBetween } from './walk.ts';

/** A pin's sizes in metres. */
type Sizes = Pick<Pin, 'width' | 'perimeter' | 'length'>;

/** f Re along a bundle of rods at a pitch of about 1.1 widths. Closer ones choke whatever it is, and wider ones hardly. */
const BUNDLE_FRICTION = 24;

/** 0 within the pitches that were measured, and 1 where the pins stand alone. */
const loneness = ({ across }: Bank): number => ramp(across, PITCH_RANGE[1], 4 * PITCH_RANGE[1]);

/** In dynamic pressures of the air in front of the bank. */
const bankLoss = (film: Film, { width }: Sizes, bank: Bank, speed: number): number =>
  bank.rows * bank.squeeze ** 2 * rowLoss(reynoldsOf(film, speed * bank.squeeze, width), bank);

/** The area of the base that belongs to each pin, and how much of it is free. */
function cellOf({ width, perimeter }: Sizes, { across, along }: Bank): { cell: number; free: number } {
  const cell = across * Math.max(1, along) * width ** 2;
  return { cell, free: Math.max(cell - (perimeter * width) / 4, cell / 100) };
}

/** What warms the air for each pin: its sides, and the base round it unless it stands alone. */
const warmingArea = (pin: Sizes, bank: Bank): number =>
  pin.perimeter * pin.length + (1 - loneness(bank)) * cellOf(pin, bank).free;

/** The coefficient on the entering air's temperature, when the rows upstream have warmed the air. */
function afterWarming(film: Film, pin: Sizes, bank: Bank, speed: number, coefficient: number): number {
  const perRow =
    (coefficient * warmingArea(pin, bank)) / (film.capacity * speed * bank.across * pin.width * pin.length);
  return (coefficient * Math.exp(-perRow * Math.max(0, bank.place * bank.rows - 0.5)) * -Math.expm1(-perRow)) / perRow;
}

function forcedAcross(film: Film, pin: Sizes, bank: Bank, stream: number): Transfer {
  if (stream < 1e-9) return NO_TRANSFER;
  const lone = loneness(bank);
  const speed = speedUnder(stream ** 2, (one) => 1 + (1 - lone) * bankLoss(film, pin, bank, one));
  const reynolds = reynoldsOf(film, speed * bank.squeeze, pin.width);
  const nusselt = mix(zukauskas(reynolds, film.prandtl, bank), churchillBernstein(reynolds, film.prandtl), lone);
  const isSparse = bank.across > 1.01 * PITCH_RANGE[1] && lone < 0.9;
  const isOutside =
    isSparse || bank.across < PITCH_RANGE[0] || reynolds < REYNOLDS_RANGE[0] || reynolds > REYNOLDS_RANGE[1];
  return {
    coefficient: afterWarming(film, pin, bank, speed, (film.conductivity * nusselt) / pin.width),
    uncertainty: isOutside ? 0.4 : mix(0.3, 0.2, lone),
    doubt: isOutside ? 'pitch' : undefined,
  };
}

/** The bank is a chimney, whose warm air draws as much as its friction lets through. `share` is of gravity, across the pin. */
function naturalAcross(film: Film, pin: Sizes, bank: Bank, share: number): Transfer {
  if (share < 1e-9) return NO_TRANSFER;
  const alone = (film.conductivity * levelCylinder(share * rayleighOf(film, pin.width), film.prandtl)) / pin.width;
  const head = 2 * share * film.buoyancy * bank.rows * Math.max(1, bank.along) * pin.width;
  const speed = speedUnder(head, (one) => 1 + bankLoss(film, pin, bank, one));
  const place = film.rises ? bank.place : 1 - bank.place;
  const crowded = afterWarming(film, pin, { ...bank, place }, speed, alone);
  return between(
    { coefficient: crowded, uncertainty: 0.35, doubt: 'stillPins' },
    { coefficient: alone, uncertainty: 0.15 },
    loneness(bank),
  );
}

/**
 * Air along the pins, driven by `head`. At the base it must also cross the bank, to or from its four sides: half the rows,
 * at a speed that grows from nothing in the middle. `coefficientAt` is a lone pin's, at the speed that the air reaches.
 */
function along(film: Film, pin: Sizes, bank: Bank, head: number, coefficientAt: (speed: number) => number): Transfer {
  if (head < 1e-18) return NO_TRANSFER;
  const { cell, free } = cellOf(pin, bank);
  const channel = {
    gap: (2 * free) / pin.perimeter,
    length: pin.length,
    directness: 1,
    friction: BUNDLE_FRICTION,
    openShare: free / cell,
  };
  const sideways = (channel.openShare * bank.rows * Math.sqrt(cell)) / (8 * pin.length);
  const speed = speedUnder(
    head,
    (one) => resistanceOf(film, channel, one) + (sideways ** 2 * bankLoss(film, pin, bank, sideways * one)) / 2,
  );
  const saturated = (film.capacity * speed * free) / warmingArea(pin, bank);
  return between(
    { coefficient: saturated * -Math.expm1(-coefficientAt(speed) / saturated), uncertainty: 0.45, doubt: 'alongPins' },
    { coefficient: coefficientAt(Math.sqrt(head)), uncertainty: 0.25 },
    loneness(bank),
  );
}

function naturalAlong(film: Film, pin: Sizes, bank: Bank, share: number): Transfer {
  const { conductivity, prandtl, buoyancy } = film;
  const rayleigh = rayleighOf(film, pin.length);
  const gain = slenderCylinderGain(rayleigh / prandtl, pin.length / pin.width, prandtl);
  const alone = (conductivity * uprightPlate(share * rayleigh, prandtl) * gain) / pin.length;
  return along(film, pin, bank, 2 * share * buoyancy * pin.length, () => alone);
}

const forcedAlong = (film: Film, pin: Sizes, bank: Bank, stream: number): Transfer =>
  along(
    film,
    pin,
    bank,
    stream ** 2,
    (speed) => (film.conductivity * flatPlate(reynoldsOf(film, speed, pin.length), film.prandtl)) / pin.length,
  );

/** `normal` is that of any of its sides. */
export function pinCooling({ up, downstream, speed }: Surroundings, pin: Pin, pins: Pin[], normal: Vector): Cooling {
  const sizes = { width: METRES * pin.width, perimeter: METRES * pin.perimeter, length: METRES * pin.length };
  const neighbours = neighboursOf(pin, pins);
  const nearest = unit(neighbours.all[0] ?? cross(pin.axis, normal));
  const bankAlong = (drive: Vector): Bank => bankOf(pin, neighbours, flattened(drive, pin.axis, nearest));
  const [rising, blown, own] = [up, downstream, nearest].map(bankAlong);
  const [upright, endOn] = [up, downstream].map((drive) => Math.abs(dot(drive, pin.axis)));

  return (film) =>
    together(
      stronger(naturalAcross(film, sizes, rising, sineBetween(up, pin.axis)), naturalAlong(film, sizes, own, upright)),
      stronger(
        forcedAcross(film, sizes, blown, speed * sineBetween(downstream, pin.axis)),
        forcedAlong(film, sizes, own, speed * endOn),
      ),
    );
}
