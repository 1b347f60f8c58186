/** Choosing, applying and running. */
import type { Move } from '../../../grammar/document.ts';
import { notify } from '../../services/notices.ts';
import { sameJson } from '../engine/same-json.ts';
import type { RunMove, StripKind } from '../workspace/choice.ts';
import { currentWorkspace } from '../workspace/studio.ts';
import { currentChecked, currentMoves, currentProject } from './editing.ts';
import { goOnWith, movesOnShow, setMoves, stepBack } from './moves.ts';

export const LARGEST_SEED = 2 ** 32 - 1;

/** Opens the rule in the editor and previews it, at `match` if one is given. */
export function chooseRule(rule: string, match: string | null = null, values: Record<string, number> = {}): void {
  const { editor, choice } = currentWorkspace();
  const place = currentChecked().grammar.rules.findIndex(({ name }) => name === rule);
  if (place >= 0 && place !== editor.getState().rule) editor.showRule(place);
  choice.setState({ rule, match, values, previewing: true });
}

export function explainRule(rule: string): void {
  chooseRule(rule);
  currentWorkspace().choice.setState({ explaining: true });
}

export const stopPreviewing = (): void => currentWorkspace().choice.setState({ previewing: false, explaining: false });

export const showStrip = (strip: StripKind | null): void => currentWorkspace().choice.setState({ strip });

export function applyChosen(): void {
  const { document, derivation, choice } = currentWorkspace();
  derivation.enqueue(async () => {
    const { project } = document;
    const { step } = derivation.getState();
    const { request } = choice;
    const proposal = await derivation.ask('action', (session) => session.propose(step, request));
    if (project !== currentProject()) return;
    choice.setState({ previewing: true, explaining: proposal?.application === null });
    if (!proposal?.application || proposal.application.outcome.refusal) return;
    const { match, outcome } = proposal.application;
    goOnWith([...movesOnShow(), { kind: 'apply', rule: match.rule, match: match.key, values: outcome.values }]);
    // Values that the user set stay for the next application of the same rule.
    if (request.valuesBy === 'user' && choice.request.rule === match.rule) choice.setState({ values: request.values });
  });
}

export function stepMatch(by: 1 | -1): void {
  const { derivation, choice } = currentWorkspace();
  derivation.enqueue(async () => {
    const { step } = derivation.getState();
    const next = await derivation.ask('action', (session) => session.matchBeside(step, choice.request, by));
    if (next) choice.setState({ ...next, previewing: true });
  });
}

/** Previews the rule at a step where it matches. */
export function showMatchAt(step: number, rule: string): void {
  const { derivation, choice } = currentWorkspace();
  chooseRule(rule);
  choice.setState({ explaining: false });
  derivation.showStep(step);
}

/** A run that is still under way is not waited for: this one takes its place. */
export function run(): void {
  const { derivation } = currentWorkspace();
  const replace = (): void => {
    const { step, history, cancelled, busy } = derivation.getState();
    const atEnd = step === null && !history.broken;
    const all = currentMoves();
    const moves = !atEnd ? movesOnShow() : busy || cancelled === null ? all : all.slice(0, cancelled + 1);
    const before = atEnd && moves.at(-1)?.kind === 'run' ? moves.slice(0, -1) : moves;
    const [first, ...others] = offerSolutions(before);
    stopPreviewing();
    if (atEnd && cancelled === null && before !== moves && sameJson(moves[moves.length - 1], first)) {
      if (!others.length) notify('The same settings give the same design. Try another seed, or Continue.');
    } else goOnWith([...before, first]);
  };
  if (derivation.getState().progress) replace();
  else derivation.enqueue(replace);
}

function offerSolutions(before: Move[]): RunMove[] {
  const { choice } = currentWorkspace();
  const move = choice.runMove;
  const runs = Array.from({ length: choice.getState().solutions }, (_, k) => ({ ...move, seed: move.seed + k }));
  if (runs.length > 1) choice.setState({ offered: { before, runs }, strip: 'solutions' });
  return runs;
}

export function runWithNewSeed(): void {
  currentWorkspace().choice.setState(({ seed, solutions }) => ({ seed: seed + solutions }));
  run();
}

/** Runs on from the design on show, keeping the runs that led to it. */
export function continueRun(): void {
  const { derivation, choice } = currentWorkspace();
  derivation.enqueue(() => {
    stopPreviewing();
    goOnWith([...movesOnShow(), choice.runMove]);
  });
}

export const takeBack = (): void => currentWorkspace().derivation.enqueue(stepBack);

export const startOver = (): void => setMoves([]);
