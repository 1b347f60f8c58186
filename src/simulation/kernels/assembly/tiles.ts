/**
 * Dense matrices are kept in strips of four rows. A strip holds its columns one after another, so four columns are a
 * tile of 128 bytes, and a product reads two strips straight through with no repacking.
 */

export const COLUMN: usize = 32;
export const TILE: usize = 128;

/** Where a strip starts in a lower triangle, whose strips end with their tile on the diagonal. */
export function triangleOffset(strip: i32): usize {
  return (((strip as usize) * ((strip + 1) as usize)) >> 1) * TILE;
}

/** tile -= a · bᵀ, over an even number of columns of two strips. */
export function subtractProduct(tile: usize, a: usize, b: usize, columns: i32): void {
  let c00 = v128.load(tile);
  let c01 = v128.load(tile, 16);
  let c10 = v128.load(tile, 32);
  let c11 = v128.load(tile, 48);
  let c20 = v128.load(tile, 64);
  let c21 = v128.load(tile, 80);
  let c30 = v128.load(tile, 96);
  let c31 = v128.load(tile, 112);
  const end = a + (columns as usize) * COLUMN;
  for (let p = a, q = b; p < end; p += 2 * COLUMN, q += 2 * COLUMN) {
    let upper = v128.load(p);
    let lower = v128.load(p, 16);
    let factor = v128.load64_splat(q);
    c00 = f64x2.sub(c00, f64x2.mul(upper, factor));
    c01 = f64x2.sub(c01, f64x2.mul(lower, factor));
    factor = v128.load64_splat(q, 8);
    c10 = f64x2.sub(c10, f64x2.mul(upper, factor));
    c11 = f64x2.sub(c11, f64x2.mul(lower, factor));
    factor = v128.load64_splat(q, 16);
    c20 = f64x2.sub(c20, f64x2.mul(upper, factor));
    c21 = f64x2.sub(c21, f64x2.mul(lower, factor));
    factor = v128.load64_splat(q, 24);
    c30 = f64x2.sub(c30, f64x2.mul(upper, factor));
    c31 = f64x2.sub(c31, f64x2.mul(lower, factor));
    upper = v128.load(p, 32);
    lower = v128.load(p, 48);
    factor = v128.load64_splat(q, 32);
    c00 = f64x2.sub(c00, f64x2.mul(upper, factor));
    c01 = f64x2.sub(c01, f64x2.mul(lower, factor));
    factor = v128.load64_splat(q, 40);
    c10 = f64x2.sub(c10, f64x2.mul(upper, factor));
    c11 = f64x2.sub(c11, f64x2.mul(lower, factor));
    factor = v128.load64_splat(q, 48);
    c20 = f64x2.sub(c20, f64x2.mul(upper, factor));
    c21 = f64x2.sub(c21, f64x2.mul(lower, factor));
    factor = v128.load64_splat(q, 56);
    c30 = f64x2.sub(c30, f64x2.mul(upper, factor));
    c31 = f64x2.sub(c31, f64x2.mul(lower, factor));
  }
  v128.store(tile, c00);
  v128.store(tile, c01, 16);
  v128.store(tile, c10, 32);
  v128.store(tile, c11, 48);
  v128.store(tile, c20, 64);
  v128.store(tile, c21, 80);
  v128.store(tile, c30, 96);
  v128.store(tile, c31, 112);
}

/** Cholesky of a tile on the diagonal, in place, with the reciprocals of the pivots. False if one is not positive. */
export function factorTile(tile: usize): bool {
  let positive = true;
  for (let j: usize = 0; j < 4; j++) {
    const column = tile + j * COLUMN;
    let reciprocal: f64 = 0;
    for (let i = j; i < 4; i++) {
      let sum = load<f64>(column + i * 8);
      for (let k: usize = 0; k < j; k++)
        sum -= load<f64>(tile + k * COLUMN + i * 8) * load<f64>(tile + k * COLUMN + j * 8);
      if (i === j) {
        if (sum > 0) reciprocal = 1 / sqrt(sum);
        else positive = false;
      }
      store<f64>(column + i * 8, i === j ? reciprocal : sum * reciprocal);
    }
  }
  return positive;
}

