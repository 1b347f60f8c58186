import { lazy, type ReactNode } from 'react';
import { Gallery } from '../gallery/Gallery.tsx';
import { Guide } from '../gallery/Guide.tsx';
import { useEditor, type View } from '../state/editor-store.ts';
import { DropZone } from '../storage/DropZone.tsx';
import { StorageBanners } from '../storage/StorageBanners.tsx';
import { ErrorBoundary } from '../ui/index.ts';
import { Notices } from './Notices.tsx';
import { TopBar } from './TopBar.tsx';
import './App.css';

const DesignView = lazy(async () => ({ default: (await import('./DesignView.tsx')).DesignView }));
const ExploreView = lazy(() => import('../explore/ExploreView.tsx'));
const ComposeView = lazy(() => import('../compose/ComposeView.tsx'));

/** Every view but the gallery, which a first visit opens, is loaded when it is first shown. */
const VIEWS: Record<View, ReactNode> = {
  gallery: <Gallery />,

  design: <DesignView />,

  explore: <ExploreView />,

  compose: <ComposeView />,
};

export function App(): ReactNode {
  const view = useEditor((state) => state.view);
  return (
    <ErrorBoundary name="The studio">
      <div className="app">
        <TopBar />
        <StorageBanners />
        <main className="app-view">
          <ErrorBoundary key={view} name="This view">
            {VIEWS[view]}
          </ErrorBoundary>
          {view === 'design' && <Guide />}
        </main>
        <Notices />
        <DropZone />
      </div>
    </ErrorBoundary>
  );
}
