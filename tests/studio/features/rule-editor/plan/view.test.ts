import { expect, test } from 'vitest';
import { revealing } from '../../../../../src/studio/features/rule-editor/plan/camera.ts';
import { placeNames } from '../../../../../src/studio/features/rule-editor/plan/names.ts';
import { toScreen } from '../../../../../src/studio/widgets/editor-2d/camera.ts';

const view = { x: 20, y: 20, pixel: 0.25, width: 350, height: 260 };
const square = (side) => ({ min: [0, 0, 0], max: [side, side, 0] });
const after = (bounds, at, finished) => ({ ...view, ...revealing(view, bounds, at, finished, 40) });

test('the view follows a typed corner that lands outside it', () => {
  const [left, top] = toScreen(after(square(500), [500, 500, 0], false), [500, 500, 0]);
  expect([left > 0 && left < view.width, top > 30 && top < view.height]).toEqual([true, true]);
});

test('the view closes in on a tiny drawing once it is finished, and stays on a detail of a large one', () => {
  expect(after(square(5), [5, 5, 0], false)).toEqual(view);
  expect(after(square(5), [5, 5, 0], true).pixel).toBeLessThan(0.05);
  expect(after(square(5000), [25, 25, 0], true)).toEqual(view);
});

test('names keep off each other and off the lines', () => {
  const point = (text, at) => ({ text, from: at, to: at });
  const [first, second] = placeNames([point('door', [100, 100]), point('door', [104, 100])]);
  expect(Math.abs(first[0] - second[0]) > 26 || Math.abs(first[1] - second[1]) > 12).toBe(true);
  const [[, y]] = placeNames([point('a', [100, 100]), { text: '', from: [0, 90], to: [200, 90] }]);
  expect(y).toBeGreaterThan(100);
});
