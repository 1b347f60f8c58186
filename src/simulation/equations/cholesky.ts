/** Lays a system out for the kernels (see kernels/assembly/records.ts), has them factorise it, and solves with it. */
import type { Vector } from '../../geometry/frame.ts';
import type { Monomials } from '../cells/moments.ts';
import type { Unknowns } from '../cells/unknowns.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { type Plan, type Schedule, schedule, strips, triangleBytes } from './fronts.ts';

export interface PieceIntegrals {
  /** Half the size of its cell. */
  half: Vector;
  volume: Float64Array;
  /** The volume of material that is taken to be spread over the whole cell besides. */
  filler: number;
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
  const mostUnknowns = unknowns.starts.reduce((most, end, k, all) => Math.max(most, end - (k && all[k - 1])), 0);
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
  const pieces = 16 * (monomials.count * unknowns.starts.length + unknowns.weights.length);
  return factor + pieces + order.commonBytes + threads * threadRoom(system, order).bytes;
}

function putPieces(kernels: Kernels, { plan, unknowns, monomials, integralsOf }: System): number {
  const { starts, termStarts, places } = unknowns;
  const numbers = kernels.putIntegers(unknowns.numbers.map((unknown) => plan.ranks[unknown]));
  const terms = kernels.putIntegers(new Uint32Array(places.buffer, places.byteOffset, places.length / 2));
  const weights = kernels.putReals(unknowns.weights);
  const records: number[] = [];
  for (let piece = 0; piece + 1 < starts.length; piece++) {
    const { half, volume, filler, springs } = integralsOf(piece);
    const reals = kernels.allocate(8 * (4 + volume.length));
    kernels.reals.set([1 / half[0], 1 / half[1], 1 / half[2], filler], reals / 8);
    kernels.reals.set(volume, reals / 8 + 4);
    records.push(
      starts[piece + 1] - starts[piece],
      numbers + 4 * starts[piece],
      termStarts[piece + 1] - termStarts[piece],
      terms + 4 * termStarts[piece],
      weights + 8 * termStarts[piece],
      reals,
      springs ? springs.length / monomials.count : 0,
      springs ? kernels.putReals(springs) : 0,
    );
  }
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
    kernels.putReals(monomials.means),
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
    const places = new Uint32Array(rows);
    for (let row = 0; row < rows; row++)
      places[row] = 4 * (ranks[Math.floor(row / components)] * components + (row % components));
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
