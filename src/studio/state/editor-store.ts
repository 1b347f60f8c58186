/** What the user is looking at. None of it is saved or undone. */
import { create } from 'zustand';

export type View = 'gallery' | 'design' | 'explore' | 'compose';

/** A list of written elements: the initial design, or one of the open rule's. */
export type Side = 'design' | 'lhs' | 'rhs' | 'unless';

export interface Selection {
  side: Side;
  indexes: number[];
}

interface EditorState {
  view: View;
  /** The place in the document of the rule being edited; null for the initial design. */
  rule: number | null;
  selection: Selection | null;
  /** Ids of the elements selected in the current working shape. */
  picked: string[];
}

export const useEditor = create<EditorState>(() => ({ view: 'design', rule: null, selection: null, picked: [] }));

export const showView = (view: View): void => useEditor.setState({ view });
export const showRule = (rule: number | null): void => useEditor.setState({ rule, selection: null });
export const select = (side: Side, indexes: number[]): void =>
  useEditor.setState({ selection: indexes.length ? { side, indexes } : null });
