import { describe, expect, test } from 'vitest';
import { replay } from '../../src/engine/replay.ts';
import { batch, seededRuns, variationsOf } from '../../src/explore/batch.ts';
import { checkGoals, judge } from '../../src/explore/goals.ts';
import { DesignSet } from '../../src/explore/identity/design-set.ts';
import { localExecutor } from '../../src/explore/local-executor.ts';
import { paretoFront } from '../../src/explore/pareto.ts';
import { requireGoals, search } from '../../src/explore/search.ts';
import { mostDifferentFirst } from '../../src/explore/variety.ts';
import { unpack } from '../../src/geometry/packed.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { example, grammarOf, tower } from './grammars.ts';

async function searched(document, evaluations, { measure = false, seed = 1, chains = 2 } = {}) {
  const grammar = grammarOf(document);
  const goals = requireGoals(grammar);
  const rows = [];
  await search(localExecutor(grammar, { measure }), grammar, goals, { seed, evaluations, chains }, (candidate) =>
    rows.push({ candidate, ...judge(candidate, goals) }),
  );
  const passing = rows.filter(({ fault }) => !fault);
  return { grammar, rows, front: paretoFront(passing, ({ costs }) => costs) };
}

async function collect(candidates) {
  const found = [];
  for await (const candidate of candidates) if (candidate) found.push(candidate);
  return found;
}

describe('goals', () => {
  const verdictOn = async (keys) => {
    const grammar = grammarOf(tower({ ...keys, stages: [{ steps: 1 }] }));
    const [candidate] = await collect(
      batch(localExecutor(grammar, { measure: true }), seededRuns(1, 1), new DesignSet(grammar, 'placed')),
    );
    return judge(candidate, checkGoals(grammar, true).goals);
  };

  test('an unknown name is placed, with a suggestion', () => {
    expect(() => requireGoals(grammarOf(tower({ goals: { minimize: ['mas'] } })))).toThrow(/goals.minimize.*"mass"/);
    expect(() => requireGoals(grammarOf(tower()))).toThrow(/minimize or maximize/);
  });

  test('a verdict gives the reason', async () => {
    expect((await verdictOn({ goals: { maximize: ['volume / sizeZ'] } })).costs).toEqual([-1]);
    expect((await verdictOn({ goals: { constraints: ['bodies > 1'] } })).fault).toEqual({
      kind: 'infeasible',
      reason: 'breaks bodies > 1 (bodies is 1)',
    });
    expect((await verdictOn({ nonterminals: ['top'] })).fault.kind).toBe('unfinished');
    expect((await verdictOn({ goals: { minimize: ['stress'] } })).fault.reason).toMatch(/"stress"/);
    expect((await verdictOn({ goals: { minimize: ['1 / (bodies - 1)'] } })).fault.kind).toBe('failed');
  });

  test('a constraint that is missed by more counts for more', async () => {
    const [near, far] = await Promise.all([2, 9].map((n) => verdictOn({ goals: { constraints: [`bodies >= ${n}`] } })));
    expect(far.violation).toBeGreaterThan(near.violation);
  });
});

