import { type ReactNode, useLayoutEffect } from 'react';
import { Panel } from 'react-resizable-panels';
import { exploreRequests } from '../../model/commands/explore.ts';
import { ErrorBoundary } from '../../widgets/controls/index.ts';
import { Divider, Split } from '../../widgets/controls/Split.tsx';
import { Comparison } from './Comparison.tsx';
import { DesignDetails } from './DesignDetails.tsx';
import { DesignGallery } from './DesignGallery.tsx';
import { takeRequest } from './explorations.ts';
import { useExplore } from './explore-store.ts';
import { GoalsSection } from './GoalsSection.tsx';
import { MethodSection } from './MethodSection.tsx';
import { PlotSection } from './PlotSection.tsx';
import { useResults } from './results.ts';
import './ExploreView.css';

const SIDE_PANEL = { collapsible: true, maxSize: '45%', groupResizeBehavior: 'preserve-pixel-size' } as const;

/** `children` stand under its settings. */
export function ExploreView({ children }: { children: ReactNode }): ReactNode {
  const results = useResults();
  const selected = useExplore((state) => state.selected);
  const compared = useExplore((state) => state.compared);
  const shelf = useExplore((state) => (state.shelf === 'filtered' ? 'filtered' : 'passed'));
  const pair = compared.flatMap((candidate) => results.all.find((row) => row.candidate === candidate) ?? []);
  const shown = results.all.find((row) => row.candidate === selected) ?? results[shelf][0];

  useLayoutEffect(() => {
    for (const request of exploreRequests().splice(0)) void takeRequest(request);
  }, []);

  return (
    <>
      <Split name="explore">
        <Panel id="method-panel" className="side-panel" defaultSize={256} minSize={230} {...SIDE_PANEL}>
          <div className="scroll">
            <ErrorBoundary name="The settings">
              <MethodSection />
              <GoalsSection />
              {children}
            </ErrorBoundary>
          </div>
        </Panel>
        <Divider label="Resize the settings" />
        <Panel id="designs-panel" minSize={360}>
          <ErrorBoundary name="The gallery">
            <DesignGallery results={results} shown={shown} />
          </ErrorBoundary>
        </Panel>
        <Divider label="Resize the plot" />
        <Panel id="plot-panel" className="side-panel" defaultSize={336} minSize={280} {...SIDE_PANEL}>
          <div className="scroll">
            <ErrorBoundary name="The plot">
              <PlotSection results={results} shown={shown} />
            </ErrorBoundary>
            <ErrorBoundary name="The design">{shown && <DesignDetails row={shown} results={results} />}</ErrorBoundary>
          </div>
        </Panel>
      </Split>
      {pair.length === 2 && <Comparison rows={pair} results={results} />}
    </>
  );
}
