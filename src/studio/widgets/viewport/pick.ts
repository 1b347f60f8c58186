/** Finds the element under the pointer from the packed design itself, so that it needs neither meshes nor WebGL. */
import { Ray as ThreeRay, Vector3 } from 'three';
import { endsOf, isCurve, isSolid } from '../../../geometry/element.ts';
import { FRAME_LENGTH, type Vector } from '../../../geometry/frame.ts';
import { elementAt, type PackedDesign } from '../../../geometry/packed.ts';
import type { Point2 } from '../../../geometry/polygon.ts';
import { add, cross, dot, lerp, scaled, subtract, unit } from '../../../geometry/vector.ts';
import { type Form, formsOf } from './forms.ts';
import type { Hit, Layer } from './layer.ts';
import type { Projection, Ray } from './projection.ts';
import { keptSpan, type SectionPlane } from './section.ts';

type Found = Omit<Hit, 'additive'>;
type Span = [from: number, to: number];

const REACH_PIXELS = 7;
const [local, a, b, c, crossing] = [new ThreeRay(), new Vector3(), new Vector3(), new Vector3(), new Vector3()];
const origin = new Float64Array(3);
const direction = new Float64Array(3);

/** Whether the ray in `origin` and `direction` passes through a form's box within the span. */
function meetsBounds({ bounds }: Form, from: number, to: number): boolean {
  let [enter, leave] = [from, to];
  for (let k = 0; k < 3; k++) {
    const low = (bounds.min[k] - origin[k]) / direction[k];
    const high = (bounds.max[k] - origin[k]) / direction[k];
    enter = Math.max(enter, Math.min(low, high));
    leave = Math.min(leave, Math.max(low, high));
  }
  return !(enter > leave);
}

/** The first face within the span, as the distance along the ray and its normal in the form's own space. */
function firstFace({ surface }: Form, [from, to]: Span): { along: number; normal: Vector } | null {
  const { positions, triangles } = surface;
  const speed = local.direction.fromArray(direction).length();
  local.direction.normalize();
  const start = Math.max(from, -2 * (local.origin.fromArray(origin).length() / speed + 1 / speed));
  local.origin.addScaledVector(local.direction, start * speed);
  let first: { along: number; normal: Vector } | null = null;
  for (let k = 0; k < triangles.length; k += 3) {
    a.fromArray(positions, 3 * triangles[k]);
    b.fromArray(positions, 3 * triangles[k + 1]);
    c.fromArray(positions, 3 * triangles[k + 2]);
    if (!local.intersectTriangle(a, b, c, false, crossing)) continue;
    const along = start + crossing.distanceTo(local.origin) / speed;
    if (along < (first?.along ?? to)) first = { along, normal: cross(b.sub(a).toArray(), c.sub(a).toArray()) };
  }
  return first;
}

function* solidsOnRay(design: PackedDesign, ray: Ray, span: Span): Generator<[number, number, Vector]> {
  const { frames: f, shapeIndexes } = design;
  const { forms, stretches } = formsOf(design);
  const [[ox, oy, oz], [dx, dy, dz]] = [ray.origin, ray.direction];
  for (let index = 0; index < design.count; index++) {
    const shape = shapeIndexes[index];
    const form = forms[shape];
    if (!form) continue;
    const at = index * FRAME_LENGTH;
    for (let k = 0; k < 3; k++) {
      const x = f[at + k];
      const y = f[at + 4 + k];
      const z = f[at + 8 + k];
      origin[k] = (x * (ox - f[at + 3]) + y * (oy - f[at + 7]) + z * (oz - f[at + 11])) / stretches[3 * shape + k];
      direction[k] = (x * dx + y * dy + z * dz) / stretches[3 * shape + k];
    }
    const face = meetsBounds(form, span[0], span[1]) ? firstFace(form, span) : null;
    if (!face) continue;
    const [x, y, z] = face.normal.map((value, k) => value / stretches[3 * shape + k]);
    const normal = [0, 4, 8].map((row) => f[at + row] * x + f[at + row + 1] * y + f[at + row + 2] * z) as Vector;
    yield [index, face.along, unit(normal)];
  }
}

/** The point of a segment that lies nearest to a ray. */
function nearestOn([start, end]: [Vector, Vector], ray: Ray): Vector {
  const across = (vector: Vector): Vector => subtract(vector, scaled(ray.direction, dot(vector, ray.direction)));
  const run = across(subtract(end, start));
  const share = dot(across(subtract(ray.origin, start)), run) / dot(run, run);
  return lerp(start, end, Math.min(1, Math.max(0, share || 0)));
}

const isBarred = (pickable: Layer['pickable'], index: number): boolean =>
  typeof pickable === 'function' && !pickable(index);

/** Points and markers come before lines, lines before the solids that they lie on, and guides last of all. */
export function pickAt(
  layers: readonly Layer[],
  projection: Projection,
  pixel: Point2,
  section?: SectionPlane,
): Found | null {
  const ray = projection.ray(pixel);
  const span = keptSpan(section, ray, projection.view.orthographic ? -Infinity : 0);
  const slack = projection.view.span * 1e-6;
  const best: Record<'solid' | 'guide' | 'stroke', { found: Found | null; rank: number }> = {
    solid: { found: null, rank: Infinity },
    guide: { found: null, rank: Infinity },
    stroke: { found: null, rank: REACH_PIXELS },
  };
  const offered = layers.filter(({ pickable }) => pickable);

  for (const { name, design, appearance, pickable } of offered) {
    for (const [index, along, normal] of solidsOnRay(design, ray, span)) {
      if (isBarred(pickable, index)) continue;
      const { role } = design.shapes[design.shapeIndexes[index]];
      const kind = role === 'guide' ? 'guide' : 'solid';
      // Of faces in one plane, a hole's is meant rather than the material's, and a ghost's least.
      const rank = along + (appearance === 'ghost' ? slack : role === 'cut' ? -slack : 0);
      const point = add(ray.origin, scaled(ray.direction, along));
      if (rank <= best[kind].rank) best[kind] = { found: { layer: name, index, point, normal }, rank };
    }
  }

  for (const { name, design, appearance, pickable } of offered) {
    if (design.shapes.every(({ type }) => isSolid(type))) continue;
    design.shapeIndexes.forEach((shape, index) => {
      const { type } = design.shapes[shape];
      if (isSolid(type) || isBarred(pickable, index)) return;
      const point = nearestOn(endsOf(elementAt(design, index)), ray);
      const along = dot(subtract(point, ray.origin), ray.direction);
      const hidden = isCurve(type) && along > best.solid.rank + REACH_PIXELS * projection.pixelAt(point);
      const [x, y] = projection.project(point);
      const away = Math.hypot(x - pixel[0], y - pixel[1]);
      if (hidden || away > REACH_PIXELS || along < span[0] || along > span[1]) return;
      const rank = away - (isCurve(type) ? 0 : REACH_PIXELS) + (appearance === 'ghost' ? 0.01 : 0);
      if (rank <= best.stroke.rank) best.stroke = { found: { layer: name, index, point, normal: [0, 0, 1] }, rank };
    });
  }
  return best.stroke.found ?? best.solid.found ?? best.guide.found;
}
