/** A modes study set on a part. */
import { InputError } from '../../grammar/problem.ts';
import type { ModesStudy } from '../../grammar/studies.ts';
import { type Elasticity, elasticityOf, TONNES_PER_MM3 } from '../mechanics/elasticity.ts';
import { type FreeMotion, freeMotions, type HeldPatch, heldPatches } from '../mechanics/supports.ts';
import { bodiesOf, looseBodies } from '../surface/bodies.ts';
import { type Patch, patchesOf } from '../surface/regions.ts';
import { materialValue, type Subject } from '../surface/subject.ts';

export interface ModesProblem {
  elasticity: Elasticity;
  /** Tonnes per mm³. */
  density: number;
  /** The whole surface. Its regions are the supports. */
  patches: Patch[];
  held: HeldPatch[];
  /** The rigid motions that the supports allow, which are no modes. */
  free: FreeMotion[];
}

export function modesProblem(subject: Subject, { supports }: ModesStudy): ModesProblem {
  const { model } = subject;
  const elasticity = elasticityOf(materialValue(subject, 'youngsModulus'), materialValue(subject, 'poissonsRatio'));
  const density = materialValue(subject, 'density') * TONNES_PER_MM3;
  const patches = patchesOf(model, supports);
  const held = heldPatches(model, patches, supports);
  const bodies = bodiesOf(model);
  const motions = bodies.list.map((_, body) => freeMotions(model, held, bodies, body));
  if (motions.length > 1 && motions.some((own) => own.length)) {
    const loose = [...motions.keys()].filter((body) => motions[body].length);
    throw new InputError(looseBodies(bodies, loose.length > 1 ? loose.filter(Boolean) : loose));
  }
  return { elasticity, density, patches, held, free: motions[0] };
}
