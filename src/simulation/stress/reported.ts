/** The stresses that a study reports, how far off they may be, and which cells must be divided for their sake. */
import type { Vector } from '../../geometry/frame.ts';
import { distance } from '../../geometry/vector.ts';
import { leavesAround, type Piece, sizeOf } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import type { ValueAt } from '../fields/extremes.ts';
import type { Aims } from '../solving/accuracy.ts';
import type { Probe } from '../surface/probes.ts';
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

/** The lower order's error is the larger one: this share of the change from it is taken for that of the higher. */
const OF_CHANGE = 0.5;

const isBeside = ({ cell: { centre, half } }: Piece, point: Vector): boolean =>
  point.every((value, axis) => Math.abs(value - centre[axis]) < 1.7 * half[axis]);

export function reportedStresses(
  grid: Grid,
  finder: PeakFinder,
  probes: Probe[],
  [stressAt, roughAt, glanceAt]: ValueAt[],
  errorOf: (piece: Piece) => number,
  aims: Aims,
): ReportedStresses {
  const peaks = finder.peaks(stressAt, glanceAt, errorOf).map((one) => {
    const change = OF_CHANGE * Math.abs(one.stress - one.read(roughAt));
    // Two orders may agree at one point by chance. A mean is spared most of its piece's error, which is at the edge.
    return { ...one, error: one.sharp ? change : Math.max(change, errorOf(one.piece)) };
  });
  const [peak] = peaks;
  const readings = probes.map(({ id, point }) => {
    const piece = grid.pieceNear(point);
    const stress = stressAt(piece, ...point);
    const error = (OF_CHANGE * Math.abs(stress - roughAt(piece, ...point))) / Math.max(stress, peak.stress / 4);
    return { id, point, piece, stress, error };
  });

  const isCoarse = (piece: Piece, notches: number): boolean =>
    sizeOf(piece.cell) > SLACK * notches * finder.notchSize(piece);
  const mayReach = ({ potential, error }: (typeof peaks)[number]): number => (potential + error) / peak.stress;
  const peakError = peaks.reduce((most, one) => Math.max(most, mayReach(one) - 1), 0);

  const isTiny = (piece: Piece): boolean =>
    sizeOf(piece.cell) < Math.min(finder.notchSize(piece), 2 * finder.radius) / 4;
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
  const peakOf = new Map(peaks.map((one) => [one.piece, one]));
  return {
    peak: { ...peak, sharp: finder.singularPoint(peak) },
    probes: readings,
    peakError,
    error: Math.max(peakError, ...readings.map(({ error }) => 2 * error)),
    needsDividing(piece, margin) {
      if (unsettled.has(piece) && !isTiny(piece)) return true;
      // Two levels down at most, since the peak may yet move.
      const rival = peakOf.get(piece) ?? peakOf.get(piece.parent as Piece);
      if (!rival || mayReach(rival) * (1 + margin) < 1 + aims.stress / 2 || !isCoarse(piece, aims.notch)) return false;
      return piece === rival.piece || distance(piece.cell.centre, rival.point) < sizeOf(piece.cell) + finder.radius;
    },
  };
}
