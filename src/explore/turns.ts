/** Lends out a few things, such as workers, to jobs in the order in which they ask. */
export function takingTurns<Thing>(
  things: Thing[],
): <Result>(job: (thing: Thing) => Promise<Result>) => Promise<Result> {
  const idle = [...things];
  const waiting: ((thing: Thing) => void)[] = [];
  return async (job) => {
    const thing = idle.length ? (idle.pop() as Thing) : await new Promise<Thing>((take) => waiting.push(take));
    try {
      return await job(thing);
    } finally {
      const next = waiting.shift();
      if (next) next(thing);
      else idle.push(thing);
    }
  };
}
