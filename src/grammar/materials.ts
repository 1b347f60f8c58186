/** What a part is made of, and how it is cooled: the document's `material` and `cooling`. */
import { InputError } from './problem.ts';

export interface Material {
  /** kg/m³ */
  density: number;
  /** W/(m·K) */
  conductivity: number;
}

/** Typical values at room temperature. Alloys and grades differ, so a document may give its own numbers instead. */
export const MATERIALS = {
  aluminium: { density: 2700, conductivity: 167 },
  'cast-aluminium': { density: 2680, conductivity: 151 },
  magnesium: { density: 1810, conductivity: 72 },
  steel: { density: 7850, conductivity: 50 },
  'stainless-steel': { density: 8000, conductivity: 16 },
  'cast-iron': { density: 7200, conductivity: 50 },
  titanium: { density: 4430, conductivity: 6.7 },
  copper: { density: 8940, conductivity: 390 },
  brass: { density: 8500, conductivity: 115 },
  pla: { density: 1240, conductivity: 0.13 },
  abs: { density: 1050, conductivity: 0.17 },
  wood: { density: 700, conductivity: 0.16 },
  concrete: { density: 2400, conductivity: 1.7 },
} as const satisfies Record<string, Material>;

export type MaterialName = keyof typeof MATERIALS;
export const MATERIAL_NAMES = Object.keys(MATERIALS) as MaterialName[];
export const DEFAULT_MATERIAL: MaterialName = 'aluminium';

export function materialOf(written: string | Material = DEFAULT_MATERIAL): Material & { name: string } {
  if (typeof written !== 'string') return { name: 'custom', ...written };
  if (Object.hasOwn(MATERIALS, written)) return { name: written, ...MATERIALS[written as MaterialName] };
  throw new InputError([{ key: 'material', message: `must be one of ${MATERIAL_NAMES.join(', ')}` }]);
}

export interface Cooling {
  /** The heat transfer coefficient, W/(m²·K). */
  convection: number;
  /** Of the base above the air, K. */
  temperatureRise: number;
}

export const DEFAULT_COOLING: Cooling = { convection: 25, temperatureRise: 50 };
