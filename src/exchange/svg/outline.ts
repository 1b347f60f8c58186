/** The outlines of SVG's shapes and paths, as corners. */
import svgpath from 'svgpath';
import { type Frame, RADIANS_PER_DEGREE, type Vector } from '../../geometry/frame.ts';
import { cross, dot, lerp, norm, subtract } from '../../geometry/vector.ts';
import { InputError } from '../../grammar/problem.ts';
import { arcCorners, DEGREES_PER_SEGMENT, type Pen, type Tracing } from '../common/tracing.ts';
import type { Tag } from './tags.ts';

export type Size = [width: number, height: number];

const PIXELS_PER_UNIT = new Map([
  ['', 1],
  ['px', 1],
  ['mm', 96 / 25.4],
  ['cm', 96 / 2.54],
  ['q', 96 / 101.6],
  ['in', 96],
  ['pt', 96 / 72],
  ['pc', 16],
  ['em', 16],
  ['ex', 8],
]);

export const placeOf = ({ name, attributes }: Tag): string =>
  attributes.has('id') ? `<${name} id="${attributes.get('id')?.slice(0, 60)}">` : `<${name}>`;

/** An attribute's number and unit; undefined if it is not given. */
export function measureOf(tag: Tag, key: string): { value: number; unit: string } | undefined {
  const text = tag.attributes.get(key)?.trim().toLowerCase();
  if (!text || text === 'auto') return undefined;
  const [, digits, unit] = /^([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)\s*([a-z]*|%)$/.exec(text) ?? [];
  if (digits && (unit === '%' || PIXELS_PER_UNIT.has(unit))) return { value: Number(digits.replace(',', '.')), unit };
  throw new InputError(`${placeOf(tag)}: ${key} must be a length, not "${text.slice(0, 40)}"`);
}

/** In user units. A percentage is of `whole`. */
export function lengthOf(tag: Tag, key: string, whole: number): number | undefined {
  const measure = measureOf(tag, key);
  return measure && measure.value * (PIXELS_PER_UNIT.get(measure.unit) ?? whole / 100);
}

export const affine = (a: number, b: number, c: number, d: number, x: number, y: number): Frame =>
  Float64Array.of(a, c, 0, x, b, d, 0, y, 0, 0, 1, 0);

/** A `transform` attribute as a matrix, read off from where it sends the origin and two far points. */
export function transformOf(text: string): Frame {
  const reach = 2 ** 30;
  const plain = text
    .replace(/(\d)(?:px|deg)/g, '$1')
    .replace(/([\d.])-/g, '$1 -')
    .replace(/\s+/g, ' ');
  const path = svgpath(`M0 0L${reach} 0L0 ${reach}`).transform(plain);
  const images: number[][] = [];
  path.iterate((segment) => void images.push(segment.slice(1) as number[]));
  const [[x, y], [a, b], [c, d]] = images;
  return affine((a - x) / reach, (b - y) / reach, (c - x) / reach, (d - y) / reach, x, y);
}

function bezierCorners(controls: Vector[]): Vector[] {
  const legs = controls
    .slice(1)
    .map((control, k) => subtract(control, controls[k]))
    .filter((leg) => norm(leg) > 0);
  const turn = legs.slice(1).reduce((sum, leg, k) => sum + Math.atan2(norm(cross(leg, legs[k])), dot(leg, legs[k])), 0);
  const count = Math.max(1, Math.ceil(turn / RADIANS_PER_DEGREE / DEGREES_PER_SEGMENT - 0.01));
  const at = (points: Vector[], share: number): Vector =>
    points.length === 1
      ? points[0]
      : at(
          points.slice(1).map((point, k) => lerp(points[k], point, share)),
          share,
        );
  return Array.from({ length: count + 1 }, (_, k) => at(controls, k / count));
}

function tracePath(tag: Tag, data: string, pen: Pen, tracing: Tracing): void {
  const path = svgpath(data);
  if (path.err)
    throw new InputError(`${placeOf(tag)}: its outline cannot be read: ${path.err.replace('SvgPath: ', '')}`);
  let first: Vector = [0, 0, 0];
  let run: Vector[] = [];
  const lift = (next: Vector): void => {
    tracing.polyline(run, pen);
    run = [next];
  };
  path
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...rest], _index, x, y) => {
      const numbers = rest as number[];
      const points = numbers.flatMap((value, k): Vector[] => (k % 2 ? [[numbers[k - 1], value, 0]] : []));
      if (command === 'M') {
        [first] = points;
        lift(first);
      } else if (command === 'C' || command === 'Q') {
        lift(points[points.length - 1]);
        tracing.curve(bezierCorners([[x, y, 0], ...points]), pen);
      } else if (command === 'H') run.push([numbers[0], y, 0]);
      else if (command === 'V') run.push([x, numbers[0], 0]);
      else run.push(points[0] ?? first);
    });
  lift(first);
}

function rectanglePath(x: number, y: number, width: number, height: number, rx: number, ry: number): string {
  if (!(rx > 0 && ry > 0)) return `M${x} ${y}h${width}v${height}h${-width}z`;
  const [a, b] = [Math.min(rx, width / 2), Math.min(ry, height / 2)];
  const [across, down] = [width - 2 * a, height - 2 * b];
  const corner = (dx: number, dy: number): string => `a${a} ${b} 0 0 1 ${dx} ${dy}`;
  return `M${x + a} ${y}h${across}${corner(a, b)}v${down}${corner(-a, b)}h${-across}${corner(-a, -b)}v${-down}${corner(a, -b)}`;
}

/** False if the tag is no shape. */
export function traceOutline(tag: Tag, [width, height]: Size, pen: Pen, tracing: Tracing): boolean {
  const x = (key: string): number => lengthOf(tag, key, width) ?? 0;
  const y = (key: string): number => lengthOf(tag, key, height) ?? 0;
  const radii = (): Size => {
    const radius = lengthOf(tag, 'r', Math.hypot(width, height) / Math.SQRT2);
    const [rx, ry] = [lengthOf(tag, 'rx', width), lengthOf(tag, 'ry', height)];
    return [radius ?? rx ?? ry ?? 0, radius ?? ry ?? rx ?? 0];
  };
  const { name, attributes } = tag;
  if (name === 'line')
    tracing.polyline(
      [
        [x('x1'), y('y1'), 0],
        [x('x2'), y('y2'), 0],
      ],
      pen,
    );
  else if (name === 'path') tracePath(tag, (attributes.get('d') ?? '').replace(/^\s*none\s*$/, ''), pen, tracing);
  else if (name === 'polyline' || name === 'polygon') {
    const points = attributes.get('points')?.trim();
    if (points) tracePath(tag, `M${points.replace(/,$/, '')}${name === 'polygon' ? 'z' : ''}`, pen, tracing);
  } else if (name === 'rect') {
    if (x('width') > 0 && y('height') > 0)
      tracePath(tag, rectanglePath(x('x'), y('y'), x('width'), y('height'), ...radii()), pen, tracing);
  } else if (name === 'circle' || name === 'ellipse') {
    const centre: Vector = [x('cx'), y('cy'), 0];
    const [rx, ry] = radii();
    if (attributes.has('data-point')) tracing.point(centre, pen);
    else if (rx > 0 && ry > 0) tracing.curve(arcCorners(centre, [rx, 0, 0], [0, ry, 0], 0, 360), pen);
  } else return false;
  return true;
}
