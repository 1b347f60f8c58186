import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { start } from '../../src/library/index.ts';
import { placed, rule } from './arbitrary.ts';

const actions = fc.array(
  fc.record({
    kind: fc.constantFrom('apply', 'run', 'undo', 'undo'),
    seed: fc.nat(999),
    count: fc.integer({ min: 1, max: 3 }),
  }),
  { minLength: 4, maxLength: 10 },
);

/** Acts on one derivation, and keeps the calls that still stand. Gives the number of applications undone. */
function expectSameAsReplay(grammar, list, lastSeed) {
  const derivation = start(grammar);
  const calls = [];
  let undone = 0;
  for (const { kind, seed, count } of list) {
    if (kind === 'run') calls.push({ seed, steps: derivation.run({ seed, steps: count }).applied });
    else if (kind === 'apply') {
      const matches = grammar.rules.flatMap(({ name }) => derivation.matches(name).matches);
      const match = matches[seed % matches.length];
      if (match && derivation.apply(match, seed) === null) calls.push({ match, seed, steps: 1 });
    } else {
      for (let n = 0; n < count && derivation.undo(); n++, undone++) calls.findLast(({ steps }) => steps > 0).steps--;
    }
  }
  const fresh = start(grammar);
  for (const { match, seed, steps } of calls) {
    if (!match) fresh.run({ seed, steps });
    else if (steps) expect(fresh.apply(match, seed)).toBeNull();
  }
  const last = { seed: lastSeed, steps: 4 };
  expect(derivation.run(last)).toEqual(fresh.run(last));
  expect(derivation.design()).toEqual(fresh.design());
  while (fresh.undo()) expect(derivation.undo()).toBe(true);
  expect([derivation.applied, derivation.design()]).toEqual([0, start(grammar).design()]);
  return undone;
}

const stages = fc
  .record({ order: fc.constantFrom('list', 'random'), pick: fc.constantFrom('random', 'random', 'newest', 'oldest') })
  .map((stage) => [stage]);

const solids = fc
  .tuple(fc.array(placed, { minLength: 5, maxLength: 10 }), fc.array(rule, { minLength: 2, maxLength: 3 }))
  .map(([design, rules]) => ({
    format: 'shapewright',
    version: 1,
    design,
    rules: rules.map((each, index) => ({ ...each, name: `rule ${index}` })),
  }));

const lines = fc
  .constantFrom('emergent-triangles', 'ice-ray', 'inscribed-squares', 'koch-snowflake', 'plan-to-building')
  .map((name) => JSON.parse(readFileSync(`rules/lines-${name}.json`, 'utf8')));

test.each([
  ['solids', solids, 150],
  ['lines', lines, 40],
])('after any applications, runs and undos, a run gives what it gives after a replay: %s', (_, grammars, numRuns) => {
  let undone = 0;
  const property = fc.property(grammars, stages, actions, fc.nat(999), (grammar, stages, list, seed) => {
    undone += expectSameAsReplay({ ...grammar, stages }, list, seed);
  });
  fc.assert(property, { seed: 12, numRuns });
  expect(undone).toBeGreaterThan(numRuns / 2);
});
