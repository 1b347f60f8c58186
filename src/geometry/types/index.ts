/** The earlier form of ../element-types.ts, whose methods take bare sizes. It goes once nothing imports it. */
import type { SizeSpec, Sizes } from '../element-type.ts';
import * as table from '../element-types.ts';
import type { Polygon } from '../polygon.ts';
import type { Tolerance } from '../tolerance.ts';

export { profileOf, sameShape } from '../element.ts';

function onSizes(name: table.TypeName) {
  const type = table.ELEMENT_TYPES[name];
  const solid = table.SOLID_TYPES[name as table.SolidTypeName];
  return {
    sizes: type.sizes,
    profile: type.profile?.(type.initial) as Polygon | undefined,
    fault: (sizes: Sizes, tolerance: Tolerance) => type.fault({ sizes }, tolerance),
    bounds: (sizes: Sizes) => type.bounds({ sizes }),
    mesh: (sizes: Sizes, segments: number) => solid.mesh({ sizes }, segments),
    inside: (sizes: Sizes) => solid.inside({ sizes }),
    openTurn: (sizes: Sizes, tolerance: Tolerance) => solid.openTurn({ sizes }, tolerance),
    descriptions: (sizes: Sizes, tolerance: Tolerance, pattern: Sizes) =>
      solid.descriptions({ sizes }, tolerance, { sizes: pattern }),
  };
}

export const ELEMENT_TYPES = Object.fromEntries(
  Object.keys(table.ELEMENT_TYPES).map((name) => [name, onSizes(name as table.TypeName)]),
) as Record<table.TypeName, ReturnType<typeof onSizes>>;
export const SOLID_TYPES = ELEMENT_TYPES;
export const solidTypeOf = (type: table.TypeName) => table.solidTypeOf(type) && ELEMENT_TYPES[type];

export const sizeSpecs = (type: table.TypeName, count = 0): readonly SizeSpec[] =>
  table.ELEMENT_TYPES[type].specs({ sizes: new Array(count).fill(0) });
