import { type CurveType, defineCurve } from './element-type.ts';
import { position } from './fields.ts';
import { transformPoint, type Vector } from './frame.ts';
import { subtract } from './vector.ts';

const fields = {
  start: position('start', [0, 0, 0], 'Where a line starts: [x, y] or [x, y, z]'),
  end: position('end', [40, 0, 0], 'Where a line ends: [x, y] or [x, y, z]'),
};

const general = defineCurve(fields, {
  icon: 'M2 22L22 2',
  fault({ start, end }, tolerance) {
    const span = Math.hypot(end[0] - start[0], end[1] - start[1], end[2] - start[2]);
    if (!Number.isFinite(span)) return { key: 'end', message: 'must be numbers, as must start' };
    return span > tolerance.length ? null : { key: 'end', message: 'must not be the same point as start' };
  },
  bounds({ start, end }) {
    const corner = (pick: typeof Math.min): Vector => subtract(end, start).map((reach) => pick(0, reach)) as Vector;
    return { min: corner(Math.min), max: corner(Math.max) };
  },
  ends: ({ start, end }) => [start, end],
  transformed: ({ start, end }, frame, scale) => ({
    start: transformPoint(frame, start, scale),
    end: transformPoint(frame, end, scale),
  }),
  abridged: ({ start, end }) =>
    start[2] || end[2] ? { start, end } : { start: start.slice(0, 2), end: end.slice(0, 2) },
});

/** A drawing makes and reads lines at every step, so these two skip the general way. */
export const line: CurveType<typeof fields> = {
  ...general,
  store: ({ start, end }) => ({ sizes: [start[0], start[1], start[2], end[0], end[1], end[2]] }),
  ends: ({ sizes }) => [
    [sizes[0], sizes[1], sizes[2]],
    [sizes[3], sizes[4], sizes[5]],
  ],
};
