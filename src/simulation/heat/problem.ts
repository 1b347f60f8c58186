/** A heat study set on a part: where heat enters and where it leaves. No cells are needed for this. */
import { InputError, within } from '../../grammar/problem.ts';
import type { HeatStudy } from '../../grammar/studies.ts';
import { bodiesOf, looseBodies } from '../surface/bodies.ts';
import type { Model } from '../surface/model.ts';
import { type Patch, patchesIn, patchesOf } from '../surface/regions.ts';
import { materialValue, type Subject } from '../surface/subject.ts';
import { conditionOf } from './loads/index.ts';
import type { Convection } from './loads/load.ts';

export interface HeatProblem {
  /** W/(mm·K) */
  conductivity: number;
  /** The whole surface. Its regions are the loads. */
  patches: Patch[];
  held: (Patch & { temperature: number })[];
  /** W/mm² */
  heated: (Patch & { flux: number })[];
  cooled: Convection[];
}

function requireSourceAndWayOut(model: Model, { held, heated, cooled }: HeatProblem): void {
  const bodies = bodiesOf(model);
  const bodiesWith = (patches: Patch[]): Set<number> =>
    new Set(patches.map(({ triangle }) => bodies.ofTriangle[triangle]));
  const cooling = cooled.filter((one) => one.varies || one.at(one.ambient).coefficients.some(Boolean));
  const drained = bodiesWith([...held, ...cooling.flatMap(({ patches }) => patches)]);
  if (!drained.size)
    throw new InputError('the heat has no way out: add air or convection, or hold a surface at a temperature');
  const levels = new Set([...held.map(({ temperature }) => temperature), ...cooling.map(({ ambient }) => ambient)]);
  if (!heated.length && levels.size < 2)
    throw new InputError('nothing heats the part: add a power, or a temperature that differs from the rest');
  const fed = bodiesWith([...held, ...heated]);
  const all = [...bodies.list.keys()];
  const unfed = all.filter((body) => all.length > 1 && !fed.has(body));
  if (unfed.length) throw new InputError(`${looseBodies(bodies, unfed)}, and no heat reaches it`);
  const undrained = all.filter((body) => !drained.has(body));
  if (undrained.length) throw new InputError(`${looseBodies(bodies, undrained)}, and its heat has no way out`);
}

/** A held temperature overrides all else on a surface. Insulation overrides cooling, and a later cooling an earlier one. */
export function heatProblem(subject: Subject, { loads }: HeatStudy): HeatProblem {
  const { model } = subject;
  const conductivity = materialValue(subject, 'conductivity') / 1000;
  const patches = patchesOf(model, loads);
  const problem: HeatProblem = { conductivity, patches, held: [], heated: [], cooled: [] };
  const lastWith = ({ regions }: Patch, ...keys: string[]): number =>
    regions.findLast((k) => keys.some((key) => key in loads[k])) ?? -1;

  loads.forEach((load, k) => {
    const key = `load ${k + 1}`;
    const { on } = load;
    let own =
      on === undefined
        ? patches.filter(({ regions }) => !regions.length)
        : patchesIn(model, patches, k, { ...load, on }, key);
    if ('ambient' in load) {
      own = own.filter((patch) => lastWith(patch, 'temperature', 'insulated') < 0 && lastWith(patch, 'ambient') <= k);
      if (!own.length || (on === undefined && loads.findLastIndex((other) => other.on === undefined) > k)) return;
    }
    const condition = within(key, () => conditionOf(load, { model, patches: own }));
    if ('convection' in condition) problem.cooled.push(condition.convection);
    for (const patch of own) {
      if ('temperature' in condition && lastWith(patch, 'temperature') === k)
        problem.held.push({ ...patch, ...condition });
      if ('flux' in condition && condition.flux) problem.heated.push({ ...patch, ...condition });
    }
  });
  requireSourceAndWayOut(model, problem);
  return problem;
}
