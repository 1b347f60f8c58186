/** What the user is looking at. None of it is saved or undone. */
import { create } from 'zustand';
import { useDocument } from './document.ts';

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
  /** Whether the grammar's JSON stands in place of the rule editor. */
  showsText: boolean;
}

export const useEditor = create<EditorState>(() => ({
  view: 'design',
  rule: null,
  selection: null,
  picked: [],
  showsText: false,
}));

export const showView = (view: View): void => useEditor.setState({ view });
export const showRule = (rule: number | null): void => useEditor.setState({ rule, selection: null });
export const select = (side: Side, indexes: number[]): void =>
  useEditor.setState({ selection: indexes.length ? { side, indexes } : null });

// Opening, undoing or typing in the text view can take away what was being edited.
useDocument.subscribe(({ project: { document }, opened }, before) => {
  const { rule, selection } = useEditor.getState();
  const rules = document.rules ?? [];
  if (opened !== before.opened) useEditor.setState({ rule: rules.length ? 0 : null, selection: null, picked: [] });
  else if (rule !== null && rule >= rules.length) showRule(rules.length ? rules.length - 1 : null);
  else if (selection) {
    const { side, indexes } = selection;
    const count = (side === 'design' ? document.design : rules[rule ?? -1]?.[side])?.length ?? 0;
    if (indexes.some((index) => index >= count))
      select(
        side,
        indexes.filter((index) => index < count),
      );
  }
});
