/** A document's `studies`. `N` is a number as the file has it, or, once checked, a plain number. */

export const STUDY_TYPES = ['stress', 'modes', 'heat'] as const;
export const SUPPORT_TYPES = ['fixed', 'sliding'] as const;
export const DEFAULT_MODE_COUNT = 6;

export type Triple<N> = [x: N, y: N, z: N];

/** The part's surface in or on the solids of a label; with `face`, only these named faces of them. */
export interface Region {
  on: string;
  face?: string | string[];
}

export interface Support extends Region {
  type: (typeof SUPPORT_TYPES)[number];
}

export type StressLoad<N = number> =
  | (Region & { force: Triple<N> })
  | (Region & { moment: Triple<N> })
  | (Region & { pressure: N })
  /** A force that pushes only where the surface faces it, fading out over `arc` degrees in all [180]. */
  | (Region & { bearing: Triple<N>; arc?: N })
  | { acceleration: Triple<N> }
  | { spin: N };

export type HeatLoad<N = number> =
  | (Region & { temperature: N })
  | (Region & { power: N })
  | (Region & { insulated: true })
  | (Partial<Region> & { convection: N; ambient: N })
  | (Partial<Region> & { air: Triple<N>; ambient: N });

export interface StressStudy<N = number> {
  name: string;
  type: 'stress';
  supports: Support[];
  loads: StressLoad<N>[];
  /** The diameter of the ball in which a stress with no finite value is averaged. */
  averageOver?: N;
}

export interface ModesStudy<N = number> {
  name: string;
  type: 'modes';
  count: N;
  supports: Support[];
}

export interface HeatStudy<N = number> {
  name: string;
  type: 'heat';
  loads: HeatLoad<N>[];
}

export type Study<N = number> = StressStudy<N> | ModesStudy<N> | HeatStudy<N>;
