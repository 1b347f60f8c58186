import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameOf, invert, multiply, originOf } from '../../../../src/geometry/frame.ts';
import { adjust } from '../../../../src/studio/model/edits/adjust.ts';
import { changesAmong, rotation, targetsOfMotion, translation } from '../../../../src/studio/model/edits/motion.ts';
import { placeOnFace } from '../../../../src/studio/model/edits/place-on-face.ts';
import { moveToOrigin } from '../../../../src/studio/model/edits/reference.ts';
import { box, documentOf, edited, expectClose, subjectOf } from './helpers.ts';

const ruleWith = (rhs, lhs = [box(40, 20, { value: 10 })], more = {}) => documentOf({ rules: [{ lhs, rhs }], ...more });

const moved = (document, indexes, motion) =>
  edited(document, (draft, subject) =>
    adjust(draft, subject, changesAmong(subject, targetsOfMotion(subject, { side: 'rhs', indexes }, motion))),
  );

test('a move adds an offset to a relation, and leaves the other values as they were typed', () => {
  const before = ruleWith([box('2 in', 5, 5, { x: '1/3', z: 'L0.height', yaw: 270, pitch: 120, roll: -400 })]);
  const { rule, result } = moved(before, [0], translation([0, 0, 5]));
  expect(rule.rhs[0]).toEqual({ ...before.rules[0].rhs[0], z: 'L0.height + 5' });
  expect(result).toEqual(['R0.z = L0.height + 5']);
});

test('a value stops at the end of its range, and the user is told', () => {
  const before = ruleWith([box(5, 5, 5, { x: { value: 8, min: 7, max: 12, step: 2 } })]);
  const { rule, result } = moved(before, [0], translation([30, 0, 0]));
  expect(rule.rhs[0].x).toEqual({ value: 11, min: 7, max: 12, step: 2 });
  expect(result).toEqual(['R0.x stays in its range, 7 … 12']);
});

test('an element that follows another is not moved twice when both are', () => {
  const { rule } = moved(ruleWith([box(5, 5, 5), box(5, 5, 5, { x: 'R0.x + 9' })]), [0, 1], translation([3, 0, 0]));
  expect(rule.rhs.map(({ x }) => x)).toEqual([3, 'R0.x + 9']);
});

test('a kept element that is moved away and back is kept again', () => {
  const away = moved(ruleWith([{ like: 'L0' }]), [0], translation([3, 0, 0]));
  expect(away.rule.rhs).toEqual([{ like: 'L0', x: 3 }]);
  expect(moved(away.document, [0], translation([-3, 0, 0])).rule.rhs).toEqual([{ like: 'L0' }]);
});

test.each([
  [{ yaw: 350, pitch: 120, roll: 200 }, 2, { yaw: 380, pitch: 120, roll: 200 }],
  [{ yaw: 10, pitch: 90, roll: 25 }, 2, { yaw: 40, pitch: 90, roll: 25 }],
  [{ pitch: 80, roll: 270 }, 1, { pitch: 110, roll: 270 }],
])('turning %o by 30° about axis %d changes one angle', (angles, axis, expected) => {
  const { rule } = moved(ruleWith([box(5, 5, 5, angles)]), [0], rotation(axis, 30, [0, 0, 0]));
  expect(rule.rhs[0]).toEqual(box(5, 5, 5, expected));
});

const angle = fc.oneof(fc.constantFrom(0, 90, -90, 180, 270), fc.integer({ min: -400, max: 400 }));
const length = fc.integer({ min: -50, max: 50 });
const pose = fc.record({
  x: length,
  y: length,
  z: length,
  yaw: angle,
  pitch: angle,
  roll: angle,
  mirrored: fc.boolean(),
});

