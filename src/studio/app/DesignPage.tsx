import { lazy, type ReactNode } from 'react';
import { Panel } from 'react-resizable-panels';
import { RunPanel } from '../features/derivation/RunPanel.tsx';
import { WorkingShape } from '../features/derivation/WorkingShape.tsx';
import { GrammarPanel } from '../features/grammar-panel/GrammarPanel.tsx';
import { Inspector } from '../features/inspector/Inspector.tsx';
import { MeasurePanel } from '../features/part/MeasurePanel.tsx';
import { PartSwitch } from '../features/part/PartSwitch.tsx';
import { RuleEditor } from '../features/rule-editor/RuleEditor.tsx';
import { RuleList } from '../features/rule-list/RuleList.tsx';
import { useStudio } from '../features/shared/hooks.ts';
import { ErrorBoundary } from '../widgets/controls/index.ts';
import { Divider, SIDE_PANEL, Split } from '../widgets/controls/Split.tsx';

const TextView = lazy(() => import('../features/text-view/TextView.tsx'));

const [LEFT_WIDTH, RIGHT_WIDTH] = innerWidth < 1150 ? [228, 284] : innerWidth < 1500 ? [264, 316] : [296, 364];

export default function DesignPage(): ReactNode {
  const showsText = useStudio((state) => state.showsText);
  return (
    <Split name="design">
      <Panel id="grammar-panel" className="side-panel" defaultSize={LEFT_WIDTH} minSize={210} {...SIDE_PANEL}>
        <GrammarPanel rules={<RuleList />}>
          <ErrorBoundary name="The measurements">
            <MeasurePanel />
          </ErrorBoundary>
        </GrammarPanel>
      </Panel>
      <Divider label="Resize the rule list" />
      <Panel id="viewports-panel" minSize={360}>
        <Split name="viewports" orientation="vertical">
          <Panel id="rule-editor-panel" className="pane" defaultSize="44%" minSize={140} collapsible>
            <ErrorBoundary name="The rule editor">{showsText ? <TextView /> : <RuleEditor />}</ErrorBoundary>
          </Panel>
          <Divider label="Resize the rule editor" />
          <Panel id="working-shape-panel" className="pane" minSize={160} collapsible>
            <ErrorBoundary name="The working shape">
              <WorkingShape tools={<PartSwitch />} />
            </ErrorBoundary>
          </Panel>
        </Split>
      </Panel>
      <Divider label="Resize the inspector" />
      <Panel id="details-panel" className="side-panel" defaultSize={RIGHT_WIDTH} minSize={280} {...SIDE_PANEL}>
        <ErrorBoundary name="The inspector">
          <Inspector />
        </ErrorBoundary>
        <div className="run-panel">
          <ErrorBoundary name="The run panel">
            <RunPanel />
          </ErrorBoundary>
        </div>
      </Panel>
    </Split>
  );
}
