/** What a job ends with when it is cancelled. `reportError` passes over it. */
export class Cancelled extends Error {
  override name = 'Cancelled';
}

export class WorkerCrash extends Error {
  override name = 'WorkerCrash';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
