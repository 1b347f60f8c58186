/** Applying and running. Each action waits for those before it, so quick clicks all count. */
import { create } from 'zustand';
import type { Move } from '../../../grammar/document.ts';
import { InputError } from '../../../grammar/problem.ts';
import { notify, reportError } from '../../widgets/controls/index.ts';
import { sameJson } from '../engine/same-json.ts';
import { chooseRule, NO_CHOICE, openRuleName, requestNow, stopPreviewing, useChoice } from '../workspace/choice.ts';
import { derived, engine, movesNow, showStep, useDerivation } from '../workspace/derivation.ts';
import { useDocument } from '../workspace/document.ts';
import { useEditor } from '../workspace/editor.ts';
import { adoptRun, type RunMove, runMove, useRunSettings } from '../workspace/run-settings.ts';
import { goOnWith, movesOnShow, setMoves, stepBack } from './moves.ts';

/** The derivations that the last run of several solutions offers. */
export const useSolutions = create<{ before: Move[]; runs: RunMove[] }>(() => ({ before: [], runs: [] }));

let turn: Promise<unknown> = Promise.resolve();

function inTurn(action: () => unknown): void {
  const { opened } = useDocument.getState();
  turn = turn
    .then(derived)
    .then(() => {
      const { failure } = useDerivation.getState();
      if (failure) throw new InputError(failure);
      return opened === useDocument.getState().opened && action();
    })
    .catch(reportError);
}

export function applyChosen(): void {
  inTurn(async () => {
    const { project } = useDocument.getState();
    const { step } = useDerivation.getState();
    const request = requestNow();
    const proposal = await engine.ask('action', (session) => session.propose(step, request));
    if (project !== useDocument.getState().project) return;
    useChoice.setState({ previewing: true, explaining: proposal?.application === null });
    if (!proposal?.application || proposal.application.outcome.refusal) return;
    const { match, outcome } = proposal.application;
    goOnWith([...movesOnShow(), { kind: 'apply', rule: match.rule, match: match.key, values: outcome.values }]);
    // Values that the user set stay for the next application of the same rule.
    if (request.valuesBy === 'user' && requestNow().rule === match.rule) useChoice.setState({ values: request.values });
  });
}

export function stepMatch(by: 1 | -1): void {
  inTurn(async () => {
    const { step } = useDerivation.getState();
    const next = await engine.ask('action', (session) => session.matchBeside(step, requestNow(), by));
    if (next) useChoice.setState({ ...next, previewing: true });
  });
}

/** Previews the rule at a step where it matches. */
export function showMatchAt(step: number, rule: string): void {
  chooseRule(rule);
  useChoice.setState({ explaining: false });
  showStep(step);
}

/** A run that is still under way is not waited for: this one takes its place. */
export function run(): void {
  const replace = (): void => {
    const { step, history, cancelled, busy } = useDerivation.getState();
    const atEnd = step === null && !history.broken;
    const moves = !atEnd ? movesOnShow() : busy || cancelled === null ? movesNow() : movesNow().slice(0, cancelled + 1);
    const before = atEnd && moves.at(-1)?.kind === 'run' ? moves.slice(0, -1) : moves;
    const [first, ...others] = offerSolutions(before);
    stopPreviewing();
    if (atEnd && cancelled === null && before !== moves && sameJson(moves[moves.length - 1], first)) {
      if (!others.length) notify('The same settings give the same design. Try another seed, or Continue.');
    } else goOnWith([...before, first]);
  };
  if (useDerivation.getState().progress) replace();
  else inTurn(replace);
}

function offerSolutions(before: Move[]): RunMove[] {
  const move = runMove(openRuleName());
  const runs = Array.from({ length: useRunSettings.getState().solutions }, (_, k) => ({
    ...move,
    seed: move.seed + k,
  }));
  if (runs.length > 1) {
    useSolutions.setState({ before, runs });
    useChoice.setState({ strip: 'solutions' });
  }
  return runs;
}

export function runWithNewSeed(): void {
  useRunSettings.setState(({ seed, solutions }) => ({ seed: seed + solutions }));
  run();
}

/** Runs on from the design on show, keeping the runs that led to it. */
export function continueRun(): void {
  inTurn(() => {
    stopPreviewing();
    goOnWith([...movesOnShow(), runMove(openRuleName())]);
  });
}

export const takeBack = (): void => inTurn(stepBack);

export const startOver = (): void => setMoves([]);

const lastRunIn = (moves: Move[]): RunMove | undefined => moves.findLast((move) => move.kind === 'run');

/** Forgets choices that an edit has made pointless. */
export function watchChoices(): void {
  let lastRun: RunMove | undefined;
  useDocument.subscribe(({ project, opened }, before) => {
    const { branches, branch, document } = before.project;
    if (opened !== before.opened) {
      useChoice.setState({ ...NO_CHOICE, previewing: false, explaining: false, strip: null });
      useSolutions.setState({ before: [], runs: [] });
      useRunSettings.setState({ seed: 1, steps: undefined, rules: 'stages', solutions: 1 });
    } else if (movesNow() !== branches[branch].moves) {
      useChoice.setState(NO_CHOICE);
      useEditor.setState({ picked: [] });
    } else if (project.document !== document) useChoice.setState({ rule: null, values: {} });
    const run = lastRunIn(movesNow());
    if (run && (run !== lastRun || opened !== before.opened)) adoptRun(run);
    lastRun = run;
  });
  useEditor.subscribe(({ rule }, before) => {
    if (rule !== before.rule) useChoice.setState({ ...NO_CHOICE, previewing: rule !== null, explaining: false });
  });
}
