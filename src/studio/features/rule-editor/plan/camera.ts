/** What part of the plan is on show. The panes of a rule share one camera. */

import type { Units } from '../../../../expressions/units.ts';
import type { Bounds } from '../../../../geometry/bounds.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import { perWorkspace } from '../../../model/workspace/studio.ts';
import { Store } from '../../../services/state/store.ts';
import { roundStep } from '../../../widgets/editor-2d/round-step.ts';

export interface Camera {
  /** The point of the plan in the middle of the pane. */
  x: number;
  y: number;
  /** The length that one pixel stands for. */
  pixel: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Projection = Camera & Size;

/** `subject` names what the camera was last fitted to. */
export const planCamera = perWorkspace(
  () => new Store<{ camera: Camera; subject: string | null }>({ camera: { x: 0, y: 0, pixel: 0.25 }, subject: null }),
);

export const moveCamera = (camera: Camera): void => planCamera().setState({ camera });

export const toScreen = ({ x, y, pixel, width, height }: Projection, point: Vector): [number, number] => [
  width / 2 + (point[0] - x) / pixel,
  height / 2 - (point[1] - y) / pixel,
];

export const toPlan = ({ x, y, pixel, width, height }: Projection, left: number, top: number): Vector => [
  x + (left - width / 2) * pixel,
  y - (top - height / 2) * pixel,
  0,
];

/** Leaves room for the bars above and below with a name beside each, and to draw beside what is there. */
export function fitted({ min, max }: Bounds, { width, height }: Size, usual: number): Camera {
  if (!(min[0] <= max[0])) return fitted({ min: [0, 0, 0], max: [usual, usual, 0] }, { width, height }, usual);
  const spans = [(max[0] - min[0]) / Math.max(40, width - 90), (max[1] - min[1]) / Math.max(40, height - 112)];
  const pixel = Math.max(...spans) || (2 * usual) / height;
  return { x: (min[0] + max[0]) / 2, y: (min[1] + max[1]) / 2 - 5 * pixel, pixel };
}

/** Typing is blind: the view follows a corner that lands outside it, and closes in on a finished drawing that is tiny. */
export function revealing(
  projection: Projection,
  bounds: Bounds,
  at: Vector,
  finished: boolean,
  usual: number,
): Camera {
  const [left, top] = toScreen(projection, at);
  const inView =
    Math.abs(left - projection.width / 2) < projection.width / 2 - 10 &&
    Math.abs(top - projection.height / 2) < projection.height / 2 - 40;
  const min = bounds.min.map((value, axis) => Math.min(value, at[axis])) as Vector;
  const max = bounds.max.map((value, axis) => Math.max(value, at[axis])) as Vector;
  const fit = fitted({ min, max }, projection, usual);
  if (finished && fit.pixel < projection.pixel / 2) return fit;
  return inView
    ? { x: projection.x, y: projection.y, pixel: projection.pixel }
    : { ...fit, pixel: Math.max(fit.pixel, projection.pixel) };
}

/** `about` stays where it is on the screen. */
export function zoomed({ x, y, pixel }: Camera, factor: number, about: Vector = [x, y, 0]): Camera {
  const ratio = Math.min(1e7, Math.max(1e-6, pixel / factor)) / pixel;
  return { x: about[0] + (x - about[0]) * ratio, y: about[1] + (y - about[1]) * ratio, pixel: pixel * ratio };
}

/** At least 12 pixels long. */
export const gridStep = (pixel: number): number => roundStep(12 * pixel);

/** A round size for a first shape. */
export const usualSize = (units: Units): number => ({ mm: 40, cm: 4, m: 4, in: 2 })[units];
