/** The cells over one model as they are refined, with all that is worked out once for each piece. */
import type { Vector } from '../../geometry/frame.ts';
import { distance } from '../../geometry/vector.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { nearestOn } from '../surface/convex.ts';
import type { Model } from '../surface/model.ts';
import { normalOf } from '../surface/surface.ts';
import { basisOf } from './basis.ts';
import { type Cell, CellTree, type Piece } from './cell-tree.ts';
import { integrate, type Monomials, monomialsFor, tetrahedraOf } from './moments.ts';
import { contains } from './pieces.ts';
import { densePoints, spreadSamples } from './samples.ts';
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
        : numberUnknowns(this.tree, this.leaves, basisOf(order));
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

  /** The leaf that holds the point, or else the one whose surface is nearest to it, among those that might be. */
  pieceNear(point: Vector): Piece {
    const inCell = this.tree.leafAt(point)?.pieces ?? this.leaves;
    const away =
      inCell.length > 1 && !this.pieceAt(point) ? inCell.map((piece) => this.#distanceTo(piece, point)) : null;
    return away
      ? inCell[away.reduce((best, own, k) => (own < away[best] ? k : best), 0)]
      : (this.pieceAt(point) ?? inCell[0]);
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
