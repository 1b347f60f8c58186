/** Ready-made left sides. Each stands on the x axis with a corner at the origin, and runs anticlockwise. */
import { cosDegrees, sinDegrees } from '../geometry/frame.ts';
import type { WrittenElement, WrittenRule, WrittenValue } from '../grammar/document.ts';

export type Schema = Pick<WrittenRule, 'lhs' | 'when'>;

const positive = (value: number): WrittenValue => ({ value, min: 0 });

/** A closed chain from the origin through `corners`, in which each line starts where the last one ends. */
function chain(corners: WrittenValue[][]): WrittenElement[] {
  const follow = (corner: WrittenValue[], index: number): WrittenValue[] =>
    corner.map((value, axis) => (typeof value === 'object' ? `L${index}.end${'XY'[axis]}` : value));
  return [...corners, [0, 0]].map((end, index) => ({
    type: 'line',
    start: index ? follow(corners[index - 1], index - 1) : [0, 0],
    end,
  }));
}

export function anyRectangle(size: number): Schema {
  return {
    lhs: chain([
      [positive(size), 0],
      ['L0.endX', positive(0.75 * size)],
      [0, 'L1.endY'],
    ]),
  };
}

/** Any convex polygon with this many sides. It is drawn a little uneven, to show that it need not be regular. */
export function anyPolygon(sides: number, size: number): Schema {
  const corners: WrittenValue[][] = [[positive(size), 0]];
  let [x, y] = [1, 0];
  for (let side = 1; side < sides - 1; side++) {
    const length = side % 2 ? 0.9 : 0.7;
    x += length * cosDegrees((side * 360) / sides + 8);
    y += length * sinDegrees((side * 360) / sides + 8);
    const [across, up] = [x, y].map((share) => (Math.round(20 * share) * size) / 20);
    corners.push([{ value: across }, positive(up)]);
  }
  const run = (line: number, axis: string): string => `(L${line}.end${axis} - L${line}.start${axis})`;
  const turnsLeft = (line: number): string =>
    `${run(line, 'X')} * ${run(line + 1, 'Y')} > ${run(line, 'Y')} * ${run(line + 1, 'X')}`;
  // The turns at the ends of L0 are to the left already, since the other corners are above it.
  const conditions = sides > 3 ? corners.slice(1).map((_, index) => turnsLeft(index + 1)) : [];
  return { lhs: chain(corners), ...(conditions.length > 0 && { when: conditions.join(' and ') }) };
}
