import { produce } from 'immer';
import type { Project } from '../../../grammar/archive.ts';
import { checkGrammar } from '../../../grammar/check.ts';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import { Store } from '../../services/state/store.ts';

export interface DocumentState {
  project: Project;
  past: Project[];
  future: Project[];
}

/** With problems, `grammar` is the best that could be made of the document. */
export type Checked = ReturnType<typeof checkGrammar>;

const UNDO_DEPTH = 500;
const GESTURE_PAUSE_MS = 800;

export const emptyDocument = (): GrammarDocument => ({ format: 'shapewright', version: 1, name: 'Untitled grammar' });

export const movesOf = ({ branches, branch }: Project): Move[] => branches[branch].moves;

/** The grammar with its derivations and kept designs, and their undo history. */
export class DocumentStore extends Store<DocumentState> {
  #lastGesture: { name?: string; time: number } = { time: 0 };
  #lastCheck?: { document: GrammarDocument; checked: Checked };

  constructor(project: Project) {
    super({ project, past: [], future: [] });
  }

  get project(): Project {
    return this.getState().project;
  }

  /** Checked once for each edit. */
  get checked(): Checked {
    const { document } = this.project;
    if (this.#lastCheck?.document !== document) this.#lastCheck = { document, checked: checkGrammar(document) };
    return this.#lastCheck.checked;
  }

  /** Edits that follow each other closely under one `gesture` name, as in a drag, are one undo step. */
  edit(change: (project: Project) => void, gesture?: string): void {
    const { project, past } = this.getState();
    const edited = produce(project, (draft) => void change(draft));
    if (edited === project) return;
    const time = performance.now();
    const last = this.#lastGesture;
    const continues = gesture !== undefined && gesture === last.name && time - last.time < GESTURE_PAUSE_MS;
    this.#lastGesture = { name: gesture, time };
    this.setState({ project: edited, past: continues ? past : [...past.slice(-UNDO_DEPTH), project], future: [] });
  }

  undo(): void {
    const { project, past, future } = this.getState();
    this.#lastGesture = { time: 0 };
    if (past.length) this.setState({ project: past.at(-1), past: past.slice(0, -1), future: [project, ...future] });
  }

  redo(): void {
    const { project, past, future } = this.getState();
    if (future.length) this.setState({ project: future[0], past: [...past, project], future: future.slice(1) });
  }
}
