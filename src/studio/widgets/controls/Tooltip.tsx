import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { keyNames } from './shortcuts.ts';
import './overlays.css';

interface TooltipProps {
  text: ReactNode;
  shortcut?: string;
  children: ReactElement;
}

export function Tooltip({ text, shortcut, children }: TooltipProps): ReactNode {
  return (
    <Radix.Provider delayDuration={450} disableHoverableContent>
      <Radix.Root>
        {/* Focus that comes back from a menu or a dialog is no request for a tooltip. */}
        <Radix.Trigger asChild onFocus={(event) => event.relatedTarget ?? event.preventDefault()}>
          {children}
        </Radix.Trigger>
        <Radix.Portal>
          <Radix.Content className="tooltip" side="bottom" sideOffset={5} collisionPadding={6}>
            {text}
            {shortcut && <span className="tooltip-keys">{keyNames(shortcut).join('+')}</span>}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </Radix.Provider>
  );
}
