/** What part of the plane is on show, and the way between the plane and the screen. Y is up. */
import type { Vector } from '../../../geometry/frame.ts';
import type { Point2 } from '../../../geometry/polygon.ts';

export interface Camera {
  /** The point of the plane in the middle of the view. */
  x: number;
  y: number;
  /** The length that one pixel stands for. */
  pixel: number;
}

export interface Size {
  width: number;
  height: number;
}

/** A camera on a screen of a given size. Pixels count from the top left corner. */
export type View2D = Camera & Size;

/** A third coordinate is passed over. */
type Place = readonly number[];

export const toScreen = ({ x, y, pixel, width, height }: View2D, point: Place): Point2 => [
  width / 2 + (point[0] - x) / pixel,
  height / 2 - (point[1] - y) / pixel,
];

export const toPlane = ({ x, y, pixel, width, height }: View2D, left: number, top: number): Vector => [
  x + (left - width / 2) * pixel,
  y - (top - height / 2) * pixel,
  0,
];

/** An SVG path of polylines. Drawn in screen coordinates, they stay sharp far from the origin. */
export const pathOf = (view: View2D, runs: readonly (readonly Place[])[]): string =>
  runs
    .map((run) => `M${run.map((point) => toScreen(view, point).map((value) => value.toFixed(1))).join('L')}`)
    .join('');

/** Shows the rectangle from `min` to `max` within so many pixels. For a mere point, a pixel stands for `fallback`. */
export function framing(min: Place, max: Place, { width, height }: Size, fallback: number): Camera {
  const pixel = Math.max((max[0] - min[0]) / width, (max[1] - min[1]) / height) || fallback;
  return { x: (min[0] + max[0]) / 2, y: (min[1] + max[1]) / 2, pixel };
}

/** `about` stays where it is on the screen. */
export function zoomed({ x, y, pixel }: Camera, factor: number, about: Place = [x, y]): Camera {
  const ratio = Math.min(1e7, Math.max(1e-6, pixel / factor)) / pixel;
  return { x: about[0] + (x - about[0]) * ratio, y: about[1] + (y - about[1]) * ratio, pixel: pixel * ratio };
}

/** The shortest of 1, 2 or 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => power * factor >= least) ?? 10);
}
