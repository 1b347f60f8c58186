/**
 * The matrix of one piece: ∫ λ div u div v + 2μ ε(u):ε(v) for three components, or ∫ μ ∇u·∇v for one, plus a term in
 * u·v with a weight. It is first looked up for monomials, from their integrals, and then turned to the piece's unknowns.
 */
import { addReal, clear, field, pointer, real, roundUpToFour, setField, setReal } from './memory';
import { COLUMN, subtractProduct, TILE, triangleOffset } from './tiles';

// The record of the space, which all pieces share.
const MONOMIALS = 0;
/** Three for each monomial. */
const EXPONENTS = 1;
/** A moment of exponents i, j, k has the key i + side · (j + side · k). */
const SIDE = 2;
const MOMENTS = 3;
const MOMENT_KEYS = 4;
/** For each shape function, its coefficient of each monomial. */
const SHAPES = 5;
/** λ and μ. */
const MODULI = 6;
/** The mean of each moment's monomial over a whole cell. */
const MEANS = 7;

// The record of a piece.
export const UNKNOWNS = 0;
const NUMBERS = 1;
const TERMS = 2;
/** For each term, the place of its unknown and its shape function, in 16 bits each. */
const TERM_PLACES = 3;
const TERM_WEIGHTS = 4;
/** The three factors from the cell's coordinates to the part's, a volume to spread over the cell, then the moments of the volume. */
const VOLUME = 5;
/** How many lists of moments weigh u·v: none, one for all components alike, or xx, yx, yy, zx, zy and zz. */
const SPRING_COUNT = 6;
const SPRINGS = 7;
export const PIECE_BYTES: usize = 32;

function spread(space: usize, moments: usize, filler: f64, cube: usize): void {
  const keys = pointer(space, MOMENT_KEYS);
  const means = pointer(space, MEANS);
  for (let k = 0; k < field(space, MOMENTS); k++)
    setReal(cube, field(keys, k), real(moments, k) + filler * real(means, k));
}

/** Adds factor · ∫ ∂a(row) ∂b(column) to the strips of `form`. An axis of 3 stands for no derivative. */
function addIntegrals(space: usize, form: usize, cube: usize, a: i32, b: i32, factor: f64, lists: usize): void {
  const count = field(space, MONOMIALS);
  const side = field(space, SIDE);
  const exponents = pointer(space, EXPONENTS);
  const padded = roundUpToFour(count);
  // The columns that do not vanish: the place of each in a strip, its key and its exponent.
  let end = lists;
  for (let t = 0; t < count; t++) {
    const exponent = b < 3 ? field(exponents, 3 * t + b) : 1;
    if (!exponent) continue;
    store<u32>(end, ((t >> 2) * padded * 4 + (t & 3)) * 8);
    store<u32>(end, keyOf(exponents, t, b, side) * 8, 4);
    store<f64>(end, exponent as f64, 8);
    end += 16;
  }
  for (let s = 0; s < count; s++) {
    const exponent = a < 3 ? field(exponents, 3 * s + a) : 1;
    if (!exponent) continue;
    const scale = factor * (exponent as f64);
    const source = cube + (keyOf(exponents, s, a, side) as usize) * 8;
    const target = form + (s as usize) * COLUMN;
    for (let at = lists; at < end; at += 16) {
      const entry = target + load<u32>(at);
      store<f64>(entry, load<f64>(entry) + scale * load<f64>(at, 8) * load<f64>(source + load<u32>(at, 4)));
    }
  }
}

function keyOf(exponents: usize, monomial: i32, lowered: i32, side: i32): i32 {
  const i = field(exponents, 3 * monomial) - i32(lowered === 0);
  const j = field(exponents, 3 * monomial + 1) - i32(lowered === 1);
  const k = field(exponents, 3 * monomial + 2) - i32(lowered === 2);
  return i + side * (j + side * k);
}

