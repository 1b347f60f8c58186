/** Every way to put one member against another. Many of them are the same relation. */

import { AXIS_SWAPS } from '../../geometry/axis-swaps.ts';
import { profileOf } from '../../geometry/element.ts';
import { SOLID_TYPES } from '../../geometry/element-types.ts';
import { atan2Degrees, frameOf, isMirrored, multiply, transformPoint, type Vector } from '../../geometry/frame.ts';
import { cornerAt, distance2, type Point2 } from '../../geometry/polygon.ts';
import { inverseOf } from './relation.ts';
import { followedBy, type Similarity, type VocabularyShape } from './vocabulary-shape.ts';

export interface Contact extends Similarity {
  /** For boxes, what lines up. */
  aligned?: 'corner' | 'edge' | 'face';
}

/** What lays the unit step along x on the edge. */
function onEdge(start: Point2, end: Point2, mirrored: boolean): Similarity {
  const yaw = atan2Degrees(end[1] - start[1], end[0] - start[0]);
  return { frame: frameOf({ x: start[0], y: start[1], yaw, mirrored }), scale: distance2(start, end) };
}

/** Each edge of the second polygon, scaled to each of the first: from either end, and to either side. */
export function* sharedEdges(first: VocabularyShape, second: VocabularyShape): Generator<Contact> {
  const [a, b] = [profileOf(first.shape), profileOf(second.shape)];
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      const fromEdge = inverseOf(onEdge(b[j], cornerAt(b, j + 1), false));
      for (const mirrored of [false, true]) {
        yield followedBy(onEdge(cornerAt(a, i + 1), a[i], mirrored), fromEdge);
        yield followedBy(onEdge(a[i], cornerAt(a, i + 1), mirrored), fromEdge);
      }
    }
  }
}

/** How far a box is moved along a face, as a share of what the two differ by: flush, flush at the other end, centred. */
const ALIGNMENTS = [0, 1, 0.5];

/** The second box, in each turn, against the top and two sides of the first. The other faces are mirror images. */
export function* sharedFaces(first: VocabularyShape, second: VocabularyShape, tolerance: number): Generator<Contact> {
  const [sizes, otherSizes] = [first, second].map(({ shape }) => SOLID_TYPES.box.bounds(shape).max);
  for (const normal of [2, 0, 1]) {
    const [u, v] = [(normal + 1) % 3, (normal + 2) % 3];
    for (const { frame } of AXIS_SWAPS.filter((swap) => !isMirrored(swap.frame))) {
      const diagonal = transformPoint(frame, otherSizes);
      const spare = sizes.map((size, axis) => size - Math.abs(diagonal[axis]));
      const equal = [u, v].map((axis) => Math.abs(spare[axis]) <= tolerance);
      for (const alongU of ALIGNMENTS) {
        for (const alongV of ALIGNMENTS) {
          const flush = [alongU, alongV].filter((share, k) => share !== 0.5 || equal[k]).length;
          if (!flush) continue;
          const corner: Vector = [0, 0, 0];
          [corner[normal], corner[u], corner[v]] = [sizes[normal], alongU * spare[u], alongV * spare[v]];
          const [x, y, z] = corner.map((value, axis) => value - Math.min(0, diagonal[axis]));
          const aligned = equal.every(Boolean) ? 'face' : flush === 2 ? 'corner' : 'edge';
          yield { frame: multiply(frameOf({ x, y, z }), frame), scale: 1, aligned };
        }
      }
    }
  }
}
