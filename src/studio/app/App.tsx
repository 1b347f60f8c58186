import type { ReactNode } from 'react';
import { useEditor, type View } from '../state/editor-store.ts';
import { ErrorBoundary } from '../ui/index.ts';
import { DesignView } from './DesignView.tsx';
import { Notices } from './Notices.tsx';
import { TopBar } from './TopBar.tsx';
import './App.css';

/** Every view but Design is loaded when it is first shown. */
const VIEWS: Record<View, ReactNode> = {
  gallery: null,

  design: <DesignView />,

  explore: null,

  compose: null,
};

export function App(): ReactNode {
  const view = useEditor((state) => state.view);
  return (
    <ErrorBoundary name="The studio">
      <div className="app">
        <TopBar />
        <main className="app-view">
          <ErrorBoundary key={view} name="This view">
            {VIEWS[view]}
          </ErrorBoundary>
        </main>
        <Notices />
      </div>
    </ErrorBoundary>
  );
}
