/** What is wrong with a layout, judged in plan. */
import type { Kind } from './furniture.ts';

export type Rectangle = readonly [left: number, front: number, right: number, back: number];

/** A place that a placing rule can give a piece. */
export interface Place {
  kind: Kind;
  /** The rule's free values. */
  values: Record<string, number>;
  space: Rectangle;
  access: Rectangle;
}

export interface Floor {
  room: Rectangle;
  swing: Rectangle;
}

export interface Fault {
  reason: 'outside' | 'door' | 'overlap' | 'access' | 'way';
  message: string;
  /** Places in the layout. */
  pieces: number[];
}

const SLACK = 1e-6;
/** Half the width of the narrowest way between furniture. */
const HALF_WAY = 200;

const cross = (a: Rectangle, b: Rectangle): boolean =>
  a[0] < b[2] - SLACK && b[0] < a[2] - SLACK && a[1] < b[3] - SLACK && b[1] < a[3] - SLACK;

const inside = (a: Rectangle, b: Rectangle): boolean =>
  a[0] >= b[0] - SLACK && a[1] >= b[1] - SLACK && a[2] <= b[2] + SLACK && a[3] <= b[3] + SLACK;

const grown = ([left, front, right, back]: Rectangle, by: number): Rectangle => [
  left - by,
  front - by,
  right + by,
  back + by,
];

export const clash = (a: Place, b: Place): boolean =>
  cross(a.space, b.space) || cross(a.space, b.access) || cross(a.access, b.space);

/** What is wrong with a piece even in an empty room. */
export function faultAlone({ kind, space, access }: Place, { room, swing }: Floor): Omit<Fault, 'pieces'> | null {
  if (!inside(space, room)) return { reason: 'outside', message: `A ${kind} sticks out of the room.` };
  if (cross(space, swing)) return { reason: 'door', message: `A ${kind} blocks the door.` };
  return inside(access, room) ? null : { reason: 'access', message: `A wall is too close to use a ${kind}.` };
}

/** The pieces that nobody can walk to from the door. The floor is cut at every edge of an obstacle, and flooded. */
export function outOfReach(layout: readonly Place[], { room, swing }: Floor): number[] {
  const walkable = grown(room, -HALF_WAY + 1);
  const obstacles = layout.map(({ space }) => grown(space, HALF_WAY - 1));
  const [xs, ys] = [0, 1].map((axis) => {
    const cuts = [walkable, ...obstacles].flatMap((box) => [box[axis], box[axis + 2]]);
    return [...new Set(cuts)].filter((at) => at >= walkable[axis] && at <= walkable[axis + 2]).sort((a, b) => a - b);
  });
  const cellsIn = (box: Rectangle): number[] => {
    const [columns, rows] = [xs, ys].map((cuts, axis) =>
      [...cuts.keys()].filter((k) => cuts[k] < box[axis + 2] - SLACK && cuts[k + 1] > box[axis] + SLACK),
    );
    return rows.flatMap((row) => columns.map((column) => row * xs.length + column));
  };
  const free = new Set(cellsIn(walkable));
  for (const cell of obstacles.flatMap(cellsIn)) free.delete(cell);
  const reached = new Set(cellsIn(swing).filter((cell) => free.has(cell)));
  for (const cell of reached) {
    for (const next of [cell - 1, cell + 1, cell - xs.length, cell + xs.length]) if (free.has(next)) reached.add(next);
  }
  return [...layout.keys()].filter((piece) => !cellsIn(layout[piece].access).some((cell) => reached.has(cell)));
}

export function faultsOf(layout: readonly Place[], floor: Floor): Fault[] {
  const faults = layout.flatMap((place, piece): Fault[] => {
    const alone = faultAlone(place, floor);
    const clashes = layout.slice(0, piece).flatMap((other, earlier): Fault[] => {
      if (!clash(place, other)) return [];
      const [blocker, blocked] = cross(place.space, other.access) ? [place, other] : [other, place];
      const second = `${place.kind === other.kind ? 'another' : 'a'} ${blocked.kind}`;
      const pieces = [earlier, piece];
      return cross(place.space, other.space)
        ? [{ reason: 'overlap', message: `A ${blocker.kind} overlaps ${second}.`, pieces }]
        : [{ reason: 'access', message: `A ${blocker.kind} leaves no room to use ${second}.`, pieces }];
    });
    return alone ? [{ ...alone, pieces: [piece] }, ...clashes] : clashes;
  });
  const pieces = faults.length ? [] : outOfReach(layout, floor);
  if (!pieces.length) return faults;
  return [{ reason: 'way', message: `There is no way from the door to a ${layout[pieces[0]].kind}.`, pieces }];
}
