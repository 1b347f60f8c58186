import { describe, expect, test, vi } from 'vitest';
import { localExecutor } from '../../src/explore/local-executor.ts';
import { derive, grammarOf, start } from './make.ts';

// Reaching the real limits takes seconds.
vi.mock('../../src/grammar/limits.ts', async (original) => {
  const real = await original();
  return { ...real, LIMITS: { ...real.LIMITS, matches: 1000, trials: 200_000, lineTries: 100_000 } };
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

describe('a left side of lines', () => {
  const line = (x, length) => ({ type: 'line', start: [x, 0], end: [x + length, 0] });
  const dots = (count, pick) => ({
    dimensions: 2,
    design: [{ type: 'point', repeat: count, x: 'i' }],
    rules: [{ name: 'erase', lhs: [{ type: 'point' }] }],
    stages: [{ steps: 1, pick }],
  });

  test.each(['random', 'newest', 'all'])('stops a run with one match too many, under pick %s', (pick) => {
    expect(derive(dots(1000, pick)).stopped).toBe('steps');
    expect(derive(dots(1001, pick))).toMatchObject({
      stopped: 'limit',
      applied: 0,
      message: expect.stringMatching(/"erase" has more matches/),
    });
  });

  test('stops a variation likewise', async () => {
    const executor = localExecutor(grammarOf(dots(1001, 'random')), { measure: false });
    const { derivation } = await executor.derive({ seed: 1, like: [], changes: 0 });
    expect(derivation).toMatchObject({ stopped: 'limit', applied: 0 });
  });

  test.each(['random', 'all'])('stops a run when its search runs out of tries, under pick %s', (pick) => {
    const anywhere = { type: 'point', x: { value: 1 }, y: { value: 1 } };
    const rules = [{ lhs: [{ type: 'point' }, anywhere, anywhere], when: 'L1.x + L2.x > 999' }];
    expect(derive({ ...dots(100, pick), rules })).toMatchObject({
      stopped: 'limit',
      message: expect.stringMatching(/limit of tries/),
    });
  });

  test('that can slide has matches without end, and stops no run', () => {
    const parts = { design: [line(0, 10)], rules: [{ name: 'r', lhs: [line(0, 1)] }], stages: [{ steps: 2 }] };
    expect(start(parts).matches('r').more).toMatch(/slide/);
    expect(derive(parts)).toMatchObject({ stopped: 'steps', applied: 2 });
  });
});
