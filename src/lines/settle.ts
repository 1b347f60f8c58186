import { type Frame, frameOf, multiply, POSE_KEYS, type PoseKey, RADIANS_PER_DEGREE } from '../geometry/frame.ts';
import { sumOfProducts } from '../geometry/vector.ts';

const ROUNDS = 12;
const DAMPING = 1e-9;

/** Gauss-Jordan elimination. Each row ends with its right-hand side; the matrix is positive definite. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, k) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[k] / pivot[k];
      for (let column = k; column < row.length; column++) row[column] -= factor * pivot[column];
    }
  });
  return rows.map((row, k) => row[rows.length] / row[k]);
}

/** Moves and turns a frame as little as it takes to bring the misfits, which are lengths, to zero: Gauss-Newton. */
export function settle(start: Frame, misfits: (frame: Frame) => number[], size: number, planar: boolean): Frame {
  const keys: readonly PoseKey[] = planar ? POSE_KEYS.slice(0, 4) : POSE_KEYS;
  const moved = (frame: Frame, steps: number[]): Frame =>
    multiply(
      frame,
      frameOf(Object.fromEntries(keys.map((key, k) => [key, k < 3 ? steps[k] : steps[k] / size / RADIANS_PER_DEGREE]))),
    );
  const nudge = 1e-5 * size;
  let frame = start;
  let before = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const now = misfits(frame);
    const error = Math.hypot(...now);
    if (!(error > 1e-10 * size && error < 0.95 * before)) break;
    before = error;
    const slopes = keys.map((key) =>
      misfits(
        moved(
          frame,
          keys.map((other) => (other === key ? nudge : 0)),
        ),
      ).map((value, k) => (value - now[k]) / nudge),
    );
    const rows = slopes.map((a) => [
      ...slopes.map((b) => sumOfProducts(a, b) + (a === b ? DAMPING : 0)),
      -sumOfProducts(a, now),
    ]);
    frame = moved(frame, solve(rows));
  }
  return frame;
}
