import { MILLIMETRES_PER_UNIT } from '../../expressions/units.ts';
import { boundsOfAll } from '../../geometry/bounds.ts';
import { type Element, endsOf, isCurve } from '../../geometry/element.ts';
import type { Vector } from '../../geometry/frame.ts';
import { hexColorOf } from '../common/colors.ts';
import { decimalText, drawnPart } from '../common/drawn.ts';
import type { ExportOptions } from '../common/options.ts';
import { xmlText } from '../common/xml-text.ts';

/**
 * The plan at true size. Coordinates count from the page's corner, since viewers lose digits far from the origin;
 * `data-origin`, `data-label` and `data-point` let the reader restore the design.
 */
export function writeSvg(elements: readonly Element[], options: ExportOptions): Uint8Array {
  const { name, units = 'mm', onNote } = options;
  const drawn = drawnPart(elements, options);
  const { min, max } = boundsOfAll(drawn);
  if (Math.max(max[2], -min[2]) > 1e-9) onNote?.('SVG is flat, so it shows the design from above. DXF keeps heights.');
  const size = Math.max(max[0] - min[0], max[1] - min[1]) || 10;
  const margin = Number((size / 20).toPrecision(1));
  const [left, bottom] = [0, 1].map((axis) => margin * (Math.floor(min[axis] / margin) - 1));
  const [right, top] = [0, 1].map((axis) => margin * (Math.ceil(max[axis] / margin) + 1));
  const [width, height] = [right - left, top - bottom];
  const onPage = ([x, y]: Vector): string[] => [x - left, top - y].map(decimalText);
  const physical = (length: number): string =>
    units === 'm' ? `${decimalText(length * MILLIMETRES_PER_UNIT.m)}mm` : decimalText(length) + units;

  const tags = drawn.map((element) => {
    const [[x1, y1], [x2, y2]] = endsOf(element).map(onPage);
    const label = element.label === null ? '' : ` data-label="${xmlText(element.label)}"`;
    const color = element.color ? hexColorOf(element) : null;
    if (isCurve(element.type))
      return `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"${color ? ` stroke="${color}"` : ''}${label}/>`;
    const look = `r="${decimalText(margin / 6)}" stroke="none" fill="${color ?? '#000'}"`;
    return `<circle data-point="" cx="${x1}" cy="${y1}" ${look}${label}><title>${xmlText(element.label ?? 'point')}</title></circle>`;
  });
  const page = `width="${physical(width)}" height="${physical(height)}" viewBox="0 0 ${decimalText(width)} ${decimalText(height)}"`;
  const text = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" ${page} data-origin="${decimalText(left)} ${decimalText(bottom)}">`,
    `<title>${xmlText(name ?? 'Design')}</title>`,
    `<g fill="none" stroke="#000" stroke-width="${decimalText(margin / 25)}" stroke-linecap="round">`,
    tags.join('\n'),
    '</g>',
    '</svg>\n',
  ];
  return new TextEncoder().encode(text.join('\n'));
}
