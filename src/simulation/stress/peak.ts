/**
 * The highest stress. Within a ball about a point of a sharp edge the stress is replaced by its mean there, which,
 * unlike the value at the edge, settles as the cells get smaller. Everywhere else it is read as it is.
 */
import type { Bounds } from '../../geometry/bounds.ts';
import type { Vector } from '../../geometry/frame.ts';
import { add, distance, scaled } from '../../geometry/vector.ts';
import { type Piece, sizeOf } from '../cells/cell-tree.ts';
import { type Grid, perPiece } from '../cells/grid.ts';
import { SAMPLE } from '../cells/samples.ts';
import type { ValueAt } from '../fields/extremes.ts';
import { grown } from '../surface/triangle-tree.ts';
import type { Notches, SharpPoint } from './notches.ts';

export interface Peak {
  piece: Piece;
  stress: number;
  point: Vector;
  singular: boolean;
  /** Reads the same place of another solution. */
  read(stressAt: ValueAt): number;
}

const BALL_POINTS = 160;
/** Spread evenly through the unit ball, by steps that are the irrational numbers of Roberts' sequence. */
const BALL = Array.from({ length: BALL_POINTS }, (_, k): Vector => {
  const radius = Math.cbrt((k + 0.5) / BALL_POINTS);
  const z = 2 * ((0.5 + k * 0.7548776662466927) % 1) - 1;
  const angle = 2 * Math.PI * ((k * 0.5698402909980532) % 1);
  return scaled([Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z], radius);
});

/** How much higher than its spread samples a piece's peak may be. */
const BETWEEN_SAMPLES = 1.35;

function boundsOf({ cell: { centre, half } }: Piece): Bounds {
  return { min: add(centre, scaled(half, -1)), max: add(centre, half) };
}

export class PeakFinder {
  readonly #sharpNear = perPiece((piece) => this.notches.sharp.within(grown(boundsOf(piece), 1.5 * this.radius)));
  readonly #rims = new Map<SharpPoint, Vector[]>();
  /** The least radius of an inner curve on a piece. */
  readonly curveOf = perPiece(({ faces }) => {
    let least = Infinity;
    for (let at = 0; at < faces.length; at += 2 + faces[at + 1]) least = Math.min(least, this.notches.radii[faces[at]]);
    return least;
  });

  constructor(
    private readonly grid: Grid,
    private readonly notches: Notches,
    readonly radius: number,
  ) {}

  isNearSharp(piece: Piece): boolean {
    return this.#sharpNear(piece).length > 0;
  }

  /** The size of cell that resolves a piece's notches. */
  notchSize(piece: Piece): number {
    return Math.min(this.curveOf(piece), this.isNearSharp(piece) ? 2 * this.radius : Infinity);
  }

  /** By how much a piece's stress may still rise when its cell is cut down to the size of its notches. */
  headroom(piece: Piece): number {
    const size = sizeOf(piece.cell);
    const atEdge = this.isNearSharp(piece) ? (size / (2 * this.radius)) ** 0.2 : 1;
    return Math.max(1, atEdge, Math.min(3, Math.sqrt(size / (1.5 * this.curveOf(piece)))));
  }

  /** The peaks of the pieces that have or may come to have the highest stress, the highest first. `glanceAt` is cheaper. */
  peaks(stressAt: ValueAt, glanceAt: ValueAt): Peak[] {
    const rough = this.grid.leaves.map((piece) => {
      const samples = this.grid.samplesOf(piece);
      let stress = glanceAt(piece, ...piece.centroid) * Number(!samples.length);
      for (let at = 0; at < samples.length; at += SAMPLE)
        stress = Math.max(stress, glanceAt(piece, samples[at], samples[at + 1], samples[at + 2]));
      return { piece, stress: BETWEEN_SAMPLES * stress };
    });
    const peaks: Peak[] = [];
    let highest = 0;
    for (const { piece, stress } of rough.sort((a, b) => b.stress - a.stress)) {
      if (3 * stress < highest) break;
      const peak = stress * this.headroom(piece) < highest ? null : this.#peakOf(piece, stressAt, highest);
      if (!peak) continue;
      peaks.push(peak);
      highest = Math.max(highest, peak.stress);
    }
    return peaks.sort((a, b) => b.stress - a.stress);
  }

  #peakOf(piece: Piece, stressAt: ValueAt, highest: number): Peak | null {
    const near = this.#sharpNear(piece);
    const awayOf = (point: Vector): number =>
      near.reduce((least, one) => Math.min(least, distance(one.point, point)), Infinity);
    let best: Peak | null = null;
    const offer = (point: Vector, stress: number): void => {
      const away = stress > (best?.stress ?? -1) ? awayOf(point) : 0;
      const reach = away && away < 1.5 * this.radius ? this.#reachAt(piece, point) : this.radius;
      if (away >= 0.97 * reach)
        best = { piece, stress, point, singular: away < 1.5 * reach, read: (other) => other(piece, ...point) };
    };
    const own = near.filter(
      ({ point }) => this.grid.tree.leafAt(point) === piece.cell && this.grid.pieceNear(point) === piece,
    );
    const stresses = own.map(({ point }) => stressAt(piece, ...point));
    for (const rim of near.flatMap((one) => this.#rimOf(one)))
      if (this.grid.tree.leafAt(rim) === piece.cell && this.grid.pieceNear(rim) === piece)
        offer(rim, stressAt(piece, ...rim));
    const points = this.grid.densePointsOf(piece);
    for (let at = 0; at < points.length; at += 3) {
      const stress = stressAt(piece, points[at], points[at + 1], points[at + 2]);
      offer([points[at], points[at + 1], points[at + 2]], stress);
    }
    for (const k of [...own.keys()].sort((a, b) => stresses[b] - stresses[a]).slice(0, 3)) {
      if (best && stresses[k] < 0.8 * highest) break;
      const read = this.#ballAt(own[k].point);
      const stress = read(stressAt);
      if (stress > ((best as Peak | null)?.stress ?? -1))
        best = { piece, stress, point: own[k].point, singular: true, read };
    }
    return best;
  }

  /** How near to a sharp edge a point's stress is still its own. The true peak of a fillet must not be averaged away. */
  #reachAt(piece: Piece, point: Vector): number {
    const { model } = this.grid;
    const under = this.curveOf(piece) < this.radius ? model.tree.nearest(point, model.tolerance) : null;
    return Math.min(this.radius, under ? this.notches.radii[under.triangle] : Infinity);
  }

  /** Where the ball about a sharp point ends on the faces that meet there. */
  #rimOf(sharp: SharpPoint): Vector[] {
    const rim =
      this.#rims.get(sharp) ??
      sharp.ways.flatMap((way) => {
        const found = this.grid.model.tree.nearest(add(sharp.point, scaled(way, this.radius)), 0.2 * this.radius);
        return found ? [found.point] : [];
      });
    this.#rims.set(sharp, rim);
    return rim;
  }

  #ballAt(centre: Vector): Peak['read'] {
    const inside = BALL.flatMap((offset) => {
      const point = add(centre, scaled(offset, this.radius));
      const piece = this.grid.pieceAt(point);
      return piece ? [{ piece, point }] : [];
    });
    return (stressAt) => inside.reduce((sum, { piece, point }) => sum + stressAt(piece, ...point) / inside.length, 0);
  }
}
