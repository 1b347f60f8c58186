/** The floor, the walls cut off at knee height, and the door, in terms of a room's parameters. */
import type { GrammarDocument, WrittenElement, WrittenValue } from '../../grammar/document.ts';
import { EDGES } from '../templates.ts';
import { type Brief, ROOM_HEIGHT } from './brief.ts';

export const DOOR_SWING = 'door swing';
const WALL = 100;
/** The swing is kept clear from here up, so the free floor of furniture may run under it. */
const SWING_FROM = 200;

type Wall = Brief['door']['wall'];

export function shellParameters({ length, width, door }: Brief): NonNullable<GrammarDocument['parameters']> {
  const wall = door.wall === 'front' || door.wall === 'back' ? length : width;
  const around = (value: number) => ({
    value,
    min: value - 50 * Math.floor(value / 250),
    max: value + 50 * Math.floor(value / 100),
    step: 50,
  });
  return {
    roomLength: around(length),
    roomWidth: around(width),
    doorAt: { value: door.at, min: 0, max: wall - door.width },
    doorWidth: door.width,
  };
}

/** A box that runs `length` along a wall from `start`, and `depth` from the wall's face into the room or out of it. */
function atWall(
  wall: Wall,
  start: WrittenValue,
  length: WrittenValue,
  depth: number | string,
  inside: boolean,
): WrittenElement {
  const far = wall === 'back' ? 'roomWidth' : wall === 'right' ? 'roomLength' : null;
  const across = far ? (inside ? `${far} - ${depth}` : far) : inside ? 0 : -depth;
  return wall === 'front' || wall === 'back'
    ? { type: 'box', length, width: depth, x: start, y: across }
    : { type: 'box', length: depth, width: length, x: across, y: start };
}

export function shellOf(doorWall: Wall): WrittenElement[] {
  const walls = EDGES.flatMap((wall, edge) => {
    const whole = edge % 2 ? 'roomWidth' : 'roomLength';
    // The door's wall and the one opposite run on to the outer corners.
    if (edge % 2 !== EDGES.indexOf(doorWall) % 2) return [atWall(wall, 0, whole, WALL, false)];
    if (wall !== doorWall) return [atWall(wall, -WALL, `${whole} + ${2 * WALL}`, WALL, false)];
    return [
      atWall(wall, -WALL, `doorAt + ${WALL}`, WALL, false),
      atWall(wall, 'doorAt + doorWidth', `${whole} + ${WALL} - doorAt - doorWidth`, WALL, false),
    ];
  });
  const hinge: WrittenElement = {
    front: { x: 'doorAt' },
    right: { x: 'roomLength', y: 'doorAt', yaw: 90 },
    back: { x: 'doorAt', y: 'roomWidth', yaw: -90 },
    left: { y: 'doorAt' },
  }[doorWall];
  const [length, width] = [`roomLength + ${2 * WALL}`, `roomWidth + ${2 * WALL}`];
  return [
    { type: 'box', length, width, height: 60, x: -WALL, y: -WALL, z: -60, label: 'floor', color: '#e6e0d4' },
    ...walls.map((wall) => ({ ...wall, height: 350, label: 'wall', color: '#8d97a5' })),
    { ...atWall(doorWall, 'doorAt', 40, 'doorWidth', true), height: 700, z: 10, label: 'door', color: '#9a6f42' },
    { type: 'cylinder', radius: 'doorWidth', height: 10, sweep: 90, ...hinge, label: 'mat', color: '#d5cdbd' },
    {
      ...atWall(doorWall, 'doorAt', 'doorWidth', 'doorWidth', true),
      height: ROOM_HEIGHT - SWING_FROM,
      z: SWING_FROM,
      label: DOOR_SWING,
      role: 'guide',
    },
  ];
}

export const roomBox = (label: string): WrittenElement => ({
  type: 'box',
  length: 'roomLength',
  width: 'roomWidth',
  height: ROOM_HEIGHT,
  label,
  role: 'guide',
});
