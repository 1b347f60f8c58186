import type { ReactNode } from 'react';
import { Group, Separator, useDefaultLayout } from 'react-resizable-panels';
import { preferences } from '../../services/state/preferences.ts';
import './Split.css';

/** For a `Panel` beside a view. */
export const SIDE_PANEL = { collapsible: true, maxSize: '40%', groupResizeBehavior: 'preserve-pixel-size' } as const;

interface SplitProps {
  /** The sizes that the user drags are remembered under this name. */
  name: string;
  orientation?: 'horizontal' | 'vertical';
  /** `Panel`s of react-resizable-panels, each with an id, and `Divider`s between them. */
  children: ReactNode;
}

export function Split({ name, orientation, children }: SplitProps): ReactNode {
  const layout = useDefaultLayout({ id: name, storage: preferences, onlySaveAfterUserInteractions: true });
  return (
    <Group orientation={orientation} defaultLayout={layout.defaultLayout} onLayoutChanged={layout.onLayoutChanged}>
      {children}
    </Group>
  );
}

export const Divider = ({ label }: { label: string }): ReactNode => (
  <Separator className="divider" aria-label={label} />
);
