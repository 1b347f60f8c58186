import { expect, test } from 'vitest';
import { unpack } from '../../../../src/geometry/packed.ts';
import { writeElement } from '../../../../src/grammar/write.ts';
import { layersOf } from '../../../../src/studio/features/derivation/layers.ts';
import { start } from '../../../engine/make.ts';
import { isSameShape, square } from '../../../lines/shapes.ts';

test('erasing an emergent square previews that square as removed, and no leftover as added', () => {
  const derivation = start({
    dimensions: 2,
    design: [...square(0, 0, 20), ...square(10, 10, 20)].map(writeElement),
    rules: [{ name: 'erase', lhs: square(0, 0, 10).map(writeElement) }],
  });
  const [match] = derivation.matches('erase').matches;
  const [, ...over] = layersOf(derivation.pack(), { application: { match, outcome: derivation.preview(match) } });
  expect(over.map(({ appearance }) => appearance)).toEqual(['removed']);
  expect(isSameShape(unpack(over[0].design), square(10, 10, 10))).toBe(true);
});
