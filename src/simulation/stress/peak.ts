/** The highest stress: at sharp edges the means of averaging.ts, and everywhere else the stress as it is. */
import type { Vector } from '../../geometry/frame.ts';
import { add, distance, scaled } from '../../geometry/vector.ts';
import { type Piece, sizeOf } from '../cells/cell-tree.ts';
import { type Grid, perPiece } from '../cells/grid.ts';
import { SAMPLE } from '../cells/samples.ts';
import type { ValueAt } from '../fields/extremes.ts';
import type { Notches } from '../mechanics/notches.ts';
import type { SharpPoint } from '../mechanics/sharp-points.ts';
import { grown } from '../surface/triangle-tree.ts';
import {
  AVERAGED_WITHIN,
  ballAt,
  carriedToEdge,
  facetsAt,
  isAveraged,
  nearestSharp,
  SINGULAR_WITHIN,
} from './averaging.ts';

export interface Peak {
  piece: Piece;
  stress: number;
  point: Vector;
  /** Where the stress is a mean at a sharp edge. */
  sharp?: SharpPoint;
  /** Reads the same place of another solution. */
  read(stressAt: ValueAt): number;
}

/** How much higher than its spread samples a piece's peak may be. */
const BETWEEN_SAMPLES = 1.3;
/** The concentration at a round hole. */
const MOST_HEADROOM = 3;
/** How many times its typical error in a piece the stress may be off at the worst place. */
const PEAK_OF_ERROR = 4;
/** A cell may be this much larger than is wanted. */
export const SLACK = 1.35;
/** The size of cell that resolves the means at a sharp edge. */
const CELL_IN_RADII = 1.7;
/** Of a piece's sharp points, means are taken at this many, where the stress is highest. */
const AVERAGED_POINTS = 2;

function meanOver(points: Vector[], pieces: (Piece | undefined)[], stressAt: ValueAt): Pick<Peak, 'stress' | 'read'> {
  const count = pieces.filter(Boolean).length || 1;
  const read = (other: ValueAt): number =>
    pieces.reduce((sum, piece, k) => sum + (piece ? other(piece, ...points[k]) / count : 0), 0);
  return { stress: read(stressAt), read };
}

