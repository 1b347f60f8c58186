import { RADIANS_PER_DEGREE } from '../geometry/frame.ts';

export const UNIT_NAMES = ['mm', 'cm', 'm', 'in'] as const;
export type Units = (typeof UNIT_NAMES)[number];
export type Quantity = 'length' | 'angle';

export const MILLIMETRES_PER_UNIT: Record<Units, number> = { mm: 1, cm: 10, m: 1000, in: 25.4 };

export interface Unit {
  quantity: Quantity;
  /** In millimetres or degrees. */
  size: number;
}

const spelled = (quantity: Quantity, size: number, names: string): [string, Unit][] =>
  names.split(' ').map((name) => [name, { quantity, size }]);

const UNITS = new Map([
  ...spelled('length', 0.001, 'um µm μm'),
  ...spelled('length', 1, 'mm millimetre millimetres millimeter millimeters'),
  ...spelled('length', 10, 'cm centimetre centimetres centimeter centimeters'),
  ...spelled('length', 1000, 'm metre metres meter meters'),
  ...spelled('length', 25.4, 'in inch inches ″'),
  ...spelled('length', 304.8, 'ft foot feet'),
  ...spelled('angle', 1, 'deg degree degrees °'),
  ...spelled('angle', 1 / RADIANS_PER_DEGREE, 'rad radian radians'),
]);

/** Single letters keep their case, so that `2 M` can read a parameter. */
export const unitNamed = (name: string): Unit | undefined => UNITS.get(name.length > 1 ? name.toLowerCase() : name);
