import { Check, CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSaving } from '../shared/hooks.ts';
import './storage.css';

/** Says nothing of an example or an empty grammar that has not been edited. */
export function SaveStatus(): ReactNode {
  const { slot, unsaved, failure } = useSaving();
  const waiting = unsaved.has(slot);
  const status = waiting ? (failure ? 'Not saved' : 'Saving…') : slot.revision ? 'Saved' : '';
  return (
    <output
      className="save-status row muted"
      aria-label="Autosave"
      aria-live="off"
      title={status === 'Saved' ? 'Saved in this browser. File › Save gives you a file.' : undefined}
    >
      {status === 'Not saved' && <CircleAlert aria-hidden />}
      {status}
      {status === 'Saved' && <Check aria-hidden />}
    </output>
  );
}
