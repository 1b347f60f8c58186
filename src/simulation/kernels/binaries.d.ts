/** Written from assembly/ by scripts/build-kernels.mjs, in base 64: for shared memory, and for a thread's own. */
export const SHARED: string;
export const UNSHARED: string;
