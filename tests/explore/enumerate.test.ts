import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { replay } from '../../src/engine/replay.ts';
import { enumerate } from '../../src/explore/enumerate.ts';
import { DesignSet, DISTINCTIONS } from '../../src/explore/identity/design-set.ts';
import { unpack } from '../../src/geometry/packed.ts';
import { Random } from '../../src/geometry/random.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { cube, example, grammarOf, tower } from './grammars.ts';

function levelsOf(grammar, depth, distinct = 'placed') {
  const levels = new Array(depth + 1).fill(0);
  for (const { derivation } of enumerate(grammar, { depth, distinct })) levels[derivation.applied]++;
  return levels;
}

/** Follows every derivation to its end, and merges nothing on the way. */
function levelsUnpruned(grammar, depth, distinct) {
  const derivation = startDerivation(grammar);
  const seen = new DesignSet(grammar, distinct);
  const firstAt = [];
  const visit = () => {
    const place = seen.placeOf(derivation.elements());
    firstAt[place] = Math.min(firstAt[place] ?? Infinity, derivation.applied);
    if (derivation.applied === depth) return;
    for (const match of grammar.rules.flatMap(({ name }) => derivation.matches(name).matches)) {
      if (derivation.apply(match).refusal) continue;
      visit();
      derivation.undo();
    }
  };
  visit();
  return Array.from({ length: depth + 1 }, (_, level) => firstAt.filter((at) => at === level).length);
}

function randomGrammar(random) {
  const any = (...choices) => choices[random.below(choices.length)];
  const label = () => any(null, 'a');
  const shape = any(cube(), cube({ length: 2 }), { type: 'cylinder', radius: 0.5, height: 1 }, { type: 'marker' });
  const placed = () => ({
    ...shape,
    x: any(-1, 0, 1),
    y: any(0, 1),
    yaw: any(0, 0, 90, 180),
    mirrored: random.next() < 0.2,
  });
  const symmetry = random.next() < 0.4;
  const avoids = random.next() < 0.3;
  const rules = Array.from({ length: 2 }, (_, k) => ({
    name: `rule ${k}`,
    lhs: [{ ...shape, label: any(null, 'a', '*', '*') }],
    rhs: [
      ...any([], [{ like: 'L0' }], [{ like: 'L0' }], [{ like: 'L0', label: label() }]),
      { ...placed(), label: label() },
    ],
    match: { symmetry, reflect: !symmetry && random.next() < 0.5 },
    ...(avoids && { avoid: ['*'] }),
    ...any({}, {}, {}, { when: 'world.x < 1' }, { unless: [placed()] }),
  }));
  return grammarOf({ dimensions: symmetry ? 2 : any(2, 3), design: [shape], rules });
}

