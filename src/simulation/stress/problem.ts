/** A stress study set on a part: what holds it and what acts on it. No cells are needed for this. */
import { InputError, within } from '../../grammar/problem.ts';
import type { Region, StressStudy } from '../../grammar/studies.ts';
import { type Elasticity, elasticityOf, TONNES_PER_MM3 } from '../mechanics/elasticity.ts';
import { type LinearField, sumOf } from '../mechanics/linear-field.ts';
import { usualAveraging } from '../mechanics/notches.ts';
import { describeMotion, freeMotions, type HeldPatch, heldPatches } from '../mechanics/supports.ts';
import { bodiesOf, looseBodies } from '../surface/bodies.ts';
import type { Model } from '../surface/model.ts';
import { type Patch, patchesIn, patchesOf } from '../surface/regions.ts';
import { materialValue, type Subject } from '../surface/subject.ts';
import { loadingOf } from './loads/index.ts';

export interface LoadedPatch extends Patch {
  traction: LinearField;
}

export interface StressProblem {
  elasticity: Elasticity;
  yieldStrength: number;
  /** The whole surface. Its regions are the supports, and then the loads. */
  patches: Patch[];
  held: HeldPatch[];
  loaded: LoadedPatch[];
  bodyForce: LinearField | null;
}

function requireHeld(model: Model, held: HeldPatch[]): void {
  const bodies = bodiesOf(model);
  const touched = new Set(held.map(({ triangle }) => bodies.ofTriangle[triangle]));
  const loose = [...bodies.list.keys()].filter((body) => !touched.has(body));
  if (loose.length) throw new InputError(`${looseBodies(bodies, loose)}, and no support holds it`);
  bodies.list.forEach(({ name }, body) => {
    const motions = freeMotions(model, held, bodies, body);
    const what = bodies.list.length > 1 ? `the body made of ${name()}` : 'the part';
    if (motions.length)
      throw new InputError(
        `the supports leave ${what} free to ${describeMotion(model, motions)}: fix one of them, or add another`,
      );
  });
}

export function stressProblem(subject: Subject, { supports, loads }: StressStudy): StressProblem {
  const { model } = subject;
  const elasticity = elasticityOf(materialValue(subject, 'youngsModulus'), materialValue(subject, 'poissonsRatio'));
  const yieldStrength = materialValue(subject, 'yieldStrength');
  if (!supports.length) throw new InputError('nothing holds the part: add a support');
  if (!loads.length) throw new InputError('nothing acts on the part: add a load');
  const patches = patchesOf(model, [...supports, ...loads] as Partial<Region>[]);
  const held = heldPatches(model, patches, supports);

  const density = (): number => materialValue(subject, 'density') * TONNES_PER_MM3;
  const tractions = new Map<Patch, LinearField>();
  let bodyForce: LinearField | null = null;
  for (const [k, load] of loads.entries()) {
    const key = `load ${k + 1}`;
    const own = 'on' in load ? patchesIn(model, patches, supports.length + k, load, key) : [];
    const loading = within(key, () => loadingOf(load, { model, patches: own, density }));
    if ('bodyForce' in loading) bodyForce = bodyForce ? sumOf(bodyForce, loading.bodyForce) : loading.bodyForce;
    else {
      for (const patch of own) {
        const before = tractions.get(patch);
        tractions.set(patch, before ? sumOf(before, loading.traction(patch)) : loading.traction(patch));
      }
    }
  }
  requireHeld(model, held);
  const loaded = [...tractions].map(([patch, traction]) => ({ ...patch, traction }));
  if (![bodyForce, ...tractions.values()].some((field) => field?.some(Boolean)))
    throw new InputError('nothing acts on the part: its loads are zero, or cancel each other');
  return { elasticity, yieldStrength, patches, held, loaded, bodyForce };
}

/** In millimetres. */
export const averagingLength = (model: Model, { averageOver }: StressStudy): number =>
  averageOver ? averageOver * model.millimetres : usualAveraging(model);

/** The traction on each triangle: NaN where it is held, or is not the same all over. */
export function knownTractions({ surface }: Model, { held, loaded }: StressProblem): Float64Array {
  const tractions = new Float64Array(surface.normals.length);
  for (const { triangle, area, traction } of loaded) {
    const isEven = area > 0.999 * surface.areas[triangle] && traction.every((value, k) => k % 4 === 0 || !value);
    tractions.set(isEven ? [traction[0], traction[4], traction[8]] : [Number.NaN], 3 * triangle);
  }
  for (const { triangle } of held) tractions[3 * triangle] = Number.NaN;
  return tractions;
}
