import { z } from 'zod';
import { DISTINCTIONS } from '../../explore/identity/design-set.ts';
import type { GrammarDocument } from '../../grammar/document.ts';
import { isObject } from '../../grammar/json.ts';

export const EVALUATOR_FORMATS = ['stl', 'step'] as const;
export const MOST_DESIGNS = 10_000_000;
export const MOST_CHAINS = 10_000;

const count = z.int().min(1).max(MOST_DESIGNS);

/** All that decides the results of an `explore` or a `search`. It heads the journal, so it is read back from a file. */
export const EXPLORATION = z.object({
  document: z.custom<GrammarDocument>(isObject),
  parameters: z.custom<Record<string, number>>(
    (value) => isObject(value) && Object.values(value).every(Number.isFinite),
  ),
  seed: z.int().min(0),
  measure: z.boolean(),
  /** Only a digest of the command: enough to tell two evaluators apart, and nothing that could be run. */
  evaluator: z.object({ digest: z.string(), format: z.enum(EVALUATOR_FORMATS) }).nullable(),
  shard: z.object({ index: count, count }),
  method: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('explore'), count, distinct: z.enum(DISTINCTIONS) }),
    z.object({ kind: z.literal('search'), evaluations: count, chains: z.int().min(1).max(MOST_CHAINS) }),
  ]),
});

export type Exploration = z.infer<typeof EXPLORATION>;

/** The first thing in which two explorations differ, shards aside; null if they are one. */
export function differenceOf(a: Exploration, b: Exploration): string | null {
  const aspects = ({
    document,
    parameters,
    seed,
    measure,
    evaluator,
    method,
  }: Exploration): Record<string, unknown> => {
    const { kind, ...options } = method;
    const flags = Object.fromEntries(Object.entries(options).map(([key, value]) => [`--${key}`, value]));
    return {
      command: kind,
      grammar: document,
      '--set': parameters,
      '--seed': seed,
      '--no-measure': measure,
      '--evaluator': evaluator,
      ...flags,
    };
  };
  const [first, second] = [aspects(a), aspects(b)];
  return Object.keys(first).find((key) => JSON.stringify(first[key]) !== JSON.stringify(second[key])) ?? null;
}
