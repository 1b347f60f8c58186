/** What a part is made of, and how it is cooled: the document's `material` and `cooling`. */
import { InputError } from './problem.ts';

export interface Material {
  /** kg/m³ */
  density: number;
  /** W/(m·K) */
  conductivity: number;
  /** MPa */
  youngsModulus?: number;
  poissonsRatio?: number;
  /** MPa */
  yieldStrength?: number;
}

const typical = (
  density: number,
  conductivity: number,
  youngsModulus: number,
  poissonsRatio: number,
  yieldStrength: number,
): Required<Material> => ({ density, conductivity, youngsModulus, poissonsRatio, yieldStrength });

/** Typical values at room temperature. Alloys and grades differ, so a document may give its own numbers instead. */
export const MATERIALS = {
  aluminium: typical(2700, 167, 68900, 0.33, 276), // 6061-T6
  'cast-aluminium': typical(2680, 151, 72400, 0.33, 186), // A356-T6, permanent mould
  magnesium: typical(1810, 72, 45000, 0.35, 150), // AZ91D, die cast
  steel: typical(7850, 50, 210000, 0.3, 235), // S235
  'stainless-steel': typical(8000, 16, 193000, 0.29, 215), // 304, annealed
  'cast-iron': typical(7200, 50, 110000, 0.26, 165), // EN-GJL-250, by its 0.1% proof stress
  titanium: typical(4430, 6.7, 113800, 0.342, 880), // Ti-6Al-4V, annealed
  copper: typical(8940, 390, 117000, 0.34, 69), // C11000, annealed
  brass: typical(8500, 115, 97000, 0.31, 124), // C36000, annealed
  pla: typical(1240, 0.13, 3500, 0.36, 50), // Solid
  abs: typical(1050, 0.17, 2200, 0.35, 40), // Solid
  wood: typical(700, 0.16, 12000, 0.35, 50), // Oak along the grain, by its crushing strength
  concrete: typical(2400, 1.7, 33000, 0.2, 2.9), // C30/37, by its tensile strength
};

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
