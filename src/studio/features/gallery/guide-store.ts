import { create } from 'zustand';
import { openNew } from '../../model/files/open.ts';
import { useDocument } from '../../model/workspace/document.ts';
import { preferences } from '../../services/preferences.ts';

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
