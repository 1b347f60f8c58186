/** The camera as plain numbers, and the way between the design's space and the screen. Z is up. */
import { cosDegrees, RADIANS_PER_DEGREE, sinDegrees, type Vector } from '../../../geometry/frame.ts';
import type { Point2 } from '../../../geometry/polygon.ts';
import { add, cross, dot, scaled, subtract, unit } from '../../../geometry/vector.ts';

/** Where the eye stands, seen from what it looks at, in degrees from +x and above the ground. */
export interface ViewDirection {
  azimuth: number;
  elevation: number;
}

export interface CameraView extends ViewDirection {
  target: Vector;
  /** How much of the design's space the view spans from top to bottom, at the target. */
  span: number;
  orthographic: boolean;
}

export interface Ray {
  origin: Vector;
  direction: Vector;
}

export const FIELD_OF_VIEW = 26;
export const SPAN_PER_DISTANCE = 2 * Math.tan((FIELD_OF_VIEW / 2) * RADIANS_PER_DEGREE);

export const STANDARD_VIEWS = {
  Isometric: { azimuth: -55, elevation: 30 },
  Top: { azimuth: -90, elevation: 90 },
  Front: { azimuth: -90, elevation: 0 },
  Right: { azimuth: 0, elevation: 0 },
  Back: { azimuth: 90, elevation: 0 },
  Left: { azimuth: 180, elevation: 0 },
  Bottom: { azimuth: -90, elevation: -90 },
} satisfies Record<string, ViewDirection>;

export function startingView(plan = false): CameraView {
  return { ...STANDARD_VIEWS[plan ? 'Top' : 'Isometric'], target: [0, 0, 0], span: 100, orthographic: plan };
}

export function axesOf({ azimuth, elevation }: ViewDirection): { right: Vector; up: Vector; back: Vector } {
  const level = cosDegrees(elevation);
  const back: Vector = [level * cosDegrees(azimuth), level * sinDegrees(azimuth), sinDegrees(elevation)];
  const right: Vector = [-sinDegrees(azimuth), cosDegrees(azimuth), 0];
  return { right, up: cross(back, right), back };
}

/** A view on a screen of a given size. Pixels count from the top left corner. */
export class Projection {
  readonly view: CameraView;
  readonly width: number;
  readonly height: number;
  readonly right: Vector;
  readonly up: Vector;
  readonly back: Vector;
  readonly distance: number;
  readonly eye: Vector;

  constructor(view: CameraView, width: number, height: number) {
    const { right, up, back } = axesOf(view);
    this.view = view;
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    this.right = right;
    this.up = up;
    this.back = back;
    this.distance = view.span / SPAN_PER_DISTANCE;
    this.eye = add(view.target, scaled(back, this.distance));
  }

  depthOf(point: Vector): number {
    return dot(subtract(this.eye, point), this.back);
  }

  /** The length that one pixel stands for at a point; not above 0 behind the eye. */
  pixelAt(point: Vector): number {
    const { span, orthographic } = this.view;
    return (span / this.height) * (orthographic ? 1 : this.depthOf(point) / this.distance);
  }

  project(point: Vector): Point2 {
    const offset = subtract(point, this.view.target);
    const pixel = Math.max(this.pixelAt(point), (1e-3 * this.view.span) / this.height);
    return [this.width / 2 + dot(offset, this.right) / pixel, this.height / 2 - dot(offset, this.up) / pixel];
  }

  /** Whether the point lies in the view, or in that share of it about the middle. */
  shows(point: Vector, share = 1): boolean {
    const [x, y] = this.project(point);
    const reach = Math.max(Math.abs((2 * x) / this.width - 1), Math.abs((2 * y) / this.height - 1));
    return this.pixelAt(point) > 0 && reach <= share;
  }

  /** An orthographic view also sees what lies behind the ray's origin. */
  ray([x, y]: Point2): Ray {
    const pixel = this.view.span / this.height;
    const aside = add(scaled(this.right, (x - this.width / 2) * pixel), scaled(this.up, (this.height / 2 - y) * pixel));
    if (this.view.orthographic) return { origin: add(this.eye, aside), direction: scaled(this.back, -1) };
    return { origin: this.eye, direction: unit(subtract(add(this.view.target, aside), this.eye)) };
  }
}

function middleOf(values: readonly number[]): number {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return (low + high) / 2;
}

/** The view from the same direction in which the points take up the share `fill` of the width or the height. */
export function fitted(view: CameraView, points: readonly Vector[], aspect: number, fill = 0.8): CameraView {
  if (!points.length) return { ...view, target: [0, 0, 0] };
  const { right, up, back } = axesOf(view);
  const [xs, ys, zs] = [right, up, back].map((axis) => points.map((point) => dot(point, axis)));
  let [x, y, z] = [xs, ys, zs].map(middleOf);
  // How much less the view spans at each point than at the target.
  const narrowing = zs.map((depth) => (view.orthographic ? 0 : (depth - z) * SPAN_PER_DISTANCE));
  const leastSpan = (): number =>
    narrowing.reduce((span, less, k) => {
      const reach = Math.max(Math.abs(xs[k] - x) / aspect, Math.abs(ys[k] - y));
      return Math.max(span, (2 * reach) / fill + less);
    }, 0);

  let span = leastSpan();
  const target = (): Vector => add(add(scaled(right, x), scaled(up, y)), scaled(back, z));
  if (!(span > 1e-9 && span < Infinity)) return { ...view, target: target() };
  // Near things look larger, so the middle of the picture is not that of the points.
  for (let round = 0; round < 2 && !view.orthographic; round++) {
    x += middleOf(xs.map((each, k) => ((each - x) * span) / (span - narrowing[k] || span)));
    y += middleOf(ys.map((each, k) => ((each - y) * span) / (span - narrowing[k] || span)));
    span = leastSpan();
  }
  return { ...view, span, target: target() };
}

/** The power of ten that is the grid's finest spacing: its cells are 8 to 80 pixels wide. */
export const gridStep = ({ view, height }: Projection): number => 10 ** Math.ceil(Math.log10((8 * view.span) / height));
