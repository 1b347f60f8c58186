import { expect, test } from 'vitest';
import { StageRunner } from '../../src/engine/stage-runner.ts';

const stage = (names, steps, keys = {}) => ({
  rules: [...names].map((name) => ({ name })),
  steps,
  order: 'list',
  pick: 'random',
  ...keys,
});

/** Each rule applies as often as `stock` says, and has one match. Gives each try, a refused one in capitals. */
function tries(stages, stock, options?) {
  const left = { ...stock };
  let log = '';
  let matches = [];
  const attempt = (name) => {
    const applies = left[name]-- > 0;
    log += applies ? name : name.toUpperCase();
    return applies;
  };
  const stopped = new StageRunner(stages, options).run({
    drawRule: (tried, { rules }) => rules.length - 1 - tried,
    applyRule: (place, { rules }) => attempt(rules[place].name),
    findMatches({ rules }) {
      matches = rules.map(({ name }) => name);
      return matches.length;
    },
    shuffleMatches: () => matches.reverse(),
    applyMatch: (index) => attempt(matches[index]),
  });
  return `${log} ${stopped}`;
}

test.each([
  ['list takes turns, and a refusal is no step', [stage('abc', 5)], { a: 9, b: 1, c: 9 }, 'abcaBc steps'],
  ['priority starts from the first', [stage('ab', 3, { order: 'priority' })], { a: 1, b: 9 }, 'aAbAb steps'],
  ['random asks the chooser', [stage('ab', 2, { order: 'random' })], { a: 9, b: 1 }, 'bBa steps'],
  ['a stage ends when all are refused', [stage('ab', 9)], { a: 1, b: 0 }, 'aBA no-match'],
  ['only the last stage says why', [stage('a', 9), stage('b', 1)], { a: 1, b: 1 }, 'aAb steps'],
  ['a stage without rules', [stage('', 1)], {}, ' no-match'],
  ['all gives every match a turn', [stage('ab', 9, { pick: 'all' })], { a: 1, b: 2 }, 'abAbAB no-match'],
  ['all at random', [stage('ab', 2, { pick: 'all', order: 'random' })], { a: 9, b: 9 }, 'baba steps'],
])('%s', (_, stages, stock, expected) => expect(tries(stages, stock)).toBe(expected));

test('steps in all cut the stages short, or go to the last', () => {
  const stages = [stage('a', 3), stage('b', 1)];
  expect(tries(stages, { a: 9, b: 9 }, { steps: 2 })).toBe('aa steps');
  expect(tries(stages, { a: 1, b: 9 }, { steps: 4 })).toBe('aAbbb steps');
});

test('turns go on after the rule that was applied last', () => {
  const only = stage('abc', 3);
  expect(tries([only], { a: 9, b: 9, c: 9 }, { after: only.rules[1] })).toBe('cab steps');
});
