import { create } from 'zustand';
import { useDocument } from '../state/document-store.ts';
import { preferences } from '../state/preferences.ts';
import { openNew } from '../storage/open.ts';

interface GuideState {
  /** Whether the gallery still offers the guide. */
  offered: boolean;
  /** The opening of the project that is being guided. */
  guiding: number | null;
}

export const useGuide = create<GuideState>(() => ({ offered: !preferences.getItem('guide'), guiding: null }));

export function startGuide(): void {
  openNew();
  useGuide.setState({ guiding: useDocument.getState().opened });
}

export function endGuide(): void {
  preferences.setItem('guide', 'ended');
  useGuide.setState({ offered: false, guiding: null });
}
