import { MILLIMETRES_PER_UNIT } from '../expressions/units.ts';
import type { Bounds } from '../geometry/bounds.ts';
import type { Element } from '../geometry/element.ts';
import type { Vector } from '../geometry/frame.ts';
import { distance } from '../geometry/vector.ts';
import type { GrammarDocument, Units } from '../grammar/document.ts';
import { type Cooling, DEFAULT_COOLING, type Material, materialOf } from '../grammar/materials.ts';
import { withTrueCurves } from './extremes.ts';
import { cooledAreas } from './fins.ts';
import { type Matrix3, momentsOf } from './moments.ts';
import { buildPart, type Part, type PartSettings, SEGMENTS } from './part.ts';
import { solidsOf } from './solids-of.ts';
import { type Axis, axisOf, eccentricityOf, leastSpokeSection, momentAbout } from './wheel.ts';

/** A document serves as it is: `measure(elements, document)`. */
export type MeasureSettings = Pick<GrammarDocument, 'units' | 'material' | 'cooling' | 'part'> & PartSettings;

/** Lengths, areas and volumes are in `units`. docs/parts.md gives the assumptions. */
export interface Measurements {
  units: Units;
  volume: number;
  area: number;
  centroid: Vector;
  bounds: Bounds;
  bodies: number;
  material: Material & { name: string };
  /** kg */
  mass: number;
  /** The tensor about the centroid, kg·m². */
  inertia: Matrix3;
  axis: Axis;
  /** kg·m² */
  axialMoment: number;
  /** g·mm */
  imbalance: number;
  spokeSection: number;
  cooling: Cooling;
  exposedArea: number;
  finEfficiency: number;
  /** W */
  heat: number;
  /** What `heat` leaves out. */
  heatNote: string;
}

const HEAT_NOTE =
  'The heat is an estimate that ignores the gaps between fins, so it overrates crowded ones. A heat study with air does not.';

/** Throws an InputError if the design has no part. */
export async function measure(elements: readonly Element[], settings: MeasureSettings = {}): Promise<Measurements> {
  return measurePart(await buildPart(elements, settings), elements, settings);
}

export function measurePart(part: Part, elements: readonly Element[], settings: MeasureSettings): Measurements {
  const { units = 'mm', quality = 'fine' } = settings;
  const metre = MILLIMETRES_PER_UNIT[units] / 1000;
  const material = materialOf(settings.material);
  const cooling = { ...DEFAULT_COOLING, ...settings.cooling };
  const moments = momentsOf(part);
  const { adds } = solidsOf(elements);
  const axis = axisOf(adds, moments);
  const areas = cooledAreas(
    part,
    (cooling.convection / material.conductivity) * metre,
    SEGMENTS[quality],
    settings.part,
  );
  const mass = material.density * part.volume * metre ** 3;
  const toInertia = material.density * metre ** 5;
  const bounds = withTrueCurves(moments.bounds, adds, SEGMENTS[quality]);
  const size = distance(bounds.min, bounds.max);
  const place = (point: Vector): Vector => point.map((value) => rounded(value, size)) as Vector;
  const largestMoment = Math.max(...moments.inertia.flat()) * toInertia;
  return {
    units,
    volume: rounded(part.volume),
    area: rounded(part.area),
    centroid: place(moments.centroid),
    bounds: { min: place(bounds.min), max: place(bounds.max) },
    bodies: part.bodies,
    material,
    mass: rounded(mass),
    inertia: moments.inertia.map((row) => row.map((value) => rounded(value * toInertia, largestMoment))) as Matrix3,
    axis: { origin: place(axis.origin), direction: axis.direction.map((value) => rounded(value, 1)) as Vector },
    axialMoment: rounded(momentAbout(axis, moments) * toInertia),
    imbalance: rounded(mass * rounded(eccentricityOf(axis, moments), size) * metre * 1e6),
    spokeSection: rounded(leastSpokeSection(adds, axis, SEGMENTS[quality], settings.part)),
    cooling,
    exposedArea: rounded(areas.exposed),
    finEfficiency: rounded(areas.finEfficiency),
    heat: rounded(cooling.convection * cooling.temperatureRise * areas.effective * metre ** 2),
    heatNote: HEAT_NOTE,
  };
}

/** To the sixth digit of `scale`: the kernel's corners hold no more. */
export function rounded(value: number, scale = value): number {
  if (!scale) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(scale))) - 5);
  return Number((Math.round(value / step) * step).toPrecision(14)) + 0;
}
