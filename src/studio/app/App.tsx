import type { ReactNode } from 'react';
import { DropZone } from '../features/files/DropZone.tsx';
import { StorageBanners } from '../features/files/StorageBanners.tsx';
import { Guide } from '../features/gallery/Guide.tsx';
import { useDocument, useStudio, useWorkspace } from '../features/shared/hooks.ts';
import { ErrorBoundary, RetryContext, UnitsContext } from '../widgets/controls/index.ts';
import { Notices } from './Notices.tsx';
import { TopBar } from './TopBar.tsx';
import { VIEWS } from './views.tsx';
import './App.css';

/** Tells the widgets the little that they need to know of the open grammar. */
function WidgetContexts({ children }: { children: ReactNode }): ReactNode {
  const project = useDocument((state) => state.project);
  return (
    <UnitsContext value={project.document.units ?? 'mm'}>
      <RetryContext value={project}>{children}</RetryContext>
    </UnitsContext>
  );
}

/** A view starts afresh with each workspace, so that no state of its own outlasts the grammar. */
export function App(): ReactNode {
  const { id } = useWorkspace();
  const view = useStudio((state) => state.view);
  return (
    <WidgetContexts>
      <ErrorBoundary name="The studio">
        <div className="app">
          <TopBar />
          <StorageBanners />
          <main className="app-view">
            <ErrorBoundary key={`${id} ${view}`} name="This view">
              {VIEWS[view].page}
            </ErrorBoundary>
            {view === 'design' && <Guide />}
          </main>
          <Notices />
          <DropZone />
        </div>
      </ErrorBoundary>
    </WidgetContexts>
  );
}
