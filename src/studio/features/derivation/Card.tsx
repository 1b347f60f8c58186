import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../widgets/controls/index.ts';

interface CardProps {
  /** Its accessible name. */
  label: string;
  title?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** A small panel that floats over the working shape. */
export function Card({ label, title = label, onClose, children }: CardProps): ReactNode {
  return (
    <section className="shape-card stack" aria-label={label}>
      <div className="row">
        <h2 className="grow truncate">{title}</h2>
        <IconButton icon={X} label={`Close ${label}`} onClick={onClose} />
      </div>
      {children}
    </section>
  );
}
