import { exportSTEP, type Shape3D, type SupportedUnit } from 'replicad';
import type { Units } from '../../grammar/document.ts';
import { linearOf } from '../common/colors.ts';

export interface Named {
  shape: Shape3D;
  name: string;
  /** `#rrggbb` */
  color: string;
}

const UNITS: Record<Units, SupportedUnit> = { mm: 'MM', cm: 'CM', m: 'M', in: 'INCH' };
const NAME_AT_MOST = 200;

/** The kernel doubles backslashes, so this stands for those of STEP's own escapes until the file is written. */
const ESCAPE = '~';

/** The shapes are in millimetres. */
export async function stepText(shapes: Named[], units: Units): Promise<string> {
  const entries = shapes.map(({ shape, name, color }) => ({ shape, name: escaped(name), color: forKernel(color) }));
  const text = await exportSTEP(entries, { unit: UNITS[units], modelUnit: 'MM' }).text();
  return text.replaceAll(ESCAPE, '\\');
}

/** STEP strings hold printable ASCII; all else is spelt in hexadecimal. */
function escaped(name: string): string {
  const letters = [...(name.replace(/[\p{Cc}\p{Cs}]/gu, ' ').trim() || 'Part')].slice(0, NAME_AT_MOST);
  const spelt = letters.map((letter) => {
    if (letter < ESCAPE) return letter;
    const code = (letter.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return ['', `X${2 * letter.length}`, code.padStart(4 * letter.length, '0'), 'X0', ''].join(ESCAPE);
  });
  return spelt.join('');
}

/** replicad passes the three numbers on as linear light, and the kernel writes them with the sRGB curve. */
function forKernel(color: string): string {
  const bytes = linearOf(color).map((value) => Math.round(255 * value));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
