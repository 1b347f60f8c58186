/** The table of element types. A new solid is a file like box.ts, and a line here. */
import { box } from './box.ts';
import { cone } from './cone.ts';
import { cylinder } from './cylinder.ts';
import type { CurveType, ElementType, SolidType } from './element-type.ts';
import { ellipsoid } from './ellipsoid.ts';
import { line } from './line.ts';
import { marker, point } from './point.ts';
import { prism } from './prism.ts';
import { revolve } from './revolve.ts';
import { sphere } from './sphere.ts';
import { torus } from './torus.ts';

const solids = {
  box,
  cylinder,
  cone,
  sphere,
  ellipsoid,
  torus,
  prism,
  revolve,
};

const curves = { line };
const all = { ...solids, marker, ...curves, point };

export type SolidTypeName = keyof typeof solids;
export type CurveTypeName = keyof typeof curves;
export type TypeName = keyof typeof all;

/** The structured data of each type. */
export type DataByType = { [Name in TypeName]: ReturnType<(typeof all)[Name]['read']> };

export const SOLID_TYPES: Record<SolidTypeName, SolidType> = solids;
export const CURVE_TYPES: Record<CurveTypeName, CurveType> = curves;
export const ELEMENT_TYPES: Record<TypeName, ElementType> = all;

export const solidTypeOf = (type: TypeName): SolidType | undefined =>
  (SOLID_TYPES as Partial<Record<TypeName, SolidType>>)[type];
