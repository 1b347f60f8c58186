/** What studies report. Lengths are in the grammar's units; all else is in N, MPa, J, Hz, W, kg and °C. */
import type { Vector } from '../../geometry/frame.ts';

interface Common {
  type: 'stress' | 'modes' | 'heat';
  /** What to know before trusting the numbers, in plain sentences. */
  notices: string[];
}

export interface StressResults extends Common {
  type: 'stress';
  maxDisplacement: number;
  /** von Mises. */
  maxStress: number;
  maxStressAt: Vector;
  /** Whether the peak is at a sharp inner edge or the edge of a support. */
  singular: boolean;
  /** If it is, the diameter of the ball in which the stress there is averaged. */
  averagedOver?: number;
  safetyFactor: number;
  strainEnergy: number;
  /** The supports' total force on the part. */
  reaction: Vector;
  /** By what share of the loads the reactions miss balancing them. */
  imbalance: number;
  probes: Record<string, { displacement: number; stress: number }>;
  /** Estimates of how far off a result may be, as shares of it. */
  error: { maxDisplacement: number; maxStress: number; strainEnergy: number };
}

export interface ModesResults extends Common {
  type: 'modes';
  frequencies: number[];
  /** An estimate of how much too high a frequency may be, as a share of it. */
  error: { frequencies: number };
}

export interface HeatResults extends Common {
  type: 'heat';
  maxTemperature: number;
  maxTemperatureAt: Vector;
  minTemperature: number;
  /** All that leaves to the air. */
  heat: number;
  /** By what share the heat that leaves misses that which enters. */
  imbalance: number;
  probes: Record<string, { temperature: number }>;
  /** Estimates of how far off a result may be: `heat` as a share of it, `temperature` in kelvin. */
  error: { heat: number; temperature: number };
}

export type PhysicsResults = StressResults | ModesResults | HeatResults;

export type StudyResults = PhysicsResults & {
  /** Absent if the material has no density. */
  mass?: number;
  /** How many cells and unknowns the last solve had. */
  cells: number;
  unknowns: number;
};
