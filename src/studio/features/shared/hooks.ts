/** The model as React sees it. */
import { useStore } from 'zustand';
import { subjectOf } from '../../model/commands/subject.ts';
import type { Subject } from '../../model/edits/subject.ts';
import { saving } from '../../model/files/autosave.ts';
import type { Checked } from '../../model/workspace/document.ts';
import { hasRole, LIVE_LIMIT, type Showing } from '../../model/workspace/part.ts';
import { settings } from '../../model/workspace/settings.ts';
import { studio } from '../../model/workspace/studio.ts';
import type { Workspace } from '../../model/workspace/workspace.ts';
import type { Store } from '../../services/state/store.ts';

interface StoreHook<State> {
  (): State;
  <Slice>(selector: (state: State) => Slice): Slice;
}

export const useWorkspace = (): Workspace => useStore(studio, (state) => state.workspace);

/** A hook that reads a store of the open workspace. */
export function workspaceHook<State>(storeOf: (workspace: Workspace) => Store<State>): StoreHook<State> {
  return ((selector = (state: State): unknown => state) =>
    useStore(storeOf(useWorkspace()), selector)) as StoreHook<State>;
}

export const useDocument = workspaceHook(({ document }) => document);
export const useEditor = workspaceHook(({ editor }) => editor);
export const useDerivation = workspaceHook(({ derivation }) => derivation);
export const useChoice = workspaceHook(({ choice }) => choice);
export const usePart = workspaceHook(({ part }) => part);

export const useStudio = workspaceHook(() => studio);
export const useSettings = workspaceHook(() => settings);
export const useSaving = workspaceHook(() => saving);

export function useChecked(): Checked {
  const { document } = useWorkspace();
  return useStore(document, () => document.checked);
}

export function useSubject(): Subject {
  const rule = useEditor((state) => state.rule);
  return subjectOf(useChecked().grammar, rule);
}

export function useShowing(): Showing {
  const hasCuts = useDerivation(({ design, size }) => size <= LIVE_LIMIT && hasRole(design, 'cut'));
  return usePart((state) => state.showing) ?? (hasCuts ? 'part' : 'elements');
}
