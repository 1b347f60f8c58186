import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idAt, unpack } from '../../../../src/geometry/packed.ts';
import { layersOf } from '../../../../src/studio/features/derivation/layers.ts';
import { indexesOf } from '../../../../src/studio/model/engine/packed-index.ts';
import { Session } from '../../../../src/studio/model/engine/session.ts';
import { dice, growth, tower } from './grammars.ts';

const REQUEST = { rule: null, match: null, values: {}, matchBy: 'user', valuesBy: 'user', order: 'list', seed: 1 };

function sessionOf(document, moves = [], limit = 1e6) {
  const session = new Session();
  session.setGrammar(document, limit);
  session.setMoves(moves);
  return session;
}

function proposedMove(session, request, step = null) {
  const { match, outcome } = session.propose(step, { ...REQUEST, ...request }).application;
  return { kind: 'apply', rule: match.rule, match: match.key, values: outcome.values };
}

const elementsOf = (session, step = null) => unpack(session.show(step).design);

test('moves appended one by one, with questions between, give what a fresh replay gives', () => {
  const action = fc.record({ runs: fc.boolean(), seed: fc.nat(1000), steps: fc.nat(12) });
  const property = fc.property(fc.array(action, { maxLength: 8 }), (actions) => {
    const live = sessionOf(growth(5));
    let moves = [];
    for (const { runs, seed, steps } of actions) {
      live.nextDesigns(null, [], 4);
      live.count(Math.floor(steps / 2), 'x1');
      const move = runs
        ? { kind: 'run', seed, steps }
        : proposedMove(live, { matchBy: 'system', order: 'random', seed });
      moves = [...moves, move];
      live.setMoves(moves);
    }
    expect(live.show(null).history.broken).toBeNull();
    expect(elementsOf(live)).toEqual(elementsOf(sessionOf(growth(5), moves)));
  });
  fc.assert(property, { seed: 7, numRuns: 20 });
});

test('manual choices are kept when the sizes change, and the first that no longer fits is named', () => {
  const session = sessionOf(tower, [{ kind: 'run', seed: 1, steps: 2 }]);
  const moves = [{ kind: 'run', seed: 1, steps: 2 }, proposedMove(session, { rule: 'crown' })];

  const taller = JSON.parse(JSON.stringify(tower).replaceAll('"height":10', '"height":30'));
  expect(elementsOf(sessionOf(taller, moves)).at(-1).frame[11]).toBe(2 * 30 + 18);

  const narrower = structuredClone(tower);
  narrower.rules[1].lhs[0].width = 7;
  expect(sessionOf(narrower, moves).show(null).history).toMatchObject({ applied: 2, broken: { move: 1, step: 3 } });
});

test('a rule with no match left tells how often it was applied, and a step at which it matches', () => {
  const rules = [...tower.rules, { ...tower.rules[1], name: 'rival' }];
  const moves = [{ kind: 'run', seed: 1, steps: 3 }];
  const session = sessionOf({ ...tower, rules }, moves);
  session.show(null);
  session.setMoves([...moves, proposedMove(session, { rule: 'crown' })]);
  expect(Object.fromEntries(session.show(null).history.uses)).toEqual({
    stack: { count: 3, first: 1 },
    crown: { count: 1, first: 4 },
  });
  for (const rule of ['stack', 'crown', 'rival']) {
    expect(session.count(null, rule).count).toBe(0);
    expect(session.count(session.stepWithMatch(rule), rule).count).toBe(1);
  }
});

test('the match that was just applied is not drawn as a fault', () => {
  const session = sessionOf(growth(1));
  const move = proposedMove(session, { rule: 'x1' });
  session.setMoves([move]);
  const { application } = session.propose(null, { ...REQUEST, rule: 'x1', match: move.match });
  const layers = layersOf(session.show(null).design, { application });
  expect(application.outcome.refusal.reason).toBe('unchanged');
  expect(layers.map(({ appearances }) => [...appearances.values()])).toEqual([['selected']]);
});

test('an earlier step has the matches that it had then', () => {
  const session = sessionOf(growth(30), [{ kind: 'run', seed: 3 }]);
  for (const step of [12, 4, 20, 0]) {
    expect(session.show(step).size).toBe(step + 1);
    expect(session.count(step, 'x1')).toEqual({ count: step + 1, more: false });
    expect(session.highlight(step, 'x1').ids.toSorted()).toEqual(
      elementsOf(session, step)
        .map(({ id }) => id)
        .sort(),
    );
  }
});

test('the system keeps to the ranges, takes rules in turn, and proposes the same until something changes', () => {
  const session = sessionOf(tower);
  const yaws = [1, 2, 3, 4, 5, 6].map((seed) => proposedMove(session, { valuesBy: 'system', seed }).values['R1.yaw']);
  expect(yaws.every((yaw) => yaw >= 10 && yaw <= 80 && yaw % 5 === 0)).toBe(true);
  expect(new Set(yaws).size).toBeGreaterThan(2);
  expect(proposedMove(session, { valuesBy: 'system', seed: 1 }).values['R1.yaw']).toBe(yaws[0]);
  expect(proposedMove(session, { values: { 'R1.yaw': 500 } }).values).toEqual({ 'R1.yaw': 80 });

  session.setMoves([proposedMove(session, {})]);
  expect(proposedMove(session, {}).rule).toBe('crown');
});

test('the 24 matches on a cube have 6 different outcomes', () => {
  const session = sessionOf(dice);
  expect(session.count(null, 'pip').count).toBe(24);
  expect(session.outcomes(null, 'pip', [elementsOf(session)[0].id], 48)).toHaveLength(6);
});

test('in a design with more matches than are listed, any element still has its rules', () => {
  const session = sessionOf(growth(5000), [{ kind: 'run', seed: 1 }]);
  const { design } = session.show(null);
  const id = idAt(design, 4321);
  expect(session.count(null, 'z1')).toEqual({ count: 1000, more: true });
  expect(session.rulesOn(null, [id]).map(({ count }) => count)).toEqual([1, 1, 1, 1, 1, 1]);
  expect(indexesOf(design, [id, 'nobody', 'C999999'])).toEqual([4321]);
});

test('only the oldest elements of a large design are sent, with its true size', () => {
  const session = sessionOf(growth(500), [{ kind: 'run', seed: 1 }], 300);
  const { design, size, history } = session.show(null, 100);
  expect([size, history.reports[0].stopped]).toEqual([300, 'limit']);
  expect(unpack(design)).toEqual(elementsOf(session).slice(0, 100));
});
