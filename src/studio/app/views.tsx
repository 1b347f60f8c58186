import { lazy, type ReactNode } from 'react';
import { Gallery } from '../features/gallery/Gallery.tsx';
import type { View } from '../model/workspace/studio.ts';

const DesignPage = lazy(() => import('./DesignPage.tsx'));
const SimulatePage = lazy(() => import('./SimulatePage.tsx'));
const ExplorePage = lazy(() => import('./ExplorePage.tsx'));
const ComposeView = lazy(() => import('../features/compose/ComposeView.tsx'));

interface ViewEntry {
  page: ReactNode;
  /** Its place in the top bar's switch, which also gives it a key. */
  tab?: { label: string; hint: string };
}

/** Every view but the gallery, which a first visit opens, is loaded when it is first shown. */
export const VIEWS: Record<View, ViewEntry> = {
  gallery: { page: <Gallery /> },
  design: { page: <DesignPage />, tab: { label: 'Design', hint: 'Draw rules and apply them' } },
  simulate: { page: <SimulatePage />, tab: { label: 'Simulate', hint: 'See stress, vibration and heat in the part' } },
  explore: {
    page: <ExplorePage />,
    tab: { label: 'Explore', hint: 'Generate, enumerate and search the designs of this grammar' },
  },
  compose: {
    page: <ComposeView />,
    tab: { label: 'Compose', hint: 'Make a grammar from a vocabulary, an example or a room' },
  },
};
