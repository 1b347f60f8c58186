/** Dry air at sea level, at the mean of the wall's temperature and its own. All correlations work in SI units. */

export interface Film {
  kelvin: number;
  /** W/(m·K) */
  conductivity: number;
  /** Kinematic, in m²/s. */
  viscosity: number;
  prandtl: number;
  /** ρ cp, in J/(m³·K). */
  capacity: number;
  /** g β |ΔT|, in m/s². */
  buoyancy: number;
  /** Whether the wall is warmer than the air. */
  rises: boolean;
}

export const ZERO_CELSIUS = 273.15;
const GRAVITY = 9.80665;
const PRESSURE = 101325;
const GAS_CONSTANT = 287.05;
/** A wall at the air's own temperature would have no coefficient, and the solver nothing to start from. */
const LEAST_EXCESS = 0.01;

/** A rigid diatomic gas, with the vibration of its molecules at their mean characteristic temperature. */
function specificHeat(kelvin: number): number {
  const vibration = (level: number): number => (level / kelvin / 2 / Math.sinh(level / kelvin / 2)) ** 2;
  return GAS_CONSTANT * (3.5 + 0.78 * vibration(3390) + 0.21 * vibration(2270));
}

/** Viscosity and conductivity follow the U.S. Standard Atmosphere (1976). Temperatures are in °C. */
export function filmAt(wall: number, ambient: number): Film {
  const kelvin = Math.min(2000, Math.max(100, (wall + ambient) / 2 + ZERO_CELSIUS));
  const density = PRESSURE / (GAS_CONSTANT * kelvin);
  const viscosity = (1.458e-6 * kelvin ** 1.5) / (kelvin + 110.4) / density;
  const conductivity = (2.64638e-3 * kelvin ** 1.5) / (kelvin + 245.4 * 10 ** (-12 / kelvin));
  const capacity = density * specificHeat(kelvin);
  return {
    kelvin,
    conductivity,
    viscosity,
    prandtl: (viscosity * capacity) / conductivity,
    capacity,
    buoyancy: (GRAVITY * Math.max(LEAST_EXCESS, Math.abs(wall - ambient))) / kelvin,
    rises: wall >= ambient,
  };
}

export const rayleighOf = ({ buoyancy, viscosity, prandtl }: Film, length: number): number =>
  (buoyancy * length ** 3 * prandtl) / viscosity ** 2;

export const reynoldsOf = ({ viscosity }: Film, speed: number, length: number): number => (speed * length) / viscosity;
