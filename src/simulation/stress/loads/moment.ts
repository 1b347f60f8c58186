import { solve } from 'ml-matrix';
import type { Vector } from '../../../geometry/frame.ts';
import { dot, scaled, subtract } from '../../../geometry/vector.ts';
import { centroidOf, overPatch, rigidMotion } from '../../mechanics/linear-field.ts';
import type { Loading, LoadPlace } from './load.ts';

const MILLIMETRES_PER_METRE = 1000;

/** The traction has the form of a turn about the region's centroid, as in a beam's section or a group of bolts. */
export function moment(load: { moment: Vector }, { model, patches }: LoadPlace): Loading {
  const centroid = centroidOf(patches);
  const inertia = [0, 1, 2].map(() => [0, 0, 0]);
  for (const patch of patches) {
    overPatch(patch, (point, area) => {
      const arm = subtract(point, centroid);
      for (let i = 0; i < 3; i++)
        for (let j = 0; j < 3; j++) inertia[i][j] += area * ((i === j ? dot(arm, arm) : 0) - arm[i] * arm[j]);
    });
  }
  const total = scaled(model.vectorFromDesign(load.moment), MILLIMETRES_PER_METRE);
  const turn = solve(
    inertia,
    total.map((value) => [value]),
  ).getColumn(0) as Vector;
  const traction = rigidMotion([0, 0, 0], turn, centroid);
  return { traction: () => traction };
}
