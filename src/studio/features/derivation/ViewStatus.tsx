import type { ReactNode } from 'react';
import { counted, countText } from '../../../grammar/limits.ts';
import { showRule } from '../../model/commands/editing.ts';
import { currentWorkspace } from '../../model/workspace/studio.ts';
import { Button, Progress } from '../../widgets/controls/index.ts';
import { useDerivation, useDocument, useEditor } from '../shared/hooks.ts';

/** Floats under the view's title, so that coming and going never resizes it. */
export function ViewStatus(): ReactNode {
  const { progress, step, rule } = useDerivation();
  const empty = useDocument((state) => !state.project.document.design?.length);
  const editingRule = useEditor((state) => state.rule !== null);

  if (progress) {
    const label = `Deriving: ${counted(progress.applied, 'application')}, ${counted(progress.size, 'element')}`;
    return (
      <div className="view-status">
        <Progress label={label} onCancel={() => currentWorkspace().derivation.cancel()} />
      </div>
    );
  }
  if (step !== null)
    return <p className="view-status truncate">{step ? `Step ${countText(step)}: ${rule ?? ''}` : 'Initial design'}</p>;
  return (
    empty && (
      <div className="view-status row">
        <span className="muted">Rules need a design to start from. It will grow here.</span>
        {editingRule && <Button onClick={() => showRule(null)}>Draw it</Button>}
      </div>
    )
  );
}
