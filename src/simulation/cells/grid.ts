/** The cells over one model as they are refined, with all that is worked out once for each piece. */
import type { Vector } from '../../geometry/frame.ts';
import { distance } from '../../geometry/vector.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { nearestOn } from '../surface/convex.ts';
import type { Model } from '../surface/model.ts';
import { normalOf } from '../surface/surface.ts';
import { basisOf } from './basis.ts';
import { type Cell, CellTree, type Piece, sizeOf } from './cell-tree.ts';
import { integrate, type Monomials, monomialsFor, tetrahedraOf } from './moments.ts';
import { contains } from './pieces.ts';
import { densePoints, narrowestGap, spreadSamples } from './samples.ts';
import { lowerUnknowns, numberUnknowns, type Unknowns } from './unknowns.ts';

/** Remembers a value for each piece. */
export function perPiece<Value>(find: (piece: Piece) => Value): (piece: Piece) => Value {
  const known: (Value | undefined)[] = [];
  return (piece) => {
    while (known.length <= piece.id) known.push(undefined);
    const value = known[piece.id] ?? find(piece);
    known[piece.id] = value;
    return value;
  };
}

export type Moments = (piece: Piece) => Float64Array | null;

export class Grid {
  readonly tree: CellTree;
  readonly monomials: Monomials;
  /** The pieces of the undivided cells. */
  leaves: Piece[];
  readonly volumeMoments: Moments;
  readonly samplesOf = perPiece((piece) => spreadSamples(this.tree.corners, this.model.surface.normals, piece));
  /** The narrowest gap that a piece bridges, or Infinity. A neighbour shares all of a side, however little they touch. */
  readonly gapOf = perPiece((piece) => {
    const own = this.samplesOf(piece);
    const size = sizeOf(piece.cell);
    let gap = narrowestGap(own, own, this.model.surface.normals, size);
    for (const { piece: other } of own.length ? piece.neighbours : []) {
      if (other.cell.level === piece.cell.level)
        gap = Math.min(gap, narrowestGap(own, this.samplesOf(other), this.model.surface.normals, size));
    }
    return gap;
  });
  readonly densePointsOf = perPiece((piece) => densePoints(this.tree.corners, piece));
  #unknowns: Unknowns[] = [];

  constructor(
    readonly model: Model,
    readonly kernels: Kernels,
    cellSize: number,
    private readonly highestOrder: number,
  ) {
    this.tree = new CellTree(model.surface, model.surface.bounds, cellSize);
    this.monomials = monomialsFor(highestOrder);
    this.leaves = this.tree.leaves();
    this.volumeMoments = this.moments(3, 1, (piece) => tetrahedraOf(this.tree.corners, piece));
  }

  /** Moments of the leaves, which are worked out together when one is first missed. See `integrate`. */
  moments(dimensions: 2 | 3, weights: number, trianglesOf: (piece: Piece) => number[]): Moments {
    const known: (Float64Array | null)[] = [];
    return ({ id }) => {
      if (known[id] === undefined) {
        const missing = this.leaves.filter((piece) => known[piece.id] === undefined);
        integrate(this.kernels, this.monomials, { dimensions, weights }, missing, trianglesOf).forEach((moments, k) => {
          known[missing[k].id] = moments;
        });
      }
      return known[id];
    };
  }

  unknowns(order: number): Unknowns {
    this.#unknowns[order] ??=
      order < this.highestOrder
        ? lowerUnknowns(this.unknowns(order + 1), basisOf(order))
        : numberUnknowns(this.leaves, basisOf(order));
    return this.#unknowns[order];
  }

  divide(cells: Iterable<Cell>): void {
    this.tree.divide(cells);
    this.leaves = this.tree.leaves();
    this.#unknowns = [];
  }

  /** The leaf whose material holds the point. */
  pieceAt(point: Vector): Piece | undefined {
    return this.tree
      .leafAt(point)
      ?.pieces.find((piece) => contains(this.tree.corners, piece, point[0], point[1], point[2]));
  }

  /** For a point in or on the part. */
  pieceNear(point: Vector): Piece {
    return this.nearestOf(this.tree.leafAt(point)?.pieces ?? this.leaves, point);
  }

  nearestOf(pieces: Piece[], point: Vector): Piece {
    if (pieces.length === 1) return pieces[0];
    const away = pieces.map((piece) =>
      contains(this.tree.corners, piece, ...point) ? 0 : this.#distanceTo(piece, point),
    );
    return pieces[away.reduce((best, own, k) => (own < away[best] ? k : best), 0)];
  }

  #distanceTo({ faces }: Piece, point: Vector): number {
    const { xyz } = this.tree.corners;
    let least = Infinity;
    for (let at = 0; at < faces.length; at += 2 + faces[at + 1]) {
      const corners = faces
        .slice(at + 2, at + 2 + faces[at + 1])
        .map((k): Vector => [xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]]);
      least = Math.min(least, distance(point, nearestOn(point, corners, normalOf(this.model.surface, faces[at]))));
    }
    return least;
  }
}
