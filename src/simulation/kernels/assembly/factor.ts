/** Multifrontal Cholesky. Each entry is summed in one order, whichever thread does it. */
import { PIECE_BYTES, pieceMatrix, UNKNOWNS } from './element';
import { clear, field, pointer, setField } from './memory';
import * as at from './records';
import { borderStrips, factorStrip, frontAt, pivotStrips } from './records';
import { awaitCount, publishCount } from './signals';
import { COLUMN, divideForward, factorTile, subtractProduct, TILE, triangleOffset } from './tiles';

/** Strips that are worked on together, so that each strip they meet is read from memory once. */
const GROUP = 8;

function workOf(system: usize, thread: i32): usize {
  return pointer(system, at.WORK) + (thread as usize) * pointer(system, at.WORK_BYTES);
}

function updateOf(front: usize, work: usize): usize {
  return pointer(front, at.UPDATE) + (field(front, at.UPDATE_IN_WORK) ? work : 0);
}

/** For each row of these rising unknowns, its row in the front. */
function mapRows(system: usize, front: usize, unknowns: usize, count: i32, map: usize): void {
  const components = field(system, at.COMPONENTS);
  const first = field(front, at.FIRST_PIVOT);
  const border = pointer(front, at.BORDER);
  let place = 0;
  for (let k = 0; k < count; k++) {
    const unknown = field(unknowns, k);
    let row = (unknown - first) * components;
    if (unknown >= first + field(front, at.PIVOTS)) {
      while (field(border, place) !== unknown) place++;
      row = 4 * pivotStrips(system, front) + place * components;
    }
    for (let c = 0; c < components; c++) setField(map, k * components + c, row + c);
  }
}

function addRow(target: usize, source: usize, map: usize, from: i32, to: i32): void {
  for (let j = from; j < to; j++) {
    const entry = target + (field(map, j) as usize) * COLUMN;
    store<f64>(entry, load<f64>(entry) + load<f64>(source + (j as usize) * COLUMN));
  }
}

/** Adds those rows of a lower triangle that fall in the front's strips `from` to `to`. */
function extendAdd(
  system: usize,
  front: usize,
  matrix: usize,
  unknowns: usize,
  count: i32,
  from: i32,
  to: i32,
  work: usize,
): void {
  const map = work + pointer(system, at.MAP_AT);
  const rows = count * field(system, at.COMPONENTS);
  const pivots = pivotStrips(system, front);
  const update = updateOf(front, work) - (pivots as usize) * TILE;
  mapRows(system, front, unknowns, count, map);
  let inFactor = 0;
  while (inFactor < rows && field(map, inFactor) < 4 * pivots) inFactor++;
  for (let i = 0; i < rows; i++) {
    const strip = field(map, i) >> 2;
    if (strip < from || strip >= to) continue;
    const lane = ((field(map, i) & 3) * 8) as usize;
    const source = matrix + triangleOffset(i >> 2) + (((i & 3) * 8) as usize);
    addRow(factorStrip(front, pivots, strip) + lane, source, map, 0, min(inFactor, i + 1));
    if (i >= inFactor) addRow(update + triangleOffset(strip - pivots) + lane, source, map, inFactor, i + 1);
  }
}

