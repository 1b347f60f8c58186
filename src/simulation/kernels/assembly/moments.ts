/**
 * Weighted sums, over triangles, of the coefficients of 1 / ((1 - a·t)(1 - b·t)(1 - c·t)), where a, b and c are the
 * corners. Up to a factor that depends on the exponents alone, these are the integrals of monomials over the triangle,
 * and over the tetrahedron between it and the origin. Two triangles are taken at a time.
 */
import { clear, field, pointer } from './memory';

const COUNT = 0;
/** For each monomial, the places of those one lower in x, y and z, in bytes of the work area; 0 where there is none. */
const LOWER = 1;
const WEIGHTS = 2;
/** For each sum: its triangles (nine coordinates, then the weights), their even number, and where it goes. */
const SUMS = 3;
const WORK = 4;
const WORK_BYTES = 5;

const ENTRY: usize = 48;

function pair(triangle: usize, index: usize, stride: usize): v128 {
  return f64x2(load<f64>(triangle + index * 8), load<f64>(triangle + stride + index * 8));
}

/** One corner's factor: each entry at `lane` becomes that at `lane - 16` plus the corner times its lower entries. */
function multiplyByCorner(work: usize, lower: usize, count: i32, lane: usize, x: v128, y: v128, z: v128): void {
  const base = work + lane;
  const end = base + ((count + 1) as usize) * ENTRY;
  const first = lane === 0;
  for (let entry = base + 2 * ENTRY, at = lower + 12; entry < end; entry += ENTRY, at += 12) {
    const alongX = f64x2.mul(x, v128.load(base + load<u32>(at)));
    const alongY = f64x2.mul(y, v128.load(base + load<u32>(at, 4)));
    const alongZ = f64x2.mul(z, v128.load(base + load<u32>(at, 8)));
    const sum = f64x2.add(f64x2.add(alongX, alongY), alongZ);
    v128.store(entry, first ? sum : f64x2.add(sum, v128.load(entry - 16)));
  }
}

export function sumMoments(job: usize, index: i32, thread: i32): void {
  const count = field(job, COUNT);
  const lower = pointer(job, LOWER);
  const weights = field(job, WEIGHTS) as usize;
  const record = pointer(job, SUMS) + (index as usize) * 12;
  const work = pointer(job, WORK) + (thread as usize) * pointer(job, WORK_BYTES);
  const totals = work + ((count + 1) as usize) * ENTRY;
  const stride = (weights + 9) * 8;
  clear(work, pointer(job, WORK_BYTES));
  for (let lane: usize = 0; lane < ENTRY; lane += 16) v128.store(work + ENTRY + lane, f64x2.splat(1));

  const end = pointer(record, 0) + pointer(record, 1) * stride;
  for (let triangle = pointer(record, 0); triangle < end; triangle += 2 * stride) {
    for (let corner: usize = 0; corner < 3; corner++) {
      const x = pair(triangle, 3 * corner, stride);
      const y = pair(triangle, 3 * corner + 1, stride);
      const z = pair(triangle, 3 * corner + 2, stride);
      multiplyByCorner(work, lower, count, 16 * corner, x, y, z);
    }
    for (let w: usize = 0; w < weights; w++) {
      const weight = pair(triangle, 9 + w, stride);
      if (!v128.any_true(weight)) continue;
      let total = totals + w * (count as usize) * 16;
      for (let entry = work + ENTRY; entry < totals; entry += ENTRY, total += 16)
        v128.store(total, f64x2.add(v128.load(total), f64x2.mul(weight, v128.load(entry, 32))));
    }
  }
  const out = pointer(record, 2);
  for (let k: usize = 0; k < weights * (count as usize); k++)
    store<f64>(out + k * 8, load<f64>(totals + k * 16) + load<f64>(totals + k * 16, 8));
}
