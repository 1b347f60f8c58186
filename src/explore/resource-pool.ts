/** Lends out a few resources, such as workers, to jobs in the order in which they ask. */
export function resourcePool<Resource>(
  resources: Resource[],
): <Result>(job: (resource: Resource) => Promise<Result>) => Promise<Result> {
  const idle = [...resources];
  const waiting: ((resource: Resource) => void)[] = [];
  return async (job) => {
    const resource = idle.length ? (idle.pop() as Resource) : await new Promise<Resource>((take) => waiting.push(take));
    try {
      return await job(resource);
    } finally {
      const next = waiting.shift();
      if (next) next(resource);
      else idle.push(resource);
    }
  };
}
