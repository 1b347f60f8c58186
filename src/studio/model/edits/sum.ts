/** An expression as a sum of terms, so that an edit can add to a relation and leave the rest of it as it was typed. */
import { NAME_PATTERN } from '../../../expressions/spelling.ts';

export interface Sum {
  /** Each term's text, with its factor. */
  terms: ReadonlyMap<string, number>;
  constant: number;
}

const NAME = `${NAME_PATTERN}(?:\\.${NAME_PATTERN})?`;
const NUMBER = '\\d+(?:\\.\\d+)?';
const IS_NAME = new RegExp(`^${NAME}$`, 'u');
const IS_NUMBER = new RegExp(`^${NUMBER}$`);
const IS_MULTIPLE = new RegExp(`^(${NUMBER}) \\* (${NAME})$`, 'u');
const ENDS_IN_OPERAND = /(?<!\bmod|(?<![\p{L}_\d])[\d.]+[eE])(?<=[\p{L}\p{N}_$).°"″])\s*$/u;

/** Without the noise that turning and dragging leave in the last digits. */
export const neat = (value: number): number => Number(value.toFixed(9)) + 0;

export const constantSum = (constant: number): Sum => ({ terms: new Map(), constant });
export const termSum = (text: string, factor = 1): Sum => ({ terms: new Map([[text, factor]]), constant: 0 });

/** The text with all that stands in brackets blanked out. */
function outside(text: string): string {
  let depth = 0;
  return text.replace(/./gs, (character) => {
    if (character === ')') depth--;
    const shown = depth ? '_' : character;
    if (character === '(') depth++;
    return shown;
  });
}

const isAtom = (text: string): boolean => IS_NAME.test(text) || /^\w*\(_*\)$/.test(outside(text));

/** A sum of sums, each times its factor. */
export function combine(...parts: [factor: number, sum: Sum][]): Sum {
  const terms = new Map<string, number>();
  let constant = 0;
  for (const [factor, sum] of parts) {
    constant += factor * sum.constant;
    for (const [text, own] of sum.terms) terms.set(text, (terms.get(text) ?? 0) + factor * own);
  }
  return { terms: new Map([...terms].filter(([, factor]) => neat(factor))), constant };
}

export const plus = (sum: Sum, constant: number): Sum => ({ ...sum, constant: sum.constant + constant });

function readTerm(text: string): Sum {
  if (IS_NUMBER.test(text)) return constantSum(Number(text));
  if (text.startsWith('-') && !/%|\bmod\b/.test(outside(text))) return combine([-1, readTerm(text.slice(1).trim())]);
  const multiple = IS_MULTIPLE.exec(text);
  return multiple ? termSum(multiple[2], Number(multiple[1])) : termSum(text);
}

export function readSum(written: number | string): Sum {
  if (typeof written === 'number') return constantSum(written);
  const text = written.replace(/^\s*=/, '').replace(/[−–]/g, '-').trim();
  const bare = outside(text);
  if (/[?<>=≤≥≠]|\b(and|or|not|xor)\b/.test(bare)) return termSum(`(${text})`);
  const parts: [number, Sum][] = [];
  let [start, sign] = [0, 1];
  for (const { index } of bare.matchAll(/[+-]|$/g)) {
    if (index < text.length && !ENDS_IN_OPERAND.test(text.slice(start, index).trimEnd())) continue;
    parts.push([sign, readTerm(text.slice(start, index).trim())]);
    [start, sign] = [index + 1, text[index] === '-' ? -1 : 1];
  }
  return combine(...parts);
}

/** A number where there are no terms. */
export function writeSum({ terms, constant }: Sum): number | string {
  if (!terms.size) return neat(constant);
  let text = '';
  const append = (factor: number, part: string): void => {
    text += text ? ` ${factor < 0 ? '-' : '+'} ${part}` : `${factor < 0 ? '-' : ''}${part}`;
  };
  for (const [term, factor] of terms) {
    const size = Math.abs(neat(factor));
    // A sign or a factor in front would bind more tightly than a remainder does.
    const loose = /%|\bmod\b/.test(outside(term)) && (size !== 1 || (factor < 0 && !text));
    append(factor, `${size === 1 ? '' : `${size} * `}${loose ? `(${term})` : term}`);
  }
  if (neat(constant)) append(constant, String(Math.abs(neat(constant))));
  return text;
}

/** The sum as one operand, in brackets unless it needs none. */
function operandOf(sum: Sum): string {
  const text = String(writeSum(sum));
  return isAtom(text) || IS_NUMBER.test(text) ? text : `(${text})`;
}

export function times(sum: Sum, factor: string): Sum {
  if (!sum.terms.size && !neat(sum.constant)) return constantSum(0);
  const sign = !sum.terms.size && sum.constant < 0 ? -1 : 1;
  return termSum(`${operandOf(combine([sign, sum]))} * ${factor}`, sign);
}

const NAMES = new RegExp(`(?<![\\p{L}\\d_$.])${NAME}`, 'gu');

/** Puts sums in the place of the names for which `replacement` has one. */
export function substitute(text: string, replacement: (name: string) => Sum | undefined): string {
  return text.replace(NAMES, (name) => {
    const sum = replacement(name);
    return sum ? operandOf(sum) : name;
  });
}

/** As `substitute`, gathering like terms. */
export function substituteIn(sum: Sum, replacement: (name: string) => Sum | undefined): Sum {
  const parts = [...sum.terms].map(([term, factor]): [number, Sum] => [
    factor,
    (IS_NAME.test(term) && replacement(term)) || termSum(substitute(term, replacement)),
  ]);
  return plus(combine(...parts), sum.constant);
}
