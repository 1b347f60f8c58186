import type { Shape } from '../../../geometry/element.ts';
import type { Mesh } from '../../../geometry/mesh.ts';
import { addsMaterial } from '../../../solids/solids-of.ts';

export type ColoredMesh = Mesh & { color: string | null };

/** A part keeps the colour of its solids if they all have the same. */
export function colorOfPart(shapes: readonly Shape[]): string | null {
  const [color = null, ...others] = new Set(shapes.filter(addsMaterial).map((shape) => shape.color));
  return others.length ? null : color;
}