describe('annealing', () => {
  test('finds the tallest tower of twelve storeys, one of 531,441', async () => {
    const { front, rows } = await searched(tower({ stages: [{ steps: 12 }], goals: { maximize: ['sizeZ'] } }), 120);
    expect(front[0].numbers.get('sizeZ')).toBe(36);
    expect(rows).toHaveLength(120);
  });

  test('undoes applications to meet a constraint that no run meets', async () => {
    const goals = { maximize: ['elements'], constraints: ['sizeZ <= 5'] };
    const { front } = await searched(tower({ stages: [{ steps: 12 }], goals }), 200);
    expect(front[0].numbers.get('applied')).toBe(5);
  });

  test('finds the whole front of two objectives', async () => {
    const goals = { maximize: ['sizeZ'], minimize: ['applied'] };
    const { front } = await searched(tower({ stages: [{ steps: 5 }], goals }), 300, { chains: 4 });
    const points = new Set(front.map(({ numbers }) => `${numbers.get('applied')}:${numbers.get('sizeZ')}`));
    expect([...points]).toEqual(['0:0', '1:3', '2:6', '3:9', '4:12', '5:15']);
  });

  test('ends when a small language is used up, and measures no design twice', async () => {
    const { rows } = await searched(tower({ goals: { maximize: ['sizeZ'] } }), 1000, { chains: 1 });
    expect(rows.length).toBeLessThanOrEqual(1 + 3 + 9 + 27);
  });

  test.each([1, 2])('moves matches: the polyomino with the smallest box is the square (seed %i)', async (seed) => {
    const { front } = await searched(
      { ...example('polyominoes'), goals: { minimize: ['sizeX + sizeY'], constraints: ['elements == 9'] } },
      400,
      { seed },
    );
    expect(front[0].costs).toEqual([60]);
  });

  test('improves the heat sink within its mass, and its moves derive the result', async () => {
    const { front, rows, grammar } = await searched(example('search-heat-sink'), 80, { measure: true });
    const [{ numbers, candidate }] = front;
    expect(numbers.get('mass')).toBeLessThanOrEqual(0.14);
    // The last fin stands within one gap and one thickness of the base's end.
    expect(Math.max(...unpack(candidate.design).map(({ frame }) => frame[3]))).toBeGreaterThan(77 - 8 - 3);
    expect(numbers.get('heat')).toBeGreaterThan(1.1 * rows.find(({ fault }) => !fault).numbers.get('heat'));
    const derivation = startDerivation(grammar);
    expect(replay(derivation, candidate.moves).broken).toBeNull();
    expect(derivation.elements()).toEqual(unpack(candidate.design));
  });
});

describe('more like this', () => {
  test('a variation of a run keeps most of it, and most variations are new', async () => {
    const grammar = grammarOf(example('search-heat-sink'));
    const executor = localExecutor(grammar, { measure: false });
    const original = await executor.derive({ seed: 3 });
    const fins = ({ design }) => unpack(design).flatMap(({ label, sizes }) => (label === 'fin' ? `${sizes}` : []));
    expect(fins(await executor.derive({ seed: 9, like: original.moves, changes: 0 }))).toEqual(fins(original));
    const variations = await collect(batch(executor, variationsOf(original, 1, 24), new DesignSet(grammar, 'placed')));
    expect(variations.length).toBeGreaterThan(18);
    const close = variations.filter((each) => fins(each).filter((fin) => fins(original).includes(fin)).length > 5);
    expect(close.length).toBeGreaterThan(6);
  });

  test('a derivation outside the stages is varied as it is', async () => {
    const grammar = grammarOf(example('polyominoes'));
    const executor = localExecutor(grammar, { measure: false });
    const like = [{ kind: 'run', seed: 1, steps: 12 }];
    expect((await executor.derive({ seed: 1, like, changes: 0 })).design.count).toBe(13);
  });

  test.each([
    ['steps', {}, undefined, 3],
    ['no-match', { rules: [{ ...tower().rules[0], when: 'world.z < 1' }] }, undefined, 1],
    ['steps', { rules: [{ ...tower().rules[0], when: 'world.z < 1' }], stages: [{}, { steps: 0 }] }, undefined, 1],
    ['limit', {}, 3, 2],
  ])('a variation says why it stopped, as a run does: %s', async (stopped, keys, elementLimit, applied) => {
    const executor = localExecutor(grammarOf(tower(keys)), { measure: false, elementLimit });
    const run = await executor.derive({ seed: 1 });
    const variation = await executor.derive({ seed: 1, like: run.moves, changes: 0 });
    for (const { derivation } of [run, variation]) expect(derivation).toEqual({ seed: 1, applied, stopped });
  });

  test('the most different come first', () => {
    const design = startDerivation(grammarOf(tower())).pack();
    const order = mostDifferentFirst([0, 1, 9, 5, 10], (mass) => ({ design, numbers: new Map([['mass', mass]]) }));
    expect(order.slice(0, 3)).toEqual([0, 10, 5]);
  });
});
