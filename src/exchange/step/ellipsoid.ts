/** OpenCascade has no ellipsoid, but each piece of a stretched sphere is exactly a rational quadratic patch. */
import { assembleWire, Edge, Face, getOC, makeFace, makeLine, makeSolid, type Shape3D } from 'replicad';
import { cosDegrees, sinDegrees, type Vector } from '../../geometry/frame.ts';
import { distance } from '../../geometry/vector.ts';
import { freeing, type Own } from '../../solids/freeing.ts';

type Surface = InstanceType<ReturnType<typeof getOC>['Geom_BSplineSurface']>;
type Curve = ReturnType<Surface['UIso']>;
type Pole = { cos: number; sin: number; weight: number };

const SAME_PLACE = 1e-7;

export function ellipsoidSolid([x, y, z]: Vector, from: number, to: number, sweep: number): Shape3D {
  const oc = getOC();
  const [around, up] = [arcs(0, sweep), arcs(from, to)];
  const at = (u: Pole, v: Pole): Vector => [x * u.cos * v.cos, y * u.sin * v.cos, z * v.sin];
  return freeing((own) => {
    const patches = around.map((u) => up.map((v) => patchOf(u, v, at, own)));
    const faces = patches
      .flat()
      .map((patch) => own(new Face(own(new oc.BRepBuilderAPI_MakeFace(patch, SAME_PLACE)).Face())));
    /** Adds the flat face between a border of the patches and straight lines through the corners. */
    const close = (border: Curve[], corners: Vector[]): void => {
      const curves = border.map((curve) => own(new Edge(own(new oc.BRepBuilderAPI_MakeEdge(own(curve))).Edge())));
      const lines = corners
        .slice(1)
        .flatMap((end, k) => (distance(corners[k], end) > SAME_PLACE ? [own(makeLine(corners[k], end))] : []));
      faces.push(own(makeFace(own(assembleWire([...curves, ...lines])))));
    };
    const onAxis = (v: Pole): Vector => [0, 0, z * v.sin];
    const [first, last, bottom, top] = [poleAt(0), poleAt(sweep), poleAt(from), poleAt(to)];
    const level = (row: number, side: number, v: Pole): void =>
      close(
        patches.map((column) => column[row].VIso(side)),
        sweep < 360 ? [at(last, v), onAxis(v), at(first, v)] : [],
      );
    const upright = (column: number, side: number, u: Pole): void =>
      close(
        patches[column].map((patch) => patch.UIso(side)),
        [at(u, top), onAxis(top), onAxis(bottom), at(u, bottom)],
      );
    if (from > -90) level(0, 0, bottom);
    if (to < 90) level(up.length - 1, 1, top);
    if (sweep < 360) {
      upright(0, 0, first);
      upright(around.length - 1, 1, last);
    }
    return makeSolid(faces);
  });
}

const poleAt = (angle: number, weight = 1): Pole => ({
  cos: cosDegrees(angle) / weight,
  sin: sinDegrees(angle) / weight,
  weight,
});

/** Arcs of the unit circle, of at most a quarter turn, each with its middle pole where the tangents meet. */
function arcs(from: number, to: number): Pole[][] {
  const count = Math.ceil((to - from) / 90);
  const half = (to - from) / count / 2;
  return Array.from({ length: count }, (_, k) => {
    const middle = from + (2 * k + 1) * half;
    return [poleAt(middle - half), poleAt(middle, cosDegrees(half)), poleAt(middle + half)];
  });
}

function patchOf(around: Pole[], up: Pole[], at: (u: Pole, v: Pole) => Vector, own: Own): Surface {
  const oc = getOC();
  const poles = own(new oc.NCollection_Array2_gp_Pnt(1, 3, 1, 3));
  const weights = own(new oc.NCollection_Array2_double(1, 3, 1, 3));
  for (const [i, u] of around.entries()) {
    for (const [j, v] of up.entries()) {
      poles.SetValue(i + 1, j + 1, own(new oc.gp_Pnt(...at(u, v))));
      weights.SetValue(i + 1, j + 1, u.weight * v.weight);
    }
  }
  const knots = own(new oc.NCollection_Array1_double(1, 2));
  const repeats = own(new oc.NCollection_Array1_int(1, 2));
  for (const end of [0, 1]) {
    knots.SetValue(end + 1, end);
    repeats.SetValue(end + 1, 3);
  }
  return own(new oc.Geom_BSplineSurface(poles, weights, knots, knots, repeats, repeats, 2, 2, false, false));
}
