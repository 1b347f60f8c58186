/** What every kind of study is given, and how it says what is wrong with that. */
import type { Material } from '../../grammar/materials.ts';
import { InputError } from '../../grammar/problem.ts';
import type { Model } from './model.ts';

type MaterialKey = 'density' | 'conductivity' | 'youngsModulus' | 'poissonsRatio' | 'yieldStrength';

export interface Subject {
  model: Model;
  material: Partial<Material & Record<MaterialKey, number>>;
}

export function materialValue({ material }: Subject, key: MaterialKey): number {
  const value = material[key];
  if (value !== undefined) return value;
  throw new InputError(`the material has no ${key}: give it one, or choose a named material`);
}