/** Writes the unknowns' numbers in rising order to `rows`, and their polynomials in that order to strips. */
function sortUnknowns(space: usize, piece: usize, rows: usize, polynomials: usize, ranks: usize): void {
  const count = field(piece, UNKNOWNS);
  const numbers = pointer(piece, NUMBERS);
  const monomials = field(space, MONOMIALS);
  const padded = roundUpToFour(monomials);
  for (let k = 0; k < count; k++) {
    let rank = 0;
    for (let other = 0; other < count; other++) rank += i32(field(numbers, other) < field(numbers, k));
    setField(ranks, k, rank);
    setField(rows, rank, field(numbers, k));
  }
  clear(polynomials, (roundUpToFour(count) * padded * 8) as usize);
  const places = pointer(piece, TERM_PLACES);
  for (let term = 0; term < field(piece, TERMS); term++) {
    const rank = field(ranks, field(places, term) & 0xffff);
    const shape = pointer(space, SHAPES) + (((field(places, term) >> 16) * monomials * 8) as usize);
    const weight = real(pointer(piece, TERM_WEIGHTS), term);
    const row = (rank >> 2) * padded * 4 + (rank & 3);
    for (let s = 0; s < monomials; s++) addReal(polynomials, row + 4 * s, weight * real(shape, s));
  }
}

function setEntry(matrix: usize, row: i32, column: i32, value: f64): void {
  store<f64>(matrix + triangleOffset(row >> 2) + (column as usize) * COLUMN + (((row & 3) * 8) as usize), value);
}

/** Writes polynomials · form · polynomialsᵀ to the entries of `matrix` that join components a and b. */
function turnToUnknowns(
  matrix: usize,
  form: usize,
  polynomials: usize,
  count: i32,
  padded: i32,
  components: i32,
  a: i32,
  b: i32,
  work: usize,
): void {
  const stripBytes = (padded as usize) * COLUMN;
  const tile = work + stripBytes;
  for (let i = 0; i < count; i += 4) {
    clear(work, stripBytes);
    const strip = polynomials + ((i >> 2) as usize) * stripBytes;
    for (let t: usize = 0; t < ((padded >> 2) as usize); t++)
      subtractProduct(work + t * TILE, strip, form + t * stripBytes, padded);
    for (let j = 0; j < (a === b ? i + 1 : count); j += 4) {
      for (let at: usize = 0; at < TILE; at += 16) v128.store(tile + at, f64x2.splat(0));
      subtractProduct(tile, work, polynomials + ((j >> 2) as usize) * stripBytes, padded);
      for (let c = 0; c < min(4, count - j); c++) {
        for (let r = 0; r < min(4, count - i); r++) {
          const row = (i + r) * components + a;
          const column = (j + c) * components + b;
          if (row >= column) setEntry(matrix, row, column, real(tile, 4 * c + r));
          else if (a !== b) setEntry(matrix, column, row, real(tile, 4 * c + r));
        }
      }
    }
  }
}

/** Writes the lower triangle to `matrix`, and the numbers of its unknowns to `rows`. */
export function pieceMatrix(
  space: usize,
  piece: usize,
  components: i32,
  matrix: usize,
  rows: usize,
  work: usize,
): void {
  const count = field(piece, UNKNOWNS);
  const padded = roundUpToFour(field(space, MONOMIALS));
  const side = field(space, SIDE);
  const formBytes = (padded * padded * 8) as usize;
  const cubeBytes = (roundUpToFour(side * side * side) * 8) as usize;
  const form = work;
  const volume = form + formBytes;
  const spring = volume + cubeBytes;
  const polynomials = spring + cubeBytes;
  const rest = polynomials + ((roundUpToFour(count) * padded * 8) as usize);

  sortUnknowns(space, piece, rows, polynomials, rest);
  const scales = pointer(piece, VOLUME);
  spread(space, scales + 32, real(scales, 3), volume);
  const lambda = real(pointer(space, MODULI), 0);
  const mu = real(pointer(space, MODULI), 1);
  const springs = field(piece, SPRING_COUNT);
  for (let a = 0, pair = 0; a < components; a++) {
    for (let b = 0; b <= a; b++, pair++) {
      clear(form, formBytes);
      if (a === b) {
        for (let c = 0; c < 3; c++) {
          const modulus = components === 3 && c === a ? lambda + 2 * mu : mu;
          addIntegrals(space, form, volume, c, c, modulus * real(scales, c) * real(scales, c), rest);
        }
      } else {
        addIntegrals(space, form, volume, a, b, lambda * real(scales, a) * real(scales, b), rest);
        addIntegrals(space, form, volume, b, a, mu * real(scales, a) * real(scales, b), rest);
      }
      if (springs > 1 || (springs === 1 && a === b)) {
        const skipped: i32 = springs > 1 ? pair * field(space, MOMENTS) : 0;
        spread(space, pointer(piece, SPRINGS) + (skipped as usize) * 8, 0, spring);
        addIntegrals(space, form, spring, 3, 3, 1, rest);
      }
      turnToUnknowns(matrix, form, polynomials, count, padded, components, a, b, rest);
    }
  }
}
