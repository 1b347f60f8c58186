import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineElement, TYPE_NAMES } from '../../src/geometry/element.ts';
import { ELEMENT_TYPES } from '../../src/geometry/element-types.ts';
import { frameOf } from '../../src/geometry/frame.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { readDocument } from '../../src/grammar/read.ts';
import { designDocument, documentText, writeElement } from '../../src/grammar/write.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { documentOf } from './samples.ts';

const plain = { id: '', label: null, role: 'add', color: null };

test('defaults and the noise of last bits are left out', () => {
  const cylinder = { ...plain, type: 'cylinder', sizes: [0.1 + 0.2, 2, 360], frame: frameOf({ yaw: 40, z: 1e-15 }) };
  expect(writeElement(cylinder)).toEqual({ type: 'cylinder', radius: 0.3, height: 2, yaw: 40 });
  expect(writeElement(lineElement([0, 1, 0], [2, 3, 0]))).toEqual({ type: 'line', start: [0, 1], end: [2, 3] });
});

test('a written element reads back as the same element', () => {
  const place = fc.double({ min: -1e6, max: 1e6, noNaN: true });
  const turn = fc.oneof(fc.double({ min: -360, max: 360, noNaN: true }), fc.constantFrom(90, -90, 180, 89.9999999));
  const elements = fc.record({
    type: fc.constantFrom(...TYPE_NAMES.filter((type) => type !== 'line' && type !== 'point')),
    pose: fc.record({ x: place, y: place, z: place, yaw: turn, pitch: turn, roll: turn, mirrored: fc.boolean() }),
    label: fc.constantFrom(null, 'top', '"<é>\n\\柱'),
    color: fc.constantFrom(null, '#336699'),
  });
  const property = ({ type, pose, ...marks }) => {
    const { sizes } = ELEMENT_TYPES[type].initial;
    const element = { ...plain, ...marks, id: 'C7', type, sizes, frame: frameOf(pose) };
    const saved = documentText(designDocument(documentOf({}), [element]));
    const [back] = startDerivation(requireGrammar(readDocument(saved))).elements();
    expect({ ...back, frame: [...back.frame] }).toEqual({
      ...element,
      frame: [...element.frame].map((value) => expect.closeTo(value, 6)),
    });
  };
  fc.assert(fc.property(elements, property), { seed: 6, numRuns: 300 });
});

test('a derived design says what kind of part it is only if its grammar does', () => {
  const part = { kind: 'wheel', spokes: ['Speiche'] };
  expect(readDocument(documentText(designDocument(documentOf({ part }), []))).part).toEqual(part);
  expect(designDocument(documentOf({}), [])).not.toHaveProperty('part');
});
