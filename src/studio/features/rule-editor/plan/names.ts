/** Where the names of lines and points go, so that they cover neither each other nor the drawing. */
import type { Point2 } from '../../../../geometry/polygon.ts';

/** A line or, if its ends coincide, a point, on the screen. */
export interface Named {
  text: string;
  from: Point2;
  to: Point2;
}

interface Box {
  centre: Point2;
  /** Half its width and half its height. */
  reach: Point2;
}

const LETTER_WIDTH = 6.5;
const HALF_HEIGHT = 6;
const GAP = 5;
/** Off the middle first, where points and the corners of inscribed shapes tend to be. */
const SHARES = [0.3, 0.7, 0.5];
const AROUND: Point2[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

function placesFor({ text, from, to }: Named): Box[] {
  const reach: Point2 = [(LETTER_WIDTH * text.length) / 2, HALF_HEIGHT];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(dx, dy);
  if (!length)
    return AROUND.map(([x, y]) => ({
      centre: [from[0] + x * (reach[0] + GAP), from[1] + y * (reach[1] + GAP)],
      reach,
    }));
  const [nx, ny] = [-dy / length, dx / length];
  const away = Math.abs(nx) * reach[0] + Math.abs(ny) * reach[1] + GAP;
  return [away, -away].flatMap((offset) =>
    SHARES.map(
      (share): Box => ({ centre: [from[0] + share * dx + offset * nx, from[1] + share * dy + offset * ny], reach }),
    ),
  );
}

const overlap = (a: Box, b: Box): boolean =>
  [0, 1].every((axis) => Math.abs(a.centre[axis] - b.centre[axis]) < a.reach[axis] + b.reach[axis]);

/** By separating axes: those of the box, and the line's normal. */
function crosses({ from, to }: Named, box: Box): boolean {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const around: Box = {
    centre: [from[0] + dx / 2, from[1] + dy / 2],
    reach: [Math.abs(dx) / 2 + 3, Math.abs(dy) / 2 + 3],
  };
  const aside = Math.abs(dx * (box.centre[1] - from[1]) - dy * (box.centre[0] - from[0]));
  return overlap(around, box) && aside <= Math.abs(dy) * box.reach[0] + Math.abs(dx) * box.reach[1];
}

/** The middle of each text. Earlier ones choose first; one without text only stands in the way. */
export function placeNames(strokes: readonly Named[]): Point2[] {
  const taken: Box[] = [];
  const costOf = (box: Box): number =>
    10 * taken.filter((other) => overlap(other, box)).length + strokes.filter((stroke) => crosses(stroke, box)).length;
  return strokes.map((stroke) => {
    if (!stroke.text) return stroke.from;
    const places = placesFor(stroke);
    const costs = places.map(costOf);
    const best = places[costs.indexOf(Math.min(...costs))];
    taken.push(best);
    return best.centre;
  });
}
