import type { Vector } from '../../../geometry/frame.ts';
import { scaled } from '../../../geometry/vector.ts';
import { uniform } from '../../mechanics/linear-field.ts';
import type { Loading, LoadPlace } from './load.ts';

/** From m/s² to mm/s². */
export const acceleration = (load: { acceleration: Vector }, { model, density }: LoadPlace): Loading => ({
  bodyForce: uniform(scaled(model.vectorFromDesign(load.acceleration), 1000 * density())),
});
