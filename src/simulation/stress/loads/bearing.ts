import { RADIANS_PER_DEGREE, type Vector } from '../../../geometry/frame.ts';
import { cross, dot, norm, scaled } from '../../../geometry/vector.ts';
import { InputError } from '../../../grammar/problem.ts';
import { uniform } from '../../mechanics/linear-field.ts';
import type { Patch } from '../../surface/regions.ts';
import type { Loading, LoadPlace } from './load.ts';

/** As a pin presses on its bore, or a tyre on its seats: most where the surface faces the force, and as a cosine from there. */
export function bearing(load: { bearing: Vector; arc?: number }, { model, patches }: LoadPlace): Loading {
  const total = model.vectorFromDesign(load.bearing);
  const arc = (load.arc ?? 180) * RADIANS_PER_DEGREE;
  const shareOf = ({ normal }: Patch): number => {
    const angle = Math.atan2(norm(cross(normal, total)), 0 - dot(normal, total));
    return angle < (arc / 2) * (1 - 1e-6) ? Math.cos((Math.PI * angle) / arc) : 0;
  };
  const area = patches.reduce((sum, patch) => sum + patch.area * shareOf(patch), 0);
  if (!area) throw new InputError('no surface of the region faces the bearing force');
  return { traction: (patch) => uniform(scaled(total, shareOf(patch) / area)) };
}
