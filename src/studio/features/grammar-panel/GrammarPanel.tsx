import type { ReactNode } from 'react';
import { ErrorBoundary } from '../../widgets/controls/index.ts';
import { GrammarSettings } from './GrammarSettings.tsx';
import { Parameters } from './Parameters.tsx';
import { Problems } from './Problems.tsx';
import { Stages } from './Stages.tsx';
import './GrammarPanel.css';

/** The left column: all that belongs to the grammar as a whole, then a section whose title stays in sight. */
export function GrammarPanel({ rules, children }: { rules: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <div className="scroll grow">
        <ErrorBoundary name="The rule list">{rules}</ErrorBoundary>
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
