/** What the user asks of a room. All lengths are millimetres. */
import { InputError, type Problem } from '../../grammar/problem.ts';
import { COMPOSE_LIMITS } from '../limits.ts';
import type { EDGES } from '../templates.ts';
import { FURNITURE, type Kind, seatingOf } from './furniture.ts';

export interface FurnitureRequest {
  kind: Kind;
  count: number;
  /** Across its front, and from front to back. Left out, they are the kind's usual ones. */
  width?: number;
  depth?: number;
  height?: number;
  /** For a table. */
  chairs?: number;
}

/** Into how many steps each wall is divided, or `rows` for rows across the whole floor. */
export type Spacing = number | 'rows';

/** From corners and middles to finer steps along the walls. */
export const SPACINGS: Spacing[] = [1, 2, 4, 12, 30, 'rows'];

export interface Brief {
  length: number;
  width: number;
  /** `at` is the distance from the left wall, or in a side wall from the front. */
  door: { wall: (typeof EDGES)[number]; at: number; width: number };
  furniture: FurnitureRequest[];
  /** Left out, it is the first that gives a fair choice of layouts. */
  spacing?: Spacing;
}

export const ROOM_SIZES = { min: 1000, max: 40_000 };
export const FURNITURE_SIZES = { min: 250, max: 10_000 };
export const ROOM_HEIGHT = 2600;
const ELBOW_ROOM = 480;

/** A request with its sizes filled in, and the floor that it takes up with its chairs. */
export interface Item extends Required<FurnitureRequest> {
  footprint: [width: number, depth: number];
}

export function itemOf(request: FurnitureRequest): Item {
  const { kind, count, chairs = 0 } = request;
  const usual = FURNITURE[kind];
  const { alongside, ends } = seatingOf(chairs);
  const seated = kind === 'table' ? 600 * alongside + (ends ? 300 : 0) : 0;
  const { width = Math.max(usual.sizes[0], seated), depth = usual.sizes[1], height = usual.sizes[2] } = request;
  const [wider, deeper] = usual.seating?.(chairs) ?? [0, 0];
  return { kind, count, chairs, width, depth, height, footprint: [width + wider, depth + deeper] };
}

/** The requests that ask for something, the largest first. Throws if the brief makes no sense. */
export function itemsOf({ length, width, door, furniture }: Brief): Item[] {
  const problems: Problem[] = [];
  const demand = (holds: boolean, message: string): void => void (holds || problems.push({ message }));
  const within = (name: string, value: number, { min, max }: typeof ROOM_SIZES): void =>
    demand(value >= min && value <= max, `${name} must be from ${min} to ${max} mm, not ${value}.`);
  within("The room's length", length, ROOM_SIZES);
  within("The room's width", width, ROOM_SIZES);
  within("The door's width", door.width, { min: 500, max: Math.max(500, Math.min(length, width)) });
  const wall = door.wall === 'front' || door.wall === 'back' ? length : width;
  demand(
    door.at >= 0 && door.at + door.width <= wall,
    `The door runs from ${door.at} to ${door.at + door.width} mm, but its wall is ${wall} mm long.`,
  );
  const items = furniture.filter(({ count }) => count !== 0).map(itemOf);
  for (const item of items) {
    const { kind, count, chairs } = item;
    demand(
      [count, chairs].every((each) => Number.isInteger(each) && each >= 0),
      `Counts for the ${kind} must be whole numbers.`,
    );
    within(`The ${kind}'s width`, item.width, FURNITURE_SIZES);
    within(`The ${kind}'s depth`, item.depth, FURNITURE_SIZES);
    within(`The ${kind}'s height`, item.height, { ...FURNITURE_SIZES, max: ROOM_HEIGHT });
    const needed = kind === 'table' ? ELBOW_ROOM * seatingOf(chairs).alongside : 0;
    demand(item.width >= needed, `A table for ${chairs} must be at least ${needed} mm wide, not ${item.width}.`);
  }
  const total = items.reduce((sum, { count }) => sum + count, 0);
  demand(items.length > 0, 'Ask for at least one piece of furniture.');
  demand(
    total <= COMPOSE_LIMITS.furniture,
    `That is ${total} pieces of furniture; the limit is ${COMPOSE_LIMITS.furniture}.`,
  );
  if (problems.length) throw new InputError(problems);
  const areaOf = ({ footprint }: Item): number => footprint[0] * footprint[1];
  return items.sort((a, b) => areaOf(b) - areaOf(a));
}

export const BRIEFS: Record<string, Brief> = {
  'Single dorm': {
    length: 3800,
    width: 3000,
    door: { wall: 'front', at: 300, width: 850 },
    furniture: [
      { kind: 'bed', count: 1 },
      { kind: 'desk', count: 1 },
      { kind: 'closet', count: 1 },
    ],
  },
  'Double dorm': {
    length: 5000,
    width: 3800,
    door: { wall: 'front', at: 2100, width: 850 },
    furniture: [
      { kind: 'bed', count: 2 },
      { kind: 'desk', count: 2 },
      { kind: 'closet', count: 2 },
    ],
  },
  'Living and dining': {
    length: 6000,
    width: 4200,
    door: { wall: 'left', at: 300, width: 900 },
    furniture: [
      { kind: 'table', count: 1, chairs: 6 },
      { kind: 'sofa', count: 1 },
      { kind: 'shelf', count: 1 },
    ],
  },
};
