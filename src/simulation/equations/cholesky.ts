/** Lays a system out for the kernels (see kernels/assembly/records.ts), has them factorise it, and solves with it. */
import type { Monomials } from '../cells/moments.ts';
import type { Unknowns } from '../cells/unknowns.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { type Plan, type Schedule, schedule, strips, triangleBytes } from './fronts.ts';

export interface PieceIntegrals {
  /** The three factors from the cell's coordinates to the part's, then the moments of the volume. */
  volume: Float64Array;
  /** The moments of what ties the piece down: one list for all components alike, or xx, yx, yy, zx, zy and zz. */
  springs: Float64Array | null;
}

export interface System {
  plan: Plan;
  unknowns: Unknowns;
  monomials: Monomials;
  /** Lamé's λ and μ, or 0 and the conductivity. */
  moduli: [number, number];
  integralsOf(piece: number): PieceIntegrals;
}

/** Gives the solution for each right-hand side. The components of one unknown are neighbours. */
export type Solve = (sides: Float64Array[]) => Float64Array[];

const aligned = (bytes: number): number => 64 * Math.ceil(bytes / 64);
const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

function threadRoom({ plan, unknowns, monomials }: System, { threadBytes }: Schedule) {
  const mostUnknowns = largest(unknowns.ofPieces.map((piece) => piece.unknowns.length));
  const mostRows = plan.components * largest(plan.fronts.map((front) => front.pivots + front.border.length)) + 8;
  const padded = 4 * strips(unknowns.basis.size);
  const mapAt = aligned(4 * mostUnknowns);
  const matrixAt = mapAt + aligned(4 * mostRows);
  const pieceWorkAt = matrixAt + triangleBytes(plan.components * mostUnknowns);
  const pieceWork = 8 * (padded * (padded + mostUnknowns + 16) + 2 * monomials.side ** 3 + mostUnknowns + 32);
  const updatesAt = aligned(pieceWorkAt + pieceWork);
  return { mapAt, matrixAt, pieceWorkAt, updatesAt, mostRows, bytes: updatesAt + threadBytes };
}

/** The memory that factorising will take on this many threads. */
export function bytesNeeded(system: System, threads: number): number {
  const { plan, unknowns, monomials } = system;
  const order = schedule(plan, threads);
  const factor = plan.fronts.reduce((sum, front) => sum + front.factorBytes + 4 * front.border.length, 0);
  const pieces = unknowns.ofPieces.reduce((sum, piece) => sum + 16 * monomials.count + 20 * piece.weights.length, 0);
  return factor + pieces + order.commonBytes + threads * threadRoom(system, order).bytes;
}

function putPieces(kernels: Kernels, { plan, unknowns, monomials, integralsOf }: System): number {
  const records = unknowns.ofPieces.flatMap(({ unknowns: own, places, weights }, piece) => {
    const { volume, springs } = integralsOf(piece);
    return [
      own.length,
      kernels.putIntegers(own.map((unknown) => plan.ranks[unknown])),
      weights.length,
      kernels.putIntegers(places),
      kernels.putReals(weights),
      kernels.putReals(volume),
      springs ? springs.length / monomials.count : 0,
      springs ? kernels.putReals(springs) : 0,
    ];
  });
  return kernels.putIntegers(records);
}

function putSpace(kernels: Kernels, { unknowns: { basis }, monomials, moduli }: System): number {
  return kernels.putIntegers([
    basis.size,
    kernels.putIntegers(basis.exponents),
    monomials.side,
    monomials.count,
    kernels.putIntegers(monomials.keys),
    kernels.putReals(basis.shapes),
    kernels.putReals(moduli),
  ]);
}

function putFronts(kernels: Kernels, { fronts }: Plan, order: Schedule, updatesAt: number): number {
  const common = kernels.allocate(order.commonBytes);
  const inCommon = new Set([...order.shared, ...order.subtrees]);
  let factor = kernels.allocate(fronts.reduce((sum, front) => sum + front.factorBytes, 0));
  const records = fronts.flatMap((front) => {
    factor += front.factorBytes;
    return [
      front.firstPivot,
      front.pivots,
      front.border.length,
      kernels.putIntegers(front.border),
      factor - front.factorBytes,
      order.updateAt[front.index] + (inCommon.has(front) ? common : updatesAt),
      Number(!inCommon.has(front)),
      front.children.length,
      kernels.putIntegers(front.children.map((child) => child.index)),
      front.pieces.length,
      kernels.putIntegers(front.pieces),
    ];
  });
  return kernels.putIntegers(records);
}

/** Calls `use` while the factor is in memory. Gives null if the matrix is not positive definite. */
export function withFactor<Result>(kernels: Kernels, system: System, use: (solve: Solve) => Result): Result | null {
  const { components, ranks, fronts } = system.plan;
  const order = schedule(system.plan, kernels.threads);
  const room = threadRoom(system, order);
  return kernels.borrowing(() => {
    const record = kernels.putIntegers([
      components,
      putSpace(kernels, system),
      putPieces(kernels, system),
      putFronts(kernels, system.plan, order, room.updatesAt),
      fronts.length,
      kernels.putIntegers(order.subtrees.flatMap((top) => [top.firstBelow, top.index])),
      kernels.allocate(kernels.threads * room.bytes),
      room.bytes,
      room.mapAt,
      room.matrixAt,
      room.pieceWorkAt,
      0,
      0,
      0,
    ]);
    kernels.run.factorSubtrees(record, order.subtrees.length);
    for (const front of order.shared) kernels.run.factorFront(record, front.index);
    if (kernels.run.hasFailed(record)) return null;

    const rows = ranks.length * components;
    const address = kernels.allocate(32 * rows);
    const work = kernels.allocate(32 * room.mostRows);
    const places = new Uint32Array(rows).map(
      (_, row) => 4 * (ranks[Math.floor(row / components)] * components + (row % components)),
    );
    const solveFour: Solve = (sides) => {
      const values = kernels.reals.subarray(address / 8, address / 8 + 4 * rows).fill(0);
      sides.forEach((side, lane) => {
        for (let row = 0; row < rows; row++) values[places[row] + lane] = side[row];
      });
      kernels.run.substitute(record, address, work);
      return sides.map((_, lane) => {
        const solution = new Float64Array(rows);
        for (let row = 0; row < rows; row++) solution[row] = values[places[row] + lane];
        return solution;
      });
    };
    return use((sides) => sides.flatMap((_, k) => (k % 4 ? [] : solveFour(sides.slice(k, k + 4)))));
  });
}
