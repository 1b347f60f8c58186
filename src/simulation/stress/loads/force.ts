import type { Vector } from '../../../geometry/frame.ts';
import { scaled } from '../../../geometry/vector.ts';
import { uniform } from '../../mechanics/linear-field.ts';
import { totalArea } from '../../surface/regions.ts';
import type { Loading, LoadPlace } from './load.ts';

export function force(load: { force: Vector }, { model, patches }: LoadPlace): Loading {
  const traction = uniform(scaled(model.vectorFromDesign(load.force), 1 / totalArea(patches)));
  return { traction: () => traction };
}
