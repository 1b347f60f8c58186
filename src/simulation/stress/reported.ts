/** The stresses that a study reports, how far off they may be, and which cells must be divided for their sake. */
import type { Vector } from '../../geometry/frame.ts';
import { distance } from '../../geometry/vector.ts';
import { leavesAround, type Piece, sizeOf } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import type { ValueAt } from '../fields/extremes.ts';
import type { Aims } from '../solving/accuracy.ts';
import type { Probe } from '../surface/probes.ts';
import { MOST_RISE } from './averaging.ts';
import { type Peak, type PeakFinder, SLACK } from './peak.ts';

export interface ReportedStresses {
  peak: Peak;
  probes: (Probe & { piece: Piece; stress: number })[];
  /** As a share of the peak: how much higher it may be here or elsewhere, once the cells there are small enough. */
  peakError: number;
  /** The larger of that and the probes' errors. */
  error: number;
  /** `margin` is the share by which stresses may yet change everywhere. */
  needsDividing(piece: Piece, margin: number): boolean;
}

/** How the stress is read, in the solution and in a rougher one. */
export interface StressReadings {
  stressAt: ValueAt;
  /** Cheaper, and less exact. */
  glanceAt: ValueAt;
  roughAt: ValueAt;
  /** The share of the change from the rougher solution that is taken for this one's error. */
  shareOfChange(piece: Piece): number;
  /** The typical error of the stress in a piece. */
  errorOf(piece: Piece): number;
}

/** A mean at a sharp edge is too low by up to this share in cells of its own radius, at any order. */
const SHORTFALL_AT_EDGE = 0.04;

/** Of the peaks that may be the highest once they are carried on to an edge, this many are. */
const CARRIED_PEAKS = 40;

const isBeside = ({ cell: { centre, half } }: Piece, point: Vector): boolean =>
  point.every((value, axis) => Math.abs(value - centre[axis]) < 1.7 * half[axis]);

export function reportedStresses(
  grid: Grid,
  finder: PeakFinder,
  probes: Probe[],
  { stressAt, glanceAt, roughAt, shareOfChange, errorOf }: StressReadings,
  aims: Aims,
): ReportedStresses {
  const peaks = finder.peaks(stressAt, glanceAt, errorOf).map((one) => {
    const change = shareOfChange(one.piece) * Math.abs(one.stress - one.read(roughAt));
    // Two orders may agree at one point by chance. Near a sharp edge, though, most of a piece's error is at the edge.
    return { ...one, error: finder.isNearSharp(one.piece) ? change : Math.max(change, errorOf(one.piece)) };
  });
  const [peak] = peaks;
  const readings = probes.map(({ id, point }) => {
    const piece = grid.pieceNear(point);
    const stress = stressAt(piece, ...point);
    const error =
      (shareOfChange(piece) * Math.abs(stress - roughAt(piece, ...point))) / Math.max(stress, peak.stress / 4);
    return { id, point, piece, stress, error };
  });

  const isCoarse = (piece: Piece, notches: number): boolean =>
    sizeOf(piece.cell) > SLACK * notches * finder.notchSize(piece);
  const mayReach = ({ potential, error }: (typeof peaks)[number]): number => (potential + error) / peak.stress;
  const peakError = peaks.reduce((most, one) => Math.max(most, mayReach(one) - 1), 0);

  const isTiny = (piece: Piece): boolean =>
    sizeOf(piece.cell) < Math.min(finder.notchSize(piece), 4 * finder.radius) / 4;
  // A cell that is divided alone still follows its neighbours on all its sides.
  const unsettled = new Set(
    [
      ...peaks.filter((one) => one.error > aims.stress * peak.stress && mayReach(one) > 1 + aims.stress),
      ...readings.filter(({ error }) => error > aims.stress / 2),
    ].flatMap(({ piece, point }) => [
      piece,
      ...leavesAround(piece)
        .map((one) => one.piece)
        .filter((one) => isBeside(one, point)),
    ]),
  );
  const rivalsIn = new Map<Piece | null, typeof peaks>();
  for (const one of peaks) rivalsIn.set(one.piece, [...(rivalsIn.get(one.piece) ?? []), one]);
  const close = peaks.filter((one, k) => !k || (one.stress * (1 + MOST_RISE) > peak.stress && !isCoarse(one.piece, 3)));
  const { read, reported } = close
    .slice(0, CARRIED_PEAKS)
    .map((one) => ({ read: one, reported: finder.atEdge(one, stressAt) }))
    .reduce((a, b) => (b.reported.stress > a.reported.stress ? b : a));
  const atEdge = read.sharp
    ? (SHORTFALL_AT_EDGE * sizeOf(read.piece.cell)) / read.sharp.radius
    : (reported.stress / read.stress - 1) / 2;
  return {
    peak: reported,
    probes: readings,
    peakError: peakError + atEdge,
    error: Math.max(peakError, ...readings.map(({ error }) => 2 * error)),
    needsDividing(piece, margin) {
      if (unsettled.has(piece) && !isTiny(piece)) return true;
      // Two levels down at most, since the peak may yet move.
      const rivals = rivalsIn.get(piece) ?? rivalsIn.get(piece.parent) ?? [];
      return rivals.some(
        (rival) =>
          mayReach(rival) * (1 + margin) > 1 + aims.stress / 2 &&
          isCoarse(piece, aims.notch) &&
          (piece === rival.piece ||
            distance(piece.cell.centre, rival.point) < 0.8 * sizeOf(piece.cell) + finder.radius),
      );
    },
  };
}
