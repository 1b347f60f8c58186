import { type Bounds, boundsOfElement } from '../geometry/bounds.ts';
import { SOLID_TYPES } from '../geometry/element-types.ts';
import { cosDegrees, type Vector } from '../geometry/frame.ts';
import { extentsOf, type Solid } from './solids-of.ts';

/** Facets fall short of a curved face. Where a round solid reaches past the mesh by no more than that, its reach counts. */
export function withTrueCurves(ofMesh: Bounds, adds: readonly Solid[], segments: number): Bounds {
  const [min, max] = [[...ofMesh.min] as Vector, [...ofMesh.max] as Vector];
  for (const solid of adds) {
    if (!SOLID_TYPES[solid.type].curvature) continue;
    const shortfall = Math.max(...extentsOf(solid)) * (1 - cosDegrees(180 / segments));
    const exact = boundsOfElement(solid);
    for (let axis = 0; axis < 3; axis++) {
      if (ofMesh.min[axis] - exact.min[axis] <= shortfall) min[axis] = Math.min(min[axis], exact.min[axis]);
      if (exact.max[axis] - ofMesh.max[axis] <= shortfall) max[axis] = Math.max(max[axis], exact.max[axis]);
    }
  }
  return { min, max };
}
