/** How the view writes supports, loads and results. */
import type { Vector } from '../../../../geometry/frame.ts';
import { norm } from '../../../../geometry/vector.ts';
import type { WrittenValue } from '../../../../grammar/document.ts';
import type { Grammar } from '../../../../grammar/grammar.ts';
import type { Region } from '../../../../grammar/studies.ts';
import { figure } from '../../../widgets/controls/amounts.ts';
import { readExpression } from '../../../widgets/controls/expression-text.ts';
import { type Condition, facesIn, KINDS } from './kinds.ts';

/** Three digits, which is more than a solve can promise. */
export const rough = (value: number): string => figure(Number(value.toPrecision(3)));

export const percent = (share: number): string =>
  share < 0.001 ? 'under 0.1%' : `${Number((100 * share).toPrecision(share < 0.1 ? 1 + Number(share >= 0.01) : 2))}%`;

export const sentence = (text: string): string =>
  `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?!]$/.test(text) ? '' : '.'}`;

const FIELD_NAMES: Record<string, string> = {
  youngsModulus: 'Young’s modulus',
  poissonsRatio: 'Poisson’s ratio',
  yieldStrength: 'yield strength',
};

/** The solver names a missing value by its key in the file, and the view by its field. */
export const withFieldNames = (fault: string): string =>
  fault.replace(/(?<=^the material has no )\w+/, (key) => FIELD_NAMES[key] ?? key);

/** As a field shows it: of a range, its value. */
export const typedValue = (value: unknown): number | string | undefined =>
  typeof value === 'object' && value ? (value as Extract<WrittenValue, object>).value : (value as number | string);

/** The numbers under the condition's own key: three for a vector. NaN where one cannot be told. */
export function numbersOf(
  { kind, written }: Condition,
  { parameters, units }: Grammar,
  key: string = kind ?? '',
): number[] {
  return [written[key]]
    .flat()
    .map((value) => readExpression(String(typedValue(value) ?? ''), parameters, 'plain', units).value);
}

/** Its size and unit; empty if it has none. */
export function amountOf(condition: Condition, grammar: Grammar): string {
  const field = condition.kind && KINDS[condition.kind].fields[0];
  if (!field) return '';
  const numbers = numbersOf(condition, grammar);
  const size = field.isVector ? norm(numbers as Vector) : numbers[0];
  if (condition.kind === 'air' && size === 0) return 'still';
  return Number.isFinite(size) ? `${figure(size)} ${field.unit}` : '';
}

export function regionText(region: Partial<Region>): string {
  const faces = facesIn(region);
  if (!faces.length) return region.on ?? '';
  return `${region.on} · ${faces.length > 2 ? `${faces.length} faces` : faces.join(', ')}`;
}

export const degrees = (celsius: number): string => `${celsius.toFixed(1)} °C`;

/** An estimated error, as a share. */
export const within = (share: number): string => `± ${share > 1 ? 'over 100%' : percent(Math.max(share, 0.001))}`;

export const withinKelvin = (error: number): string =>
  `± ${Number(Math.max(error, 0.1).toPrecision(error < 10 ? 1 : 2))} K`;
