/** The arrows and signs of supports and loads, as triangles in the design's space. */
import {
  type BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  Matrix4,
  Quaternion,
  SphereGeometry,
  TorusGeometry,
  Vector3,
} from 'three';
import type { Bounds } from '../../../../geometry/bounds.ts';
import { cosDegrees, type Vector } from '../../../../geometry/frame.ts';
import { add, cross, distance, dot, lerp, norm, scaled, subtract, unit } from '../../../../geometry/vector.ts';
import type { KindName } from '../state/kinds.ts';
import type { DrawnRegion, Spot } from '../workers/drawn-region.ts';
import type { Painted } from './plotted.ts';

export interface Symbols extends Painted {
  /** Where each sign stands, and its name may be written. */
  anchors: Vector[];
  /** Where each sign ends in `positions`. */
  ends: number[];
}

/** Each sign stands on the origin, and is about one long along y. */
const arrow = (): BufferGeometry[] => [
  new CylinderGeometry(0.035, 0.035, 0.7, 10).translate(0, 0.35, 0),
  new ConeGeometry(0.12, 0.32, 14).translate(0, 0.84, 0),
];
const pin = (): BufferGeometry[] => [
  new ConeGeometry(0.36, 0.8, 14).rotateX(Math.PI).translate(0, 0.4, 0),
  new CylinderGeometry(0.55, 0.55, 0.12, 14).translate(0, 0.86, 0),
];
const ball = (): BufferGeometry[] => [new SphereGeometry(0.3, 14, 10).translate(0, 0.3, 0)];
const roller = (): BufferGeometry[] => [...ball(), new CylinderGeometry(0.5, 0.5, 0.1, 14).translate(0, 0.65, 0)];
const pad = (): BufferGeometry[] => [new CylinderGeometry(0.3, 0.3, 0.12, 6).translate(0, 0.06, 0)];
/** Turns about y by the right hand, with a radius of one. */
const turn = (): BufferGeometry[] =>
  [
    new TorusGeometry(1, 0.04, 8, 40, 1.5 * Math.PI),
    new ConeGeometry(0.14, 0.4, 14).rotateZ(-Math.PI / 2).translate(0.18, -1, 0),
  ].map((geometry) => geometry.rotateX(-Math.PI / 2));

class Signs {
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly anchors: Vector[] = [];
  readonly ends: number[] = [];

  put(sign: () => BufferGeometry[], at: Vector, up: Vector, size: number): void {
    const turning = new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), new Vector3(...up));
    const placing = new Matrix4().compose(new Vector3(...at), turning, new Vector3(size, size, size));
    for (const geometry of sign()) {
      const { position, normal } = geometry.toNonIndexed().applyMatrix4(placing).attributes;
      this.positions.push(...position.array);
      this.normals.push(...normal.array);
    }
    this.anchors.push(at);
    this.ends.push(this.positions.length);
  }

  /** It stays outside the part: it ends at the surface if it pushes, and starts there if it pulls. */
  arrowAt({ point, normal }: Spot, direction: Vector, length: number): void {
    const pushes = dot(direction, normal) < -0.1;
    const lifted = Math.abs(dot(direction, normal)) < 0.1 ? add(point, scaled(normal, 0.12 * length)) : point;
    this.put(arrow, pushes ? subtract(point, scaled(direction, length)) : lifted, direction, length);
  }
}

/** The first of the spots that keep this far apart. */
function apart(spots: Spot[], gap: number, most: number): Spot[] {
  const taken: Spot[] = [];
  for (const spot of spots)
    if (taken.length < most && taken.every(({ point }) => distance(point, spot.point) > gap)) taken.push(spot);
  return taken;
}

/** A row of arrows that come towards the part from outside its box. */
function stream(signs: Signs, { min, max }: Bounds, direction: Vector, places: number[]): void {
  const [size, extent] = [distance(min, max), subtract(max, min)];
  const reachAlong = (way: Vector): number => dot(extent, way.map(Math.abs) as Vector) / 2;
  const isUpright = Math.abs(direction[2]) > 0.9;
  const side = unit(cross(direction, isUpright ? [0, 1, 0] : [0, 0, 1]));
  const length = 0.1 * size;
  const start = subtract(lerp(min, max, 0.5), scaled(direction, reachAlong(direction) + 1.05 * length));
  for (const place of places) signs.put(arrow, add(start, scaled(side, place * reachAlong(side))), direction, length);
}

/** `numbers` are its value, and `arc` that of a bearing load. Null if there is nothing to draw. */
export function symbolsOf(
  kind: KindName,
  numbers: number[],
  arc: number,
  region: DrawnRegion | null,
  bounds: Bounds,
): Symbols | null {
  const signs = new Signs();
  const size = distance(bounds.min, bounds.max);
  const spots = region?.spots ?? [];
  const direction = numbers.length === 3 && norm(numbers as Vector) > 0 ? unit(numbers as Vector) : null;
  const sense = numbers[0] < 0 ? -1 : 1;
  const stand = (sign: () => BufferGeometry[]): void => {
    for (const { point, normal } of apart(spots, 0.05 * size, 16)) signs.put(sign, point, normal, 0.026 * size);
  };
  const alongNormals = (outward: number): void => {
    for (const spot of apart(spots, 0.08 * size, 16)) signs.arrowAt(spot, scaled(spot.normal, outward), 0.07 * size);
  };
  const push = (where: Spot[]): void => {
    if (direction) for (const spot of apart(where, 0.06 * size, 6)) signs.arrowAt(spot, direction, 0.12 * size);
  };
  const draw: Record<KindName, () => unknown> = {
    fixed: () => stand(pin),
    sliding: () => stand(roller),
    force: () => push(spots),
    bearing: () => push(spots.filter(({ normal }) => direction && -dot(normal, direction) > cosDegrees(arc / 2))),
    pressure: () => alongNormals(-sense),
    moment: () =>
      region && direction && signs.put(turn, region.centroid, direction, Math.max(1.25 * region.reach, 0.07 * size)),
    acceleration: () => direction && stream(signs, bounds, direction, [0]),
    spin: () => signs.put(turn, [0, 0, bounds.max[2] + 0.04 * size], [0, 0, sense], 0.12 * size),
    power: () => alongNormals(-sense),
    temperature: () => stand(ball),
    insulated: () => stand(pad),
    convection: () => alongNormals(1),
    air: () => (direction ? stream(signs, bounds, direction, [0, -0.25, 0.25, -0.5, 0.5]) : alongNormals(1)),
  };
  draw[kind]();
  const { positions, normals, anchors, ends } = signs;
  return anchors.length
    ? { positions: Float32Array.from(positions), normals: Float32Array.from(normals), anchors, ends }
    : null;
}
