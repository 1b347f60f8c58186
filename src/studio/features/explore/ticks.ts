const formats = (notation: 'standard' | 'compact'): Intl.NumberFormat[] =>
  [4, 6, 9].map((digits) => new Intl.NumberFormat('en', { notation, maximumSignificantDigits: digits }));

const [PLAIN, COMPACT] = [formats('standard'), formats('compact')];

/** The shortest labels that tell the ticks of an axis apart. */
export function tickLabels(ticks: readonly number[]): string[] {
  const choices = (ticks.some((tick) => Math.abs(tick) >= 1e5) ? COMPACT : PLAIN).map(({ format }) =>
    ticks.map((tick) => format(tick)),
  );
  return choices.find((labels) => new Set(labels).size === ticks.length) ?? ticks.map(String);
}

/** At most `count` + 1 round numbers from `low` to `high`. */
export function ticksBetween(low: number, high: number, count: number): number[] {
  if (!(low < high)) return low === high ? [low] : [];
  const least = (high - low) / (count + 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => power * factor > least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step + 0);
}
