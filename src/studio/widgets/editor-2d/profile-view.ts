/** Where a profile lies on its canvas, and what a dragged corner snaps to. */

import type { Point2, Polygon } from '../../../geometry/polygon.ts';
import { roundStep } from './round-step.ts';

export interface View {
  centre: Point2;
  /** Pixels to a unit of length. */
  zoom: number;
}

const MARGIN = 22;
const GRID_PIXELS = 9;
const SNAP_PIXELS = 5;
/** The origin is in view unless it is this many times the profile's size away, as the axis of a thin barrel is. */
const ORIGIN_REACH = 0.8;

export function fitted(points: Polygon, width: number, height: number): View {
  const spans = [0, 1]
    .map((axis) => points.map((point) => point[axis]))
    .map((all) => [Math.min(...all), Math.max(...all)]);
  const reach = ORIGIN_REACH * Math.max(...spans.map(([low, high]) => high - low));
  const [[left, right], [bottom, top]] = spans.map(([low, high]) =>
    low < reach && high > -reach ? [Math.min(low, 0), Math.max(high, 0)] : [low, high],
  );
  const zoom = Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (top - bottom));
  return { centre: [(left + right) / 2, (bottom + top) / 2], zoom: Number.isFinite(zoom) && zoom > 0 ? zoom : 1 };
}

/** 1, 2 or 5 times a power of ten. */
export const gridStep = ({ zoom }: View): number => roundStep(GRID_PIXELS / zoom);

/** Each coordinate goes to that of a corner that is nearly in line, or else to the grid. */
export function snapped(point: Point2, corners: Polygon, view: View): Point2 {
  const step = gridStep(view);
  const [x, y] = point.map((value, axis) => {
    const inLine = corners.find((corner) => Math.abs(corner[axis] - value) * view.zoom < SNAP_PIXELS);
    return inLine ? inLine[axis] : Math.round(value / step) * step;
  });
  return [x, y];
}
