import type { Path, Problem } from '../../../grammar/problem.ts';
import type { Side } from '../../model/edits/selection.ts';
import { currentWorkspace, studio } from '../../model/workspace/studio.ts';
import { useChecked, useEditor } from './hooks.ts';

const startsWith = (path: Path, start: Path): boolean => start.every((step, k) => path[k] === step);

export const problemAt = (problems: readonly Problem[], path: Path): Problem | undefined =>
  problems.find((problem) => problem.path && startsWith(problem.path, path));

/** The message of the first problem at `path` or, unless `exactly`, under it. */
export function useFault(path: Path, exactly = false): string | undefined {
  const problems = useChecked().problems.filter((problem) => !exactly || problem.path?.length === path.length);
  return problemAt(problems, path)?.message;
}

/** Props for the part of the page that edits the value at `path`, so that `reveal` can find it. */
export const placeOf = (path: Path): { 'data-path': string } => ({ 'data-path': JSON.stringify(path) });

/** For a Section's `openOn`: changes when something under one of the paths is revealed. */
export function useRevealedIn(...starts: Path[]): Path | null {
  return useEditor(({ revealed: path }) => (starts.some((start) => startsWith(path, start)) ? path : null));
}

const SIDES: unknown[] = ['design', 'lhs', 'rhs', 'unless'];

function focusField(path: Path): boolean {
  const holder = document.querySelector(`[data-path="${CSS.escape(JSON.stringify(path))}"]`);
  const field =
    holder?.querySelector<HTMLElement>('[aria-invalid=true]') ??
    holder?.querySelector<HTMLElement>('textarea, input:not([type=checkbox])') ??
    holder?.querySelector<HTMLElement>('select, input, button');
  field?.scrollIntoView({ block: 'center' });
  field?.focus();
  return Boolean(field);
}

/** Goes to the field that edits `path`. What has no field, such as a misspelt key, is shown in the text view. */
export function reveal(path: Path): void {
  const [root, place, side, index] = path;
  const selection = (side: Side, index: unknown) => (typeof index === 'number' ? { side, indexes: [index] } : null);
  if (root === 'design') currentWorkspace().editor.setState({ rule: null, selection: selection('design', place) });
  if (root === 'rules' && typeof place === 'number') {
    const isSide = side === 'lhs' || side === 'rhs' || side === 'unless';
    currentWorkspace().editor.setState({ rule: place, selection: isSide ? selection(side, index) : null });
  }
  currentWorkspace().editor.setState({ revealed: [...path] });
  // The fields appear only once these changes have been rendered.
  setTimeout(() => {
    if (studio.getState().showsText) return;
    // One field may hold several values, as a range does; but the list of a side is no field of its elements.
    const holders = [1, 2].map((less) => path.slice(0, -less)).filter((holder) => !SIDES.includes(holder.at(-1)));
    if (![path, ...holders].some(focusField)) studio.setState({ showsText: true });
  });
}
