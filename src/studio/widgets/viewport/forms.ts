/** Solids that are stretched copies of one form share its triangles, and so a draw call. */
import { type Bounds, boundsOfPoints } from '../../../geometry/bounds.ts';
import { isSolid, type SolidTypeName } from '../../../geometry/element.ts';
import type { Sizes } from '../../../geometry/element-type.ts';
import type { Vector } from '../../../geometry/frame.ts';
import type { Mesh } from '../../../geometry/mesh.ts';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { SOLID_TYPES } from '../../../geometry/types/index.ts';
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

type Reduction = (sizes: Sizes) => [form: Sizes, stretch: Vector];

const CACHED_FORMS = 4000;
const UNIT_BOX = [1, 1, 1];

/** Proportions that differ by less than the eye can tell count as one. */
const rounded = (ratio: number): number => Number(ratio.toPrecision(ratio < 0.1 ? 2 : 3));
const reachOf = (profile: Sizes): number => profile.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const shrunk = (profile: Sizes, reach: number): number[] => profile.map((value) => Number((value / reach).toFixed(7)));

/** A type that is not listed has a form for each set of sizes. */
const REDUCTIONS: Partial<Record<SolidTypeName, Reduction>> = {
  box: (sizes) => [UNIT_BOX, sizes as Vector],
  cylinder: ([radius, height, sweep]) => [
    [1, 1, sweep],
    [radius, radius, height],
  ],
  cone([bottom, top, height, sweep]) {
    const radius = Math.max(bottom, top);
    return [
      [rounded(bottom / radius), rounded(top / radius), 1, sweep],
      [radius, radius, height],
    ];
  },
  sphere: ([radius, ...angles]) => [
    [1, ...angles],
    [radius, radius, radius],
  ],
  ellipsoid: ([x, y, z, ...angles]) => [
    [1, 1, 1, ...angles],
    [x, y, z],
  ],
  torus: ([major, minor, ...angles]) => [
    [1, Number((minor / major).toPrecision(4)), ...angles],
    [major, major, major],
  ],
  prism([height, ...profile]) {
    const reach = reachOf(profile);
    return [
      [1, ...shrunk(profile, reach)],
      [reach, reach, height],
    ];
  },
  revolve([sweep, ...profile]) {
    const reach = reachOf(profile);
    return [
      [sweep, ...shrunk(profile, reach)],
      [reach, reach, reach],
    ];
  },
};

export function* pointsOf(positions: ArrayLike<number>): Generator<Vector> {
  for (let k = 0; k < positions.length; k += 3) yield [positions[k], positions[k + 1], positions[k + 2]];
}

function formOfMesh(mesh: Mesh, creaseAngle?: number): Form {
  return { surface: surfaceOf(mesh, creaseAngle), bounds: boundsOfPoints(pointsOf(mesh.positions)) };
}

const known = new Map<string, Form>();

function formOf(type: SolidTypeName, sizes: Sizes, segments: number): Form {
  const key = `${type} ${segments} ${sizes}`;
  let form = known.get(key);
  if (!form) {
    if (known.size >= CACHED_FORMS) known.clear();
    form = formOfMesh(SOLID_TYPES[type].mesh(sizes, segments), Math.max(25, 360 / segments + 3));
    known.set(key, form);
  }
  return form;
}

/** The more solids there are, the smaller each is on the screen, and the fewer facets it needs. */
function segmentsFor({ shapes, shapeIndexes }: PackedDesign): number {
  const weights = shapes.map(({ type }) =>
    type === 'sphere' || type === 'ellipsoid' || type === 'torus' ? 10 : Number(isSolid(type) && type !== 'box'),
  );
  const load = shapeIndexes.reduce((sum, index) => sum + weights[index], 0);
  return load <= 100 ? 72 : load <= 1000 ? 48 : load <= 10_000 ? 24 : load <= 100_000 ? 16 : 12;
}

const ofDesign = new WeakMap<PackedDesign, Forms>();

export function formsOf(design: PackedDesign): Forms {
  const cached = ofDesign.get(design);
  if (cached) return cached;
  const segments = segmentsFor(design);
  const stretches = new Float64Array(3 * design.shapes.length);
  let last: { sizes: Sizes; form: Form } | undefined;
  const forms = design.shapes.map(({ type, sizes }, index) => {
    if (!isSolid(type) || !sizes.every(Number.isFinite)) return undefined;
    const [reduced, stretch] = REDUCTIONS[type]?.(sizes) ?? [sizes, UNIT_BOX];
    if (!stretch.every((factor) => factor > 0)) return undefined;
    stretches.set(stretch, 3 * index);
    if (last?.sizes !== reduced) last = { sizes: reduced, form: formOf(type, reduced, segments) };
    return last.form;
  });
  ofDesign.set(design, { forms, stretches });
  return { forms, stretches };
}
