import type { Project } from '../../../grammar/archive.ts';
import { randomId } from '../../services/storage/database.ts';
import { ChoiceStore } from './choice.ts';
import { DerivationStore } from './derivation.ts';
import { DocumentStore } from './document.ts';
import { EditorStore } from './editor.ts';
import { PartStore } from './part.ts';

/**
 * All that belongs to one open grammar.
 * Work that outlasts an `await` holds on to its workspace, and so cannot reach the next.
 */
export class Workspace {
  readonly #ending = new AbortController();
  /** Aborts when the workspace is disposed of. */
  readonly lifetime = this.#ending.signal;
  /** For React's `key`. */
  readonly id = randomId();
  readonly document: DocumentStore;
  readonly editor: EditorStore;
  readonly derivation: DerivationStore;
  readonly choice: ChoiceStore;
  readonly part: PartStore;

  /** The move at the place `cancelled` and those after it are not played until the user asks. */
  constructor(project: Project, cancelled: number | null = null) {
    this.document = new DocumentStore(project);
    this.editor = new EditorStore(this.document);
    this.derivation = new DerivationStore(this.document, this.lifetime, cancelled);
    this.choice = new ChoiceStore(this.document, this.editor);
    this.part = new PartStore(this.document, this.derivation, this.lifetime);
  }

  dispose(): void {
    this.#ending.abort();
  }
}
