import { describe, expect, test } from 'vitest';
import { movesUpTo, replay } from '../../src/engine/replay.ts';
import { box, cube, derive, start } from './make.ts';

const grow = (move, rest = {}) => ({ lhs: [cube()], rhs: [{ like: 'L0' }, { like: 'L0', ...move }], ...rest });
const steer = (move, rest = {}) => ({
  lhs: [cube({ label: 'a' })],
  rhs: [
    { like: 'L0', label: null },
    { like: 'L0', ...move },
  ],
  ...rest,
});
const seed = [cube({ label: 'a' })];

describe('identity', () => {
  test('a kept element keeps its id and its age under a new label', () => {
    const design = [cube({ id: 'first', label: 'a' }), cube({ x: -50 })];
    const { elements } = derive({ design, rules: [steer({ x: 10 })] }, { steps: 1 });
    expect(elements.map(({ id, label }) => [id, label])).toEqual([
      ['first', null],
      ['C1', null],
      ['C2', 'a'],
    ]);
  });

  test('made-up ids never meet written ones', () => {
    const { elements } = derive({ design: [cube({ id: 'C2' }), cube({ y: 50 })], rules: [grow({ x: 10 })] });
    expect(new Set(elements.map(({ id }) => id)).size).toBe(12);
  });

  test('an element that is written out again keeps its id, also in parallel', () => {
    const rules = [10, -10].map((x) => ({ lhs: [cube()], rhs: [cube(), cube({ x })] }));
    const { elements } = derive({ design: [cube({ id: 'middle' })], rules, stages: [{ steps: 3, pick: 'all' }] });
    expect(elements.map(({ x }) => x).sort((a, b) => a - b)).toEqual([-30, -20, -10, 0, 10, 20, 30]);
    expect(elements.find(({ x }) => x === 0).id).toBe('middle');
  });

  test('twins count once, in the initial design and on a right side', () => {
    const rules = [{ lhs: [cube()], rhs: [{ type: 'marker', repeat: 9, yaw: '90 * i' }] }];
    expect(derive({ design: [cube(), cube({ x: 5e-5, yaw: 360 })], rules })).toMatchObject({
      applied: 1,
      elements: { length: 4 },
    });
  });

  test('a new colour is a change, once', () => {
    expect(
      derive({ design: [cube()], rules: [{ lhs: [cube()], rhs: [{ like: 'L0', color: '#ff0000' }] }] }),
    ).toMatchObject({ applied: 1, elements: [{ color: '#ff0000' }] });
  });
});

describe('free values', () => {
  const lengths = (length, rest = {}) =>
    derive({
      design: [{ type: 'marker' }],
      rules: [{ lhs: [{ type: 'marker' }], rhs: [box(length, 1, 1, { repeat: 2000, y: 'i' })], ...rest }],
    }).elements.map(({ sizes }) => sizes[0]);

  test('are uniform on their steps, ends included', () => {
    const drawn = lengths({ value: 0.1, min: 0.1, max: 0.7, step: 0.2 });
    for (const length of [0.1, 0.3, 0.5, 0.7])
      expect(Math.abs(drawn.filter((each) => each === length).length - 500)).toBeLessThan(70);
  });

  test('a variable is drawn once for all', () =>
    expect(new Set(lengths('v', { variables: { v: { value: 5, min: 1, max: 9 } } })).size).toBe(1));

  test('a stage finds the last free value of a stepped range', () => {
    const rules = [
      { lhs: [{ type: 'marker' }], rhs: [{ like: 'L0' }, cube({ x: { value: 0, min: 0, max: 299, step: 1 } })] },
    ];
    expect(derive({ design: [{ type: 'marker' }], rules }, { steps: 999 })).toMatchObject({
      applied: 300,
      stopped: 'no-match',
    });
  });
});

