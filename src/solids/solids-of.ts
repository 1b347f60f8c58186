/** Which elements of a design make its part, and what to say when they make none. */

import { type Element, isSolid, type Shape, type SolidTypeName } from '../geometry/element.ts';
import { SOLID_TYPES } from '../geometry/element-types.ts';
import type { SolidMesh } from '../geometry/mesh.ts';
import { InputError } from '../grammar/problem.ts';

export type SolidShape = Shape & { readonly type: SolidTypeName };
export type Solid = Element & SolidShape;

export interface Solids {
  adds: Solid[];
  cuts: Solid[];
}

const NAMED_AT_MOST = 4;

export const addsMaterial = ({ type, role }: Shape): boolean => isSolid(type) && role === 'add';

export function solidsOf(elements: readonly Element[]): Solids {
  const solids = elements.filter((element): element is Solid => isSolid(element.type));
  const adds = solids.filter(({ role }) => role === 'add');
  if (!elements.length) throw new InputError('The part is empty: the design has no elements.');
  if (!adds.length) {
    const kinds = listOf(elements, ({ id, type, role }) => `${id} is a ${isSolid(type) ? role : type}`);
    throw new InputError(`The part is empty: no solid has the role "add" (${kinds}).`);
  }
  return { adds, cuts: solids.filter(({ role }) => role === 'cut') };
}

export function allCutAway({ adds, cuts }: Solids): InputError {
  const ids = (solids: Solid[]): string => listOf(solids, ({ id }) => id);
  return new InputError(
    cuts.length
      ? `The part is empty: all of ${ids(adds)} is cut away by ${ids(cuts)}.`
      : `The part is empty: ${ids(adds)} is too thin to hold any volume.`,
  );
}

function listOf(elements: readonly Element[], describe: (element: Element) => string): string {
  const more = elements.length - NAMED_AT_MOST;
  return elements.slice(0, NAMED_AT_MOST).map(describe).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export const meshOf = (solid: SolidShape, segments: number): SolidMesh => SOLID_TYPES[solid.type].mesh(solid, segments);

/** The sides of the box around a solid, in its own frame. */
export function extentsOf(solid: SolidShape): number[] {
  const { min, max } = SOLID_TYPES[solid.type].bounds(solid);
  return max.map((high, axis) => high - min[axis]);
}

/** Equal for solids that differ only in id and frame. */
export const shapeKey = ({ type, sizes, layout, role, label, color }: Shape): string =>
  JSON.stringify([type, sizes, layout, role, label, color]);

/** What a separate solid is called in a file: "spoke C12". */
export const nameOf = ({ id, label, type }: Element): string => `${label ?? type} ${id}`.trim();
