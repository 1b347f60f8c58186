import { describe, expect, test } from 'vitest';
import { lineElement, TYPE_NAMES } from '../../../../src/geometry/element.ts';
import { frameOf, multiply, originOf } from '../../../../src/geometry/frame.ts';
import { adjust } from '../../../../src/studio/model/edits/adjust.ts';
import { copyAcross, paste } from '../../../../src/studio/model/edits/copies.ts';
import { addElement, deleteElements } from '../../../../src/studio/model/edits/elements.ts';
import { ruleFromSelection } from '../../../../src/studio/model/edits/from-selection.ts';
import { rotation } from '../../../../src/studio/model/edits/motion.ts';
import { removePattern, setPattern } from '../../../../src/studio/model/edits/pattern.ts';
import { patternFor } from '../../../../src/studio/model/edits/pattern-reading.ts';
import { featuresOf } from '../../../../src/studio/model/edits/snap-features.ts';
import { box, documentOf, edited, expectClose, subjectOf } from './helpers.ts';

const ruled = (lhs, rhs, more = {}) => documentOf({ rules: [{ lhs, rhs }], ...more });
const right = (...indexes) => ({ side: 'rhs', indexes });

test.each(TYPE_NAMES)('a new %s is valid in every unit', (type) => {
  for (const units of ['mm', 'cm', 'm', 'in']) {
    const { document } = edited(documentOf({ units }), (draft, subject) => addElement(draft, subject, 'design', type));
    expect(document.design).toMatchObject([{ id: 'C0', type }]);
  }
});

test('deleting keeps the other ids, and puts numbers where relations read the element', () => {
  const before = ruled(
    [box(1, 2, 3), box(4, 5, { value: 6 }), box(7, 8, 'L1.height + L0.width')],
    [{ like: 'L1' }, { like: 'L1', x: 9 }, box('L2.length', 1, 1)],
  );
  const { rule, result } = edited(before, (draft, subject) =>
    deleteElements(draft, subject, { side: 'lhs', indexes: [1] }),
  );
  expect(rule.lhs).toEqual([box(1, 2, 3, { id: 'L0' }), box(7, 8, '6 + L0.width', { id: 'L2' })]);
  expect(rule.rhs).toEqual([box(4, 5, 6, { id: 'R1', x: 9 }), box('L2.length', 1, 1, { id: 'R2' })]);
  expect(result).toEqual(['L1.height']);
});

describe('copies', () => {
  const source = ruled(
    [box(4, 5, { value: 6 })],
    [box('L0.length', 'wide', 1), box(1, 1, 1, { x: 'R0.length + i', repeat: 2 })],
    {
      parameters: { wide: 3 },
    },
  );
  const clip = { subject: subjectOf(source), selection: right(0, 1) };

  test('within a rule keep their relations, and follow each other', () => {
    const { rule } = edited(source, (draft, subject) => paste(draft, subject, 'rhs', clip));
    expect(rule.rhs.slice(2)).toEqual([
      box('L0.length', 'wide', 1, { id: 'R2' }),
      box(1, 1, 1, { id: 'R3', x: 'R2.length + i', repeat: 2 }),
    ]);
  });

  test('in another grammar have numbers for the names that it lacks', () => {
    const { document, result } = edited(documentOf({}), (draft, subject) => paste(draft, subject, 'design', clip));
    expect(document.design).toEqual([
      box(4, 3, 1, { id: 'C0' }),
      box(1, 1, 1, { id: 'C1', x: 'C0.length + i', repeat: 2 }),
    ]);
    expect(result.lost).toEqual(['L0.length', 'wide']);
  });

  test('of a pattern are single elements on a left side', () => {
    const { rule } = edited(source, (draft, subject) => copyAcross(draft, subject, right(1)));
    expect(rule.lhs.slice(1).map(({ x }) => x)).toEqual([4, 5]);
  });

  test('to the other side keep the element, whichever way they go', () => {
    const across = (selection) =>
      edited(ruled([box(1, 1, 1)], [box(2, 2, 2)]), (draft, subject) => copyAcross(draft, subject, selection));
    expect(across({ side: 'lhs', indexes: [0] }).rule.rhs[1]).toEqual({ id: 'R1', like: 'L0' });
    expect(across(right(0)).rule).toEqual({
      lhs: [box(1, 1, 1), box(2, 2, 2, { id: 'L1' })],
      rhs: [{ id: 'R0', like: 'L1' }],
    });
  });
});

