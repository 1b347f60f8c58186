import { scaled } from '../../../geometry/vector.ts';
import { uniform } from '../../mechanics/linear-field.ts';
import type { Loading } from './load.ts';

export const pressure = (load: { pressure: number }): Loading => ({
  traction: ({ normal }) => uniform(scaled(normal, -load.pressure)),
});
