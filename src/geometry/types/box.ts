import type { Sizes, SolidType } from '../element-type.ts';
import { extrudedMesh } from '../mesh.ts';
import { aroundExtrusion, extrudedPiece } from '../pieces.ts';
import { type Polygon, rectangle } from '../polygon.ts';
import { AXIS_SWAPS } from './axis-swaps.ts';
import { length, lengthFault } from './sizes.ts';

const SIDES = ['front', 'right', 'back', 'left'];

const base = (sizes: Sizes): Polygon => rectangle([0, 0], [sizes[0], sizes[1]]);

export const box: SolidType = {
  sizes: [length('length', 40), length('width', 20), length('height', 10)],
  fault: (sizes, tolerance) =>
    lengthFault('length', sizes[0], tolerance) ??
    lengthFault('width', sizes[1], tolerance) ??
    lengthFault('height', sizes[2], tolerance),
  bounds: (sizes) => ({ min: [0, 0, 0], max: [sizes[0], sizes[1], sizes[2]] }),
  mesh: (sizes) => extrudedMesh(base(sizes), sizes[2], (edge) => SIDES[edge]),
  descriptions: (sizes) =>
    AXIS_SWAPS.map(({ axes, signs, frame }) => {
      const corner = frame.slice();
      for (let k = 0; k < 3; k++) if (signs[k] < 0) corner[4 * axes[k] + 3] = sizes[axes[k]];
      return { sizes: axes.map((axis) => sizes[axis]), frame: corner };
    }),
  openTurn: () => 'none',
  surelyHolds: (sizes, point, slack) => point.every((value, axis) => value >= -slack && value <= sizes[axis] + slack),
  inside: (sizes) => [extrudedPiece(base(sizes), 0, sizes[2])],
  outside: (sizes, reach) => aroundExtrusion(base(sizes), sizes[2], reach),
};
