import { setOC } from 'replicad';
import start from 'replicad-opencascadejs';

let loading: Promise<void> | undefined;

/** Fetches and compiles OpenCascade. It reports on every file that it writes; none of that is for the user. */
export function loadOpenCascade(): Promise<void> {
  const silent = (): void => {};
  loading ??= start({ print: silent, printErr: silent }).then(setOC, (error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
