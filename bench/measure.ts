import { readFileSync } from 'node:fs';
import type { GrammarDocument } from '../src/grammar/document.ts';
import { readDocument } from '../src/grammar/read.ts';

/** The path is from the project's root. */
export const read = (path: string): GrammarDocument => readDocument(readFileSync(path));

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median milliseconds of each piece of work. They take turns, so that a busy spell of the machine slows them all. */
export async function inTurns(runs: number, ...works: (() => unknown)[]): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      await work();
      times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

const figure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** Prints a line of the table. */
export function report(work: string, ratio: number, target: string, met: boolean, detail: string): void {
  console.log(`| ${work} | ${figure(ratio)} | ${target} | ${met ? 'yes' : 'no'} | ${detail} |`);
}

const against = (time: number, baseline: number): string => `${figure(time)} ms against ${figure(baseline)} ms`;

export function atMost(work: string, limit: number, [time, baseline]: number[]): void {
  report(work, time / baseline, `at most ${figure(limit)}`, time / baseline <= limit, against(time, baseline));
}

export function atLeast(work: string, limit: number, [time, baseline]: number[]): void {
  report(work, time / baseline, `at least ${figure(limit)}`, time / baseline >= limit, against(time, baseline));
}