describe('stages', () => {
  test('random order goes by weight', () => {
    const rules = [steer({ x: 10 }, { weight: 3 }), steer({ y: 10 }), steer({ z: 10 }, { weight: 0 })];
    const last = derive({ design: seed, rules, stages: [{ steps: 4000, order: 'random' }] }).elements.at(-1);
    expect(Math.abs(last.x / 10 - 3000)).toBeLessThan(100);
    expect(last.z).toBe(0);
  });

  test('oldest grows breadth first', () => {
    const rules = [grow({ x: 10 })];
    const { elements } = derive({ design: [cube(), cube({ y: 50 })], rules, stages: [{ steps: 4, pick: 'oldest' }] });
    expect(elements.slice(2).map(({ x, y }) => [x, y])).toEqual([
      [10, 0],
      [10, 50],
      [20, 0],
      [20, 50],
    ]);
  });

  test('the last stage takes what is left of the steps', () => {
    const rules = [steer({ x: 10 }, { name: 'x' }), steer({ y: 10 }, { name: 'y' })];
    const last = (steps) =>
      derive(
        {
          design: seed,
          rules,
          stages: [
            { rules: ['x'], steps: 3 },
            { rules: ['y'], steps: 1 },
          ],
        },
        { steps },
      ).elements.at(-1);
    expect([last(2), last(9)]).toMatchObject([
      { x: 20, y: 0 },
      { x: 30, y: 60 },
    ]);
  });

  test('a seed always gives the same design, and another seed another', () => {
    const parts = {
      design: [cube()],
      rules: [grow({ x: 10 }), grow({ y: 10 })],
      stages: [{ steps: 50, order: 'random' }],
    };
    expect(derive(parts, { seed: 7 }).elements).toEqual(derive(parts, { seed: 7 }).elements);
    expect(derive(parts, { seed: 7 }).elements).not.toEqual(derive(parts, { seed: 8 }).elements);
  });

  test('a run stops at the limit on elements and keeps what it has', () => {
    const result = derive({ design: [cube()], rules: [grow({ x: 10 })] }, { steps: 1e9, elementLimit: 25 });
    expect(result).toMatchObject({ stopped: 'limit', applied: 24, message: expect.stringContaining('unfinished') });
  });

  test('a run says which refusal ended it', () => {
    const design = [...seed, box(5, 50, 50, { id: 'W', x: 30, label: 'wall' })];
    expect(derive({ design, rules: [steer({ x: 10 }, { avoid: ['wall'] })] }).message).toContain('R1 would enter W');
  });

  test('removing an obstacle lets a refused match apply', () => {
    const wall = box(5, 50, 50, { x: 30, label: 'wall' });
    const rules = [steer({ x: 10 }, { avoid: ['wall'] }), { lhs: [{ ...wall, x: 0 }] }];
    expect(
      derive({ design: [...seed, wall], rules, stages: [{ steps: 6, order: 'priority' }] }).elements.at(-1).x,
    ).toBe(50);
  });
});

test('frames stay orthonormal, and a ring still closes, after 36,000 turns', () => {
  const rules = [{ lhs: [cube()], rhs: [{ like: 'L0' }, { like: 'L0', x: 0.5, yaw: 0.01 }] }];
  const { applied, elements } = derive({
    design: [cube({ pitch: 33, roll: 12 })],
    rules,
    stages: [{ steps: 40_000, pick: 'newest' }],
  });
  const f = elements.at(-1).frame;
  expect(applied).toBe(35_999);
  expect(Math.abs(Math.hypot(f[0], f[1], f[2]) - 1) + Math.abs(f[0] * f[4] + f[1] * f[5] + f[2] * f[6])).toBeLessThan(
    1e-14,
  );
});

describe('replay', () => {
  const parts = (height) => ({
    design: [box(10, 10, height, { label: 'a' })],
    rules: [
      {
        name: 'up',
        lhs: [box(10, 10, { value: 10, min: 4 }, { label: 'a' })],
        rhs: [
          { like: 'L0', label: null },
          { like: 'L0', z: 'L0.height', height: 'L0.height - 2', yaw: { value: 0, min: 0, max: 90 } },
        ],
      },
    ],
  });
  const moves = [];
  const first = start(parts(10));
  first.run({ seed: 3, onApplied: (move) => moves.push(move) });

  test("a run's applications give its design again", () => {
    const again = start(parts(10));
    expect(replay(again, moves).broken).toBeNull();
    expect(again.elements()).toEqual(first.elements());
  });

  test('says at which step a choice no longer fits', () =>
    expect(replay(start(parts(7)), moves).broken).toMatchObject({ move: 2, step: 3 }));

  test('a run can be cut short for a branch', () => {
    const branch = start(parts(10));
    replay(branch, movesUpTo([{ kind: 'run', seed: 3 }], [first.applied], 2));
    expect(branch.elements()).toEqual(first.elements(2));
  });
});
