/** The value and the three derivatives of a polynomial with up to three components, at one point. */
import { field, real } from './memory';

// The record of a polynomial: the cell's centre and half size, then room for the answer and for powers.
const HALF = 3;
const READING: usize = 48;
const POWERS: usize = 144;
/** For each power of one coordinate: itself, and its derivative. */
const AXIS_BYTES: usize = 128;
/** Component after component. */
const COEFFICIENTS: usize = POWERS + 3 * AXIS_BYTES;

function writePowers(record: usize, axis: i32, order: i32, place: f64): void {
  const inverse = 1 / real(record, HALF + axis);
  const x = (place - real(record, axis)) * inverse;
  let at = record + POWERS + (axis as usize) * AXIS_BYTES;
  v128.store(at, f64x2(1, 0));
  for (let n = 1, power: f64 = 1; n <= order; n++, power *= x) {
    at += 16;
    v128.store(at, f64x2(power * x, (n as f64) * power * inverse));
  }
}

export function evaluate(
  record: usize,
  exponents: usize,
  size: i32,
  order: i32,
  components: i32,
  x: f64,
  y: f64,
  z: f64,
): void {
  writePowers(record, 0, order, x);
  writePowers(record, 1, order, y);
  writePowers(record, 2, order, z);
  const stride = components > 1 ? (size as usize) * 8 : 0;
  let a0 = f64x2.splat(0);
  let b0 = a0;
  let a1 = a0;
  let b1 = a0;
  let a2 = a0;
  let b2 = a0;
  for (let k = 0, at = record + COEFFICIENTS; k < size; k++, at += 8) {
    const alongX = v128.load(record + POWERS + (field(exponents, 3 * k) as usize) * 16);
    const alongY = v128.load(record + POWERS + AXIS_BYTES + (field(exponents, 3 * k + 1) as usize) * 16);
    const alongZ = v128.load(record + POWERS + 2 * AXIS_BYTES + (field(exponents, 3 * k + 2) as usize) * 16);
    const valueY = f64x2.extract_lane(alongY, 0);
    // The monomial with its derivative along x, and its derivatives along y and z.
    const first = f64x2.mul(alongX, f64x2.splat(valueY * f64x2.extract_lane(alongZ, 0)));
    const crossed = f64x2.mul(f64x2.shuffle(alongY, alongY, 1, 0), alongZ);
    const second = f64x2.mul(f64x2.shuffle(alongX, alongX, 0, 0), crossed);
    let coefficient = v128.load64_splat(at);
    a0 = f64x2.add(a0, f64x2.mul(coefficient, first));
    b0 = f64x2.add(b0, f64x2.mul(coefficient, second));
    coefficient = v128.load64_splat(at + stride);
    a1 = f64x2.add(a1, f64x2.mul(coefficient, first));
    b1 = f64x2.add(b1, f64x2.mul(coefficient, second));
    coefficient = v128.load64_splat(at + 2 * stride);
    a2 = f64x2.add(a2, f64x2.mul(coefficient, first));
    b2 = f64x2.add(b2, f64x2.mul(coefficient, second));
  }
  const reading = record + READING;
  v128.store(reading, a0);
  v128.store(reading, b0, 16);
  v128.store(reading, a1, 32);
  v128.store(reading, b1, 48);
  v128.store(reading, a2, 64);
  v128.store(reading, b2, 80);
}
