import { rgb } from 'd3-color';
import type { Shape } from '../../geometry/element.ts';

const UNCOLOURED = '#b4bac2';

/** A solid's colour as `#rrggbb`, however it is written. The walls of a cut have none of their own. */
export function hexColorOf({ color, role }: Pick<Shape, 'color' | 'role'>): string {
  const parsed = rgb(role === 'cut' ? '' : (color ?? ''));
  return parsed.displayable() ? parsed.formatHex() : UNCOLOURED;
}

/** Red, green and blue from 0 to 1, without the sRGB curve. */
export function linearOf(hex: string): [number, number, number] {
  const { r, g, b } = rgb(hex);
  const linear = (value: number): number => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return [linear(r), linear(g), linear(b)];
}
