/** Air that flows through a gap of known size. Lengths are in metres. */
import { NO_TRANSFER, speedUnder, type Transfer } from './cooling.ts';
import { barCohenRohsenow } from './correlations/bar-cohen-rohsenow.ts';
import { mix, ramp } from './correlations/blend.ts';
import { type Film, rayleighOf, reynoldsOf } from './correlations/film.ts';
import { channelLoss } from './correlations/muzychka-yovanovich.ts';
import { TEERTSTRA_RANGE, teertstra } from './correlations/teertstra.ts';
import type { Route } from './route.ts';

export interface Channel extends Omit<Route, 'entry'> {
  /** Half the hydraulic diameter: between plates, their distance. */
  gap: number;
  /** f Re of developed flow. */
  friction: number;
  /** The share of the front that is gaps. */
  openShare: number;
}

/** On the hydraulic diameter. Beyond it, a channel is turbulent once the layers on its walls have met. */
const LAMINAR_REYNOLDS = 2300;
/** In hydraulic diameters. */
const TURBULENT_ENTRY = 10;

/** The correlations are for channels that lie along the flow. */
const alongRoute = (coefficient: number, uncertainty: number, { directness }: Channel): Transfer => ({
  coefficient,
  uncertainty: mix(uncertainty, 0.4, ramp(directness, 1, 0.7)),
  doubt: directness < 0.8 ? 'winding' : undefined,
});

export function naturalChannel(film: Film, channel: Channel): Transfer {
  const { gap, length, directness, friction } = channel;
  const elenbaas = (directness * rayleighOf(film, gap) * gap) / length;
  if (!(elenbaas > 0)) return NO_TRANSFER;
  const coefficient = (film.conductivity * barCohenRohsenow(elenbaas, friction)) / gap;
  // Narrow gaps also draw air through their open sides, which the correlation leaves out.
  return alongRoute(coefficient, mix(0.15, 0.3, ramp(elenbaas, 10, 1)), channel);
}

/** In dynamic pressures of the air in the channel: its losses, and the speed that the air has left behind it. */
export const resistanceOf = (film: Film, { gap, length, friction, openShare }: Channel, speed: number): number =>
  openShare ** 2 + channelLoss(reynoldsOf(film, speed, 2 * gap), length / (2 * gap), friction, openShare);

/** With no duct, the stream's dynamic pressure is all that drives air through. */
export function forcedChannel(film: Film, channel: Channel, stream: number): Transfer {
  const { gap, length } = channel;
  const speed = speedUnder((channel.directness * stream) ** 2, (one) => resistanceOf(film, channel, one));
  const reynolds = reynoldsOf(film, speed, gap);
  if (!(reynolds > 0)) return NO_TRANSFER;
  const reduced = (reynolds * gap) / length;
  const transfer = alongRoute((film.conductivity * teertstra(reduced, film.prandtl)) / gap, 0.25, channel);
  if (2 * reynolds > LAMINAR_REYNOLDS && length > TURBULENT_ENTRY * 2 * gap)
    return { ...transfer, uncertainty: 0.4, doubt: 'turbulent' };
  if (reduced < TEERTSTRA_RANGE[0] || reduced > TEERTSTRA_RANGE[1])
    return { ...transfer, uncertainty: Math.max(0.3, transfer.uncertainty), doubt: transfer.doubt ?? 'channelRange' };
  return transfer;
}
