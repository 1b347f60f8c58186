/** Edits of the derivation. Each is one undo step. */
import { movesUpTo } from '../../../engine/replay.ts';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import { firstFree } from '../edits/keys-and-names.ts';
import { currentWorkspace } from '../workspace/studio.ts';
import { currentChecked, currentMoves, currentProject, editProject } from './editing.ts';

const playedMoves = (): Move[] => currentMoves().slice(0, currentWorkspace().derivation.getState().history.ends.length);

/** The moves that give the design on show. */
export function movesOnShow(): Move[] {
  const { step, history } = currentWorkspace().derivation.getState();
  return step === null ? playedMoves() : movesUpTo(playedMoves(), history.ends, step);
}

export const unusedName = (stem: string, taken: readonly { name: string }[], from = 1): string =>
  firstFree(
    (number) => `${stem} ${number}`,
    taken.map(({ name }) => name),
    from,
  );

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
  const { step, history } = currentWorkspace().derivation.getState();
  const leavesMoves = step !== null || history.broken !== null;
  if (leavesMoves) addBranch(null, moves);
  else setMoves(moves);
}

export function stepBack(): void {
  const { history } = currentWorkspace().derivation.getState();
  if (history.applied) setMoves(movesUpTo(playedMoves(), history.ends, history.applied - 1));
}

export const dropUnplayedMoves = (): void => setMoves(playedMoves());

export const dropMove = (place: number): void => setMoves(currentMoves().toSpliced(place, 1));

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
  if (currentProject().branches.length < 2) return;
  editProject((project) => {
    project.branches.splice(project.branch, 1);
    project.branch = Math.max(0, project.branch - 1);
  });
}

/** Makes an edit that renames a rule's variable or element, and keeps the values chosen under its old name. */
export function renameWithValues(
  rule: number | null,
  from: string,
  to: string,
  rename: (document: GrammarDocument) => void,
): void {
  const ruleName = currentChecked().grammar.rules[rule ?? -1]?.name;
  const renamed = (name: string): string => (name.split(/[.[]/)[0] === from ? to + name.slice(from.length) : name);
  editProject(({ document, branches }) => {
    rename(document);
    for (const move of branches.flatMap((branch) => branch.moves)) {
      if (move.kind === 'apply' && move.rule === ruleName)
        move.values = Object.fromEntries(Object.entries(move.values).map(([name, value]) => [renamed(name), value]));
    }
  });
}
