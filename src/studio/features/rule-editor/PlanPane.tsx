import { Ban, Plus } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { isDrawn } from '../../../geometry/element.ts';
import { select } from '../../model/commands/editing.ts';
import { copyToOtherSide } from '../../model/commands/elements.ts';
import { Button, IconButton } from '../../widgets/controls/index.ts';
import { useSettings } from '../shared/hooks.ts';
import { AddMenu } from './AddMenu.tsx';
import { PANE_NAMES, type PaneProps } from './Pane.tsx';
import { PlanEditor } from './plan/PlanEditor.tsx';
import { usePlan } from './plan/plan.ts';
import { chooseTool } from './plan/tools.ts';

/** What the right side does not draw again is erased, so this is offered until some of the left side is kept. */
function KeepButton({ count }: { count: number }): ReactNode {
  const { own, keeps } = usePlan('rhs');
  function keep(): void {
    copyToOtherSide({ side: 'lhs', indexes: [...Array(count).keys()] });
    select('rhs', []);
  }
  return (
    !own.some(keeps) && (
      <Button variant={own.length ? 'plain' : 'primary'} className="plan-offer" onClick={keep}>
        Keep the left side
      </Button>
    )
  );
}

/** A pane of the rule editor, in plan. That of the left side also holds the rule's `unless`. */
export default function PlanPane({ subject, side, selection, toolbar }: PaneProps): ReactNode {
  const [wantsUnless, setWantsUnless] = useState<number | null>(null);
  const isDrawing = useSettings(({ drawingTool }) => drawingTool !== 'select');
  const selected = selection?.side;
  useEffect(() => {
    if (selected === 'lhs' || selected === 'unless') setWantsUnless(selected === 'unless' ? subject.ruleIndex : null);
  }, [selected, subject.ruleIndex]);
  const unless = side === 'lhs' && wantsUnless === subject.ruleIndex;
  const name = unless ? 'Unless' : PANE_NAMES[side];
  const left = subject.checked('lhs');
  const isEmpty = !subject.checked(unless ? 'unless' : side).length;

  function toggleUnless(): void {
    select('lhs', []);
    setWantsUnless(unless ? null : subject.ruleIndex);
  }

  const title = (
    <div className="pane-title">
      {name}
      {side === 'lhs' ? (
        <IconButton icon={Ban} label="Draw what must not be there" pressed={unless} onClick={toggleUnless} />
      ) : (
        <AddMenu side={side} trigger={<IconButton icon={Plus} label={`Add a solid to the ${name.toLowerCase()}`} />} />
      )}
    </div>
  );

  return (
    <div className="editor-pane">
      <PlanEditor side={unless ? 'unless' : side} name={name} title={title} toolbar={toolbar}>
        {side === 'rhs' && left.length > 0 && (isEmpty || isDrawing) && <KeepButton count={left.length} />}
        {isEmpty && side !== 'rhs' && !unless && !isDrawing && (
          <div className="pane-next-step">
            <p>
              {side === 'lhs' ? 'Draw the shape that the rule looks for.' : 'Draw the shape that the rules start from.'}
            </p>
            <Button variant="primary" onClick={() => chooseTool('polyline')}>
              Draw lines
            </Button>
          </div>
        )}
        {side === 'lhs' && left.some(({ type }) => !isDrawn(type)) && !isDrawing && (
          <p className="pane-message">This left side has solids. It can hold either those or lines.</p>
        )}
      </PlanEditor>
    </div>
  );
}
