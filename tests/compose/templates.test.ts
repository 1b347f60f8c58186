import { expect, test } from 'vitest';
import { ANY_EDGE, EITHER_END, END_OR_MIDDLE, placeRule, repeatRule, splitRule } from '../../src/compose/templates.ts';
import { boundsOfElement } from '../../src/geometry/bounds.ts';
import { documentOf, start } from './shapes.ts';

const AREA = { label: 'area', sizes: [40, 20, 10] };
const on = (rule) =>
  start(
    documentOf({ design: [{ type: 'box', length: 100, width: 60, height: 30, x: 5, label: 'area' }], rules: [rule] }),
  );

function spansAfter(rule, axis) {
  const derivation = on(rule);
  derivation.run({ seed: 1, steps: 1 });
  return derivation
    .elements()
    .map((box) => [box.label, ...Object.values(boundsOfElement(box)).map((end) => Number(end[axis].toFixed(6)))]);
}

const ratio = (label, amount) => ({ label, amount, by: 'ratio' });
const size = (label, amount) => ({ label, amount, by: 'size' });

test('a split shares out what its sizes leave', () => {
  expect(spansAfter(splitRule(AREA, 'x', [ratio('a', 0.7), ratio('b', 0.3)]), 0)).toEqual([
    ['a', 5, 75],
    ['b', 75, 105],
  ]);
  expect(spansAfter(splitRule(AREA, 'y', [ratio('a', 1), size('b', 20), ratio(null, 3)]), 1)).toEqual([
    ['a', 0, 10],
    ['b', 10, 30],
    [null, 30, 60],
  ]);
  expect(spansAfter(splitRule(AREA, 'z', [size('a', 12), ratio('b', 1)]), 2)).toEqual([
    ['a', 0, 12],
    ['b', 12, 30],
  ]);
});

test('a box that is too small for the sizes is left alone', () => {
  expect(spansAfter(splitRule(AREA, 'z', [size('a', 20), size('b', 20)]), 2)).toEqual([['area', 0, 30]]);
  expect(spansAfter(repeatRule(AREA, 'z', 'a', 31, false), 2)).toEqual([['area', 0, 30]]);
});

test('a repeat stretches its parts, or centres them', () => {
  expect(spansAfter(repeatRule(AREA, 'y', 'a', 22, true), 1)).toEqual([
    ['a', 0, 20],
    ['a', 20, 40],
    ['a', 40, 60],
  ]);
  expect(spansAfter(repeatRule(AREA, 'y', 'a', 22, false), 1)).toEqual([
    ['a', 8, 30],
    ['a', 30, 52],
  ]);
});

function placesOf(sizes, place, along, values) {
  const derivation = on(placeRule(AREA, { label: 'bed', sizes }, place, { edge: ANY_EDGE, along, keep: false }));
  const [match] = derivation.matches(`bed at ${place === 'edge' ? 'an edge' : 'a corner'}`).matches;
  return [0, 1, 2, 3]
    .flatMap((edge) => values.map((along) => derivation.preview(match, { edge, along })))
    .filter(({ refusal }) => !refusal)
    .map(({ added: [bed] }) =>
      boundsOfElement(bed)
        .min.slice(0, 2)
        .map((value) => value + 0),
    );
}

test('a piece stands at each corner both ways round, where it fits', () => {
  expect(placesOf([20, 10, 5], 'corner', EITHER_END, [0, 1])).toEqual([
    [5, 0],
    [85, 0],
    [95, 0],
    [95, 40],
    [85, 50],
    [5, 50],
    [5, 40],
    [5, 0],
  ]);
  expect(placesOf([70, 10, 5], 'corner', EITHER_END, [0, 1])).toEqual([
    [5, 0],
    [35, 0],
    [35, 50],
    [5, 50],
  ]);
});

test('a piece stands at the middle of each edge', () => {
  expect(placesOf([20, 10, 5], 'edge', END_OR_MIDDLE, [0.5])).toEqual([
    [45, 0],
    [95, 20],
    [45, 50],
    [5, 20],
  ]);
});

test('what makes no rule is refused', () => {
  expect(() => splitRule(AREA, 'x', [ratio('a', 0)])).toThrow('above 0');
  expect(() => placeRule(AREA, AREA, 'edge', { edge: 0, along: 0, keep: true })).toThrow('label of their own');
});
