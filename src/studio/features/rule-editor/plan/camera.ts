/** What part of the plan is on show. The panes of a rule share one camera. */

import type { Units } from '../../../../expressions/units.ts';
import type { Bounds } from '../../../../geometry/bounds.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import { perWorkspace } from '../../../model/workspace/studio.ts';
import { Store } from '../../../services/state/store.ts';
import {
  type Camera,
  framing,
  roundStep,
  type Size,
  toScreen,
  type View2D,
} from '../../../widgets/editor-2d/camera.ts';

/** `subject` names what the camera was last fitted to. */
export const planCamera = perWorkspace(
  () => new Store<{ camera: Camera; subject: string | null }>({ camera: { x: 0, y: 0, pixel: 0.25 }, subject: null }),
);

export const moveCamera = (camera: Camera): void => planCamera().setState({ camera });

/** Leaves room for the bars above and below with a name beside each, and to draw beside what is there. */
export function fitted({ min, max }: Bounds, { width, height }: Size, usual: number): Camera {
  if (!(min[0] <= max[0])) return fitted({ min: [0, 0, 0], max: [usual, usual, 0] }, { width, height }, usual);
  const room = { width: Math.max(40, width - 90), height: Math.max(40, height - 112) };
  const { x, y, pixel } = framing(min, max, room, (2 * usual) / height);
  return { x, y: y - 5 * pixel, pixel };
}

/** Typing is blind: the view follows a corner that lands outside it, and closes in on a finished drawing that is tiny. */
export function revealing(view: View2D, bounds: Bounds, at: Vector, finished: boolean, usual: number): Camera {
  const [left, top] = toScreen(view, at);
  const inView =
    Math.abs(left - view.width / 2) < view.width / 2 - 10 && Math.abs(top - view.height / 2) < view.height / 2 - 40;
  const min = bounds.min.map((value, axis) => Math.min(value, at[axis])) as Vector;
  const max = bounds.max.map((value, axis) => Math.max(value, at[axis])) as Vector;
  const fit = fitted({ min, max }, view, usual);
  if (finished && fit.pixel < view.pixel / 2) return fit;
  return inView ? { x: view.x, y: view.y, pixel: view.pixel } : { ...fit, pixel: Math.max(fit.pixel, view.pixel) };
}

/** At least 12 pixels long. */
export const gridStep = (pixel: number): number => roundStep(12 * pixel);

/** A round size for a first shape. */
export const usualSize = (units: Units): number => ({ mm: 40, cm: 4, m: 4, in: 2 })[units];
