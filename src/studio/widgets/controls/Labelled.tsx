import type { ReactNode } from 'react';
import './controls.css';

interface LabelledProps {
  label: string;
  hint?: string;
  'data-path'?: string;
  children: ReactNode;
}

/** One row of a form. The controls in it carry their own accessible names. */
export function Labelled({ label, hint, children, ...place }: LabelledProps): ReactNode {
  return (
    <div className="labelled" {...place}>
      <span className="labelled-name truncate" title={hint ?? label}>
        {label}
      </span>
      <div className="row">{children}</div>
    </div>
  );
}
