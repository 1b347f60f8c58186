/** The two types without a size: a point has only a place, and a marker a whole frame. */
import type { Bounds } from './bounds.ts';
import { defineType } from './element-type.ts';
import { POSE_KEYS } from './frame.ts';

const sizeless = {
  dimension: 0,
  fault: () => null,
  bounds: (): Bounds => ({ min: [0, 0, 0], max: [0, 0, 0] }),
} as const;

export const point = defineType(
  {},
  { ...sizeless, drawn: true, poseKeys: POSE_KEYS.slice(0, 3), icon: 'M11 12a1 1 0 0 0 2 0a1 1 0 0 0-2 0' },
);

export const marker = defineType(
  {},
  { ...sizeless, drawn: false, poseKeys: POSE_KEYS, icon: 'M4 4v16h16M4 20l2-2M9 15l1.5-1.5M13.5 10.5L15 9' },
);
