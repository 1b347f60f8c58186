import type { Random } from '../geometry/random.ts';
import { tidy } from '../geometry/tolerance.ts';
import type { Range } from '../grammar/document.ts';
import type { FreeValue } from './results.ts';
import type { Quantity } from './scope.ts';

/** Gives a free value its number; `copy` counts the copies of a repeated element. */
export type ValueSource = (free: FreeValue, copy: number) => number;

const OPEN_ANGLE = 45;

/** A missing end lies half of `value` away from it, or 45° for an angle. */
export function freeValueOf({ name, kind, key }: Quantity, range: Range): FreeValue {
  const step = range.step ?? (kind === 'count' ? 1 : undefined);
  const value = Math.min(range.max ?? Infinity, Math.max(range.min ?? -Infinity, range.value));
  const open = kind === 'angle' ? OPEN_ANGLE : Math.abs(value) / 2 || 1;
  const reach = step ? Math.max(1, Math.floor(open / step)) * step : open;
  const [least, most] =
    key === 'sweep' ? [Math.min(value, 1), 360] : key.startsWith('latitude') ? [-90, 90] : [-Infinity, Infinity];
  const min = range.min ?? Math.max(least, value - reach);
  return { name, value, min, max: range.max ?? Math.min(most, value + reach), ...(step ? { step } : {}) };
}

/** Infinity for a continuous range. */
export function choiceCount({ min, max, step }: FreeValue): number {
  if (min === max) return 1;
  return step ? Math.floor((max - min) / step + 1e-9) + 1 : Infinity;
}

export const choiceAt = ({ min, step = 0 }: FreeValue, index: number): number => tidy(min + index * step);

const copyName = (free: FreeValue, copy: number): string => (copy ? `${free.name}[${copy}]` : free.name);

export function drawing(random: Random): ValueSource {
  return (free) => (free.step ? choiceAt(free, random.below(choiceCount(free))) : random.between(free.min, free.max));
}

/** A later copy that has no value of its own takes the first copy's. */
export function given(values: Readonly<Record<string, number>>): ValueSource {
  const lookUp = (name: string): number | undefined => (Object.hasOwn(values, name) ? values[name] : undefined);
  return (free, copy) => lookUp(copyName(free, copy)) ?? lookUp(free.name) ?? free.value;
}

/** The `index`th combination of stepped values, counting like an odometer. */
export function combination(index: number): ValueSource {
  let rest = index;
  return (free) => {
    const count = choiceCount(free);
    const choice = rest % count;
    rest = Math.floor(rest / count);
    return choiceAt(free, choice);
  };
}

/** Chooses as `choose` does, and notes each choice in `values`. */
export function noting(choose: ValueSource, values: Map<string, number>): ValueSource {
  return (free, copy) => {
    const value = choose(free, copy);
    values.set(copyName(free, copy), value);
    return value;
  };
}
