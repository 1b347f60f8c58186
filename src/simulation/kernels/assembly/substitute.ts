/** Forward and back substitution, for four right-hand sides at once: one strip with a column for each row of the system. */
import { clear, field, pointer } from './memory';
import * as at from './records';
import { borderStrips, factorStrip, frontAt, pivotStrips } from './records';
import { COLUMN, divideBackward, divideForward, subtractFromStrip, subtractProduct, TILE } from './tiles';

/** Copies the front's columns of `values` to `work`, or back. */
function exchange(system: usize, front: usize, values: usize, work: usize, back: bool): void {
  const bytes = (field(system, at.COMPONENTS) as usize) * COLUMN;
  const pivots = values + pointer(front, at.FIRST_PIVOT) * bytes;
  const border = work + (pivotStrips(system, front) as usize) * TILE;
  if (!back) clear(work, border - work + (borderStrips(system, front) as usize) * TILE);
  memory.copy(back ? pivots : work, back ? work : pivots, pointer(front, at.PIVOTS) * bytes);
  for (let k = 0; k < field(front, at.BORDER_COUNT); k++) {
    const outer = values + pointer(pointer(front, at.BORDER), k) * bytes;
    const inner = border + (k as usize) * bytes;
    for (let offset: usize = 0; offset < bytes; offset += 16)
      v128.store((back ? outer : inner) + offset, v128.load((back ? inner : outer) + offset));
  }
}

export function substitute(system: usize, values: usize, work: usize): void {
  const fronts = field(system, at.FRONT_COUNT);
  for (let k = 0; k < fronts; k++) {
    const front = frontAt(system, k);
    const pivots = pivotStrips(system, front);
    exchange(system, front, values, work, false);
    for (let i = 0; i < pivots + borderStrips(system, front); i++) {
      const strip = factorStrip(front, pivots, i);
      const offset = (i as usize) * TILE;
      subtractProduct(work + offset, work, strip, 4 * min(i, pivots));
      if (i < pivots) divideForward(work + offset, strip + offset);
    }
    exchange(system, front, values, work, true);
  }
  for (let k = fronts - 1; k >= 0; k--) {
    const front = frontAt(system, k);
    const pivots = pivotStrips(system, front);
    exchange(system, front, values, work, false);
    for (let i = pivots + borderStrips(system, front) - 1; i >= 0; i--) {
      const strip = factorStrip(front, pivots, i);
      const offset = (i as usize) * TILE;
      if (i < pivots) divideBackward(work + offset, strip + offset);
      subtractFromStrip(work, work + offset, strip, 4 * min(i, pivots));
    }
    exchange(system, front, values, work, true);
  }
}
