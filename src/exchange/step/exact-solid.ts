/** Each solid type as an OpenCascade solid with true planes, cylinders, cones, spheres and tori. */
import {
  assembleWire,
  basicFaceExtrusion,
  cast,
  type Edge,
  getOC,
  Vector as KernelVector,
  makeBox,
  makeCircle,
  makeFace,
  makeLine,
  makePolygon,
  makeThreePointArc,
  revolution,
  type Shape3D,
} from 'replicad';
import type { SolidTypeName } from '../../geometry/element.ts';
import type { Sizes } from '../../geometry/element-type.ts';
import { cosDegrees, sinDegrees, type Vector } from '../../geometry/frame.ts';
import { distance2, type Point2, type Polygon, rectangle, trueCorners } from '../../geometry/polygon.ts';
import { DEFAULT_TOLERANCE } from '../../geometry/tolerance.ts';
import { sizeSpecs } from '../../geometry/types/index.ts';
import { cornersOf, isWholeTurn } from '../../geometry/types/sizes.ts';
import { freeing } from '../../solids/freeing.ts';
import type { Solid } from '../../solids/solids-of.ts';
import { ellipsoidSolid } from './ellipsoid.ts';

const SAME_PLACE = 1e-6;

const BUILDERS: Record<SolidTypeName, (sizes: Sizes) => Shape3D> = {
  box: ([length, width, height]) => makeBox([0, 0, 0], [length, width, height]),
  cylinder: ([radius, height, sweep]) => turnedPolygon(rectangle([0, 0], [radius, height]), sweep),
  cone: ([bottom, top, height, sweep]) =>
    turnedPolygon(
      [
        [0, 0],
        [bottom, 0],
        [top, height],
        [0, height],
      ],
      sweep,
    ),
  sphere: sphereSolid,
  ellipsoid: ([x, y, z, from, to, sweep]) =>
    x === y && y === z
      ? sphereSolid([x, from, to, sweep])
      : ellipsoidSolid([x, y, z, ...latitudes(from, to), atMostWhole(sweep)]),
  torus: torusSolid,
  prism: (sizes) =>
    freeing((own) => {
      const corners = trueCorners(cornersOf(sizes), SAME_PLACE).map(([x, y]): Vector => [x, y, 0]);
      return basicFaceExtrusion(own(makePolygon(corners)), own(new KernelVector([0, 0, sizes[0]])));
    }),
  revolve: (sizes) => turnedPolygon(cornersOf(sizes), sizes[0]),
};

/** In its place in the design, with every length times `scale`. */
export function exactSolid({ type, sizes, frame: f }: Solid, scale: number): Shape3D {
  const oc = getOC();
  const specs = sizeSpecs(type, sizes.length);
  return freeing((own) => {
    const solid = own(BUILDERS[type](sizes.map((size, k) => (specs[k].kind === 'length' ? size * scale : size))));
    const place = own(new oc.gp_Trsf());
    place.SetValues(f[0], f[1], f[2], f[3] * scale, f[4], f[5], f[6], f[7] * scale, f[8], f[9], f[10], f[11] * scale);
    return cast(own(own(new oc.BRepBuilderAPI_Transform(solid.wrapped, place, true, false)).Shape())) as Shape3D;
  });
}

const atMostWhole = (degrees: number): number => (isWholeTurn(degrees, DEFAULT_TOLERANCE) ? 360 : degrees);

function latitudes(from: number, to: number): [number, number] {
  const pole = 90 - DEFAULT_TOLERANCE.angle;
  return [from < -pole ? -90 : from, to > pole ? 90 : to];
}

const inSection = ([radius, z]: Point2): Vector => [radius < SAME_PLACE ? 0 : radius, 0, z];

const linesThrough = (corners: Polygon): Edge[] =>
  corners
    .slice(1)
    .flatMap((end, k) =>
      distance2(corners[k], end) > SAME_PLACE ? [makeLine(inSection(corners[k]), inSection(end))] : [],
    );

/** Frees the edges. */
function turned(section: Edge[], sweep: number): Shape3D {
  return freeing((own) =>
    revolution(own(makeFace(own(assembleWire(section.map(own))))), [0, 0, 0], [0, 0, 1], atMostWhole(sweep)),
  );
}

function turnedPolygon(polygon: Polygon, sweep: number): Shape3D {
  const corners = trueCorners(polygon, SAME_PLACE);
  return turned(linesThrough([...corners, corners[0]]), sweep);
}

const onCircle = (centre: number, radius: number, angle: number): Point2 => [
  centre + radius * cosDegrees(angle),
  radius * sinDegrees(angle),
];

function arcOf(centre: number, radius: number, from: number, to: number): Edge {
  const [start, middle, end] = [from, (from + to) / 2, to].map((angle) => inSection(onCircle(centre, radius, angle)));
  return makeThreePointArc(start, middle, end);
}

function sphereSolid([radius, latitudeFrom, latitudeTo, sweep]: Sizes): Shape3D {
  const [from, to] = latitudes(latitudeFrom, latitudeTo);
  const [bottom, top] = [onCircle(0, radius, from), onCircle(0, radius, to)];
  return turned([arcOf(0, radius, from, to), ...linesThrough([top, [0, top[1]], [0, bottom[1]], bottom])], sweep);
}

function torusSolid([major, minor, from, to, sweep]: Sizes): Shape3D {
  if (atMostWhole(to - from) === 360) return turned([makeCircle(minor, [major, 0, 0], [0, 1, 0])], sweep);
  const [start, end] = [onCircle(major, minor, from), onCircle(major, minor, to)];
  const flat = Math.abs(to - from - 180) < 1e-9;
  return turned(
    [arcOf(major, minor, from, to), ...linesThrough(flat ? [end, start] : [end, [major, 0], start])],
    sweep,
  );
}
