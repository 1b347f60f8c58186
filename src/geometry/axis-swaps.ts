import type { Frame } from './frame.ts';

/** New axes that lie along the old ones: new axis k is `signs[k]` times old axis `axes[k]`. */
export interface AxisSwap {
  axes: number[];
  signs: number[];
  frame: Frame;
}

const ORDERS = [
  [0, 1, 2],
  [1, 0, 2],
  [0, 2, 1],
  [2, 1, 0],
  [1, 2, 0],
  [2, 0, 1],
];

/** All 48. Those that keep x come first, since a round solid takes the first of each kind as its own turn. */
export const AXIS_SWAPS: readonly AxisSwap[] = ORDERS.flatMap((axes) =>
  Array.from({ length: 8 }, (_, flips) => {
    const signs = [4, 1, 2].map((bit) => (flips & bit ? -1 : 1));
    const frame = new Float64Array(12);
    for (let k = 0; k < 3; k++) frame[4 * axes[k] + k] = signs[k];
    return { axes, signs, frame };
  }),
);
