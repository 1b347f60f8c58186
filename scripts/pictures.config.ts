import { defineConfig } from 'vitest/config';

/** The pictures are taken with the browser tests' own harness, which runs under Vitest. */
export default defineConfig({
  test: { include: ['scripts/take-pictures.ts'], testTimeout: 230_000, expect: { poll: { timeout: 60_000 } } },
});
