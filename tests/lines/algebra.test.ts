import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { endsOf } from '../../src/geometry/element.ts';
import {
  difference,
  intersection,
  isSubshape,
  maximal,
  strokesOf,
  transformed,
  union,
} from '../../src/lines/algebra.ts';
import { nodesOn } from '../../src/lines/crossings.ts';
import { isFinished } from '../../src/lines/finished.ts';
import { StrokeIndex } from '../../src/lines/stroke-index.ts';
import { farFrames, isSameShape, latticeShapes, line, point, recut, rounded, square } from './shapes.ts';

const SEEDED = { seed: 1980, numRuns: 120 };
const shapes = latticeShapes({ space: true, labels: [null, null, 'wall'] });

/** A lattice shape as the plain set of its unit steps and points: an oracle that knows nothing of maximal lines. */
function atoms(shape) {
  const keys = shape.flatMap((element) => {
    const [start, end] = endsOf(element).map((place) => place.map(Math.round));
    const count = Math.max(...start.map((value, axis) => Math.abs(end[axis] - value)));
    const at = (k) => start.map((value, axis) => value + ((end[axis] - value) * k) / count).join();
    if (!count) return [`${element.label} ${start}`];
    return Array.from({ length: count }, (_, k) => `${element.label} ${[at(k), at(k + 1)].sort().join(' ')}`);
  });
  return [...new Set(keys)].sort();
}

describe('maximal lines', () => {
  test.each([
    [
      'share an end and overlap',
      line([0, 0], [1, 1]),
      [
        [0, 0, 0],
        [2, 2, 0],
      ],
    ],
    [
      'nest',
      line([0.5, 0.5], [1, 1]),
      [
        [0, 0, 0],
        [2, 2, 0],
      ],
    ],
    [
      'overlap',
      line([3, 3], [1, 1]),
      [
        [0, 0, 0],
        [3, 3, 0],
      ],
    ],
    [
      'abut',
      line([-1, -1], [0, 0]),
      [
        [-1, -1, 0],
        [2, 2, 0],
      ],
    ],
  ])('two lines that %s are one', (_, other, ends) => {
    expect(maximal([line([0, 0], [2, 2]), other]).map(endsOf)).toEqual([ends]);
  });

  test('a gap, a bend or another label keeps lines apart', () => {
    for (const other of [line([1.001, 0], [2, 0]), line([1, 0], [2, 0.001]), line([1, 0], [2, 0], 'wall')])
      expect(maximal([line([0, 0], [1, 0]), other])).toHaveLength(2);
  });

  test('doubled points and strokes of no length vanish', () => {
    expect(maximal([point([1, 1]), point([1.000001, 1]), point([1, 1], 'other'), line([2, 2], [2, 2])])).toHaveLength(
      2,
    );
  });

  test('they are the same however the shape is cut, turned, moved far away and rounded', () => {
    const property = fc.property(shapes, farFrames(true), (shape, frame) => {
      const drawn = maximal(rounded(transformed(recut(shape), frame, 1.7)));
      expect(drawn).toHaveLength(maximal(shape).length);
      expect(isSameShape(drawn, transformed(shape, frame, 1.7))).toBe(true);
    });
    fc.assert(property, SEEDED);
  });
});

describe('Boolean operations', () => {
  test('they are those of the sets of unit steps', () => {
    const property = fc.property(shapes, shapes, (a, b) => {
      const inB = (atom) => atoms(b).includes(atom);
      expect(atoms(union(a, b))).toEqual(atoms([...a, ...b]));
      expect(atoms(intersection(a, b))).toEqual(atoms(a).filter(inB));
      expect(atoms(difference(a, b))).toEqual(atoms(a).filter((atom) => !inB(atom)));
      expect(isSubshape(a, b)).toBe(atoms(a).every(inB));
    });
    fc.assert(property, SEEDED);
  });

  test('the subshapes of a real drawing obey the laws of Boolean algebra', () => {
    const flat = latticeShapes({ size: 2 });
    const property = fc.property(fc.tuple(flat, flat, flat), farFrames(true), (three, frame) => {
      const [a, b, c] = three.map((shape) => rounded(transformed(shape, frame)));
      const whole = union(union(a, b), c);
      const not = (shape) => difference(whole, shape);
      const laws = {
        commutativeUnion: [union(a, b), union(b, a)],
        commutativeIntersection: [intersection(a, b), intersection(b, a)],
        associative: [whole, union(a, union(b, c))],
        distributiveUnion: [union(a, intersection(b, c)), intersection(union(a, b), union(a, c))],
        distributiveIntersection: [intersection(a, union(b, c)), union(intersection(a, b), intersection(a, c))],
        identities: [union(a, []), intersection(a, whole)],
        complementFills: [union(a, not(a)), whole],
        complementIsApart: [intersection(a, not(a)), []],
        deMorgan: [not(union(a, b)), intersection(not(a), not(b))],
      };
      for (const [law, [left, right]] of Object.entries(laws)) {
        expect(isSameShape(left, right), law).toBe(true);
        expect(left.length, law).toBe(right.length);
      }
    });
    fc.assert(property, SEEDED);
  });

  test('two overlapping squares hold a third, and losing it leaves eight lines', () => {
    const two = [...square(0, 0, 2), ...square(1, 1, 2)];
    expect(isSubshape(square(1, 1, 1), two)).toBe(true);
    expect(difference(two, square(1, 1, 1))).toHaveLength(8);
  });
});

test('the nodes of a line are its ends, its crossings and the points on it', () => {
  const strokes = strokesOf([line([0, 0], [4, 0]), line([3, -1], [3, 1]), line([2, 1], [2, 2]), point([1, 0])]);
  expect(nodesOn(strokes[0], new StrokeIndex(strokes), 1e-4).map(([x]) => x)).toEqual([0, 1, 3, 4]);
});

test('a design is finished when only terminal labels are left', () => {
  const grammar = { nonterminals: ['dot'] };
  expect(isFinished(grammar, [...square(0, 0, 1), point([0, 0], 'door')])).toBe(true);
  expect(isFinished(grammar, [...square(0, 0, 1), point([0, 0], 'dot')])).toBe(false);
});
