import type { GrammarDocument } from '../../../grammar/document.ts';
import type { Path, Problem } from '../../../grammar/problem.ts';
import { Store } from '../../services/state/store.ts';
import type { Selection, Side } from '../edits/selection.ts';
import type { DocumentStore } from './document.ts';

export interface EditorState {
  /** The place in the document of the rule being edited; null for the initial design. */
  rule: number | null;
  selection: Selection | null;
  /** The side last worked on, where a paste goes. */
  side: Side;
  /** Ids of the elements selected in the current working shape. */
  picked: string[];
  /** Whether the next click on a face places the selection there. */
  placing: boolean;
  patterning: boolean;
  /** The user's choice between the plan and 3D, and the rule that it was made for. */
  planChoice: { rule: number | null; inPlan: boolean } | null;
  /** The value whose field was last asked for. */
  revealed: Path;
  /** Typed text that is no grammar yet. It stays until the grammar is changed some other way. */
  unreadText: { text: string; problems: Problem[] } | null;
  /** Whether the guide to a first rule is on show. */
  guided: boolean;
}

/** What of a grammar is being looked at. None of it is saved or undone. */
export class EditorStore extends Store<EditorState> {
  constructor(document: DocumentStore) {
    super({
      rule: document.project.document.rules?.length ? 0 : null,
      selection: null,
      side: 'rhs',
      picked: [],
      placing: false,
      patterning: false,
      planChoice: null,
      revealed: [],
      unreadText: null,
      guided: false,
    });
    document.subscribe(({ project }, before) => {
      if (project.document !== before.project.document) this.#follow(project.document);
    });
  }

  showRule(rule: number | null): void {
    this.setState({ rule, selection: null });
  }

  select(side: Side, indexes: number[]): void {
    this.setState({ selection: indexes.length ? { side, indexes } : null });
  }

  /** Undoing, or typing in the text view, can take away what was being edited. */
  #follow({ design, rules = [] }: GrammarDocument): void {
    const { rule, selection, unreadText } = this.getState();
    if (unreadText) this.setState({ unreadText: null });
    if (rule !== null && rule >= rules.length) this.showRule(rules.length ? rules.length - 1 : null);
    else if (selection) {
      const { side, indexes } = selection;
      const count = (side === 'design' ? design : rules[rule ?? -1]?.[side])?.length ?? 0;
      const left = indexes.filter((index) => index < count);
      if (left.length < indexes.length) this.select(side, left);
    }
  }
}
