import { create } from 'zustand';
import type { Move, WrittenStage } from '../../../grammar/document.ts';
import { LIMITS } from '../../../grammar/limits.ts';
import { preferences } from '../../services/preferences.ts';
import type { Chooser } from '../engine/proposal.ts';

export type RunMove = Extract<Move, { kind: 'run' }>;

/** Which rules a run takes: as the grammar's stages say, all in turn, all at random, or the open one alone. */
export type RuleOrder = 'stages' | 'list' | 'random' | 'open';

interface RunSettings {
  seed: number;
  /** Undefined leaves the number to the stages. */
  steps: number | undefined;
  rules: RuleOrder;
  solutions: number;
  elementLimit: number;
  ruleBy: Chooser;
  matchBy: Chooser;
  valuesBy: Chooser;
}

export const useRunSettings = create<RunSettings>(() => ({
  seed: 1,
  steps: undefined,
  rules: 'stages',
  solutions: 1,
  elementLimit: Number(preferences.getItem('elementLimit')) || LIMITS.elements,
  ruleBy: 'user',
  matchBy: 'user',
  valuesBy: 'user',
}));

export function setElementLimit(elementLimit: number): void {
  preferences.setItem('elementLimit', String(elementLimit));
  useRunSettings.setState({ elementLimit });
}

export function runMove(openRule: string | null): RunMove {
  const { seed, steps, rules } = useRunSettings.getState();
  const stage: WrittenStage | false =
    rules === 'open' ? openRule !== null && { rules: [openRule] } : rules !== 'stages' && { order: rules };
  return { kind: 'run', seed, ...(steps !== undefined && { steps }), ...(stage && { stages: [stage] }) };
}

/** Makes the settings those of a run that is on show. */
export function adoptRun({ seed, steps, stages }: RunMove): void {
  const [{ order, rules } = {}] = stages ?? [];
  const taken = rules?.length === 1 ? 'open' : order === 'list' || order === 'random' ? order : 'stages';
  useRunSettings.setState({ seed, steps, rules: taken });
}
