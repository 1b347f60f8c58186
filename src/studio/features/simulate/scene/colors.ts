/** Colour scales. Viridis and plasma grow evenly lighter, so they read in grey and to the colour-blind; turbo is the familiar rainbow. */
import { rgb } from 'd3-color';
import { interpolatePlasma, interpolateTurbo, interpolateViridis } from 'd3-scale-chromatic';

export type Palette = 'viridis' | 'plasma' | 'turbo';

const SCALES = { viridis: interpolateViridis, plasma: interpolatePlasma, turbo: interpolateTurbo };
/** The darkest end of each would hide the shading, and the part itself on a dark page. */
const DARKEST = { viridis: 0.24, plasma: 0.08, turbo: 0.08 };
const TOP = 0.98;

export const STOPS = 32;

/** Red, green and blue from 0 to 1, as the screen takes them. */
export function channelsOf(color: string): [number, number, number] {
  const { r, g, b } = rgb(color);
  return [r / 255, g / 255, b / 255];
}

export const stopsOf = (palette: Palette): string[] =>
  Array.from({ length: STOPS }, (_, k) =>
    SCALES[palette](DARKEST[palette] + ((TOP - DARKEST[palette]) * k) / (STOPS - 1)),
  );
