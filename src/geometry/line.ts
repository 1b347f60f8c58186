import { type CurveType, defineType } from './element-type.ts';
import { position } from './fields.ts';
import { transformPoint, type Vector } from './frame.ts';
import type { Geometry } from './layout.ts';

const fields = {
  start: position('start', [0, 0, 0], 'Where a line starts: [x, y] or [x, y, z]'),
  end: position('end', [40, 0, 0], 'Where a line ends: [x, y] or [x, y, z]'),
};

const general = defineType(fields, {
  dimension: 1,
  drawn: true,
  poseKeys: [],
  icon: 'M2 22L22 2',
  fault({ start, end }, tolerance) {
    const span = Math.hypot(end[0] - start[0], end[1] - start[1], end[2] - start[2]);
    if (!Number.isFinite(span)) return { key: 'end', message: 'must be numbers, as must start' };
    return span > tolerance.length ? null : { key: 'end', message: 'must not be the same point as start' };
  },
  bounds({ start, end }) {
    const [x, y, z] = [end[0] - start[0], end[1] - start[1], end[2] - start[2]];
    return {
      min: [Math.min(0, x), Math.min(0, y), Math.min(0, z)],
      max: [Math.max(0, x), Math.max(0, y), Math.max(0, z)],
    };
  },
  abridged: ({ start, end }) =>
    start[2] || end[2] ? { start, end } : { start: start.slice(0, 2), end: end.slice(0, 2) },
});

export const lineBetween = (start: Vector, end: Vector): Geometry => ({
  sizes: [start[0], start[1], start[2], end[0], end[1], end[2]],
});

const ends = ({ sizes }: Geometry): [Vector, Vector] => [
  [sizes[0], sizes[1], sizes[2]],
  [sizes[3], sizes[4], sizes[5]],
];

/**
 * A drawing's vectors skip the general `read` and `store`. Those also handle a rule's expressions, so their arrays
 * may be boxed or holey, and one such array slows the shared vector functions for every later caller.
 */
export const line: CurveType<typeof fields> = {
  ...general,
  ends,
  transformed(geometry, frame, scale) {
    const [start, end] = ends(geometry);
    return lineBetween(transformPoint(frame, start, scale), transformPoint(frame, end, scale));
  },
};
