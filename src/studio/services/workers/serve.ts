import { expose } from 'comlink';

/** The worker's end of a `Background`. */
export function serve(api: object): void {
  expose(api);
  // A worker that is killed sends no event, but it does let go of its locks.
  if (!navigator.locks) return;
  const lifeLock = crypto.randomUUID();
  navigator.locks
    .request(lifeLock, () => new Promise(() => postMessage({ lifeLock })))
    .catch(() => {
      // Locks are denied where storage is. The worker does its work all the same.
    });
}
