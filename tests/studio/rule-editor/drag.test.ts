import { expect, test } from 'vitest';
import { Drag } from '../../../src/studio/rule-editor/gizmo/drag.ts';
import { handlesOf } from '../../../src/studio/rule-editor/gizmo/handles.ts';
import { Lens, startingView } from '../../../src/studio/viewport/lens.ts';
import { box, documentOf, subjectOf } from './helpers.ts';

const subject = subjectOf(documentOf({ design: [box(10, 10, 10, { yaw: 360 }), box(8, 8, 8, { x: 43.3, y: 31.7 })] }));
const selection = { side: 'design', indexes: [0] };
const lens = new Lens(startingView(), 800, 600);
const SNAPPING = { toGrid: true, gridStep: 5, toAngle: true, angleStep: 15, toElements: true };

/** The values after dragging a handle from one point of the design's space to another. */
function dragged(tool, name, from, to, snapping = {}) {
  const handle = handlesOf(subject, selection, tool).find((each) => each.name === name);
  const result = new Drag(subject, selection, handle, lens, lens.project(from)).to(lens.project(to), {
    ...SNAPPING,
    ...snapping,
  });
  return result && Object.fromEntries(result.goals.map(({ key, value }) => [key, Number(value.toFixed(9))]));
}

test('an arrow snaps to the grid, or brings a corner into line with another element', () => {
  expect(dragged('move', 'x', [5, 0, 0], [21.2, 0, 0])).toEqual({ x: 15 });
  expect(dragged('move', 'x', [5, 0, 0], [38, 0, 0])).toEqual({ x: 33.3 });
  expect(dragged('move', 'x', [5, 0, 0], [38, 0, 0], { toGrid: false, toElements: false })).toEqual({ x: 33 });
});

test('the origin knob goes to the corner, edge midpoint or face centre under the pointer', () => {
  expect(dragged('move', 'origin', [0, 0, 0], [51.4, 31.7, 8])).toEqual({ x: 51.3, y: 31.7, z: 8 });
  expect(dragged('move', 'origin', [0, 0, 0], [47.4, 31.7, 8])).toEqual({ x: 47.3, y: 31.7, z: 8 });
  expect(dragged('move', 'origin', [0, 0, 0], [47.4, 35.7, 8])).toEqual({ x: 47.3, y: 35.7, z: 8 });
});

test('a ring changes its own angle, in steps, from the spelling that it has', () => {
  expect(dragged('turn', 'yaw', [10, 0, 0], [10, 9, 0])).toEqual({ yaw: 405 });
});

test('pulling the far side of a box moves its origin, and a size never reaches zero', () => {
  expect(dragged('resize', 'length from behind', [0, 5, 5], [-9, 5, 5])).toEqual({ length: 20, x: -10 });
  expect(dragged('resize', 'length', [10, 5, 5], [-20, 5, 5])).toBeNull();
});
