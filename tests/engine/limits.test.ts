import { describe, expect, test, vi } from 'vitest';
import { derive, start } from './make.ts';

// Reaching the real limits takes seconds.
vi.mock('../../src/grammar/limits.ts', async (original) => {
  const real = await original();
  return { ...real, LIMITS: { ...real.LIMITS, matches: 1000, trials: 200_000 } };
});

describe('a left side with too many ways to match', () => {
  const design = [{ type: 'marker', repeat: 200, x: 'i' }];
  const lhs = [{ type: 'marker' }, ...Array(5).fill({ type: 'marker', x: { value: 1 } })];

  test('stops a run at the limit', () =>
    expect(derive({ design, rules: [{ lhs }] })).toMatchObject({ stopped: 'limit', applied: 0 }));

  test('is named if its search would never end', () => {
    expect(() => start({ design, rules: [{ name: 'r', lhs, when: 'L5.x > 999' }] }).matches('r')).toThrow(
      /rule "r", lhs: has more than/,
    );
  });
});
