export type Own = <T extends { delete(): void }>(object: T) => T;

/** Runs `work`, then frees every WASM object that it passed through `own`. The garbage collector never does. */
export function freeing<Result>(work: (own: Own) => Result): Result {
  const owned: { delete(): void }[] = [];
  try {
    return work((object) => {
      owned.push(object);
      return object;
    });
  } finally {
    for (const object of owned.reverse()) object.delete();
  }
}
