/** The stresses that a study reports, how far off they may be, and which cells must be divided for their sake. */
import { distance } from '../../geometry/vector.ts';
import { type Piece, sizeOf } from '../cells/cell-tree.ts';
import type { Grid } from '../cells/grid.ts';
import type { ValueAt } from '../fields/extremes.ts';
import type { Aims } from '../solving/accuracy.ts';
import type { Probe } from '../surface/probes.ts';
import type { Peak, PeakFinder } from './peak.ts';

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
/** A cell may be this much larger than is wanted. */
const SLACK = 1.25;

export function reportedStresses(
  grid: Grid,
  finder: PeakFinder,
  probes: Probe[],
  [stressAt, roughAt, glanceAt]: ValueAt[],
  aims: Aims,
): ReportedStresses {
  const peaks = finder
    .peaks(stressAt, glanceAt)
    .map((one) => ({ ...one, error: OF_CHANGE * Math.abs(one.stress - one.read(roughAt)) }));
  const [peak] = peaks;
  const readings = probes.map(({ id, point }) => {
    const piece = grid.pieceNear(point);
    const stress = stressAt(piece, ...point);
    const error = (OF_CHANGE * Math.abs(stress - roughAt(piece, ...point))) / Math.max(stress, peak.stress / 4);
    return { id, point, piece, stress, error };
  });

  const isCoarse = (piece: Piece, notches: number): boolean =>
    sizeOf(piece.cell) > SLACK * notches * finder.notchSize(piece);
  const mayReach = ({ piece, stress, error }: (typeof peaks)[number]): number =>
    (stress * (isCoarse(piece, 1) ? finder.headroom(piece) : 1) + error) / peak.stress;
  const peakError = peaks.reduce((most, one) => Math.max(most, mayReach(one) - 1), 0);

  const isTiny = (piece: Piece): boolean =>
    sizeOf(piece.cell) < Math.min(finder.notchSize(piece), 2 * finder.radius) / 4;
  const unsettled = new Set([
    ...peaks.filter((one) => one.error > aims.stress * peak.stress && mayReach(one) > 1).map(({ piece }) => piece),
    ...readings.filter(({ error }) => error > aims.stress / 2).map(({ piece }) => piece),
  ]);
  const peakOf = new Map(peaks.map((one) => [one.piece, one]));
  return {
    peak,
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