describe('patterns', () => {
  const spoke = box(50, 8, 8, { x: 'L0.length - 2', y: -4, z: 3, yaw: 10 });
  const before = ruled([box(30, 1, 1)], [spoke]);
  const circle = {
    kind: 'circular',
    count: 5,
    parameter: 'spokes',
    axis: 2,
    centre: [1, 2, 0],
    sweep: 360,
    step: [1, 0, 0],
  };
  const patterned = (document, pattern) =>
    edited(document, (draft, subject) => setPattern(draft, subject, right(0), pattern));
  const frameAt = (subject, copy) => subject.elementOf({ side: 'rhs', index: 0 }, copy).frame;

  test('a circular one turns each copy about the centre, for any count of its new parameter', () => {
    const { document } = patterned(before, circle);
    expect(document.parameters).toEqual({ spokes: { value: 5, min: 2, max: 12, step: 1 } });
    const first = frameAt(subjectOf(before), 0);
    expectClose(frameAt(subjectOf(document, { spokes: 7 }), 3), multiply(rotation(2, (3 * 360) / 7, [1, 2, 0]), first));
  });

  test('an arc ends on its angle, about any axis', () => {
    const plain = ruled([box(1, 1, 1)], [box(5, 5, 5, { y: 20, roll: 15 })]);
    const { subject } = patterned(plain, { ...circle, parameter: undefined, axis: 0, sweep: 90, centre: [0, 0, 0] });
    expectClose(frameAt(subject, 4), frameOf({ z: 20, roll: 105 }));
    expect(() => patterned(before, { ...circle, axis: 0 })).toThrow('its yaw and pitch must be 0');
  });

  test('it can be read back, replaced and removed without a trace', () => {
    const round = patterned(before, circle);
    expect(patternFor(round.subject, right(0))).toMatchObject({ ...circle, step: expect.anything() });
    const row = patterned(round.document, { ...circle, kind: 'linear', step: [0, 12.5, -1] });
    expect(row.rule.rhs[0]).toEqual({ ...spoke, y: '12.5 * i - 4', z: '-i + 3', repeat: 'spokes' });
    for (const { document } of [round, row]) {
      expect(edited(document, (draft, subject) => removePattern(draft, subject, right(0))).rule.rhs).toEqual([spoke]);
    }
  });

  test('moving the first copy of a circular one moves every copy outwards', () => {
    const { document } = patterned(before, { ...circle, count: 4, centre: [0, 0, 0] });
    const { subject } = edited(document, (draft, start) =>
      adjust(draft, start, [{ side: 'rhs', index: 0, key: 'x', value: 40 }]),
    );
    expectClose(originOf(frameAt(subject, 2)), [-40, 4, 3]);
  });

  test('a range becomes a variable that the copies share', () => {
    const x = { value: 20, min: 10, max: 30 };
    expect(patterned(ruled([box(1, 1, 1)], [box(1, 1, 1, { x })]), circle).rule.variables).toEqual({ R0_x: x });
  });
});

const solid = (type, sizes, pose = {}) => ({
  id: 'a',
  type,
  sizes,
  label: null,
  role: 'add',
  color: null,
  frame: frameOf(pose),
});

test('a box offers its corners, edge midpoints and face centres; a cylinder its centres and quadrants', () => {
  const counts = (element) => {
    const kinds = featuresOf(element).map(({ kind }) => kind);
    return ['corner', 'edge midpoint', 'face centre', 'quadrant'].map(
      (kind) => kinds.filter((each) => each === kind).length,
    );
  };
  expect(counts(solid('box', [4, 2, 1]))).toEqual([8, 12, 6, 0]);
  expect(counts(solid('cylinder', [4, 2, 360]))).toEqual([0, 0, 2, 8]);
});

test('a rule from a selection has the first element at its origin, and keeps all', () => {
  const frame = { x: 10, y: 20, yaw: 90 };
  const rule = ruleFromSelection([
    solid('box', [1, 2, 3], frame),
    { ...solid('box', [4, 5, 6], { ...frame, y: 27 }), label: 'fin' },
  ]);
  expect(rule).toEqual({
    lhs: [box(1, 2, 3, { id: 'L0' }), box(4, 5, 6, { id: 'L1', x: 7, label: 'fin' })],
    rhs: [
      { id: 'R0', like: 'L0' },
      { id: 'R1', like: 'L1' },
    ],
  });
  expect(() => ruleFromSelection([solid('box', [1, 2, 3]), lineElement([0, 0, 0], [1, 0, 0])])).toThrow(
    'only one kind',
  );
});
