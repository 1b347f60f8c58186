/** The lowest modes by block Lanczos, with every new vector made square to all before it. Blocks find equal frequencies. */
import { EigenvalueDecomposition } from 'ml-matrix';
import { Random } from '../../geometry/random.ts';
import { InputError } from '../../grammar/problem.ts';
import type { Solve } from '../equations/cholesky.ts';
import { dotProduct } from '../equations/equations.ts';

/** A vector, and the mass matrix times it. */
export interface Weighted {
  vector: Float64Array;
  inertia: Float64Array;
}

export interface Eigenpair extends Weighted {
  /** Of the factorised matrix. */
  value: number;
}

interface Eigenproblem {
  size: number;
  solve: Solve;
  massTimes(vector: Float64Array): Float64Array;
  /** Modes to leave out. */
  rigid: Float64Array[];
}

const MOST_BLOCKS = 14;
/** A value is off by about the square of this. */
const LARGEST_RESIDUAL = 5e-3;

const blockSize = (count: number): number => 4 * Math.ceil((count + 2) / 4);

/** About five blocks with their inertia, and the fields of the modes. */
export const vectorsHeld = (count: number): number => 10 * blockSize(count) + 10 * count;

function addScaled(sum: Float64Array, vector: Float64Array, factor: number): void {
  for (let k = 0; k < sum.length; k++) sum[k] += factor * vector[k];
}

export function lowestEigenpairs({ size, solve, massTimes, rigid }: Eigenproblem, count: number): Eigenpair[] {
  const basis: Weighted[] = [];
  /** Adds what is new in a vector to the basis, and gives its coordinates there. */
  const absorb = (vector: Float64Array): number[] => {
    const coordinates = basis.map(() => 0);
    for (let round = 0; round < 2; round++) {
      basis.forEach((one, k) => {
        const share = dotProduct(one.inertia, vector);
        coordinates[k] += share;
        addScaled(vector, one.vector, -share);
      });
    }
    const inertia = massTimes(vector);
    const length = Math.sqrt(dotProduct(vector, inertia));
    if (!(length > 1e-9 * Math.hypot(...coordinates))) return coordinates;
    basis.push({ vector: vector.map((value) => value / length), inertia: inertia.map((value) => value / length) });
    return [...coordinates, length];
  };

  for (const vector of rigid) absorb(vector);
  const skipped = basis.length;
  const random = new Random(1);
  const starts = Array.from({ length: blockSize(count) }, () => {
    const inertia = massTimes(new Float64Array(size).map(() => random.next() - 0.5));
    for (const one of basis) addScaled(inertia, one.inertia, -dotProduct(one.vector, inertia));
    return inertia;
  });
  for (const vector of solve(starts)) absorb(vector);

  // For each vector of the basis, the coordinates of its image under the inverse of the stiffness times the mass.
  const images: number[][] = [];
  for (let block = 0; block < MOST_BLOCKS; block++) {
    for (const image of solve(basis.slice(skipped + images.length).map(({ inertia }) => inertia)))
      images.push(absorb(image).slice(skipped));
    const known = images.length;
    const projected = images.map((_, i) => images.map((_, j) => images[Math.max(i, j)][Math.min(i, j)]));
    const { realEigenvalues: inverses, eigenvectorMatrix } = new EigenvalueDecomposition(projected, {
      assumeSymmetric: true,
    });
    const best = [...inverses.keys()].sort((a, b) => inverses[b] - inverses[a]).slice(0, count);
    const residualOf = (k: number): number => {
      const weights = eigenvectorMatrix.getColumn(k);
      const beyond = basis
        .slice(skipped + known)
        .map((_, row) => weights.reduce((sum, weight, j) => sum + weight * (images[j][known + row] ?? 0), 0));
      return Math.hypot(...beyond) / inverses[k];
    };
    if (best.length < count || !best.every((k) => inverses[k] > 0 && residualOf(k) < LARGEST_RESIDUAL)) continue;
    return best.map((k) => {
      const pair = { value: 1 / inverses[k], vector: new Float64Array(size), inertia: new Float64Array(size) };
      eigenvectorMatrix.getColumn(k).forEach((weight, j) => {
        addScaled(pair.vector, basis[skipped + j].vector, weight);
        addScaled(pair.inertia, basis[skipped + j].inertia, weight);
      });
      return pair;
    });
  }
  throw new InputError(
    'the search for the modes did not converge: too many of them have nearly one frequency. Ask for more modes',
  );
}
