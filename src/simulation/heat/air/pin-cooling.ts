/** The sides of a pin, alone or in a bank. Air across it and air along it are found apart, and then combined. */
import type { Vector } from '../../../geometry/frame.ts';
import { cross, dot, unit } from '../../../geometry/vector.ts';
import { type Bank, bankOf, neighboursOf } from './bank.ts';
import { type Channel, forcedChannel, naturalChannel } from './channel.ts';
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
import { zukauskas } from './correlations/zukauskas.ts';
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

/** The coefficient on the entering air's temperature, when the rows upstream have warmed the air. */
function afterWarming(film: Film, { width, perimeter }: Sizes, bank: Bank, speed: number, coefficient: number): number {
  const perRow = (coefficient * perimeter) / (film.capacity * speed * bank.across * width);
  return (coefficient * Math.exp(-perRow * Math.max(0, bank.place * bank.rows - 0.5)) * -Math.expm1(-perRow)) / perRow;
}

function forcedAcross(film: Film, pin: Sizes, bank: Bank, stream: number): Transfer {
  if (stream < 1e-9) return NO_TRANSFER;
  const lone = loneness(bank);
  const speed = speedUnder(stream ** 2, (one) => 1 + (1 - lone) * bankLoss(film, pin, bank, one));
  const reynolds = reynoldsOf(film, speed * bank.squeeze, pin.width);
  const nusselt = mix(zukauskas(reynolds, film.prandtl, bank), churchillBernstein(reynolds, film.prandtl), lone);
  const isOutside = bank.across < PITCH_RANGE[0] || reynolds < 1 || (bank.across > 1.01 * PITCH_RANGE[1] && lone < 0.9);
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

/** The space between the pins, for air that comes in from the sides and leaves by the tips, or the other way. */
function channelAlong({ width, perimeter, length }: Sizes, bank: Bank): Channel {
  const pitch = Math.max(1, bank.along) * width;
  const cell = bank.across * width * pitch;
  const free = Math.max(cell - (perimeter * width) / 4, cell / 100);
  // In a square bank, the mean distance to the nearest side is a sixth of its breadth.
  const route = length + ((bank.rows - 1) * pitch) / 6;
  return {
    gap: (2 * free) / perimeter,
    length: route,
    directness: length / route,
    friction: BUNDLE_FRICTION,
    openShare: free / cell,
  };
}

/** `normal` is that of any of its sides. */
export function pinCooling({ up, downstream, speed }: Surroundings, pin: Pin, pins: Pin[], normal: Vector): Cooling {
  const sizes = { width: METRES * pin.width, perimeter: METRES * pin.perimeter, length: METRES * pin.length };
  const { width, length } = sizes;
  const neighbours = neighboursOf(pin, pins);
  const nearest = unit(neighbours.all[0] ?? cross(pin.axis, normal));
  const bankAlong = (drive: Vector): Bank => bankOf(pin, neighbours, flattened(drive, pin.axis, nearest));
  const [rising, blown, own] = [up, downstream, nearest].map(bankAlong);
  const channel = channelAlong(sizes, own);
  const [upright, endOn] = [up, downstream].map((drive) => Math.abs(dot(drive, pin.axis)));

  const along = (crowded: Transfer, alone: number): Transfer =>
    between(
      { ...crowded, uncertainty: 0.45, doubt: 'alongPins' },
      { coefficient: alone, uncertainty: 0.25 },
      loneness(own),
    );

  function naturalAlong(film: Film): Transfer {
    if (upright < 1e-9) return NO_TRANSFER;
    const { conductivity, prandtl } = film;
    const rayleigh = rayleighOf(film, length);
    const nusselt =
      uprightPlate(upright * rayleigh, prandtl) * slenderCylinderGain(rayleigh / prandtl, length / width, prandtl);
    const crowded = naturalChannel(film, { ...channel, directness: upright * channel.directness });
    return along(crowded, (conductivity * nusselt) / length);
  }

  function forcedAlong(film: Film): Transfer {
    const nusselt = flatPlate(reynoldsOf(film, endOn * speed, length), film.prandtl);
    return along(forcedChannel(film, channel, endOn * speed), (film.conductivity * nusselt) / length);
  }

  return (film) =>
    together(
      stronger(naturalAcross(film, sizes, rising, sineBetween(up, pin.axis)), naturalAlong(film)),
      stronger(forcedAcross(film, sizes, blown, speed * sineBetween(downstream, pin.axis)), forcedAlong(film)),
    );
}
