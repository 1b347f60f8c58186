import { setFlagsFromString } from 'node:v8';

/**
 * A solve runs much code for a few seconds only, on every core. Left alone, V8 spends a core on inlining that comes too
 * late to pay, and collects garbage in too small a nursery. No result depends on this.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--semi-space-growth-factor=16');
}
