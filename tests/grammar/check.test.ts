import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src/expressions/number.ts';
import { checkGrammar, checkStages, requireGrammar } from '../../src/grammar/check.ts';
import { describeProblem } from '../../src/grammar/problem.ts';
import { cube, documentOf, spiral } from './samples.ts';

const problemsOf = (keys, parameters) => checkGrammar(documentOf(keys), parameters).problems.map(describeProblem);
const ruled = (rule) => ({ parameters: { p: 2, m: 1 }, rules: [{ name: 'r', lhs: [cube], ...rule }] });
const line = { type: 'line', start: [0, 0], end: [3, 4] };
const free = { value: 5, min: 1, max: 9 };

describe('a sound grammar', () => {
  test('has every default filled in', () => {
    const { rules, stages, tolerance } = requireGrammar(
      documentOf({ rules: [{ lhs: [{ type: 'cylinder', radius: '1 cm', height: 2 }] }] }),
    );
    expect(rules[0]).toMatchObject({ name: 'rule 1', enabled: true, weight: 1, tolerance, rhs: [], when: null });
    expect(rules[0].lhs[0]).toMatchObject({ id: 'L0', label: null, role: 'add' });
    expect(rules[0].lhs[0].sizes.map((size) => size.value)).toEqual([10, 2, 360]);
    expect(stages).toEqual([{ rules: [0], steps: { kind: 'fixed', value: 10 }, order: 'list', pick: 'random' }]);
  });

  test('only the first copy that overrides no geometry is the matched element', () => {
    const rhs = [{ like: 'L0', x: 0 }, { like: 'L0', mirrored: true }, { like: 'L0', label: 'a' }, { like: 'L0' }];
    const copies = requireGrammar(documentOf(ruled({ rhs }))).rules[0].rhs;
    expect(copies.map((copy) => copy.keeps)).toEqual([false, false, true, false]);
    expect(copies[3].sizes.map((size) => size.expression.text)).toEqual(['L0.length', 'L0.width', 'L0.height']);
    expect(copies[3].label).toBeUndefined();
  });

  test("a line's length can be read", () => {
    const { when } = requireGrammar(documentOf(ruled({ lhs: [line], when: 'L0.length' }))).rules[0];
    expect(evaluate(when, (name) => ({ 'L0.endX': 3, 'L0.endY': 4 })[name] ?? 0)).toBe(5);
  });

  test.each([
    [
      'the left side reads a right-side value that is not drawn',
      { when: 'v > 1', variables: { v: 'R0.x + L0.width' }, rhs: [cube] },
    ],
    ['the reference stands at a parameter', { lhs: [{ ...cube, x: '2 * p' }] }],
    [
      'a count reads a size of its own element',
      { rhs: [{ ...cube, repeat: 'R0.height', z: 'i * R0.height / R0.repeat' }] },
    ],
    [
      'an unless element reads itself',
      { unless: [{ ...cube, length: { value: 1 }, width: 'U0.length', x: 'L0.length' }] },
    ],
    [
      'a fixed size is bounded by a related one',
      { rhs: [{ type: 'torus', majorRadius: 'L0.width', minorRadius: 500 }] },
    ],
    ['a step has one end', { rhs: [{ ...cube, x: { value: 1, max: 5, step: 1 } }] }],
    ['a name is one that JavaScript uses', { variables: JSON.parse('{ "__proto__": 1, "constructor": "__proto__" }') }],
  ])('%s', (_, rule) => expect(problemsOf(ruled(rule))).toEqual([]));

  test('elements of the initial design read each other', () => {
    expect(
      problemsOf({
        design: [
          { ...cube, z: 'base.height + i', repeat: 2 },
          { id: 'base', ...cube },
        ],
      }),
    ).toEqual([]);
  });
});

