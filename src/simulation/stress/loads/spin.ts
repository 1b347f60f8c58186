import { dot, scaled, subtract } from '../../../geometry/vector.ts';
import { linearField } from '../../mechanics/linear-field.ts';
import type { Loading, LoadPlace } from './load.ts';

export function spin(load: { spin: number }, { model, density }: LoadPlace): Loading {
  const axis = model.vectorFromDesign([0, 0, 1]);
  const origin = model.pointFromDesign([0, 0, 0]);
  const perRadius = density() * ((2 * Math.PI * load.spin) / 60) ** 2;
  return {
    bodyForce: linearField((point) => {
      const arm = subtract(point, origin);
      return scaled(subtract(arm, scaled(axis, dot(arm, axis))), perRadius);
    }),
  };
}
