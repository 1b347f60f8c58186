/** What the colours and the deflection of a solution stand for, as the user has chosen. */
import type { Vector } from '../../../../geometry/frame.ts';
import type { Deflection, ViewState } from '../state/view.ts';
import { rough } from '../state/wording.ts';
import type { Triangles } from '../workers/drawn-surface.ts';
import type { Solved } from '../workers/solver.worker.ts';
import type { Palette } from './colors.ts';

export interface Plotted {
  title: string;
  note?: string;
  unit: string;
  low: number;
  high: number;
  /** Whether a sharp corner may show more than `high`. */
  isCapped: boolean;
  palette: Palette;
  /** The names of the quantities that colour and that move the surface. */
  color: string;
  motion: string | null;
  /** What the motion is multiplied by. */
  factor: number;
  /** Where the greatest value is; null to look for it on the surface. */
  peak: Vector | null;
}

/** Triangles with one value and perhaps one motion at each corner. */
export interface Painted extends Pick<Triangles, 'positions' | 'normals'> {
  values?: Float32Array;
  motions?: Float32Array;
}

/** As a share of the part's size. */
const SEEN_DEFLECTION = 0.04;

/** The nearest below of 1, 2, 5, 10, 20 and so on. */
function roundFactor(factor: number): number {
  const power = 10 ** Math.floor(Math.log10(factor));
  return power * ([5, 2].find((step) => step * power <= factor) ?? 1);
}

function factorFor(deflection: Deflection, seen: number): number {
  if (deflection === 'none' || !Number.isFinite(seen)) return 0;
  return deflection === 'true' ? 1 : Math.max(1, roundFactor(deflection === 'more' ? 4 * seen : seen));
}

type Choices = Pick<ViewState, 'quantity' | 'mode' | 'deflection' | 'rainbow'>;

export function plottedOf({ results, size }: Solved, choices: Choices, units: string): Plotted {
  const { quantity, deflection, rainbow } = choices;
  const seen = SEEN_DEFLECTION * size;
  const common = { low: 0, isCapped: false, peak: null, palette: rainbow ? 'turbo' : 'viridis' } as const;
  if (results.type === 'heat') {
    const { minTemperature: low, maxTemperature: high, maxTemperatureAt: peak } = results;
    const palette = rainbow ? 'turbo' : 'plasma';
    const still = { motion: null, factor: 0 };
    return { ...common, ...still, title: 'Temperature', unit: '°C', low, high, peak, palette, color: 'temperature' };
  }
  if (results.type === 'modes') {
    const mode = Math.min(choices.mode, results.frequencies.length - 1);
    const name = `mode ${mode + 1}`;
    const words = { title: `Mode ${mode + 1}`, note: `${rough(results.frequencies[mode])} Hz`, unit: '' };
    return { ...common, ...words, high: 1, color: name, motion: name, factor: seen };
  }
  const moved = { ...common, motion: 'displacement', factor: factorFor(deflection, seen / results.maxDisplacement) };
  if (quantity === 'displacement')
    return { ...moved, title: 'Displacement', unit: units, high: results.maxDisplacement, color: quantity };
  const { maxStress: high, maxStressAt: peak, singular: isCapped } = results;
  return { ...moved, title: 'Stress', note: 'von Mises', unit: 'MPa', high, peak, isCapped, color: quantity };
}

export function paint({ positions, normals, quantities }: Triangles, color: string, motion: string | null): Painted {
  const [shown, moving] = [color, motion].map((wanted) => quantities.find(({ name }) => name === wanted));
  const all = shown?.values;
  const values =
    all && shown.components === 3
      ? new Float32Array(all.length / 3).map((_, k) => Math.hypot(all[3 * k], all[3 * k + 1], all[3 * k + 2]))
      : all;
  return { positions, normals, values, motions: moving?.values };
}

/** With enough digits to tell the steps of the scale apart. */
export function valueText({ low, high }: Plotted, value: number): string {
  if (!low) return rough(value);
  return value.toFixed(Math.min(4, Math.max(1, 1 - Math.floor(Math.log10(high - low || 1)))));
}
