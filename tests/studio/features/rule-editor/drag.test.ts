import { expect, test } from 'vitest';
import { Drag } from '../../../../src/studio/features/rule-editor/gizmo/drag.ts';
import { handlesOf } from '../../../../src/studio/features/rule-editor/gizmo/handles.ts';
import { KNOB_REACH, stemsOf } from '../../../../src/studio/features/rule-editor/gizmo/knobs.ts';
import { Projection, startingView } from '../../../../src/studio/widgets/viewport/projection.ts';
import { box, documentOf, subjectOf } from '../../model/edits/helpers.ts';

const subject = subjectOf(documentOf({ design: [box(10, 10, 10, { yaw: 360 }), box(8, 8, 8, { x: 43.3, y: 31.7 })] }));
const selection = { side: 'design', indexes: [0] };
const projection = new Projection(startingView(), 800, 600);
const SNAPPING = { toGrid: true, gridStep: 5, toAngle: true, angleStep: 15, toElements: true };

/** The values after dragging a handle from one point of the design's space to another. */
function dragged(tool, name, from, to, snapping = {}) {
  const handle = handlesOf(subject, selection, tool).find((each) => each.name === name);
  const result = new Drag(subject, selection, handle, projection, projection.project(from)).to(projection.project(to), {
    ...SNAPPING,
    ...snapping,
  });
  return result && Object.fromEntries(result.targets.map(({ key, value }) => [key, Number(value.toFixed(9))]));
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

test('the origin knob passes over a corner that its own solid hides', () => {
  expect(dragged('move', 'origin', [0, 0, 0], [43.3, 39.7, 0])).not.toEqual({ x: 43.3, y: 39.7 });
});

test('a size lines up with a solid that is square to it, and not with one that lies askew', () => {
  const lengthAt = (yaw) => {
    const two = subjectOf(documentOf({ design: [box(10, 10, 10), box(8, 8, 8, { x: 43.3, y: 31.7, yaw })] }));
    const handle = handlesOf(two, selection, 'resize').find(({ name }) => name === 'length');
    const drag = new Drag(two, selection, handle, projection, projection.project([10, 5, 5]));
    return drag.to(projection.project([43.2, 5, 5]), SNAPPING).targets[0].value;
  };
  expect([lengthAt(90), lengthAt(20)]).toEqual([43.3, 45]);
});

test.each([
  box(10, 10, 10, { yaw: 55 }),
  { type: 'sphere', radius: 10 },
  { type: 'cone', bottomRadius: 10, topRadius: 0, height: 20 },
  { type: 'ellipsoid', radiusX: 20, radiusY: 12, radiusZ: 8, yaw: 55 },
  { type: 'torus', majorRadius: 20, minorRadius: 5 },
])('no resize knob of a $type covers another, however small it is drawn', (element) => {
  const handles = handlesOf(subjectOf(documentOf({ design: [element] })), selection, 'resize');
  for (const span of [50, 200, 1000]) {
    const stems = stemsOf(handles, new Projection({ ...startingView(), span }, 350, 260));
    const knobs = [...stems.values()].map(({ knob }) => knob);
    const gaps = knobs.flatMap(([x, y], k) => knobs.slice(0, k).map(([u, v]) => Math.hypot(x - u, y - v)));
    expect(knobs).toHaveLength(handles.length);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(2 * KNOB_REACH);
  }
});

test('a ring changes its own angle, in steps, from the spelling that it has', () => {
  expect(dragged('turn', 'yaw', [10, 0, 0], [10, 9, 0])).toEqual({ yaw: 405 });
});

test('pulling the far side of a box moves its origin, and a size never reaches zero', () => {
  expect(dragged('resize', 'length from behind', [0, 5, 5], [-9, 5, 5])).toEqual({ length: 20, x: -10 });
  expect(dragged('resize', 'length', [10, 5, 5], [-20, 5, 5])).toBeNull();
});
