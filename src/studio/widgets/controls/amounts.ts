/** How measurements are written, wherever the studio shows them. */

/** A unit to show amounts in, and what they are multiplied by for it. */
export interface Scale {
  unit: string;
  factor: number;
}

/** The unit that takes over where an amount would have too many zeros to read. */
const HANDIER: Record<string, Scale & { suits(size: number): boolean }> = {
  kg: { unit: 'g', factor: 1e3, suits: (size) => size < 1 },
  'kg·m²': { unit: 'kg·mm²', factor: 1e6, suits: (size) => size < 1e-2 },
  g·mm: { unit: 'kg·m', factor: 1e-6, suits: (size) => size >= 1e7 },
  'mm²': { unit: 'm²', factor: 1e-6, suits: (size) => size >= 1e7 },
  'mm³': { unit: 'm³', factor: 1e-9, suits: (size) => size >= 1e8 },
};

/** One scale for amounts that are read side by side. */
export function scaleFor(values: readonly number[], unit: string): Scale {
  const size = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return size && HANDIER[unit]?.suits(size) ? HANDIER[unit] : { unit, factor: 1 };
}

const SMALL = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const LARGE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });

/** Four digits, which is what the facets of a curved part allow; whole numbers are kept whole. */
export function figure(value: number): string {
  if (value !== 0 && Math.abs(value) < 1e-3) return value.toExponential(2);
  return (Math.abs(value) < 1000 ? SMALL : LARGE).format(value);
}

export function amountText(values: readonly number[], unit: string, between = '; '): string {
  const scale = scaleFor(values, unit);
  return `${values.map((value) => figure(value * scale.factor)).join(between)} ${scale.unit}`.trim();
}
