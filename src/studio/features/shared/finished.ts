/** A design as a product, without the cuts, guides and markers that it is built with. */
import { isDrawn } from '../../../geometry/element.ts';
import { type PackedDesign, pack, unpack } from '../../../geometry/packed.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { addsMaterial } from '../../../solids/solids-of.ts';
import { exchanging } from '../../model/part/workers.ts';
import { hasRole, LIVE_LIMIT } from '../../model/workspace/part.ts';
import type { Layer, PartMesh } from '../../widgets/viewport/layer.ts';

/** In a larger design the aids are too small to see, and sifting them out would stall the page. */
const MOST_SIFTED = 30_000;

const isProduct = (shape: PackedDesign['shapes'][number]): boolean => addsMaterial(shape) || isDrawn(shape.type);

/** What to draw with the design's part, or until there is one. */
export function finishedLayers(design: PackedDesign, part?: PartMesh): Layer[] {
  const { shapes, count } = design;
  const sifts = count <= MOST_SIFTED && shapes.some(addsMaterial) && !shapes.every(isProduct);
  if (!sifts) return [{ name: 'design', design }];
  const shown = unpack(design).filter((element) => (part ? isDrawn(element.type) : isProduct(element)));
  return [{ name: 'design', design: pack(shown) }];
}

/** Whether it has cuts, and is small enough to be fused unasked. */
export const needsFusing = (design: PackedDesign): boolean =>
  design.count <= LIVE_LIMIT && hasRole(design, 'add') && hasRole(design, 'cut');

export async function fuse(design: PackedDesign, { units }: GrammarDocument): Promise<PartMesh> {
  return (await exchanging.run((api) => api.measure(design, { units }))).mesh;
}
