/** The geometry of DXF's entities. */
import { type Frame, multiply, RADIANS_PER_DEGREE, type Vector } from '../../geometry/frame.ts';
import { add, cross, lerp, norm, scaled, subtract, unit } from '../../geometry/vector.ts';
import { arcCorners, type Pen, type Tracing } from '../common/tracing.ts';
import type { Entity } from './parse.ts';

const UP: Vector = [0, 0, 1];
const SEGMENTS_PER_SPAN = 8;
const HIGHEST_DEGREE = 25;

export const valuesOf = ({ groups }: Entity, code: number): (number | string | boolean)[] =>
  groups.filter((group) => group.code === code).map(({ value }) => value);
export const numberOf = (entity: Entity, code: number, otherwise = 0): number =>
  Number(entity.groups.find((group) => group.code === code)?.value ?? otherwise);
export const pointOf = (entity: Entity, code: number): Vector =>
  [0, 10, 20].map((step) => numberOf(entity, code + step)) as Vector;

/** Splits an entity's groups at each group with this code: one part for each of its corners. */
function partsOf({ type, groups }: Entity, code: number): Entity[] {
  const starts = groups.flatMap((group, index) => (group.code === code ? [index] : []));
  return starts.map((start, k) => ({ type, groups: groups.slice(start, starts[k + 1]) }));
}

function normalOf(entity: Entity): Vector {
  const normal = pointOf(entity, 210);
  return norm(normal) > 0 ? unit(normal) : UP;
}

/** Flat entities are written in the axes that DXF's "arbitrary axis" rule gives to their plane. */
export function planeOf(entity: Entity): Frame {
  const z = normalOf(entity);
  const x = unit(cross(Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64 ? [0, 1, 0] : UP, z));
  const y = cross(z, x);
  return Float64Array.from([0, 1, 2].flatMap((row) => [x[row], y[row], z[row], 0]));
}

/** `bulge` is the tangent of a quarter of the angle that the arc turns through. */
function bulgeCorners(start: Vector, end: Vector, bulge: number): Vector[] {
  const centre = add(lerp(start, end, 0.5), scaled(cross(UP, subtract(end, start)), (1 / bulge - bulge) / 4));
  const radius = subtract(start, centre);
  const corners = arcCorners(centre, radius, cross(UP, radius), 0, (4 * Math.atan(bulge)) / RADIANS_PER_DEGREE);
  return [start, ...corners.slice(1, -1), end];
}

function tracePolyline(
  vertices: Entity[],
  closed: boolean,
  elevation: number | null,
  pen: Pen,
  tracing: Tracing,
): void {
  const corners = vertices.map(
    (vertex) => pointOf(vertex, 10).map((value, axis) => (axis === 2 ? (elevation ?? value) : value)) as Vector,
  );
  if (closed && corners.length) corners.push(corners[0]);
  let from = 0;
  for (let k = 0; k + 1 < corners.length; k++) {
    const bulge = numberOf(vertices[k], 42);
    if (Math.abs(bulge) < 1e-8) continue;
    tracing.polyline(corners.slice(from, k + 1), pen);
    tracing.curve(bulgeCorners(corners[k], corners[k + 1], bulge), pen);
    from = k + 1;
  }
  tracing.polyline(corners.slice(from), pen);
}

