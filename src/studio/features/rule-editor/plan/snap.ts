import { isCurve } from '../../../../geometry/element.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import { distanceToStroke } from '../../../../lines/stroke.ts';
import { type Snapped, snap } from '../../../widgets/editor-2d/snap.ts';
import { gridStep } from './camera.ts';
import { type Plan, type PlanStroke, strokesAround } from './plan.ts';

/** How near the pointer must come to snap to something, in pixels. */
export const SNAP_PIXELS = 7;
const MOST_NEAR = 40;

export type SnapPoint = Snapped<PlanStroke>;

interface SnapOptions {
  pixel: number;
  /** The corners placed so far, to close on and to line up with. */
  placed?: readonly SnapPoint[];
  /** What is being moved, and so cannot be snapped to. */
  ignores?(stroke: PlanStroke): boolean;
}

export function snapInPlan(plan: Plan, pointer: Vector, { pixel, placed = [], ignores }: SnapOptions): SnapPoint {
  const reach = SNAP_PIXELS * pixel;
  const strokes = strokesAround(plan, pointer, reach)
    .filter((stroke) => !ignores?.(stroke) && distanceToStroke(stroke, pointer) <= reach)
    .slice(0, MOST_NEAR);
  const guides = placed.map(({ at }) => at).reverse();
  return snap(pointer, { reach, gridStep: gridStep(pixel), strokes, tolerance: plan.tolerance, placed, guides });
}

/** The side's own stroke under the pointer: a point before a line, and then the nearest. */
export function strokeUnder(plan: Plan, pointer: Vector, pixel: number): PlanStroke | undefined {
  const gap = (stroke: PlanStroke): number => distanceToStroke(stroke, pointer);
  return strokesAround(plan, pointer, SNAP_PIXELS * pixel)
    .filter((stroke) => stroke.side === plan.side && gap(stroke) <= SNAP_PIXELS * pixel)
    .sort((a, b) => Number(isCurve(a.type)) - Number(isCurve(b.type)) || gap(a) - gap(b))[0];
}
