import { expect, test } from 'vitest';
import { placeOf, vocabularyShapeOf } from '../../src/compose/relations/vocabulary-shape.ts';
import { shapeOf } from '../../src/geometry/element.ts';
import { rectangle } from '../../src/geometry/polygon.ts';
import { characteristicLength, descriptionsOf, symmetryOf } from '../../src/geometry/symmetry.ts';
import { DEFAULT_TOLERANCE as tolerance } from '../../src/geometry/tolerance.ts';
import { SAMPLES, solid } from '../solids/make.ts';

const bar = (x, y, height) => solid('prism', [height, rectangle([0, 0], [x, y])]);

test.each([
  ['a cube', solid('box', [2, 2, 2]), 48],
  ['a square pillar', solid('box', [2, 2, 5]), 16],
  ['an oblong', solid('box', [2, 3, 5]), 8],
  ['a cube as a prism', bar(2, 2, 2), 48],
  ['a right isosceles prism with an idle corner', solid('prism', [3, 0, 0, 2, 0, 4, 0, 0, 4]), 4],
  ['a quarter cylinder', solid('cylinder', [2, 3, 90]), 4],
  ['a quarter cone', solid('cone', [2, 0, 3, 90]), 2],
])('the symmetry group of %s has the order that geometry gives', (_, shape, order) => {
  expect(symmetryOf(shape, tolerance).frames).toHaveLength(order);
});

test.each([...SAMPLES, ['prism', bar(2, 3, 7).sizes]])('every description of %s %j has one length', (type, sizes) => {
  const shape = solid(type, sizes);
  for (const description of descriptionsOf(shape, shape, tolerance))
    expect(characteristicLength(shapeOf(shape, description), tolerance)).toBeCloseTo(
      characteristicLength(shape, tolerance),
      9,
    );
});

test('a vocabulary knows a rectangular prism on whichever face it stands', () => {
  const space = { dimensions: 3, tolerance };
  const member = vocabularyShapeOf(bar(10, 20, 40), space);
  expect(placeOf(member, bar(20, 40, 10), space)?.scale).toBe(1);
  expect(placeOf(member, bar(80, 20, 40), space)?.scale).toBeCloseTo(2, 12);
  expect(placeOf(member, bar(20, 30, 20), space)).toBeNull();
});
