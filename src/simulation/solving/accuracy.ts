/** What each accuracy asks for. */
import type { Quality } from '../../solids/part.ts';

export const ACCURACIES = ['draft', 'normal', 'fine'] as const;
export type Accuracy = (typeof ACCURACIES)[number];

export interface Aims {
  quality: Quality;
  /** What facets and the supports' springs may add to the error, however fine the cells. */
  floor: number;
  /** Of the shape functions. The same cells are solved one order lower too, to see the error. */
  order: number;
  /** About how many pieces the first grid has, at most. */
  firstPieces: number;
  /** The error in energy to get below, as a share. Displacements and temperatures have about the same. */
  error: number;
  /** A grid of fewer pieces must get below these errors in proportion, down to a quarter: it costs little. */
  fewPieces: number;
  /** The error in a reported stress to get below. */
  stress: number;
  /** A large grid is solved again for the sake of a few cells only if that error is above this: it is the dearest gain. */
  stressInLarge: number;
  /** Cells at a highly stressed notch are cut down to this many times its size. */
  notch: number;
  passes: number;
  /** Cells are not refined beyond what takes this many multiplications to solve. */
  work: number;
}

export const AIMS: Record<Accuracy, Aims> = {
  draft: {
    quality: 'medium',
    floor: 0.013,
    order: 3,
    firstPieces: 400,
    error: 0.135,
    fewPieces: 600,
    stress: 0.2,
    stressInLarge: 1,
    notch: 3,
    passes: 4,
    work: 1e10,
  },
  normal: {
    quality: 'fine',
    floor: 0.004,
    order: 3,
    firstPieces: 400,
    error: 0.046,
    fewPieces: 2800,
    stress: 0.05,
    stressInLarge: 0.15,
    notch: 1,
    passes: 8,
    work: 1e11,
  },
  fine: {
    quality: 'print',
    floor: 0.003,
    order: 4,
    firstPieces: 800,
    error: 0.012,
    fewPieces: 5000,
    stress: 0.015,
    stressInLarge: 0.045,
    notch: 0.7,
    passes: 10,
    work: 1e12,
  },
};

/** A temperature has a third of a displacement's unknowns, and is solved in a small share of the time. */
export const forOneComponent = (aims: Aims): Aims => ({ ...aims, error: aims.error / 3.5 });
