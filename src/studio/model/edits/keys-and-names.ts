/** Small edits to a grammar as written, which keep its file free of keys that only repeat a default. */

/** Sets the key, or removes it where the value is undefined or the default. */
export function setKey<Target extends object, Key extends keyof Target>(
  target: Target,
  key: Key,
  value: Target[Key] | undefined,
  byDefault?: Target[Key],
): void {
  const isEmpty = typeof value === 'object' && value !== null && Object.keys(value).length === 0;
  if (value === undefined || value === byDefault || isEmpty) delete target[key];
  else target[key] = value;
}

export function moveItem<Item>(list: Item[], from: number, to: number): void {
  list.splice(to, 0, ...list.splice(from, 1));
}

/** The first of `name(1)`, `name(2)`, ... that is not taken. */
export function firstFree(name: (count: number) => string, taken: Iterable<string>, from = 1): string {
  const names = new Set(taken);
  let count = from;
  while (names.has(name(count))) count++;
  return name(count);
}

/** "a, b" and "a; b" are both two labels. */
export const splitLabels = (text: string): string[] => [
  ...new Set(
    text
      .split(/[,;]/)
      .map((label) => label.trim())
      .filter(Boolean),
  ),
];
