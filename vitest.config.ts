import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These replace a module, so they cannot share the loaded modules as all other files do. */
const MOCKING = ['tests/engine/limits.test.ts', 'tests/cli/unfused.test.ts'];

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on a small machine is half of them.
    maxWorkers: Math.min(availableParallelism(), 6),
    projects: [
      {
        test: {
          name: 'core',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/browser/**', ...MOCKING],
          isolate: false,
          testTimeout: 60_000,
        },
      },
      { test: { name: 'mocking', include: MOCKING, testTimeout: 60_000 } },
      {
        test: {
          name: 'browser',
          include: ['tests/browser/**/*.test.ts'],
          isolate: false,
          testTimeout: 180_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
