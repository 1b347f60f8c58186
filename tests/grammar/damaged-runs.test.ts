/** What the check lets through, the engine must be able to take. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sketchDesign, sketchRule } from '../../src/engine/sketch.ts';
import { checkGrammar, requireGrammar } from '../../src/grammar/check.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { damagedJson, expectResultOrNamedError } from './damage.ts';
import { cube, documentOf, spiral } from './samples.ts';

const triangle = {
  type: 'prism',
  height: 2,
  profile: [
    [0, 0],
    [4, 0],
    [0, 3],
  ],
};
const corner = [
  { type: 'line', start: [0, 0], end: [2, 0] },
  { type: 'line', start: [0, 0], end: [0, 1] },
];
const mixed = documentOf({
  design: [{ ...cube, repeat: 2, x: 'i * 10' }, { ...triangle, z: 30 }, ...corner],
  rules: [
    {
      lhs: [cube, { ...cube, x: { value: 10, min: 5 } }],
      unless: [{ ...cube, z: 10 }],
      rhs: [{ like: 'L0' }, { type: 'torus', majorRadius: 'L1.x', minorRadius: 1, z: '20 + 3 * i', repeat: 2 }],
      avoid: ['*'],
    },
    { lhs: [triangle], rhs: [{ like: 'L0', z: 'scale' }], match: { symmetry: true, scale: true } },
    { lhs: corner, rhs: [{ like: 'L0' }, { like: 'L1', end: [0, 'L0.length'] }, { type: 'point', x: 1, label: 'p' }] },
  ],
  stages: [{ order: 'random', pick: 'all' }],
});

const KEYS = ['type', 'like', 'repeat', 'x', 'id', 'label', 'when', 'within', 'step', 'min', 'max', 'weight'];
const documents = fc.oneof(damagedJson(spiral(), KEYS), damagedJson(mixed, KEYS));

function run(document) {
  return startDerivation(requireGrammar(document), { elementLimit: 200 }).run({ seed: 1, steps: 2 });
}

test('a damaged grammar runs, or is refused by name', () => {
  expect(run(mixed).applied).toBeGreaterThan(2);
  expectResultOrNamedError(documents, run, 600);
});

test('a damaged grammar can always be drawn', () => {
  const property = (document) => {
    const { grammar } = checkGrammar(document);
    expect(() => sketchDesign(grammar)).not.toThrow();
    for (const rule of grammar.rules) expect(sketchRule(grammar, rule).lhs).toHaveLength(rule.lhs.length);
  };
  fc.assert(fc.property(documents, property), { seed: 7, numRuns: 600 });
});