describe('each mistake is one problem, with its place', () => {
  test.each([
    [{ rhs: [{ ...cube, hieght: 1 }] }, /element R0, hieght: .*did you mean "height"/],
    [{ rhs: [{ ...cube, radius: 1 }] }, /element R0, radius: a box has no radius/],
    [{ rhs: [{ type: 'cylinder', radius: 1 }] }, /element R0, height: is missing/],
    [{ rhs: [{ ...cube, type: 'bxo' }] }, /element R0, type: .*did you mean "box"/],
    [{ rhs: [{ ...cube, length: true }] }, /element R0, length: must be a number, an expression or \{ value, min/],
    [{ rhs: [{ ...cube, length: { min: 1 } }] }, /element R0, length\.value: is missing/],
    [{ rhs: [{ ...cube, length: -1, width: 'p' }] }, /element R0, length: .*not -1/],
    [{ rhs: [{ ...cube, yaw: '2 in' }] }, /element R0, yaw: .*an angle is needed/],
    [{ rhs: [{ ...cube, x: '2 m' }] }, /element R0, x: "m" is both a unit and a name/],
    [{ rhs: [{ ...cube, x: 'i' }] }, /element R0, x: "i" counts the copies/],
    [{ rhs: [{ ...cube, x: 'i', repeat: 'R0.x' }] }, /a cycle: R0\.x and R0\.repeat/],
    [{ rhs: [{ ...cube, repeat: 2.5 }] }, /element R0, repeat: must be a whole number/],
    [{ rhs: [{ ...cube, repeat: 'p * 1e9' }] }, /element R0, repeat: .*limit/],
    [{ rhs: [{ ...cube, id: 'L0' }] }, /id: another element/],
    [{ rhs: [{ like: 'L1' }] }, /element R0, like: the left side has no element "L1"/],
    [{ rhs: [{ ...cube, label: '*' }] }, /element R0, label/],
    [{ rhs: [{ ...cube, color: 'url(x)' }] }, /element R0, color/],
    [{ rhs: [{ ...line, end: [1, 'q'] }] }, /element R0, end\[1\]: "q" is not a known name/],
    [
      {
        rhs: [
          {
            type: 'prism',
            height: 1,
            profile: [
              [0, 0],
              [1, 1],
              [1, 0],
              [0, 1],
            ],
          },
        ],
      },
      /element R0, profile/,
    ],
    [{ lhs: [{ ...cube, x: free }] }, /element L0, x: the reference's pose must be fixed/],
    [{ lhs: [{ ...cube, length: 'L0.width', width: 'L0.length' }] }, /a cycle: L0\.length and L0\.width/],
    [{ lhs: [cube, line] }, /element L1, type: a line cannot go with a box/],
    [{ lhs: [line], unless: [cube] }, /element U0, type: a box cannot go with a line/],
    [{ lhs: [{ ...cube, repeat: 2 }] }, /element L0, repeat: only/],
    [{ lhs: [{ type: 'marker' }], match: { scale: true } }, /match\.scale: needs a fixed length/],
    [
      { when: 'v > 1', variables: { v: 'R0.x' }, rhs: [{ ...cube, x: free }] },
      /when: depends on "R0\.x", a free value/,
    ],
    [{ when: 'U0.x > 1', unless: [cube] }, /when: "U0\.x" belongs to an unless element/],
    [{ variables: { p: 1 } }, /variables\.p: a parameter has the name/],
    [{ variables: { scale: 1 } }, /variables\.scale: .*already has a meaning/],
    [{ weight: -1 }, /weight: must be at least 0/],
  ])('%j', (rule, message) => {
    const problems = problemsOf(ruled(rule));
    expect(problems).toEqual([expect.stringMatching(message)]);
    expect(problems[0]).toMatch(/^rule "r", /);
  });

  test.each([
    [{ design: [{ ...cube, x: 'scale' }] }, /only a rule can read it/],
    [
      {
        design: [
          { id: 'a', ...cube, x: 'b.x' },
          { id: 'b', ...cube, x: 'a.x' },
        ],
      },
      /a cycle: a\.x and b\.x/,
    ],
    [{ parameters: { 'wall width': 1 } }, /is no name/],
    [{ stages: [{ steps: 'n' }] }, /stages\[0\]\.steps: "n" is not a parameter/],
    [{ stages: [{ steps: 2.5 }] }, /stages\[0\]\.steps: must be a whole number/],
    [
      {
        rules: [
          { name: 'a', lhs: [cube] },
          { name: 'a', lhs: [cube] },
        ],
      },
      /the same name/,
    ],
  ])('%j', (keys, message) => expect(problemsOf(keys)).toEqual([expect.stringMatching(message)]));

  test('setting an unknown parameter', () => {
    expect(problemsOf(spiral(), { shrnik: 1 })).toEqual([expect.stringContaining('did you mean "shrink"')]);
  });

  test('stages given apart from the document', () => {
    const grammar = requireGrammar(spiral());
    expect(checkStages(grammar, [{ pick: 'all' }])).toMatchObject([{ rules: [0], pick: 'all' }]);
    expect(() => checkStages(grammar, [{ rules: ['stak'] }])).toThrow('did you mean "stack"');
  });
});

test('with problems, the grammar keeps its places and can still be drawn', () => {
  const rules = [
    { lhs: [cube], rhs: [{ type: 'pyramid' }, { ...cube, width: -1, height: 'nothing' }] },
    { lhs: [cube] },
  ];
  const { grammar, problems } = checkGrammar(documentOf({ rules }));
  expect(problems.map((problem) => problem.path.slice(2).join('.'))).toEqual([
    'rhs.0.type',
    'rhs.1.width',
    'rhs.1.height',
  ]);
  expect(grammar.rules.map((rule) => rule.enabled)).toEqual([false, true]);
  expect(grammar.stages[0].rules).toEqual([1]);
  const { sizes } = grammar.rules[0].rhs[1];
  expect(sizes[0].value).toBe(10);
  expect(sizes.every(({ kind, value }) => kind === 'fixed' && value > 0)).toBe(true);
});
