import { ArrowRight } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect, useMemo } from 'react';
import { select } from '../../model/commands/editing.ts';
import { existing } from '../../model/commands/subject.ts';
import type { Selection } from '../../model/edits/selection.ts';
import { settings } from '../../model/workspace/settings.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { useShortcuts } from '../../widgets/controls/shortcuts.ts';
import { useEditor, useSubject } from '../shared/hooks.ts';
import { TOOLS, useCommands } from './commands.ts';
import { Pane, type PaneSide } from './Pane.tsx';
import { PatternForm } from './PatternForm.tsx';
import { PlanSwitch, useInPlan } from './plan/PlanSwitch.tsx';
import { Toolbar } from './Toolbar.tsx';
import { FATES } from './tags/Tags.tsx';
import './RuleEditor.css';

const PlanPane = lazy(() => import('./PlanPane.tsx'));
const PlanTools = lazy(() => import('./plan/PlanTools.tsx'));

/** Keys for copying leave selected text to the browser. */
const isTextSelected = (): boolean => getSelection()?.isCollapsed === false;

/** With the focus in the working shape or the rule list, Delete must not take an element out of the rule. */
const isForEditor = ({ target }: KeyboardEvent): boolean =>
  target === document.body || (target instanceof Element && target.closest('.rule-editor, .inspector') !== null);

function useEditorKeys(selection: Selection | null, inPlan: boolean): void {
  const placing = useEditor((state) => state.placing);
  const keyed = useCommands(selection)
    .flat()
    .filter(({ keys, spatial }) => keys?.length && !(spatial && inPlan));
  useShortcuts('Rule editor', [
    ...(inPlan ? [] : TOOLS).map(({ value, label, key }) => ({
      keys: key,
      label,
      run: () => settings.setState({ tool: value }),
    })),
    ...keyed.map(({ keys = [], label, enabled, run }) => ({
      keys,
      label,
      run: (event: KeyboardEvent) => enabled && isForEditor(event) && !(label === 'Copy' && isTextSelected()) && run(),
    })),
    { keys: 'Shift+Click', label: 'Select several' },
    { keys: 'Alt+Drag', label: 'Drag a gizmo without snapping' },
    {
      keys: 'Escape',
      label: 'Cancel, or select nothing',
      run: () =>
        placing
          ? currentWorkspace().editor.setState({ placing: false })
          : selection !== null && select(selection.side, []),
    },
  ]);
}

const Legend = (): ReactNode => (
  <ul className="fate-legend plain-list small muted" aria-label="Legend">
    {(['kept', 'added', 'removed'] as const).map((fate) => {
      const Icon = FATES[fate]?.icon ?? 'span';
      return (
        <li key={fate} className={`tag-${fate}`}>
          <Icon aria-hidden />
          {fate}
        </li>
      );
    })}
  </ul>
);

/** The open rule's two sides next to each other, or the initial design. */
export function RuleEditor(): ReactNode {
  const subject = useSubject();
  const chosen = useEditor((state) => state.selection);
  const selection = useMemo(() => existing(subject, chosen), [subject, chosen]);
  const patterning = useEditor((state) => state.patterning);
  const inPlan = useInPlan(subject);

  useEditorKeys(selection, inPlan);
  // biome-ignore lint/correctness/useExhaustiveDependencies: both modes belong to one selection
  useEffect(() => currentWorkspace().editor.setState({ placing: false, patterning: false }), [chosen]);

  const toolbar = (
    <>
      <Suspense>{inPlan && <PlanTools />}</Suspense>
      <Toolbar selection={selection} inPlan={inPlan} />
    </>
  );
  const Side = inPlan ? PlanPane : Pane;
  const pane = (side: PaneSide): ReactNode => (
    <Suspense key={side === 'rhs' ? side : 'first'} fallback={<div className="editor-pane" />}>
      <Side subject={subject} side={side} selection={selection} toolbar={toolbar} />
    </Suspense>
  );

  return (
    <section className="rule-editor" aria-label="Rule editor">
      <div className="editor-bar">
        {toolbar}
        <span className="grow" />
        {subject.rule && !inPlan && <Legend />}
        <PlanSwitch subject={subject} />
      </div>
      <div className="editor-panes">
        {pane(subject.rule ? 'lhs' : 'design')}
        {subject.rule && <ArrowRight className="editor-arrow" aria-hidden />}
        {subject.rule && pane('rhs')}
        {patterning && selection && <PatternForm selection={selection} />}
      </div>
    </section>
  );
}
