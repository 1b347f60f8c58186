import { lazy, type ReactNode } from 'react';
import { DropZone } from '../features/files/DropZone.tsx';
import { StorageBanners } from '../features/files/StorageBanners.tsx';
import { Gallery } from '../features/gallery/Gallery.tsx';
import { Guide } from '../features/gallery/Guide.tsx';
import { useEditor, type View } from '../model/workspace/editor.ts';
import { ErrorBoundary } from '../widgets/controls/index.ts';
import { Notices } from './Notices.tsx';
import { TopBar } from './TopBar.tsx';
import './App.css';

const DesignView = lazy(async () => ({ default: (await import('./DesignView.tsx')).DesignView }));
const ExploreView = lazy(() => import('../features/explore/ExploreView.tsx'));
const ComposeView = lazy(() => import('../features/compose/ComposeView.tsx'));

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
