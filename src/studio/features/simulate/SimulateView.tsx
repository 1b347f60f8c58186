import { Box } from 'lucide-react';
import { type ReactNode, useLayoutEffect } from 'react';
import { Panel } from 'react-resizable-panels';
import { showView } from '../../model/workspace/studio.ts';
import { Button, EmptyState, ErrorBoundary, Progress, Section } from '../../widgets/controls/index.ts';
import { Divider, SIDE_PANEL, Split } from '../../widgets/controls/Split.tsx';
import { useWorkspace } from '../shared/hooks.ts';
import { Conditions } from './panels/Conditions.tsx';
import { Presets } from './panels/Presets.tsx';
import { Results } from './panels/Results.tsx';
import { Seed } from './panels/Seed.tsx';
import { Studies } from './panels/Studies.tsx';
import { Verdict } from './panels/Verdict.tsx';
import { PartView } from './scene/PartView.tsx';
import { followDesign } from './state/follow.ts';
import { useSetup } from './state/setup.ts';
import { sentence } from './state/wording.ts';
import './simulate.css';

const SIDE_WIDTH = innerWidth < 1150 ? 240 : innerWidth < 1500 ? 276 : 316;

function Stage(): ReactNode {
  const { part, failure } = useSetup();
  if (part) return <PartView part={part} />;
  if (failure) {
    const toDesign = <Button onClick={() => showView('design')}>Open Design</Button>;
    return (
      <EmptyState icon={Box} title="No part to simulate" actions={toDesign}>
        {sentence(failure)}
      </EmptyState>
    );
  }
  return (
    <div className="empty-state">
      <Progress label="Fusing the part…" />
    </div>
  );
}

/** The fields of the material and the parameters belong to other features, and are handed in. */
export function SimulateView({ material, parameters }: { material: ReactNode; parameters: ReactNode }): ReactNode {
  const workspace = useWorkspace();
  useLayoutEffect(() => followDesign(workspace), [workspace]);
  return (
    <Split name="simulate">
      <Panel id="studies-panel" className="side-panel" defaultSize={SIDE_WIDTH} minSize={230} {...SIDE_PANEL}>
        <div className="scroll simulate-panel">
          <ErrorBoundary name="The studies">
            <Studies />
            <Conditions />
            <Section title="Material">{material}</Section>
            <Presets />
          </ErrorBoundary>
        </div>
      </Panel>
      <Divider label="Resize the studies" />
      <Panel id="simulation-panel" minSize={360}>
        <div className="simulation">
          <Verdict />
          <div className="pane">
            <ErrorBoundary name="The view of the part">
              <Stage />
            </ErrorBoundary>
          </div>
        </div>
      </Panel>
      <Divider label="Resize the results" />
      <Panel id="results-panel" className="side-panel" defaultSize={SIDE_WIDTH} minSize={230} {...SIDE_PANEL}>
        <div className="scroll simulate-panel">
          <ErrorBoundary name="The parameters">
            {parameters}
            <Seed />
          </ErrorBoundary>
          <ErrorBoundary name="The results">
            <Results />
          </ErrorBoundary>
        </div>
      </Panel>
    </Split>
  );
}
