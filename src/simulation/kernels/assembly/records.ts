/** The records of a multifrontal Cholesky factorisation, as equations/cholesky.ts lays them out. */
import { field, pointer, roundUpToFour } from './memory';
import { COLUMN, triangleOffset } from './tiles';

// The record of the system.
export const COMPONENTS = 0;
export const SPACE = 1;
export const PIECES = 2;
/** Children before their parent. */
export const FRONTS = 3;
export const FRONT_COUNT = 4;
/** The first and the last front of each. */
export const SUBTREES = 5;
/** Each thread's room: a list of rows, a map of rows, a piece's matrix, the work on it, and a stack of updates. */
export const WORK = 6;
export const WORK_BYTES = 7;
export const MAP_AT = 8;
export const MATRIX_AT = 9;
export const PIECE_WORK_AT = 10;
/** The front that the threads share, and how many of its groups of pivots are done. */
export const SHARED_FRONT = 11;
export const GROUPS_DONE = 12;
export const FAILED = 13;

// The record of a front. It counts unknowns, each of which has a row for each component.
export const FIRST_PIVOT = 0;
export const PIVOTS = 1;
/** The unknowns of later fronts that this one touches, rising. */
export const BORDER_COUNT = 2;
export const BORDER = 3;
export const FACTOR = 4;
export const UPDATE = 5;
export const UPDATE_IN_WORK = 6;
export const CHILD_COUNT = 7;
export const CHILDREN = 8;
export const PIECE_COUNT = 9;
export const PIECE_LIST = 10;
const FRONT_BYTES: usize = 44;

export function frontAt(system: usize, index: i32): usize {
  return pointer(system, FRONTS) + (index as usize) * FRONT_BYTES;
}

export function pivotStrips(system: usize, front: usize): i32 {
  return roundUpToFour(field(front, PIVOTS) * field(system, COMPONENTS)) >> 2;
}

export function borderStrips(system: usize, front: usize): i32 {
  return roundUpToFour(field(front, BORDER_COUNT) * field(system, COMPONENTS)) >> 2;
}

/** The factor is a triangle of `pivots` strips, and below it a rectangle. */
export function factorStrip(front: usize, pivots: i32, strip: i32): usize {
  if (strip <= pivots) return pointer(front, FACTOR) + triangleOffset(strip);
  return pointer(front, FACTOR) + triangleOffset(pivots) + ((strip - pivots) as usize) * (pivots as usize) * 4 * COLUMN;
}
