import fc from 'fast-check';
import { expect, test } from 'vitest';
import { poseOf } from '../../src/geometry/frame.ts';
import { start } from './make.ts';
import { inverse, matrixOfFrame, matrixOfPose, paperMatches, times } from './paper-algorithm.ts';

const KEYS = { box: ['length', 'width', 'height'], cylinder: ['radius', 'height'], marker: [] };

const place = fc.constantFrom(0, 10, 20);
const pose = fc.record({
  x: place,
  y: place,
  z: place,
  yaw: fc.constantFrom(0, 90, 40),
  pitch: fc.constantFrom(0, 0, 90),
  roll: fc.constantFrom(0, 25),
});
const real = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
const motion = fc.record({
  x: real(5000),
  y: real(5000),
  z: real(5000),
  yaw: real(180),
  pitch: real(180),
  roll: real(180),
});
const element = fc.record({
  type: fc.constantFrom('box', 'box', 'cylinder', 'marker'),
  label: fc.constantFrom(null, null, 'a'),
  sizes: fc.array(fc.constantFrom(4, 4, 4, 6, 9), { minLength: 3, maxLength: 3 }),
  freedom: fc.constantFrom('fixed', 'range', 'relation'),
  pose,
});

const sizesOf = ({ type, sizes }) => sizes.slice(0, KEYS[type].length);
const written = (each, values, at) => ({
  type: each.type,
  label: each.label,
  ...Object.fromEntries(KEYS[each.type].map((key, k) => [key, values[k]])),
  ...at,
});
const poseOfMatrix = (matrix) => poseOf(Float64Array.from(matrix.slice(0, 3).flat()));

test("the engine's matches are those of the paper's algorithm, under any rigid motion", () => {
  let found = 0;
  const property = fc.property(
    fc.array(element, { minLength: 1, maxLength: 3 }),
    fc.array(pose, { maxLength: 3 }),
    fc.array(element, { maxLength: 12 }),
    motion,
    (left, plantings, others, moved) => {
      // Copies of the left side are planted among the others, or few designs would have a match.
      const planted = plantings.flatMap((at) =>
        left.map((each) => ({ ...each, matrix: times(matrixOfPose(at), matrixOfPose(each.pose)) })),
      );
      const design = [...planted, ...others.map((each) => ({ ...each, matrix: matrixOfPose(each.pose) }))].map((each) =>
        written(each, each.sizes, poseOfMatrix(times(matrixOfPose(moved), each.matrix))),
      );
      const second = (each, index, forms) =>
        sizesOf(each).map((size, k) => (k === 1 && each.freedom !== 'fixed' ? forms(index)[each.freedom] : size));
      const lhs = left.map((each, index) =>
        written(
          each,
          second(each, index, (n) => ({
            range: { value: 4, min: 4, max: 6 },
            relation: `L${n}.${KEYS[each.type][0]}`,
          })),
          each.pose,
        ),
      );
      const derivation = start({ design, rules: [{ name: 'r', lhs }] });

      const plainLeft = left.map((each, index) => ({
        ...each,
        sizes: second(each, index, () => ({ range: [4, 6], relation: (sizes) => sizes[0] })),
        matrix: matrixOfPose(each.pose),
      }));
      const plainDesign = derivation.elements().map((each) => ({ ...each, matrix: matrixOfFrame(each.frame) }));
      const expected = new Map(
        paperMatches(plainLeft, plainDesign).map((match) => [match.map(({ id }) => id).join(), match[0]]),
      );
      const { matches } = derivation.matches('r');
      expect(matches.map(({ elements }) => Object.values(elements).join()).sort()).toEqual([...expected.keys()].sort());
      for (const { elements, transform } of matches) {
        const wanted = times(expected.get(Object.values(elements).join()).matrix, inverse(plainLeft[0].matrix)).flat();
        expect(Math.max(...transform.map((value, k) => Math.abs(value - wanted[k])))).toBeLessThan(1e-8);
      }
      found += matches.length;
    },
  );
  fc.assert(property, { seed: 2011, numRuns: 400 });
  expect(found).toBeGreaterThan(300);
});