export class PeakFinder {
  /** The sharp points whose means take in some of the piece's cell. */
  readonly #sharpNear = perPiece(({ cell: { centre, half } }) =>
    this.notches.sharp
      .within(grown({ min: add(centre, scaled(half, -1)), max: add(centre, half) }, AVERAGED_WITHIN * this.radius))
      .filter(({ point, radius }) =>
        point.every((value, axis) => Math.abs(value - centre[axis]) < half[axis] + AVERAGED_WITHIN * radius),
      ),
  );
  readonly #sharpIn = perPiece((piece) =>
    this.#sharpNear(piece).filter(
      ({ point }) =>
        point.every((value, axis) => Math.abs(value - piece.cell.centre[axis]) <= piece.cell.half[axis]) &&
        this.grid.nearestOf(piece.cell.pieces, point) === piece,
    ),
  );
  /** The least radius of an inner curve on a piece. */
  readonly #ownCurveOf = perPiece(({ faces }) => {
    let least = Infinity;
    for (let at = 0; at < faces.length; at += 2 + faces[at + 1]) least = Math.min(least, this.notches.radii[faces[at]]);
    return least;
  });
  /** A cell may have just a corner on its neighbour's curve. */
  readonly #curveOf = perPiece((piece) => {
    const own = this.#ownCurveOf(piece);
    return own < Infinity ? own : Math.min(...piece.neighbours.map((one) => this.#ownCurveOf(one.piece)));
  });
  readonly #averagingOf = perPiece((piece) =>
    this.#sharpNear(piece).reduce((least, { radius }) => Math.min(least, CELL_IN_RADII * radius), Infinity),
  );

  constructor(
    private readonly grid: Grid,
    private readonly notches: Notches,
    readonly radius: number,
  ) {}

  /** A peak as it is reported: at a sharp edge if it is close to one. A fillet's peak is its own. */
  atEdge(peak: Peak, stressAt: ValueAt): Peak {
    const { point, piece, stress } = peak;
    if (peak.sharp || this.#curveOf(piece) < AVERAGED_WITHIN * this.radius) return peak;
    const reachOf = (radius: number): number =>
      Math.max(SINGULAR_WITHIN * radius, AVERAGED_WITHIN * radius + sizeOf(piece.cell));
    const near = this.notches.sharp.within(grown({ min: point, max: point }, reachOf(this.radius)));
    const sharp = nearestSharp(
      near.filter((one) => distance(one.point, point) < reachOf(one.radius)),
      point,
    );
    if (!sharp) return peak;
    const carried = carriedToEdge(this.grid.model, sharp, point, stress, (at) =>
      stressAt(this.grid.pieceNear(at), ...at),
    );
    return { ...peak, sharp, point: sharp.point, stress: carried };
  }

  /** A cell at the end of a slot closes the slot for its own length. */
  #slotOf(piece: Piece): number {
    return Math.max(this.grid.gapOf(piece), this.#averagingOf(piece) / 7);
  }

  /** The size of cell that resolves a piece's notches. */
  notchSize(piece: Piece): number {
    return Math.min(this.#curveOf(piece) / 2, this.#averagingOf(piece), this.#slotOf(piece));
  }

  /** By what factor a piece's stress may still rise, at most, when its cell is cut down to the size of its notches. */
  #headroom(piece: Piece, atEdge: boolean): number {
    const size = sizeOf(piece.cell);
    if (size <= SLACK * this.notchSize(piece)) return 1;
    const atSlot = Math.min(MOST_HEADROOM, size / (2 * this.#slotOf(piece)));
    if (!atEdge) return Math.max(1, atSlot, Math.min(MOST_HEADROOM, Math.sqrt((2 * size) / this.#curveOf(piece))));
    // A cell that is wider than a thin joint also spreads its load over more than the joint.
    const coarseness = size / this.#averagingOf(piece);
    const thinness = (CELL_IN_RADII * this.radius) / this.#averagingOf(piece);
    return Math.max(1, atSlot, coarseness ** 0.25 * Math.min(coarseness, thinness) ** 0.6);
  }

  isNearSharp(piece: Piece): boolean {
    return this.#sharpNear(piece).length > 0;
  }

  /**
   * The peaks of the pieces that have or may come to have the highest stress, the highest first. `glanceAt` is cheaper
   * than `stressAt`, and `errorOf` gives the typical error of the stress in a piece.
   */
  peaks(stressAt: ValueAt, glanceAt: ValueAt, errorOf: (piece: Piece) => number): (Peak & { potential: number })[] {
    const glances = this.grid.leaves.map((piece) => {
      const samples = this.grid.samplesOf(piece);
      let stress = samples.length ? 0 : glanceAt(piece, ...piece.centroid);
      for (let at = 0; at < samples.length; at += SAMPLE)
        stress = Math.max(stress, glanceAt(piece, samples[at], samples[at + 1], samples[at + 2]));
      return { piece, stress: BETWEEN_SAMPLES * stress };
    });
    // A notch that the stress runs along, and so fits well already, raises nothing.
    const potentialOf = (piece: Piece, stress: number, atEdge: boolean): number =>
      Math.min(stress * this.#headroom(piece, atEdge), stress + PEAK_OF_ERROR * errorOf(piece));
    const peaks: (Peak & { potential: number })[] = [];
    let highest = 0;
    for (const { piece, stress } of glances.sort((a, b) => b.stress - a.stress)) {
      if (stress + PEAK_OF_ERROR * errorOf(piece) < highest) continue;
      const atEdge = potentialOf(piece, stress, true) > highest ? this.#meansIn(piece, stressAt, highest) : [];
      const elsewhere =
        potentialOf(piece, stress, false) > highest ? this.#highestPointIn(piece, stressAt, highest) : [];
      for (const peak of [...atEdge, ...elsewhere]) {
        peaks.push({ ...peak, potential: potentialOf(piece, peak.stress, Boolean(peak.sharp)) });
        highest = Math.max(highest, peak.stress);
      }
    }
    return peaks.sort((a, b) => b.stress - a.stress);
  }

  #highestPointIn(piece: Piece, stressAt: ValueAt, highest: number): Peak[] {
    const near = this.#sharpNear(piece);
    const hasCurves = this.#curveOf(piece) < AVERAGED_WITHIN * this.radius;
    const points = this.grid.densePointsOf(piece);
    let best: Peak | null = null;
    for (let at = 0; at < points.length; at += 3) {
      const point: Vector = [points[at], points[at + 1], points[at + 2]];
      if (isAveraged(this.grid.model, hasCurves ? this.notches.radii : null, near, point)) continue;
      const stress = stressAt(piece, ...point);
      if (stress > (best?.stress ?? -1)) best = { piece, stress, point, read: (other) => other(piece, ...point) };
    }
    if (!best) return [];
    const facets =
      best.stress > highest && Number.isFinite(this.#curveOf(piece))
        ? facetsAt(this.grid.model, this.notches.radii, best.point)
        : [];
    if (!facets.length) return [best];
    return [
      {
        ...best,
        ...meanOver(
          facets,
          facets.map((point) => this.grid.pieceNear(point)),
          stressAt,
        ),
      },
    ];
  }

  #meansIn(piece: Piece, stressAt: ValueAt, highest: number): Peak[] {
    const ranked = this.#sharpIn(piece).map((sharp) => ({ sharp, stress: stressAt(piece, ...sharp.point) }));
    return ranked
      .sort((a, b) => b.stress - a.stress)
      .slice(0, AVERAGED_POINTS)
      .map(({ sharp, stress }) => {
        // No mean is much above the stress at the edge itself, which can stand for it while it is out of the running.
        const isLow = stress * this.#headroom(piece, true) < 0.9 * highest;
        const points = isLow ? [sharp.point] : ballAt(sharp);
        const pieces = isLow ? [piece] : points.map((point) => this.grid.pieceAt(point));
        return { piece, point: sharp.point, sharp, ...meanOver(points, pieces, stressAt) };
      });
  }
}
