/** Edits of the derivation. Each is one undo step. */
import { movesUpTo } from '../../engine/replay.ts';
import type { Move } from '../../grammar/document.ts';
import { editProject, useDocument } from '../state/document-store.ts';
import { movesNow, useDerivation } from './derivation-store.ts';

const playedMoves = (): Move[] => movesNow().slice(0, useDerivation.getState().history.ends.length);

/** The moves that give the design on show. */
export function movesOnShow(): Move[] {
  const { step, history } = useDerivation.getState();
  return step === null ? playedMoves() : movesUpTo(playedMoves(), history.ends, step);
}

export function unusedName(stem: string, taken: readonly { name: string }[], from = 1): string {
  let number = from;
  while (taken.some(({ name }) => name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function addBranch(name: string | null, moves: Move[]): void {
  editProject((project) => {
    const taken = project.branches.some((branch) => branch.name === name);
    const unique = name === null || taken ? unusedName(name ?? 'Branch', project.branches, 2) : name;
    project.branch = project.branches.push({ name: unique, moves }) - 1;
  });
}

export function setMoves(moves: Move[], gesture?: string): void {
  editProject((project) => {
    project.branches[project.branch].moves = moves;
  }, gesture);
}

/** Goes on from the design on show. From an earlier step, or before moves that no longer fit, that is a new branch. */
export function goOnWith(moves: Move[]): void {
  const { step, history } = useDerivation.getState();
  const leavesMoves = step !== null || history.broken !== null;
  if (leavesMoves) addBranch(null, moves);
  else setMoves(moves);
}

export function stepBack(): void {
  const { history } = useDerivation.getState();
  if (history.applied) setMoves(movesUpTo(playedMoves(), history.ends, history.applied - 1));
}

export const dropUnplayedMoves = (): void => setMoves(playedMoves());

export const dropMove = (place: number): void => setMoves(movesNow().toSpliced(place, 1));

export function switchBranch(place: number): void {
  editProject((project) => {
    project.branch = place;
  });
}

export function renameBranch(name: string): void {
  editProject((project) => {
    project.branches[project.branch].name = name;
  });
}

export function deleteBranch(): void {
  if (useDocument.getState().project.branches.length < 2) return;
  editProject((project) => {
    project.branches.splice(project.branch, 1);
    project.branch = Math.max(0, project.branch - 1);
  });
}
