/** Turns what people type and paste into mathjs syntax. Characters keep their places, for the sake of messages. */
import { ExpressionError } from './error.ts';

export const EXPRESSION_LIMITS = { length: 10_000, nesting: 100 };

export const NAME_PATTERN = '[\\p{L}_$][\\p{L}\\p{M}\\d_$]*';

const LOOKALIKES: [RegExp, string][] = [
  [/[\s\u200b]/g, ' '],
  [/[−–]/g, '-'],
  [/[×·⋅]/g, '*'],
  [/÷/g, '/'],
  [/(?<=[\d)] ?)[º˚]/g, '°'],
  [/(?<=[\d)] ?)["”]/g, '″'],
  // mathjs would take this `in` for its operator of conversion.
  [/(?<=[\d).] {0,20})in(?![\p{L}\d_])/gu, 'IN'],
  [/≤/g, '<='],
  [/≥/g, '>='],
  [/≠/g, '!='],
  [/²/g, '^2'],
  [/³/g, '^3'],
];

const NAME_BRACKET_OR_DIGITS = new RegExp(
  `${NAME_PATTERN}( *\\()?|[()]|\\d+(?:(?:[.,]|[ '’](?=\\d{3}(?!\\d)))\\d+)*`,
  'gu',
);
const KEYWORD_BRACKET = /^(and|or|not|xor) *\($/;

/** One number with a decimal comma or grouped thousands, as plain digits and a point. */
function plainDigits(written: string, position: number): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(written)) {
    const [decimal, whole] = [written.replace(',', '.'), written.replace(',', '')];
    throw new ExpressionError(`"${written}" could mean ${Number(decimal)} or ${whole}; write one of those`, position);
  }
  if (/^\d+([.,]\d+)?$/.test(written)) return written.replace(',', '.');
  const grouped = /^[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?$/.exec(written);
  if (!grouped) throw new ExpressionError(`"${written.slice(0, 40)}" is not a number`, position);
  return written.replaceAll(grouped[1], '').replace(',', '.');
}

export function respell(typed: string): string {
  if (typed.length > EXPRESSION_LIMITS.length) {
    throw new ExpressionError(`the expression is longer than the limit of ${EXPRESSION_LIMITS.length} characters`);
  }
  let text = typed.normalize('NFC').replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
  for (const [pattern, plain] of LOOKALIKES) text = text.replace(pattern, plain);
  // A spreadsheet's formula, and a mixed fraction such as 1 1/2.
  text = text.replace(/^( *)=/, '$1 ').replace(/^( *-?)(\d+) (\d{1,2}\/\d+)/, '$1($2+$3)');

  // For each open bracket, whether it is a function's: there a comma separates arguments.
  const brackets: boolean[] = [];
  return text.replace(NAME_BRACKET_OR_DIGITS, (token, called: string | undefined, position: number) => {
    if (token === ')') brackets.pop();
    else if (called || token === '(') brackets.push(Boolean(called) && !KEYWORD_BRACKET.test(token));
    if (brackets.length > EXPRESSION_LIMITS.nesting) {
      throw new ExpressionError(`brackets are nested deeper than the limit of ${EXPRESSION_LIMITS.nesting}`, position);
    }
    if (!/^\d/.test(token) || brackets.at(-1)) return token;
    return plainDigits(token, position).padStart(token.length);
  });
}
