import type { ReactNode } from 'react';
import { Button } from './Button.tsx';
import './feedback.css';

interface ProgressProps {
  label: string;
  /** From 0 to 1; left out where the end is not known. */
  fraction?: number;
  onCancel?(): void;
}

export function Progress({ label, fraction, onCancel }: ProgressProps): ReactNode {
  const percent = fraction === undefined ? undefined : Math.round(100 * Math.min(1, Math.max(0, fraction)));
  return (
    <div className="progress">
      <div className="grow">
        <div className="muted small numeric truncate">{label}</div>
        <div className="progress-track" role="progressbar" aria-label={label} aria-valuenow={percent}>
          <div style={percent === undefined ? undefined : { width: `${percent}%` }} />
        </div>
      </div>
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}
