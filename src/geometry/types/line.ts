import type { ElementType } from '../element-type.ts';
import type { Vector } from '../frame.ts';
import { length } from './sizes.ts';

export const line: ElementType = {
  sizes: ['startX', 'startY', 'startZ', 'endX', 'endY', 'endZ'].map((key) => length(key, key === 'endX' ? 40 : 0)),
  fault([x0, y0, z0, x1, y1, z1], tolerance) {
    const span = Math.hypot(x1 - x0, y1 - y0, z1 - z0);
    if (!Number.isFinite(span)) return { key: 'end', message: 'must be numbers, as must start' };
    return span > tolerance.length ? null : { key: 'end', message: 'must not be the same point as start' };
  },
  bounds([x0, y0, z0, x1, y1, z1]) {
    const corner = (pick: typeof Math.min): Vector => [pick(0, x1 - x0), pick(0, y1 - y0), pick(0, z1 - z0)];
    return { min: corner(Math.min), max: corner(Math.max) };
  },
};
