/** Solids that are stretched copies of one form share its triangles, and so a draw call. */
import { type Bounds, boundsOfPoints } from '../../../geometry/bounds.ts';
import { isSolid, type SolidTypeName, sameLayout } from '../../../geometry/element.ts';
import { SOLID_TYPES, solidTypeOf } from '../../../geometry/element-types.ts';
import type { Vector } from '../../../geometry/frame.ts';
import type { Geometry } from '../../../geometry/layout.ts';
import type { Mesh } from '../../../geometry/mesh.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { type Surface, surfaceOf } from './surface.ts';

export interface Form {
  surface: Surface;
  bounds: Bounds;
}

/** For each shape of a design, its form (none unless it is a solid) and how far that is stretched along x, y and z. */
export interface Forms {
  forms: (Form | undefined)[];
  stretches: Float64Array;
}

const CACHED_FORMS = 4000;
const UNSTRETCHED = [1, 1, 1];
/** By its curvature, how many facets a solid has, beside a cylinder. */
const FACET_WEIGHTS = [0, 1, 10];

export function* pointsOf(positions: ArrayLike<number>): Generator<Vector> {
  for (let k = 0; k < positions.length; k += 3) yield [positions[k], positions[k + 1], positions[k + 2]];
}

function formOfMesh(mesh: Mesh, creaseAngle?: number): Form {
  return { surface: surfaceOf(mesh, creaseAngle), bounds: boundsOfPoints(pointsOf(mesh.positions)) };
}

const known = new Map<string, Form>();

function formOf(type: SolidTypeName, geometry: Geometry, segments: number): Form {
  const key = `${type} ${segments} ${geometry.sizes} ${geometry.layout}`;
  let form = known.get(key);
  if (!form) {
    if (known.size >= CACHED_FORMS) known.clear();
    form = formOfMesh(SOLID_TYPES[type].mesh(geometry, segments), Math.max(25, 360 / segments + 3));
    known.set(key, form);
  }
  return form;
}

/** The more solids there are, the smaller each is on the screen, and the fewer facets it needs. */
function segmentsFor({ shapes, shapeIndexes }: PackedDesign): number {
  const weights = shapes.map(({ type }) => FACET_WEIGHTS[solidTypeOf(type)?.curvature ?? 0]);
  const load = shapeIndexes.reduce((sum, index) => sum + weights[index], 0);
  return load <= 100 ? 72 : load <= 1000 ? 48 : load <= 10_000 ? 24 : load <= 100_000 ? 16 : 12;
}

const sameGeometry = (a: Geometry, b: Geometry): boolean =>
  sameLayout(a, b) && a.sizes.every((size, k) => size === b.sizes[k]);

const ofDesign = new WeakMap<PackedDesign, Forms>();

export function formsOf(design: PackedDesign): Forms {
  const cached = ofDesign.get(design);
  if (cached) return cached;
  const segments = segmentsFor(design);
  const stretches = new Float64Array(3 * design.shapes.length);
  let last: { type: SolidTypeName; geometry: Geometry; form: Form } | undefined;
  const forms = design.shapes.map((shape, index) => {
    const { type } = shape;
    if (!isSolid(type) || !shape.sizes.every(Number.isFinite)) return undefined;
    const { form: geometry, stretch } = SOLID_TYPES[type].unitForm?.(shape) ?? { form: shape, stretch: UNSTRETCHED };
    if (!stretch.every((factor) => factor > 0)) return undefined;
    stretches.set(stretch, 3 * index);
    if (last?.type !== type || !sameGeometry(last.geometry, geometry))
      last = { type, geometry, form: formOf(type, geometry, segments) };
    return last.form;
  });
  ofDesign.set(design, { forms, stretches });
  return { forms, stretches };
}
