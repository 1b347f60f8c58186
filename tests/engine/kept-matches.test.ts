import fc from 'fast-check';
import { expect, test } from 'vitest';
import { given } from '../../src/engine/free-values.ts';
import { Random } from '../../src/geometry/random.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { placed, rule } from './arbitrary.ts';
import { grammarOf } from './make.ts';

/** Draws the queue dry as a stage would, but for the matches that could apply, which are only noted and put back. */
function applicableIn(rewriter, queue, random) {
  const keys = [];
  const held = [];
  for (let placement = queue.draw(random); placement; placement = queue.draw(random)) {
    if (rewriter.plan(placement, given({}), false) !== null)
      queue.setAside(rewriter.blockers, rewriter.rule.within !== null);
    else {
      keys.push(placement.key);
      const { pool, drawn } = queue;
      held.push(pool.records.data.slice(drawn * pool.width, (drawn + 1) * pool.width));
      pool.remove(drawn);
    }
  }
  for (const record of held) queue.pool.add(record, 0);
  return keys.sort();
}

test('after any applications and undos, the kept-up matches are those of a full search in a fresh design', () => {
  const seen = { applied: 0, undone: 0, compared: 0 };
  const property = fc.property(
    fc.array(placed, { minLength: 3, maxLength: 10 }),
    fc.array(rule, { minLength: 2, maxLength: 3 }),
    fc.constantFrom(2, 3),
    fc.constantFrom('random', 'newest', 'oldest'),
    fc.nat(),
    (design, rules, dimensions, pick, seed) => {
      const grammar = grammarOf({ design, rules, dimensions });
      const derivation = startDerivation(grammar);
      const random = new Random(seed);
      const rewriters = grammar.rules.map((each) => derivation.rewriterOf(each));
      const queues = rewriters.map((rewriter) => rewriter.shortcuts.queue(pick, false));
      const before = [];
      for (let step = 0; step < 8; step++) {
        const elements = derivation.elements();
        const fresh = startDerivation(grammar, { initial: elements });
        const open = grammar.rules.flatMap(({ name }, index) => {
          const applicable = fresh.matches(name).matches.filter((match) => !fresh.preview(match).refusal);
          // Some steps go unseen, so that the queue also catches up on several at once.
          if (random.next() < 0.7) {
            expect(applicableIn(rewriters[index], queues[index], random)).toEqual(
              applicable.map(({ key }) => key).sort(),
            );
            seen.compared += applicable.length;
          }
          return applicable;
        });
        if (before.length && (!open.length || random.next() < 0.3)) {
          derivation.undo();
          expect(derivation.elements()).toEqual(before.pop());
          seen.undone++;
        } else if (open.length) {
          expect(derivation.apply(open[random.below(open.length)]).refusal).toBeNull();
          expect(derivation.elements(before.length)).toEqual(elements);
          before.push(elements);
          seen.applied++;
        } else return;
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 250 });
  expect(seen.applied).toBeGreaterThan(500);
  expect(seen.undone).toBeGreaterThan(200);
  expect(seen.compared).toBeGreaterThan(3000);
});

test('a stage ends only when a full search finds nothing to apply, and the design stays a set', () => {
  let ended = 0;
  const property = fc.property(
    fc.array(placed, { minLength: 3, maxLength: 10 }),
    fc.array(rule, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('list', 'priority', 'random'),
    (design, rules, order) => {
      const grammar = grammarOf({ design, rules, stages: [{ steps: 12, order }] });
      const derivation = startDerivation(grammar);
      const { stopped } = derivation.run({ seed: 1 });
      expect(startDerivation(grammar, { initial: derivation.elements() }).size).toBe(derivation.size);
      if (stopped !== 'no-match') return;
      ended++;
      for (const { name } of grammar.rules)
        expect(derivation.matches(name).matches.filter((match) => !derivation.preview(match).refusal)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
  expect(ended).toBeGreaterThan(100);
});
