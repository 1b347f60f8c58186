import type { Shape, SolidTypeName, TypeName } from '../element.ts';
import type { ElementType, SizeSpec, SolidType } from '../element-type.ts';
import type { Polygon } from '../polygon.ts';
import type { Tolerance } from '../tolerance.ts';
import { box } from './box.ts';
import { cone } from './cone.ts';
import { cylinder } from './cylinder.ts';
import { ellipsoid } from './ellipsoid.ts';
import { line } from './line.ts';
import { prism } from './prism.ts';
import { revolve } from './revolve.ts';
import { cornersOf, length } from './sizes.ts';
import { sphere } from './sphere.ts';
import { torus } from './torus.ts';

export const SOLID_TYPES: Record<SolidTypeName, SolidType> = {
  box,
  cylinder,
  cone,
  sphere,
  ellipsoid,
  torus,
  prism,
  revolve,
};

const sizeless: ElementType = { sizes: [], fault: () => null, bounds: () => ({ min: [0, 0, 0], max: [0, 0, 0] }) };

export const ELEMENT_TYPES: Record<TypeName, ElementType> = { ...SOLID_TYPES, marker: sizeless, line, point: sizeless };

export const solidTypeOf = (type: TypeName): SolidType | undefined =>
  (SOLID_TYPES as Partial<Record<TypeName, SolidType>>)[type];

/** The type's sizes, followed by as many profile coordinates as make `sizeCount` in all. */
export function sizeSpecs(type: TypeName, sizeCount = 0): readonly SizeSpec[] {
  const { sizes } = ELEMENT_TYPES[type];
  if (sizeCount <= sizes.length) return sizes;
  const axes = type === 'revolve' ? 'rz' : 'xy';
  return [
    ...sizes,
    ...Array.from({ length: sizeCount - sizes.length }, (_, k) => length(`${axes[k % 2]}${k >> 1}`, 0)),
  ];
}

/** Empty for a type that has none. */
export const profileOf = ({ type, sizes }: Pick<Shape, 'type' | 'sizes'>): Polygon =>
  ELEMENT_TYPES[type].profile ? cornersOf(sizes) : [];

/** Whether type, sizes, label and role agree. Colour plays no part. */
export function sameShape(a: Shape, b: Shape, tolerance: Tolerance): boolean {
  if (a === b) return true;
  if (a.type !== b.type || a.label !== b.label || a.role !== b.role || a.sizes.length !== b.sizes.length) return false;
  const specs = ELEMENT_TYPES[a.type].sizes;
  for (let k = 0; k < a.sizes.length; k++) {
    const slack = k < specs.length && specs[k].kind === 'angle' ? tolerance.angle : tolerance.length;
    if (!(Math.abs(a.sizes[k] - b.sizes[k]) <= slack)) return false;
  }
  return true;
}