/** tile = tile · L⁻ᵀ, for a factored tile L. */
export function divideForward(tile: usize, factored: usize): void {
  for (let half = tile; half < tile + COLUMN; half += 16) {
    const x0 = f64x2.mul(v128.load(half), v128.load64_splat(factored));
    let x1 = f64x2.sub(v128.load(half, 32), f64x2.mul(x0, v128.load64_splat(factored, 8)));
    let x2 = f64x2.sub(v128.load(half, 64), f64x2.mul(x0, v128.load64_splat(factored, 16)));
    let x3 = f64x2.sub(v128.load(half, 96), f64x2.mul(x0, v128.load64_splat(factored, 24)));
    x1 = f64x2.mul(x1, v128.load64_splat(factored, 40));
    x2 = f64x2.sub(x2, f64x2.mul(x1, v128.load64_splat(factored, 48)));
    x3 = f64x2.sub(x3, f64x2.mul(x1, v128.load64_splat(factored, 56)));
    x2 = f64x2.mul(x2, v128.load64_splat(factored, 80));
    x3 = f64x2.sub(x3, f64x2.mul(x2, v128.load64_splat(factored, 88)));
    v128.store(half, x0);
    v128.store(half, x1, 32);
    v128.store(half, x2, 64);
    v128.store(half, f64x2.mul(x3, v128.load64_splat(factored, 120)), 96);
  }
}

/** tile = tile · L⁻¹ */
export function divideBackward(tile: usize, factored: usize): void {
  for (let half = tile; half < tile + COLUMN; half += 16) {
    for (let j = 3; j >= 0; j--) {
      const column = factored + (j as usize) * COLUMN;
      let x = v128.load(half + (j as usize) * COLUMN);
      for (let i = (j + 1) as usize; i < 4; i++)
        x = f64x2.sub(x, f64x2.mul(v128.load(half + i * COLUMN), v128.load64_splat(column + i * 8)));
      v128.store(half + (j as usize) * COLUMN, f64x2.mul(x, v128.load64_splat(column + (j as usize) * 8)));
    }
  }
}

/** target -= tile · strip, over the first `columns` columns of the two strips. */
export function subtractFromStrip(target: usize, tile: usize, strip: usize, columns: i32): void {
  const a0 = v128.load(tile);
  const b0 = v128.load(tile, 16);
  const a1 = v128.load(tile, 32);
  const b1 = v128.load(tile, 48);
  const a2 = v128.load(tile, 64);
  const b2 = v128.load(tile, 80);
  const a3 = v128.load(tile, 96);
  const b3 = v128.load(tile, 112);
  const end = strip + (columns as usize) * COLUMN;
  for (let p = strip, out = target; p < end; p += COLUMN, out += COLUMN) {
    const f0 = v128.load64_splat(p);
    const f1 = v128.load64_splat(p, 8);
    const f2 = v128.load64_splat(p, 16);
    const f3 = v128.load64_splat(p, 24);
    const a = f64x2.add(
      f64x2.add(f64x2.mul(a0, f0), f64x2.mul(a1, f1)),
      f64x2.add(f64x2.mul(a2, f2), f64x2.mul(a3, f3)),
    );
    const b = f64x2.add(
      f64x2.add(f64x2.mul(b0, f0), f64x2.mul(b1, f1)),
      f64x2.add(f64x2.mul(b2, f2), f64x2.mul(b3, f3)),
    );
    v128.store(out, f64x2.sub(v128.load(out), a));
    v128.store(out, f64x2.sub(v128.load(out, 16), b), 16);
  }
}
