import { AXIS_SWAPS } from './axis-swaps.ts';
import { defineSolid } from './element-type.ts';
import { lengthFault } from './faults.ts';
import { type DataOf, length } from './fields.ts';
import type { Vector } from './frame.ts';
import { extrudedMesh } from './mesh.ts';
import { aroundExtrusion, extrudedPiece } from './pieces.ts';
import { type Polygon, rectangle } from './polygon.ts';
import { scaled } from './vector.ts';

const fields = { length: length(40), width: length(20), height: length(10) };
type Box = DataOf<typeof fields>;

const SIDES = ['front', 'right', 'back', 'left'];

const base = (box: Box): Polygon => rectangle([0, 0], [box.length, box.width]);
const farCorner = (box: Box): Vector => [box.length, box.width, box.height];

export const box = defineSolid(fields, {
  icon: 'M12 2l9 5v10l-9 5-9-5V7zM3 7l9 5 9-5M12 12v10',
  curvature: 0,
  fillsBounds: true,
  fault: (box, tolerance) =>
    lengthFault('length', box.length, tolerance) ??
    lengthFault('width', box.width, tolerance) ??
    lengthFault('height', box.height, tolerance),
  bounds: (box) => ({ min: [0, 0, 0], max: farCorner(box) }),
  mesh: (box) => extrudedMesh(base(box), box.height, (edge) => SIDES[edge]),
  exactBody: (box) => ({ kind: 'block', corner: farCorner(box) }),
  handles(box) {
    const middle = scaled(farCorner(box), 0.5);
    return Object.keys(fields).flatMap((key, axis) => [
      { key, axis, at: middle.with(axis, 2 * middle[axis]) as Vector },
      { key, axis, at: middle.with(axis, 0) as Vector, behind: true },
    ]);
  },
  descriptions(box) {
    const edges = farCorner(box);
    return AXIS_SWAPS.map(({ axes, signs, frame }) => {
      const corner = frame.slice();
      for (let k = 0; k < 3; k++) if (signs[k] < 0) corner[4 * axes[k] + 3] = edges[axes[k]];
      return { data: { length: edges[axes[0]], width: edges[axes[1]], height: edges[axes[2]] }, frame: corner };
    });
  },
  openTurn: () => 'none',
  surelyHolds(box, point, slack) {
    const corner = farCorner(box);
    return point.every((value, axis) => value >= -slack && value <= corner[axis] + slack);
  },
  inside: (box) => [extrudedPiece(base(box), 0, box.height)],
  outside: (box, reach) => aroundExtrusion(base(box), box.height, reach),
  unitForm: (box) => ({ form: { length: 1, width: 1, height: 1 }, stretch: farCorner(box) }),
});
