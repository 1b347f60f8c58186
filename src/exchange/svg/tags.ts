import { InputError } from '../../grammar/problem.ts';
import { parseXml, type Tag } from '../common/xml.ts';

export { descendantsOf, type Tag } from '../common/xml.ts';

/** The `<svg>` tag of a file. */
export function parseSvg(text: string): Tag {
  if (!/<(svg:)?svg[\s>]/i.test(text)) throw new InputError('the file is not SVG: it has no <svg> tag');
  const root = parseXml(text, 'SVG').find(({ name }) => name === 'svg');
  if (!root) throw new InputError('the file is not SVG: its outermost tag is not <svg>');
  return root;
}
