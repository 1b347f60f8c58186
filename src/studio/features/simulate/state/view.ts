/** What the user has chosen to see. It is no part of the document. */
import type { WrittenStudy } from '../../../../grammar/document.ts';
import { STUDY_TYPES } from '../../../../grammar/studies.ts';
import { ACCURACIES, type Accuracy } from '../../../../simulation/solving/accuracy.ts';
import { perWorkspace } from '../../../model/workspace/studio.ts';
import type { Workspace } from '../../../model/workspace/workspace.ts';
import { preferences } from '../../../services/state/preferences.ts';
import { Store } from '../../../services/state/store.ts';
import { useChecked, workspaceHook } from '../../shared/hooks.ts';
import type { Place } from './kinds.ts';

export type Deflection = 'none' | 'true' | 'exaggerated' | 'more';

export interface ViewState {
  /** Its place in the document's list. */
  study: number;
  /** The support or load whose form is open. */
  open: Place | null;
  /** Whether a click on a face adds it to the open one, or takes it away. */
  picking: boolean;
  showing: 'setup' | 'results';
  /** Of a stress study. */
  quantity: 'stress' | 'displacement';
  mode: number;
  playing: boolean;
  deflection: Deflection;
  rainbow: boolean;
  /** Whether supports and loads are drawn on a result too. */
  symbols: boolean;
  accuracy: Accuracy;
  preset: 'wheel' | 'cooling' | null;
}

export const view = perWorkspace(({ document }) => {
  const store = new Store<ViewState>({
    study: 0,
    open: null,
    picking: false,
    showing: 'results',
    quantity: 'stress',
    mode: 0,
    playing: !matchMedia('(prefers-reduced-motion: reduce)').matches,
    deflection: 'exaggerated',
    rainbow: preferences.getItem('colours') === 'rainbow',
    symbols: true,
    accuracy: ACCURACIES.find((each) => each === preferences.getItem('accuracy')) ?? 'normal',
    preset: null,
  });
  document.subscribe(() => {
    const last = Math.max(0, (document.checked.grammar.document.studies?.length ?? 0) - 1);
    if (store.getState().study > last) store.setState({ study: last, open: null, picking: false });
  });
  return store;
});

export const useView = workspaceHook(view);

export const showStudy = (study: number): void => view().setState({ study, open: null, picking: false, mode: 0 });
export const openCondition = (open: Place | null): void => view().setState({ open, picking: false });

export function chooseAccuracy(accuracy: Accuracy): void {
  preferences.setItem('accuracy', accuracy);
  view().setState({ accuracy });
}

export function chooseRainbow(rainbow: boolean): void {
  preferences.setItem('colours', rainbow ? 'rainbow' : 'even');
  view().setState({ rainbow });
}

const ofKnownType = (study?: WrittenStudy): WrittenStudy | undefined =>
  study && STUDY_TYPES.includes(study.type) ? study : undefined;

export const shownStudy = (workspace: Workspace): WrittenStudy | undefined =>
  ofKnownType(workspace.document.checked.grammar.document.studies?.[view(workspace).getState().study]);

export function useStudy(): WrittenStudy | undefined {
  const index = useView((state) => state.study);
  return ofKnownType(useChecked().grammar.document.studies?.[index]);
}
