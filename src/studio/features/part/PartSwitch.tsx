import { type ReactNode, useEffect } from 'react';
import type { Showing } from '../../model/workspace/part.ts';
import { type Choice, Segmented } from '../../widgets/controls/index.ts';
import { usePart, useShowing, useWorkspace } from '../shared/hooks.ts';
import './part.css';

const CHOICES: Choice<Showing>[] = [
  { value: 'elements', label: 'Elements', hint: 'Every element, as the rules see it' },
  { value: 'part', label: 'Part', hint: 'The solids fused, less the cuts' },
];

/** For the working shape's toolbar. The part is kept up to date for as long as this is on the page. */
export function PartSwitch(): ReactNode {
  const showing = useShowing();
  const status = usePart((state) => state.status);
  const failure = usePart((state) => state.failure);
  const { part } = useWorkspace();
  useEffect(() => part.followDesign(), [part]);
  if (status === 'none') return null;
  return (
    <>
      <Segmented label="Show" value={showing} options={CHOICES} onChange={(to) => part.show(to)} />
      {showing === 'part' && status !== 'ready' && status !== 'held' && (
        <span className="part-status small" role="status" data-status={status}>
          {status === 'failed' ? failure : 'Fusing…'}
        </span>
      )}
    </>
  );
}