describe('any enabled rules', () => {
  test.each([
    ['polyominoes', 'translation', [1, 2, 6, 19, 63, 216], 'A001168'],
    ['polyominoes', 'rotation', [1, 1, 2, 7, 18, 60], 'A000988'],
    ['polyominoes', 'congruence', [1, 1, 2, 5, 12, 35], 'A000105'],
    ['polycubes', 'rotation', [1, 1, 2, 8, 29], 'A000162'],
    ['polycubes', 'congruence', [1, 1, 2, 7, 23], 'A038119'],
  ])('%s up to %s are %j, as in OEIS %s', (name, distinct, levels) => {
    expect(levelsOf(grammarOf(example(name)), levels.length - 1, distinct)).toEqual(levels);
  });

  test('designs that look alike but differ in their frames are both followed', () => {
    const grammar = grammarOf({
      design: [cube()],
      rules: [
        { name: 'turn in place', lhs: [cube()], rhs: [cube({ x: 1, yaw: 90 })] },
        { name: 'sprout', lhs: [cube()], rhs: [cube({ label: 'done' }), cube({ x: 1, label: 'done' })] },
      ],
    });
    expect(levelsOf(grammar, 5)).toEqual([1, 1, 1, 1, 1, 0]);
  });

  test('pruning loses no design', () => {
    const property = fc.property(fc.nat(), fc.constantFrom(...DISTINCTIONS), (seed, distinct) => {
      const grammar = randomGrammar(new Random(seed));
      const depth = grammar.rules[0].match.symmetry ? 3 : 4;
      expect(levelsOf(grammar, depth, distinct)).toEqual(levelsUnpruned(grammar, depth, distinct));
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  });

  test('stepped ranges are enumerated, for each copy of a repeat too', () => {
    expect(levelsOf(grammarOf(tower()), 3)).toEqual([1, 3, 9, 27]);
    const row = {
      name: 'row',
      lhs: [{ type: 'marker' }],
      variables: { count: { value: 1, min: 1, max: 3, step: 1 } },
      rhs: [cube({ repeat: 'count', x: 'i', height: { value: 0.1, min: 0.1, max: 0.3, step: 0.1 } })],
    };
    expect(levelsOf(grammarOf({ design: [{ type: 'marker' }], rules: [row] }), 1)).toEqual([1, 3 + 9 + 27]);
  });

  test('a continuous range is named, with the way out', () => {
    const rules = [{ name: 'grow', lhs: [cube()], rhs: [cube({ height: { value: 2, min: 1, max: 3 } })] }];
    expect(() => levelsOf(grammarOf({ design: [cube()], rules }), 1)).toThrow(/"grow".*R0.*height.*continuous.*"step"/);
  });

  test('lines: the paths of two unit steps are straight or bent', () => {
    const tip = (x, y) => ({ type: 'point', x, y, label: 'tip' });
    const line = (start, end) => ({ type: 'line', start, end });
    const stepTo = (name, x, y) => ({
      name,
      lhs: [line([-1, 0], [0, 0]), tip(0, 0)],
      rhs: [line([-1, 0], [0, 0]), line([0, 0], [x, y]), tip(x, y)],
    });
    const grammar = grammarOf({
      dimensions: 2,
      design: [line([-1, 0], [0, 0]), tip(0, 0)],
      rules: [stepTo('ahead', 1, 0), stepTo('left', 0, 1), stepTo('right', 0, -1)],
    });
    expect(levelsOf(grammar, 2, 'rotation')).toEqual([1, 3, 9]);
    expect(levelsOf(grammar, 2, 'congruence')).toEqual([1, 2, 5]);
  });

  test('each design comes with moves that derive it', () => {
    const grammar = grammarOf(example('polyominoes'));
    for (const { design, moves } of enumerate(grammar, { depth: 3, distinct: 'rotation' })) {
      const derivation = startDerivation(grammar);
      expect(replay(derivation, moves).broken).toBeNull();
      expect(derivation.elements()).toEqual(unpack(design));
    }
  });
});

describe('through the stages', () => {
  const grow = (name, pose, label = null) => ({
    name,
    lhs: [cube()],
    rhs: [{ like: 'L0' }, cube({ ...pose, label })],
    avoid: ['*'],
  });
  const paint = (label) => ({ name: label, lhs: [cube()], rhs: [{ like: 'L0', label }] });
  const rules = [grow('east', { x: 1 }), grow('north', { y: 1 }), paint('red'), paint('blue')];
  const cases = ['list', 'priority', 'random'].flatMap((order) =>
    ['random', 'newest', 'oldest', 'all'].map((pick) => [order, pick]),
  );

  test.each(cases)('order %s and pick %s list exactly what runs end in', (order, pick) => {
    const stages = [
      { rules: ['east', 'north'], steps: 2, order: 'random' },
      { rules: ['red', 'blue'], steps: 2, order, pick },
    ];
    const grammar = grammarOf({ design: [cube()], rules, stages });
    const listed = new DesignSet(grammar, 'placed');
    for (const { design } of enumerate(grammar, { depth: Infinity, distinct: 'placed', stages: true }))
      expect(listed.add(unpack(design))).toBe(true);
    const count = listed.size;
    const reached = new Set();
    for (let seed = 0; seed < 2000 && (seed < 100 || reached.size < count); seed++) {
      const derivation = startDerivation(grammar);
      derivation.run({ seed });
      reached.add(listed.placeOf(derivation.elements()));
    }
    expect([reached.size, listed.size]).toEqual([count, count]);
  });

  test('a dead end says what was refused', () => {
    const grammar = grammarOf({ design: [cube(), cube({ x: 1, label: 'wall' })], rules: [rules[0]] });
    const [end] = enumerate(grammar, { depth: Infinity, distinct: 'placed', stages: true });
    expect(end.derivation).toMatchObject({ applied: 0, stopped: 'no-match' });
    expect(end.refusal).toMatch(/"east" was refused/);
  });
});

test.each([
  ['steps', [{ steps: 1 }]],
  ['no-match', [{ steps: 2 }]],
  ['steps', [{ steps: 2 }, { steps: 0 }]],
])('an enumeration of stages says why they ended, as a run does: %s', (stopped, stages) => {
  const grammar = grammarOf(tower({ rules: [{ ...tower().rules[0], when: 'world.z < 1' }], stages }));
  const listed = [...enumerate(grammar, { depth: Infinity, distinct: 'placed', stages: true })];
  expect(listed.map(({ derivation }) => derivation.stopped)).toEqual([stopped, stopped, stopped]);
  expect(startDerivation(grammar).run({ seed: 1 }).stopped).toBe(stopped);
});
