/** An exact body as an OpenCascade solid with true planes, cylinders, cones, spheres and tori. */
import {
  assembleWire,
  basicFaceExtrusion,
  cast,
  type Edge,
  type Face,
  getOC,
  Vector as KernelVector,
  makeBox,
  makeCircle,
  makeFace,
  makeLine,
  makeThreePointArc,
  revolution,
  type Shape3D,
} from 'replicad';
import { resized } from '../../geometry/element.ts';
import { SOLID_TYPES } from '../../geometry/element-types.ts';
import { type ExactBody, type ExactEdge, SAME_PLACE } from '../../geometry/exact-body.ts';
import { isWholeTurn } from '../../geometry/faults.ts';
import { multiply, type Vector } from '../../geometry/frame.ts';
import type { Point2 } from '../../geometry/polygon.ts';
import { DEFAULT_TOLERANCE } from '../../geometry/tolerance.ts';
import { freeing, type Own } from '../../solids/freeing.ts';
import type { Solid } from '../../solids/solids-of.ts';
import { ellipsoidSolid } from './ellipsoid.ts';

interface Plane {
  normal: Vector;
  place(point: Point2): Vector;
}

const PLAN: Plane = { normal: [0, 0, 1], place: ([x, y]) => [x, y, 0] };
const SECTION: Plane = { normal: [0, 1, 0], place: ([radius, z]) => [radius < SAME_PLACE ? 0 : radius, 0, z] };

/** In its place in the design, with every length times `scale`. */
export function exactSolid(solid: Solid, scale: number): Shape3D {
  const oc = getOC();
  const body = SOLID_TYPES[solid.type].exactBody(resized(solid, scale));
  const frame = solid.frame.map((value, k) => (k % 4 === 3 ? value * scale : value));
  const f = body.frame ? multiply(frame, body.frame) : frame;
  return freeing((own) => {
    const built = own(build(body, own));
    const place = own(new oc.gp_Trsf());
    place.SetValues(f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7], f[8], f[9], f[10], f[11]);
    return cast(own(own(new oc.BRepBuilderAPI_Transform(built.wrapped, place, true, false)).Shape())) as Shape3D;
  });
}

function build(body: ExactBody, own: Own): Shape3D {
  switch (body.kind) {
    case 'block':
      return makeBox([0, 0, 0], body.corner);
    case 'extrusion':
      return basicFaceExtrusion(faceWithin(body.outline, PLAN, own), own(new KernelVector([0, 0, body.height])));
    case 'revolution':
      return revolution(faceWithin(body.outline, SECTION, own), [0, 0, 0], [0, 0, 1], atMostWhole(body.sweep));
    case 'stretchedBall':
      return ellipsoidSolid(body.radii, body.latitudeFrom, body.latitudeTo, atMostWhole(body.sweep));
  }
}

const atMostWhole = (degrees: number): number => (isWholeTurn(degrees, DEFAULT_TOLERANCE) ? 360 : degrees);

function edgeIn({ normal, place }: Plane, edge: ExactEdge): Edge {
  if (edge.kind === 'circle') return makeCircle(edge.radius, place(edge.centre), normal);
  if (edge.kind === 'arc') return makeThreePointArc(place(edge.from), place(edge.through), place(edge.to));
  return makeLine(place(edge.from), place(edge.to));
}

const faceWithin = (outline: ExactEdge[], plane: Plane, own: Own): Face =>
  own(makeFace(own(assembleWire(outline.map((edge) => own(edgeIn(plane, edge)))))));