/** De Boor's algorithm on weighted control points, span by span. */
function traceSpline(entity: Entity, pen: Pen, tracing: Tracing): void {
  const degree = numberOf(entity, 71, 3);
  const knots = valuesOf(entity, 40).map(Number);
  const weights = valuesOf(entity, 41).map(Number);
  const controls = partsOf(entity, 10).map((part, k) =>
    [...pointOf(part, 10), 1].map((value) => value * (weights[k] ?? 1)),
  );
  if (
    !(
      degree >= 1 &&
      degree <= HIGHEST_DEGREE &&
      controls.length > degree &&
      knots.length === controls.length + degree + 1
    )
  ) {
    const fitted = partsOf(entity, 11).map((part) => pointOf(part, 11));
    if (fitted.length > 1) tracing.curve(numberOf(entity, 70) & 1 ? [...fitted, fitted[0]] : fitted, pen);
    else tracing.omit('incomplete splines');
    return;
  }
  const corners: Vector[] = [];
  const count = degree === 1 ? 1 : SEGMENTS_PER_SPAN;
  for (let span = degree; span < controls.length; span++) {
    for (let k = corners.length ? 1 : 0; k <= count && knots[span + 1] > knots[span]; k++) {
      tracing.spend();
      const at = knots[span] + ((knots[span + 1] - knots[span]) * k) / count;
      const points = controls.slice(span - degree, span + 1);
      for (let round = 1; round <= degree; round++) {
        for (let j = degree; j >= round; j--) {
          const low = knots[j + span - degree];
          const share = (at - low) / (knots[j + 1 + span - round] - low);
          points[j] = points[j].map((value, axis) => share * value + (1 - share) * points[j - 1][axis]);
        }
      }
      const [x, y, z, weight] = points[degree];
      corners.push([x / weight, y / weight, z / weight]);
    }
  }
  tracing.curve(corners, pen);
}

/** The end of an arc that runs anticlockwise from `from`; equal angles make a whole turn. */
const turnedTo = (from: number, to: number): number => {
  const sweep = (((to - from) % 360) + 360) % 360;
  return from + (sweep < 1e-3 || sweep > 360 - 1e-3 ? 360 : sweep);
};

/** `vertices` are those that follow a POLYLINE. What has no lines is noted as left out. */
export function traceEntity(entity: Entity, vertices: Entity[], pen: Pen, tracing: Tracing): void {
  const flat = (): Pen => ({ ...pen, frame: multiply(pen.frame, planeOf(entity)) });
  const { type } = entity;
  const flags = numberOf(entity, 70);
  const closed = (flags & 1) !== 0;
  if (type === 'LINE') tracing.polyline([pointOf(entity, 10), pointOf(entity, 11)], pen);
  else if (type === 'POINT') tracing.point(pointOf(entity, 10), pen);
  else if (type === 'SPLINE') traceSpline(entity, pen, tracing);
  else if (type === 'LWPOLYLINE') tracePolyline(partsOf(entity, 10), closed, numberOf(entity, 38), flat(), tracing);
  else if (type === 'POLYLINE' && flags & (16 | 64)) tracing.omit('meshes');
  else if (type === 'POLYLINE') {
    const onCurve = vertices.filter((vertex) => !(numberOf(vertex, 70) & 16));
    if (flags & 8) tracePolyline(onCurve, closed, null, pen, tracing);
    else tracePolyline(onCurve, closed, numberOf(entity, 30) || null, flat(), tracing);
  } else if (type === 'CIRCLE' || type === 'ARC') {
    const [radius, from] = [numberOf(entity, 40), numberOf(entity, 50)];
    const to = turnedTo(from, numberOf(entity, 51));
    tracing.curve(arcCorners(pointOf(entity, 10), [radius, 0, 0], [0, radius, 0], from, to), flat());
  } else if (type === 'ELLIPSE') {
    const major = pointOf(entity, 11);
    const minor = scaled(cross(normalOf(entity), major), numberOf(entity, 40, 1));
    const [from, to] = [41, 42].map((code) => numberOf(entity, code) / RADIANS_PER_DEGREE);
    tracing.curve(arcCorners(pointOf(entity, 10), major, minor, from, turnedTo(from, to)), pen);
  } else if (type === '3DFACE' || type === 'SOLID') {
    const order = type === 'SOLID' ? [10, 11, 13, 12, 10] : [10, 11, 12, 13, 10];
    const corners = order.filter((code) => valuesOf(entity, code).length).map((code) => pointOf(entity, code));
    tracing.polyline(corners, type === 'SOLID' ? flat() : pen);
  } else tracing.omit(type);
}
