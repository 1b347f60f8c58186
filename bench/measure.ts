/** One line of the benchmark's table: a ratio of two things measured in the same run. */
export interface Row {
  work: string;
  ratio: number;
  target: string;
  met: boolean;
  detail: string;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of some runs, each begun with the garbage of the last one collected. */
export function milliseconds(work: () => unknown, runs = 5): number {
  return median(
    Array.from({ length: runs }, () => {
      globalThis.gc?.();
      const start = performance.now();
      work();
      return performance.now() - start;
    }),
  );
}

export function atMost(work: string, limit: number, time: number, baseline: number): Row {
  const ratio = time / baseline;
  return {
    work,
    ratio,
    target: `at most ${limit}`,
    met: ratio <= limit,
    detail: `${timeText(time)} against ${timeText(baseline)}`,
  };
}

export const timeText = (time: number): string => `${time.toLocaleString('en-US', { maximumSignificantDigits: 3 })} ms`;
