/** OpenCascade has no ellipsoid, but a stretched sphere is exactly a rational B-spline surface. */
import { assembleWire, Edge, Face, getOC, makeFace, makeLine, makeSolid, type Shape3D } from 'replicad';
import type { Sizes } from '../../geometry/element-type.ts';
import { cosDegrees, sinDegrees, type Vector } from '../../geometry/frame.ts';
import { distance } from '../../geometry/vector.ts';
import { freeing, type Own } from '../../solids/freeing.ts';

type Kernel = ReturnType<typeof getOC>;
type Surface = InstanceType<Kernel['Geom_BSplineSurface']>;
type Curve = ReturnType<Surface['UIso']>;
type Pole = { cos: number; sin: number; weight: number };

const SAME_PLACE = 1e-7;

export function ellipsoidSolid([x, y, z, from, to, sweep]: Sizes): Shape3D {
  const oc = getOC();
  const [around, up] = [arcPoles(0, sweep), arcPoles(from, to)];
  const at = (u: Pole, v: Pole): Vector => [x * u.cos * v.cos, y * u.sin * v.cos, z * v.sin];
  return freeing((own) => {
    const surface = surfaceOf(around, up, at, own);
    const faces = [own(new Face(own(new oc.BRepBuilderAPI_MakeFace(surface, SAME_PLACE)).Face()))];
    /** The flat face between a border of the surface and straight lines through the corners. */
    const close = (border: Curve, corners: Vector[]): void => {
      const curve = own(new Edge(own(new oc.BRepBuilderAPI_MakeEdge(own(border))).Edge()));
      const lines = corners
        .slice(1)
        .flatMap((end, k) => (distance(corners[k], end) > SAME_PLACE ? [own(makeLine(corners[k], end))] : []));
      faces.push(own(makeFace(own(assembleWire([curve, ...lines])))));
    };
    const onAxis = (v: Pole): Vector => [0, 0, z * v.sin];
    const [first, last, bottom, top] = [around[0], around[around.length - 1], up[0], up[up.length - 1]];
    const corners = (v: Pole): Vector[] => (sweep < 360 ? [at(last, v), onAxis(v), at(first, v)] : []);
    if (from > -90) close(surface.VIso(0), corners(bottom));
    if (to < 90) close(surface.VIso(1), corners(top));
    if (sweep < 360) {
      close(surface.UIso(0), [at(first, top), onAxis(top), onAxis(bottom), at(first, bottom)]);
      close(surface.UIso(1), [at(last, top), onAxis(top), onAxis(bottom), at(last, bottom)]);
    }
    return makeSolid(faces);
  });
}

/** An arc of the unit circle as quadratic spans of at most a quarter turn, each with its middle pole on the tangents. */
function arcPoles(from: number, to: number): Pole[] {
  const halves = 2 * Math.ceil((to - from) / 90);
  const half = (to - from) / halves;
  return Array.from({ length: halves + 1 }, (_, k) => {
    const weight = k % 2 ? cosDegrees(half) : 1;
    return { cos: cosDegrees(from + k * half) / weight, sin: sinDegrees(from + k * half) / weight, weight };
  });
}

function surfaceOf(around: Pole[], up: Pole[], at: (u: Pole, v: Pole) => Vector, own: Own): Surface {
  const oc = getOC();
  const poles = own(new oc.NCollection_Array2_gp_Pnt(1, around.length, 1, up.length));
  const weights = own(new oc.NCollection_Array2_double(1, around.length, 1, up.length));
  for (const [i, u] of around.entries()) {
    for (const [j, v] of up.entries()) {
      poles.SetValue(i + 1, j + 1, own(new oc.gp_Pnt(...at(u, v))));
      weights.SetValue(i + 1, j + 1, u.weight * v.weight);
    }
  }
  const [u, v] = [around, up].map(({ length }) => {
    const spans = (length - 1) / 2;
    const knots = own(new oc.NCollection_Array1_double(1, spans + 1));
    const counts = own(new oc.NCollection_Array1_int(1, spans + 1));
    for (let k = 0; k <= spans; k++) {
      knots.SetValue(k + 1, k / spans);
      counts.SetValue(k + 1, k % spans ? 2 : 3);
    }
    return { knots, counts };
  });
  return own(new oc.Geom_BSplineSurface(poles, weights, u.knots, v.knots, u.counts, v.counts, 2, 2, false, false));
}
