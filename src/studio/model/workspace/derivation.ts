/** The current working shape: the open project's moves, played again in a worker whenever the project changes. */
import { create } from 'zustand';
import { type PackedDesign, pack } from '../../../geometry/packed.ts';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import { InputError } from '../../../grammar/problem.ts';
import { preferences } from '../../services/preferences.ts';
import { EngineClient } from '../engine/engine-client.ts';
import type { History, Progress } from '../engine/playback.ts';
import type { MatchCount, Step } from '../engine/session.ts';
import { useDocument } from './document.ts';
import { useRunSettings } from './run-settings.ts';

/** More than this many elements would stall the page while they are drawn. */
const DRAW_LIMIT = 200_000;
/** Quicker derivations show no progress. */
const QUIET_MS = 300;
const SCRUB_REST_MS = 150;

interface DerivationState {
  /** The design at `step`; past DRAW_LIMIT, only its oldest elements. */
  design: PackedDesign;
  size: number;
  /** Which opening of a project `design` belongs to. */
  opened: number;
  /** The rule of the application that gave `design`. */
  rule: string | null;
  history: History;
  step: Step;
  /** Whether the timeline is still moving, so that nothing is known yet of the matches at `step`. */
  scrubbing: boolean;
  /** Counts the designs that have come to rest: answers about an earlier one are out of date. */
  revision: number;
  matchCounts: ReadonlyMap<string, MatchCount>;
  busy: boolean;
  progress: Progress | null;
  /** The place of the move that was cancelled. It and those after it are not played. */
  cancelled: number | null;
  failure: string | null;
  drawAll: boolean;
}

const NOTHING = {
  design: pack([]),
  size: 0,
  rule: null,
  history: { applied: 0, ends: [], reports: [], uses: new Map(), broken: null },
  matchCounts: new Map(),
} satisfies Partial<DerivationState>;

export const useDerivation = create<DerivationState>(() => ({
  ...NOTHING,
  opened: 0,
  step: null,
  scrubbing: false,
  revision: 0,
  busy: false,
  progress: null,
  cancelled: null,
  failure: null,
  drawAll: false,
}));

const { getState, setState } = useDerivation;
let request = 0;
let latest: Progress | null = null;
let quiet: ReturnType<typeof setTimeout> | undefined;
let rest: ReturnType<typeof setTimeout> | undefined;

export const engine = new EngineClient((progress) => {
  if (!getState().busy) return;
  latest = progress;
  // By a timer, since a single step may take long without another word from the worker.
  if (getState().progress) showProgress();
  else quiet ??= setTimeout(showProgress, QUIET_MS);
});

function showProgress(): void {
  // If this run takes the tab down with it, the next visit must not start it again unasked.
  if (getState().progress?.move !== latest?.move)
    preferences.setItem('unfinished', latest ? `${latest.move}:${documentNow().name}` : '');
  setState({ progress: latest });
}

function endProgress(): void {
  clearTimeout(quiet);
  quiet = undefined;
  latest = null;
  showProgress();
}

const documentNow = (): GrammarDocument => useDocument.getState().project.document;

export function movesNow(): Move[] {
  const { branches, branch } = useDocument.getState().project;
  return branches[branch].moves;
}

function finish(change: Partial<DerivationState>): void {
  endProgress();
  setState({ ...change, busy: false });
}

async function show(): Promise<void> {
  const mine = ++request;
  const { opened } = useDocument.getState();
  clearTimeout(rest);
  setState({ busy: true });
  try {
    const { step, drawAll } = getState();
    const shown = await engine.ask('design', (session) => session.show(step, drawAll ? undefined : DRAW_LIMIT));
    if (!shown || opened !== useDocument.getState().opened) return;
    endProgress();
    // An answer that is already out of date is still drawn, so that the design follows a drag.
    if (mine !== request) return setState({ ...shown, opened });
    finish({ ...shown, opened, failure: null, step: step !== null && step < shown.history.applied ? step : null });
    if (getState().scrubbing) rest = setTimeout(settle, SCRUB_REST_MS);
    else settle();
  } catch (error) {
    if (mine === request) finish({ ...NOTHING, opened, scrubbing: false, failure: (error as Error).message });
  }
}

function settle(): void {
  setState(({ revision }) => ({ revision: revision + 1, scrubbing: false }));
  countMatches().catch(() => setState({ matchCounts: new Map() }));
}

/** Rule by rule, so that a more urgent question need not wait for them all. */
async function countMatches(): Promise<void> {
  const mine = request;
  const { step } = getState();
  const names = await engine.ask('counts', (session) => session.enabledRules());
  const matchCounts = new Map<string, MatchCount>();
  for (const name of names ?? []) {
    const count = mine === request && (await engine.ask('counts', (session) => session.count(step, name)));
    if (!count) return;
    matchCounts.set(name, count);
  }
  if (names && mine === request) setState({ matchCounts });
}

function derive(): void {
  const { cancelled } = getState();
  const moves = cancelled === null ? movesNow() : movesNow().slice(0, cancelled);
  engine.use({ document: documentNow(), moves, elementLimit: useRunSettings.getState().elementLimit });
  void show();
}

/** The move that an earlier visit left running on this grammar, if one did. */
function takeUnfinishedMove(): number | null {
  const [, move, name] = preferences.getItem('unfinished')?.match(/^(\d+):(.*)$/s) ?? [];
  preferences.setItem('unfinished', '');
  return name === `${documentNow().name}` && Number(move) < movesNow().length ? Number(move) : null;
}

export function deriveOnEdits(): void {
  useDocument.subscribe(({ project, opened }, before) => {
    const earlier = before.project;
    if (opened !== before.opened) {
      const cancelled = before.opened === 0 ? takeUnfinishedMove() : null;
      setState({ ...NOTHING, step: null, cancelled, failure: null, drawAll: false });
    } else if (movesNow() !== earlier.branches[earlier.branch].moves) setState({ step: null, cancelled: null });
    else if (project.document !== earlier.document) setState({ cancelled: null });
    else return;
    derive();
  });
  useRunSettings.subscribe((settings, before) => settings.elementLimit !== before.elementLimit && deriveAgain());
  derive();
}

export function deriveAgain(): void {
  setState({ cancelled: null });
  derive();
}

export function cancelDerivation(): void {
  const { progress } = getState();
  if (!progress) return;
  engine.stop();
  endProgress();
  setState({ cancelled: progress.move });
  derive();
}

export function showStep(step: Step): void {
  setState({ step, scrubbing: true });
  void show();
}

export function drawEverything(): void {
  setState({ drawAll: true });
  void show();
}

/** Resolves once the design on show is that of the project as it stands. */
export function derived(): Promise<void> {
  return new Promise((resolve) => {
    if (!getState().busy) return resolve();
    const stop = useDerivation.subscribe(({ busy }) => {
      if (busy) return;
      stop();
      resolve();
    });
  });
}

/** The design on show with all its elements, also those too many to draw. */
export async function wholeDesign(): Promise<PackedDesign> {
  await derived();
  const { design, size, step } = getState();
  if (design.count === size) return design;
  const shown = await engine.ask('action', (session) => session.show(step));
  if (!shown) throw new InputError('The design changed meanwhile. Please try again.');
  return shown.design;
}
