import { type Element, isDrawn } from '../../geometry/element.ts';
import { countText } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import type { ExportOptions } from './options.ts';

/** The lines and points of a design, for a format that holds nothing else. */
export function drawnPart(elements: readonly Element[], { onNote }: ExportOptions): Element[] {
  const drawn = elements.filter(({ type }) => isDrawn(type));
  if (!drawn.length) throw new InputError('the design has no lines or points to draw');
  const others = elements.length - drawn.length;
  if (others) onNote?.(`A drawing holds only lines and points. Solids and markers left out: ${countText(others)}.`);
  return drawn;
}

/** Without an exponent, which not every reader of drawings takes. */
export const decimalText = (value: number): string =>
  (Math.abs(value) < 5e-10 ? 0 : value).toFixed(9).replace(/\.?0+$/, '');
