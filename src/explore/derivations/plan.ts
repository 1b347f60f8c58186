/**
 * A derivation in a form that survives being changed. It names matches by where they lie, not by their elements,
 * so after an earlier application is redrawn or undone, the later ones still find their places.
 */
import type { FreeValue } from '../../engine/results.ts';
import { openStage, type ResolvedStage, resolveStages } from '../../engine/stages.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Values } from './values.ts';

/** What is meant for one application. What it leaves out, or what no longer fits, is drawn at random. */
export interface Choice {
  rule?: string;
  /** The transformation of the match. */
  at?: number[];
  values?: Values;
  ranges?: FreeValue[];
  /** Whether another rule or match could have been taken. */
  open?: boolean;
}

export interface StagePlan {
  choices: Choice[];
  /** The stage ends after this many steps, if not by itself. */
  steps: number;
}

export interface Plan {
  /** Whether it keeps to the grammar's stages. */
  staged: boolean;
  stages: StagePlan[];
}

/** The grammar's own stages, or else one in which any enabled rule may come anywhere. */
export const stagesFor = (grammar: Grammar, staged: boolean): ResolvedStage[] =>
  staged ? resolveStages(grammar) : [openStage(grammar)];
