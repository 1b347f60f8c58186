import type { ReactNode } from 'react';
import { useDocument } from '../../model/workspace/document.ts';
import { ErrorBoundary } from '../../widgets/controls/index.ts';
import { RuleList } from '../rule-list/RuleList.tsx';
import { GrammarSettings } from './GrammarSettings.tsx';
import { Parameters } from './Parameters.tsx';
import { Problems } from './Problems.tsx';
import { Stages } from './Stages.tsx';
import './GrammarPanel.css';

/** The left column: all that belongs to the grammar as a whole, then a section whose title stays in sight. */
export function GrammarPanel({ children }: { children: ReactNode }): ReactNode {
  const opened = useDocument((state) => state.opened);
  return (
    <>
      <div className="scroll grow" key={opened}>
        <ErrorBoundary name="The rule list">
          <RuleList />
        </ErrorBoundary>
        <ErrorBoundary name="The parameters">
          <Parameters />
        </ErrorBoundary>
        <ErrorBoundary name="The settings">
          <Stages />
          <GrammarSettings />
        </ErrorBoundary>
        <div className="last-section">{children}</div>
      </div>
      <Problems />
    </>
  );
}