function assemble(system: usize, front: usize, from: i32, to: i32, work: usize): void {
  const pivots = pivotStrips(system, front);
  const components = field(system, at.COMPONENTS);
  const start = factorStrip(front, pivots, from);
  clear(start, factorStrip(front, pivots, to) - start);
  const updateFrom = triangleOffset(max(0, from - pivots));
  clear(updateOf(front, work) + updateFrom, triangleOffset(max(0, to - pivots)) - updateFrom);
  if (from < pivots && pivots <= to) {
    const last = factorStrip(front, pivots, pivots) - TILE;
    for (let row = field(front, at.PIVOTS) * components; row < 4 * pivots; row++)
      store<f64>(last + ((row & 3) as usize) * (COLUMN + 8), 1);
  }
  for (let k = 0; k < field(front, at.CHILD_COUNT); k++) {
    const child = frontAt(system, field(pointer(front, at.CHILDREN), k));
    const border = pointer(child, at.BORDER);
    extendAdd(system, front, updateOf(child, work), border, field(child, at.BORDER_COUNT), from, to, work);
  }
  const matrix = work + pointer(system, at.MATRIX_AT);
  for (let k = 0; k < field(front, at.PIECE_COUNT); k++) {
    const piece = pointer(system, at.PIECES) + (field(pointer(front, at.PIECE_LIST), k) as usize) * PIECE_BYTES;
    pieceMatrix(pointer(system, at.SPACE), piece, components, matrix, work, work + pointer(system, at.PIECE_WORK_AT));
    extendAdd(system, front, matrix, work, field(piece, UNKNOWNS), from, to, work);
  }
}

function eliminate(system: usize, front: usize, from: i32, to: i32, shared: bool): void {
  const pivots = pivotStrips(system, front);
  const done = system + at.GROUPS_DONE * 4;
  for (let j = 0; j < min(pivots, to); j++) {
    if (shared && j < from && j % GROUP === 0) awaitCount(done, j / GROUP + 1);
    const pivot = factorStrip(front, pivots, j);
    const offset = (j as usize) * TILE;
    for (let i = max(from, j); i < to; i++) {
      const strip = factorStrip(front, pivots, i);
      subtractProduct(strip + offset, strip, pivot, 4 * j);
      if (i > j) divideForward(strip + offset, pivot + offset);
      else if (!factorTile(strip + offset)) setField(system, at.FAILED, 1);
    }
  }
  if (shared && from < pivots) publishCount(done, from / GROUP + 1);
}

/** The Schur complement, in the border's strips `from` to `to`. */
function updateBorder(system: usize, front: usize, from: i32, to: i32, work: usize): void {
  const pivots = pivotStrips(system, front);
  const update = updateOf(front, work);
  for (let j = 0; j < to; j++) {
    const other = factorStrip(front, pivots, pivots + j);
    for (let i = max(from, j); i < to; i++) {
      const tile = update + triangleOffset(i) + (j as usize) * TILE;
      subtractProduct(tile, factorStrip(front, pivots, pivots + i), other, 4 * pivots);
    }
  }
}

export function factorSubtree(system: usize, index: i32, thread: i32): void {
  const work = workOf(system, thread);
  const range = pointer(system, at.SUBTREES) + (index as usize) * 8;
  for (let k = field(range, 0); k <= field(range, 1); k++) {
    const front = frontAt(system, k);
    const border = borderStrips(system, front);
    const strips = pivotStrips(system, front) + border;
    assemble(system, front, 0, strips, work);
    for (let from = 0; from < strips; from += GROUP) eliminate(system, front, from, min(strips, from + GROUP), false);
    for (let from = 0; from < border; from += GROUP) updateBorder(system, front, from, min(border, from + GROUP), work);
  }
}

export function eliminateGroup(system: usize, group: i32, thread: i32): void {
  const front = frontAt(system, field(system, at.SHARED_FRONT));
  const to = min(pivotStrips(system, front) + borderStrips(system, front), (group + 1) * GROUP);
  assemble(system, front, group * GROUP, to, workOf(system, thread));
  eliminate(system, front, group * GROUP, to, true);
}

/** The longest strips come first, so that the threads end together. */
export function updateGroup(system: usize, group: i32, thread: i32): void {
  const front = frontAt(system, field(system, at.SHARED_FRONT));
  const to = borderStrips(system, front) - group * GROUP;
  updateBorder(system, front, max(0, to - GROUP), to, workOf(system, thread));
}

export function groupsOf(strips: i32): i32 {
  return (strips + GROUP - 1) / GROUP;
}
