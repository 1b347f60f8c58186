/** How fine a mesh each accuracy asks for. */
import type { Study } from '../../../grammar/studies.ts';
import type { Accuracy } from '../../../simulation/solving/accuracy.ts';
import type { Model } from '../../../simulation/surface/model.ts';

export interface MeshAims {
  /** A small or plain part gets about this many nodes. */
  nodes: number;
  /** No element is wider than this many times the mean thickness of a wall. */
  walls: number;
  /** Elements to a whole turn of a curve. */
  perTurn: number;
  /** How often the mesh may be refined at the peaks of stress, and at how many places each time. */
  refinements: number;
  spots: number;
  /** Elements at a peak are this share of three radii of the averaging ball, or of the radius of a notch. */
  atPeak: number;
}

const AIMS: Record<Accuracy, MeshAims> = {
  draft: { nodes: 3000, walls: 3, perTurn: 8, refinements: 0, spots: 0, atPeak: 0.5 },
  normal: { nodes: 10_000, walls: 2, perTurn: 12, refinements: 2, spots: 16, atPeak: 0.25 },
  fine: { nodes: 35_000, walls: 1.3, perTurn: 18, refinements: 3, spots: 32, atPeak: 0.15 },
};

/** Only stress gathers at small curves, and a temperature hardly varies through a wall. */
export function meshAims(accuracy: Accuracy, type: Study['type']): MeshAims {
  const aims = AIMS[accuracy];
  if (type === 'stress') return aims;
  const perTurn = Math.max(AIMS.draft.perTurn, (2 * aims.perTurn) / 3);
  return { ...aims, perTurn, walls: type === 'heat' ? 2 * aims.walls : aims.walls };
}

/** CalculiX takes several gigabytes for this many. */
export const MOST_UNKNOWNS = 1_500_000;

/** Roughly, and with none for small features. */
export const nodesAt = ({ surface }: Model, size: number): number =>
  (4.6 * surface.area) / size ** 2 + (6 * surface.volume) / size ** 3;

/** In millimetres. */
export function meshSizeFor(model: Model, { nodes, walls }: MeshAims): number {
  let size = walls * model.thickness;
  while (nodesAt(model, size) < nodes) size *= 0.97;
  return Number(size.toPrecision(2));
}
