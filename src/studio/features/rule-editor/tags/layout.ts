/** Finds each tag a place beside its element that covers the least of what matters. */
import type { Point2 } from '../../../../geometry/polygon.ts';

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface TagRequest {
  /** The element on the screen. */
  around: Box;
  width: number;
  height: number;
}

const MARGIN = 4;
/** From the left and right edge, where the arrow between the sides stands. */
const INSET = 14;
const GAPS = [6, 30, 60, 110];
const LEAST_BOX = 36;

const middleOf = ({ left, top, width, height }: Box): Point2 => [left + width / 2, top + height / 2];

/** Never smaller than a marker is drawn. */
export function boxAround(points: Point2[]): Box {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [width, height] = [xs, ys].map((all) => Math.max(LEAST_BOX, Math.max(...all) - Math.min(...all)));
  const [x, y] = [xs, ys].map((all) => (Math.max(...all) + Math.min(...all)) / 2);
  return { left: x - width / 2, top: y - height / 2, width, height };
}

function overlap(a: Box, b: Box, gap = 0): number {
  const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left) + gap;
  const down = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top) + gap;
  return Math.max(0, across) * Math.max(0, down);
}

/** The smaller an element is, the worse it is to cover a pixel of it. */
const worthOf = ({ width, height }: Box): number => 0.6 + 4000 / (width * height);

/** Earlier requests choose first. */
export function layOut(requests: TagRequest[], room: { width: number; height: number }, taken: Box[]): Box[] {
  const placed: Box[] = [];
  for (const { around, width, height } of requests) {
    const [x, y] = middleOf(around);
    const candidates = GAPS.flatMap((gap) =>
      [-1, 0, 1].flatMap((down) =>
        [1, -1, 0].map((across): Box => {
          const reach = across && down ? 0.35 : 0.5;
          const left = x - width / 2 + across * (around.width * reach + width / 2 + gap);
          const top = y - height / 2 + down * (around.height * reach + height / 2 + gap);
          return {
            left: Math.max(INSET, Math.min(room.width - width - INSET, left)),
            top: Math.max(MARGIN, Math.min(room.height - height - MARGIN, top)),
            width,
            height,
          };
        }),
      ),
    );
    const cost = (box: Box): number =>
      [...placed, ...taken].reduce((sum, other) => sum + 8 * overlap(box, other, MARGIN), 0) +
      requests.reduce((sum, { around: other }) => sum + worthOf(other) * overlap(box, other), 0) +
      4 * Math.hypot(middleOf(box)[0] - x, middleOf(box)[1] - y);
    const costs = candidates.map(cost);
    placed.push(candidates[costs.indexOf(Math.min(...costs))]);
  }
  return placed;
}
