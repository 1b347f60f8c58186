/** Reading, editing and selecting in the open workspace. */
import type { Project } from '../../../grammar/archive.ts';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import { dismiss, notify } from '../../services/notices.ts';
import type { Side } from '../edits/selection.ts';
import { type Checked, movesOf } from '../workspace/document.ts';
import { currentWorkspace } from '../workspace/studio.ts';

export const currentProject = (): Project => currentWorkspace().document.project;
export const currentChecked = (): Checked => currentWorkspace().document.checked;
export const currentMoves = (): Move[] => movesOf(currentProject());

/** Edits that follow each other closely under one `gesture` name, as in a drag, are one undo step. */
export function editProject(change: (project: Project) => void, gesture?: string): void {
  currentWorkspace().document.edit(change, gesture);
}

export function editDocument(change: (document: GrammarDocument) => void, gesture?: string): void {
  editProject((project) => change(project.document), gesture);
}

export const undo = (): void => currentWorkspace().document.undo();
export const redo = (): void => currentWorkspace().document.redo();

export const showRule = (rule: number | null): void => currentWorkspace().editor.showRule(rule);
export const select = (side: Side, indexes: number[]): void => currentWorkspace().editor.select(side, indexes);

/** Tells of the edit just made, and offers to take it back for as long as it is the last. */
export function notifyWithUndo(message: string): void {
  const { document, lifetime } = currentWorkspace();
  const notice = notify(message, { action: { label: 'Undo', run: () => document.undo() } });
  const stopWatching = document.subscribe(withdraw);
  lifetime.addEventListener('abort', withdraw);

  function withdraw(): void {
    dismiss(notice);
    stopWatching();
    lifetime.removeEventListener('abort', withdraw);
  }
}