test('any turn gives the frame that the matrices give', () => {
  fc.assert(
    fc.property(pose, fc.nat(2), angle, (start, axis, degrees) => {
      const motion = rotation(axis, degrees, [1, 2, 3]);
      const { subject } = moved(ruleWith([box(5, 5, 5, start)]), [0], motion);
      expectClose(subject.elementOf({ side: 'rhs', index: 0 }).frame, multiply(motion, frameOf(start)));
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('a new reference leaves the rule meaning the same, whatever its parameters are', () => {
  fc.assert(
    fc.property(pose, pose, pose, (first, second, third) => {
      const lhs = [box(40, 20, 'h', first), box(5, 6, 7, { ...second, z: 'L0.z + L0.height' })];
      const rhs = [
        { like: 'L0' },
        { like: 'L1', x: 'L1.x + h' },
        box(1, 'abs(L1.z) + 1', 3, { ...third, y: '2 * R1.x' }),
      ];
      const before = ruleWith(rhs, lhs, { parameters: { h: 10 } });
      const { document, rule } = edited(before, (draft, subject) =>
        moveToOrigin(draft, subject, { side: 'lhs', index: 1 }),
      );
      expect(rule.rhs[0]).toEqual({ like: 'L0' });
      for (const h of [10, 23]) {
        const [old, now] = [subjectOf(before, { h }), subjectOf(document, { h })];
        const intoRule = invert(frameOf({ ...old.poseOf({ side: 'lhs', index: 1 }), mirrored: false }));
        const pairs = [
          ['lhs', 0, 1],
          ['lhs', 1, 0],
          ['rhs', 1, 1],
          ['rhs', 2, 2],
        ];
        for (const [side, was, is] of pairs) {
          const [expected, actual] = [old.elementOf({ side, index: was }), now.elementOf({ side, index: is })];
          expectClose(actual.frame, multiply(intoRule, expected.frame), 4);
          expectClose(actual.sizes, expected.sizes, 4);
        }
      }
    }),
    { seed: 3, numRuns: 60 },
  );
});

test('a new reference carries a range round a quarter turn, and refuses to tear one apart', () => {
  const withYaw = (yaw) =>
    ruleWith([], [box(9, 9, 9), box(1, 1, 1, { x: 5, yaw }), box(2, 2, 2, { x: { value: 8, min: 7, max: 12 } })]);
  const rebase = (draft, subject) => moveToOrigin(draft, subject, { side: 'lhs', index: 1 });
  expect(edited(withYaw(90), rebase).rule.lhs).toEqual([
    box(1, 1, 1, { id: 'L1' }),
    box(9, 9, 9, { id: 'L0', y: 5, yaw: -90 }),
    box(2, 2, 2, { id: 'L2', y: { value: -3, min: -7, max: -2 }, yaw: -90 }),
  ]);
  expect(() => edited(withYaw(30), rebase)).toThrow('the range of L2.x could not follow');
});

const placed = (document, point, normal) =>
  edited(document, (draft, subject) =>
    placeOnFace(draft, subject, { side: 'rhs', indexes: [1] }, { side: 'rhs', index: 0, copy: 0, point, normal }),
  );
const peg = (more = {}) => ({ type: 'cylinder', radius: 2, height: 5, ...more });

test('an element placed on a face stands on its centre, related to the size that is free', () => {
  const { rule, result } = placed(ruleWith([{ like: 'L0' }, peg({ x: 'L0.length', yaw: 400 })]), [3, 4, 10], [0, 0, 1]);
  expect(rule.rhs[1]).toEqual(peg({ x: 20, y: 10, z: 'L0.height', yaw: 400 }));
  expect(result).toEqual(['R1.x = L0.length']);
});

test.each([
  [
    [40, 3, 3],
    [1, 0, 0],
    [40, 10, 5],
  ],
  [
    [3, 0, 3],
    [0, -1, 0],
    [20, 0, 5],
  ],
  [
    [3, 3, 0],
    [0, 0, -1],
    [20, 10, 0],
  ],
])('placed at %j, its z axis is the normal %j', (point, normal, centre) => {
  const { frame } = placed(ruleWith([{ like: 'L0' }, peg()]), point, normal).subject.elementOf({
    side: 'rhs',
    index: 1,
  });
  expectClose(originOf(frame), centre);
  expectClose([frame[2], frame[6], frame[10]], normal);
});

test("on a cylinder's side an element stands at a round angle, on the true radius", () => {
  const hub = { type: 'cylinder', radius: { value: 30 }, height: 20 };
  const { rule } = placed(ruleWith([{ like: 'L0' }, peg()], [hub]), [29.9, 1, 3], [0.999, 0.044, 0]);
  expect(rule.rhs[1]).toEqual(peg({ x: 'L0.radius', z: 10, pitch: 90 }));
});
