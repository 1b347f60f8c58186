/** The open grammar and its undo history. View state is kept apart, in editor-store.ts. */
import { produce } from 'immer';
import { create } from 'zustand';
import { type Project, projectOf } from '../../../grammar/archive.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';

interface DocumentState {
  project: Project;
  /** Counts the projects opened, so that a listener can tell an opening from an edit. */
  opened: number;
  past: Project[];
  future: Project[];
}

const UNDO_DEPTH = 500;
const GESTURE_PAUSE_MS = 800;

export const emptyDocument = (): GrammarDocument => ({ format: 'shapewright', version: 1, name: 'Untitled grammar' });

export const useDocument = create<DocumentState>(() => ({
  project: projectOf(emptyDocument()),
  opened: 0,
  past: [],
  future: [],
}));

let lastGesture: { name?: string; time: number } = { time: 0 };

export function openProject(project: Project): void {
  lastGesture = { time: 0 };
  useDocument.setState(({ opened }) => ({ project, opened: opened + 1, past: [], future: [] }));
}

/** Edits that follow each other closely under one `gesture` name, as in a drag, are one undo step. */
export function editProject(change: (project: Project) => void, gesture?: string): void {
  const { project, past } = useDocument.getState();
  const edited = produce(project, (draft) => void change(draft));
  if (edited === project) return;
  const time = performance.now();
  const continues = gesture !== undefined && gesture === lastGesture.name && time - lastGesture.time < GESTURE_PAUSE_MS;
  lastGesture = { name: gesture, time };
  useDocument.setState({ project: edited, past: continues ? past : [...past.slice(-UNDO_DEPTH), project], future: [] });
}

export function editDocument(change: (document: GrammarDocument) => void, gesture?: string): void {
  editProject((project) => change(project.document), gesture);
}

export function undo(): void {
  const { project, past, future } = useDocument.getState();
  lastGesture = { time: 0 };
  if (past.length)
    useDocument.setState({ project: past.at(-1), past: past.slice(0, -1), future: [project, ...future] });
}

export function redo(): void {
  const { project, past, future } = useDocument.getState();
  if (future.length) useDocument.setState({ project: future[0], past: [...past, project], future: future.slice(1) });
}
