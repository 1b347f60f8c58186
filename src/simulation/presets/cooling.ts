/** The heat study of a heat sink or an air-cooled cylinder. It guides a design and certifies nothing. */
import type { Vector } from '../../geometry/frame.ts';
import { isListed, type PartDescription } from '../../grammar/part-description.ts';
import type { HeatStudy, Region } from '../../grammar/studies.ts';
import { solidsOf } from '../../solids/solids-of.ts';
import type { Model } from '../surface/model.ts';
import { patchesOf, totalArea } from '../surface/regions.ts';
import { labelledFaces, largest, meanOver, regionOf } from './faces.ts';

export interface FoundCooling {
  /** Where the heat enters. */
  source: Region | null;
  /** The labels of the cuts that no air reaches. */
  covered: string[];
}

export interface CoolingDuty {
  /** W or °C */
  heat: { power: number } | { temperature: number };
  /** m/s */
  air: Vector;
  /** °C */
  ambient: number;
}

/** Heat enters by the largest cut in which another part sits, or else by the largest face that looks down. */
export function findCooling(model: Model, part?: PartDescription): FoundCooling {
  const labels = [...new Set(solidsOf(model.elements).cuts.flatMap(({ label }) => label ?? []))];
  const regions = labels.filter((label) => isListed(label, 'covered', part)).map((on) => ({ on }));
  const patches = patchesOf(model, regions);
  const seats = regions
    .map(({ on }, k) => ({ on, area: totalArea(patches.filter((patch) => patch.regions.includes(k))) }))
    .filter(({ area }) => area > 0);
  const seat = largest(seats);
  const undersides = labelledFaces(model).filter(
    (face) => !isListed(face.on, 'fins', part) && meanOver(face, ({ normal }) => normal[2]) < -0.999,
  );
  return { source: seat ? { on: seat.on } : regionOf([largest(undersides)]), covered: seats.map(({ on }) => on) };
}

export function coolingStudy(source: Region, covered: readonly string[], duty: CoolingDuty): HeatStudy {
  const insulated = covered.filter((on) => on !== source.on).map((on) => ({ on, insulated: true as const }));
  return {
    name: 'cooling',
    type: 'heat',
    loads: [{ ...source, ...duty.heat }, ...insulated, { air: duty.air, ambient: duty.ambient }],
  };
}
