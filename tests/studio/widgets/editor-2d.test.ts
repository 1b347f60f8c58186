import { expect, test } from 'vitest';
import { strokeBetween } from '../../../src/lines/stroke.ts';
import { framing, toPlane, toScreen, zoomed } from '../../../src/studio/widgets/editor-2d/camera.ts';
import { snap } from '../../../src/studio/widgets/editor-2d/snap.ts';

const line = (x0, y0, x1, y1) => strokeBetween([x0, y0, 0], [x1, y1, 0], { type: 'line' });

test('a framed rectangle fills the view one way, and zooming holds a point still', () => {
  const size = { width: 200, height: 100 };
  const view = { ...framing([0, 0], [40, 10], size, 1), ...size };
  expect([toScreen(view, [0, 0]), toPlane(view, 200, 25)]).toEqual([
    [0, 75],
    [40, 10, 0],
  ]);
  expect(toScreen({ ...view, ...zoomed(view, 2, [0, 0]) }, [0, 0])).toEqual([0, 75]);
});

test.each([
  ['corner', [0.4, 0.3], [0, 0]],
  ['crossing', [13.4, 0.3], [13, 0]],
  ['midpoint', [21.4, 0.3], [21, 0]],
  ['on line', [31, 0.3], [30, 0]],
  ['in line', [33.4, 19], [33, 20]],
  ['grid', [26, 19], [25, 20]],
])('the pointer snaps: %s', (kind, pointer, at) => {
  const strokes = pointer[1] < 1 ? [line(0, 0, 42, 0), ...(kind === 'crossing' ? [line(13, -5, 13, 20)] : [])] : [];
  const snapped = snap([...pointer, 0], { reach: 1, gridStep: 5, strokes, tolerance: 1e-6, guides: [[33, 50]] });
  expect([snapped.kind, snapped.at.slice(0, 2)]).toEqual([kind, at.map((value) => expect.closeTo(value, 9))]);
});
