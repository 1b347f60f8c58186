/** The measurements as one flat table of numbers, to sort, plot and name in goals. It loads no kernel. */
import { tidy } from '../geometry/tolerance.ts';
import type { Units } from '../grammar/document.ts';
import type { Measurements } from './measure.ts';

export interface Quantity {
  label: string;
  /** Empty for a pure number. */
  unit(units: Units): string;
  of(measurements: Measurements): number;
}

const length = (units: Units): string => units;
const area = (units: Units): string => `${units}²`;
const inertia = (): string => 'kg·m²';

const sizeAlong = (axis: number, label: string): Quantity => ({
  label,
  unit: length,
  of: ({ bounds }) => tidy(bounds.max[axis] - bounds.min[axis]),
});

export const QUANTITIES = {
  mass: { label: 'Mass', unit: () => 'kg', of: (m) => m.mass },
  volume: { label: 'Volume', unit: (units) => `${units}³`, of: (m) => m.volume },
  area: { label: 'Area', unit: area, of: (m) => m.area },
  bodies: { label: 'Bodies', unit: () => '', of: (m) => m.bodies },
  sizeX: sizeAlong(0, 'Size in x'),
  sizeY: sizeAlong(1, 'Size in y'),
  sizeZ: sizeAlong(2, 'Size in z'),
  centroidX: { label: 'Centroid x', unit: length, of: (m) => m.centroid[0] },
  centroidY: { label: 'Centroid y', unit: length, of: (m) => m.centroid[1] },
  centroidZ: { label: 'Centroid z', unit: length, of: (m) => m.centroid[2] },
  inertiaX: { label: 'Inertia about x', unit: inertia, of: (m) => m.inertia[0][0] },
  inertiaY: { label: 'Inertia about y', unit: inertia, of: (m) => m.inertia[1][1] },
  inertiaZ: { label: 'Inertia about z', unit: inertia, of: (m) => m.inertia[2][2] },
  axialMoment: { label: 'Moment about the axis', unit: inertia, of: (m) => m.axialMoment },
  imbalance: { label: 'Static imbalance', unit: () => 'g·mm', of: (m) => m.imbalance },
  spokeSection: { label: 'Least spoke section', unit: area, of: (m) => m.spokeSection },
  heat: { label: 'Heat shed', unit: () => 'W', of: (m) => m.heat },
  finEfficiency: { label: 'Fin efficiency', unit: () => '', of: (m) => m.finEfficiency },
  exposedArea: { label: 'Exposed area', unit: area, of: (m) => m.exposedArea },
} as const satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof QUANTITIES;
const QUANTITY_NAMES = Object.keys(QUANTITIES) as QuantityName[];

export function quantitiesOf(measurements: Measurements): Record<QuantityName, number> {
  const entries = QUANTITY_NAMES.map((name) => [name, QUANTITIES[name].of(measurements)]);
  return Object.fromEntries(entries) as Record<QuantityName, number>;
}
