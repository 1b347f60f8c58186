import { replay } from '../../src/engine/replay.ts';
import { endsOf, lineElement } from '../../src/geometry/element.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
export const outline = (corners) =>
  corners.map(([x, y, z = 0], k) => lineElement([x, y, z], [...corners[(k + 1) % corners.length], 0].slice(0, 3)));

export const square = (x, y, size = 1) =>
  outline([
    [x, y],
    [x + size, y],
    [x + size, y + size],
    [x, y + size],
  ]);

export const CROSS = [
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
].flatMap(([x, y]) => square(x, y));

export const grid = (cells) =>
  Array.from({ length: cells + 1 }, (_, k) => [
    lineElement([k, 0, 0], [k, cells, 0]),
    lineElement([0, k, 0], [cells, k, 0]),
  ]).flat();

/** As a real drawing has it: turned, far from the origin, and rounded to six decimals. */
export function roughened(lines, degrees) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const moved = ([x, y]) =>
    [5000 + 7 * (cos * x - sin * y), 7 * (sin * x + cos * y) - 300, 0].map((value) => Number(value.toFixed(6)));
  return lines.map((line) => lineElement(...endsOf(line).map(moved)));
}

export const start = (document, parameters?) => startDerivation(requireGrammar(document, parameters));

export function derived(document, moves = [{ kind: 'run', seed: 1 }], parameters?) {
  const derivation = start(document, parameters);
  const { broken } = replay(derivation, moves);
  if (broken) throw new Error(broken.message);
  return derivation.elements();
}

export const documentOf = (more) => ({ format: 'shapewright', version: 1, ...more });
